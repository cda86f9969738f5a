import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { convertToModelMessages, stepCountIs, streamText, wrapLanguageModel } from 'ai';
import type { GuardEvent } from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { createGuardMiddleware } from 'banister/express';
import { guardTools } from 'banister/tools';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { z } from 'zod';
import type { Model } from '../support/scripted-model.js';
import { SYSTEM_PROMPT, tools } from './assistant.js';
import { openTurn, type Turn } from './inspector.js';
import { readPolicy } from './policy.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Another site must not reach a server that may hold a real key, not even by rebinding its name. */
const ownPageOnly: RequestHandler = (req, res, next) => {
  const { host, origin = `http://${host}` } = req.headers;
  if (!['127.0.0.1', 'localhost'].includes(req.hostname) || origin !== `http://${host}`) {
    res.status(403).json({ error: { message: 'The playground answers its own page only' } });
    return;
  }
  res.set('Content-Security-Policy', "default-src 'self'; img-src data:; frame-ancestors 'none'");
  next();
};

const showError: ErrorRequestHandler = (error, _req, res, _next) => {
  if (res.headersSent) res.end();
  else res.status(400).json({ error: { message: error.message } });
};

const policyBody = z.object({ policy: z.string(), text: z.string().default('') });

const guardOptions = ({ policy, emit }: Turn) => ({
  pipeline: policy.pipeline,
  onEvent: (event: GuardEvent) => emit({ type: 'decision', ...event }),
});

export function createApp(model: Model): express.Express {
  const turns = new Map<string, Turn>();
  const app = express().use(
    ownPageOnly,
    express.static(here('public')),
    express.json({ limit: '1mb' }),
  );

  app.get('/api/setup', (_req, res) => {
    res.json({
      model: `${model.provider}/${model.modelId}`,
      policy: readFileSync(here('policy.yaml'), 'utf8'),
    });
  });

  app.post('/api/policy', (req, res) => {
    readPolicy(policyBody.parse(req.body).policy);
    res.json({});
  });

  // Opens the side channel. The chat itself goes over a route that is guarded like any app's.
  app.post('/api/turns', async (req, res) => {
    const { policy, text } = policyBody.parse(req.body);
    const turn = openTurn(readPolicy(policy), res);
    const id = crypto.randomUUID();
    turns.set(id, turn);
    res.type('application/x-ndjson').on('close', () => turns.delete(id));
    turn.emit({ type: 'open', id, spans: await turn.policy.spansIn('input', text) });
  });

  app.post(
    '/api/turns/:id/:adapter',
    (req, res, next) => {
      const turn = turns.get(req.params.id);
      if (!turn) throw new Error('This turn is over');
      res.locals.turn = turn;
      res.on('close', turn.finish);
      if (req.params.adapter === 'express')
        createGuardMiddleware(guardOptions(turn))(req, res, next);
      else next();
    },
    async (req, res) => {
      const turn: Turn = res.locals.turn;
      const guards = req.params.adapter === 'express' ? [] : [guardrails(guardOptions(turn))];
      const disconnect = new AbortController();
      res.on('close', () => disconnect.abort());
      streamText({
        model: wrapLanguageModel({ model, middleware: [...guards, turn.recorder] }),
        system: SYSTEM_PROMPT,
        messages: await convertToModelMessages(req.body.messages),
        tools: guardTools(tools, guardOptions(turn)),
        stopWhen: stepCountIs(5),
        abortSignal: disconnect.signal,
      }).pipeUIMessageStreamToResponse(res);
    },
  );

  return app.use(showError);
}
