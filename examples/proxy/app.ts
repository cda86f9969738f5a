import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { guardMiddleware } from 'banister/express';
import express from 'express';

/** An OpenAI-compatible proxy. Clients point their `baseURL` at it and change nothing else. */
export function createProxy(baseUrl: string, apiKey: string) {
  const app = express();
  app.post('/v1/chat/completions', guardMiddleware, async (req, res) => {
    const upstream = await fetch(`${baseUrl}/chat/completions`, {
      method: 'POST',
      headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' },
      body: JSON.stringify(req.body),
      // Stops the model when the client leaves or the reply is blocked.
      signal: res.locals.guardrails.signal,
    });
    res.status(upstream.status).type(upstream.headers.get('content-type') ?? 'json');
    await pipeline(Readable.from(upstream.body ?? []), res).catch(() => res.destroy());
  });
  return app;
}
