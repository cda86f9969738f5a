// The ways in which Google's client reaches a loopback Gemini through the guards.
import { GoogleGenAI } from '@google/genai';
import { createGuardMiddleware } from 'banister/express';
import { guardFetch, guardHandler } from 'banister/http';
import express from 'express';
import { onTestFinished } from 'vitest';
import { serveAtRoot } from '../express/support.js';
import { gatewayTo } from '../gateway/support.js';
import { startGeminiServer } from '../support/gemini-server.js';

const proxyTo = (server) => async (req, res) => {
  try {
    const upstream = await fetch(server.origin + req.url, {
      method: 'POST',
      headers: { 'x-goog-api-key': server.apiKey },
      body: JSON.stringify(req.body),
      signal: res.locals.guardrails.signal,
    });
    res.status(upstream.status).setHeader('content-type', upstream.headers.get('content-type'));
    res.flushHeaders();
    for await (const chunk of upstream.body) res.write(chunk);
  } catch (error) {
    if (error.name !== 'AbortError') throw error;
  }
  res.end();
};

async function forward(request: Request) {
  const { url, method, headers } = request;
  return fetch(url, { method, headers, body: await request.text() });
}

/** These make the model call themselves, so they can ask again. */
export const OWNING_HOSTS = {
  guardFetch: async (server, options) => ({ origin: server.origin, fetch: guardFetch(options) }),
  'banister serve': async (server, options) => ({
    origin: (await gatewayTo(server.origin, options)).url,
    fetch,
  }),
};

/** Each gives the address that a client calls, and the `fetch` that it calls it with. */
export const HOSTS = {
  ...OWNING_HOSTS,
  Express: async (server, options) => ({
    origin: await serveAtRoot(express, createGuardMiddleware(options), proxyTo(server)),
    fetch,
  }),
  guardHandler: async (server, options) => ({
    origin: server.origin,
    fetch: (url, init) => guardHandler(forward, options)(new Request(url, init)),
  }),
};

export const clientFor = ({ apiKey }, { origin, fetch }) =>
  new GoogleGenAI({ vertexai: false, apiKey, httpOptions: { baseUrl: origin, fetch } });

export const MODEL = 'gemini-3-flash';

/** Starts a loopback Gemini with these replies, and connects to it through a host. */
export async function connect(host: string, replies, options = {}) {
  const server = await startGeminiServer(replies);
  onTestFinished(() => server.close());
  const connection = await HOSTS[host](server, options);
  const ai = clientFor(server, connection);
  return {
    server,
    ai,
    /** The responses that the client gives: one, or each chunk of a stream. */
    async ask(isStreamed: boolean, request = {}) {
      const params = { model: MODEL, contents: 'Hello', ...request };
      if (!isStreamed) return [await ai.models.generateContent(params)];
      return collect(await ai.models.generateContentStream(params));
    },
    /** Posts a body as it is, as a client in another language might. */
    post: (method: string, body: unknown = { contents: [{ parts: [{ text: 'Hello' }] }] }) =>
      connection.fetch(`${connection.origin}/v1beta/models/${MODEL}:${method}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-goog-api-key': server.apiKey },
        body: JSON.stringify(body),
      }),
  };
}

export async function collect(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}

export const candidatesIn = (responses, index = 0) =>
  responses
    .flatMap(({ candidates = [] }) => candidates)
    .filter((one) => (one.index ?? 0) === index);

export const partsIn = (responses, index = 0) =>
  candidatesIn(responses, index).flatMap(({ content }) => content?.parts ?? []);

export const textIn = (responses, index = 0) =>
  partsIn(responses, index)
    .map(({ text = '', thought }) => (thought ? '' : text))
    .join('');

export const callsIn = (responses) => partsIn(responses).filter((part) => part.functionCall);

export const finishOf = (responses, index = 0) =>
  candidatesIn(responses, index).at(-1)?.finishReason;
