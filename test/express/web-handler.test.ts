import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { EdgeVM } from '@edge-runtime/vm';
import { createPipeline, defaultPipeline, GuardrailBlockedError, piiRedactor } from 'banister';
import { guardHandler, guardrailsOf } from 'banister/express';
import compression from 'compression';
import { build } from 'esbuild';
import express from 'express';
import { Hono } from 'hono';
import { expect, it, vi } from 'vitest';
import { ATTACK, EMAIL, KEY, serve, strict } from './support.js';

const posted = (body, headers = {}) =>
  new Request('http://127.0.0.1/chat', {
    method: 'POST',
    body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  });
const BINARY = { 'content-type': 'application/octet-stream' };
const mirror = async (request) => new Response(await request.arrayBuffer(), { headers: BINARY });

/** A stream that never ends, and tells how far it was read and whether it was cancelled. */
function endless(text) {
  const state = { pulls: 0, cancel: vi.fn() };
  const pull = (controller) => controller.enqueue(Buffer.from(text(state.pulls++)));
  const body = new ReadableStream({ pull, cancel: state.cancel });
  return {
    state,
    handler: () => new Response(body, { headers: { 'content-type': 'text/event-stream' } }),
  };
}

it('refuses a request before the handler runs', async () => {
  const handler = vi.fn(mirror);
  const answer = await guardHandler(handler)(posted({ q: ATTACK }));
  expect([answer.status, (await answer.json()).error.code]).toEqual([400, 'guardrail_blocked']);
  expect((await guardHandler(handler)(posted('{"a":'))).status).toBe(400);
  expect((await guardHandler(handler, { bodyLimit: 5 })(posted({ q: 'hello' }))).status).toBe(413);
  expect(handler).not.toHaveBeenCalled();
});

it('hands on the same request if it is clean, and any further arguments', async () => {
  const handler = vi.fn(mirror);
  const request = posted('{ "q": "hi" }');
  expect(await (await guardHandler(handler)(request, 'context')).text()).toBe('{ "q": "hi" }');
  expect(handler.mock.calls[0][0]).toBe(request);
  expect(handler.mock.calls[0][1]).toBe('context');
});

it('hands on a redacted request of the same class, with its findings', async () => {
  class Special extends Request {}
  const handler = guardHandler(async (request) =>
    Response.json([
      request instanceof Special,
      request.url,
      guardrailsOf(request).findings.length,
      await request.json(),
    ]),
  );
  const request = new Special(
    posted(gzipSync(JSON.stringify({ q: KEY })), { 'content-encoding': 'gzip' }),
  );
  expect(await (await handler(request)).json()).toEqual([
    true,
    'http://127.0.0.1/chat',
    1,
    { q: '[SECRET]' },
  ]);
});

it('edits a request that is a Proxy of a subclass with its own constructor, as in Next.js', async () => {
  class Special extends Request {}
  class Internal extends Special {
    constructor({ input }) {
      super(input.clone());
    }
  }
  const target = Object.assign(new Internal({ input: posted({ q: KEY }) }), { auth: 'kit' });
  const request = new Proxy(target, {
    get: (_, name) =>
      typeof target[name] === 'function' ? target[name].bind(target) : target[name],
  });
  const handler = guardHandler(async (seen) =>
    Response.json([seen instanceof Special, seen.auth, await seen.json()]),
  );
  expect(await (await handler(request)).json()).toEqual([true, 'kit', { q: '[SECRET]' }]);
});

it('skips binary bodies, but not JSON under a binary label', async () => {
  const handler = guardHandler(mirror);
  const bytes = Uint8Array.of(0x7b, 0, 255, 3);
  expect(new Uint8Array(await (await handler(posted(bytes, BINARY))).arrayBuffer())).toEqual(bytes);
  for (const padding of ['', ' '.repeat(5000), '\ufeff']) {
    expect((await handler(posted(padding + JSON.stringify({ q: ATTACK }), BINARY))).status).toBe(
      400,
    );
  }
});

it('guards whole replies and keeps their status and headers', async () => {
  const headers = { 'x-trace': '1', etag: '"raw"', 'content-length': '24' };
  const answer = await guardHandler(() => Response.json({ to: EMAIL }, { status: 201, headers }))(
    posted({}),
  );
  expect([answer.status, await answer.text()]).toEqual([201, '{"to":"[EMAIL]"}']);
  expect([...answer.headers.keys()]).toEqual(['content-type', 'x-trace']);
  expect(
    await (await guardHandler(() => new Response(Buffer.from(EMAIL)))(posted({}))).text(),
  ).toBe('[EMAIL]');
});

it('returns HTML and empty replies as they are', async () => {
  for (const response of [
    new Response(EMAIL, { headers: { 'content-type': 'text/html' } }),
    Response.redirect('http://127.0.0.1/'),
  ]) {
    expect(await guardHandler(() => response)(posted({}))).toBe(response);
  }
});

it('answers a blocked reply by its policy, or as onBlock says', async () => {
  const answerWith = (options) =>
    guardHandler(() => new Response('We saw one rare bluefinch'), options)(posted({}));
  expect((await answerWith({ pipeline: strict() })).status).toBe(400);
  expect((await answerWith({ pipeline: strict({ onFail: 'refrain' }) })).status).toBe(204);
  await expect(answerWith({ pipeline: strict({ onFail: 'exception' }) })).rejects.toThrow(
    GuardrailBlockedError,
  );
  const onBlock = ({ stage }) => new Response(stage);
  expect(await (await answerWith({ pipeline: strict(), onBlock })).text()).toBe('output');
});

it('reads what fetch has decompressed, and what is still compressed', async () => {
  const url = await serve(express, compression({ threshold: 0 }), (_req, res) =>
    res.json({ to: EMAIL }),
  );
  const answer = await guardHandler(() => fetch(url))(posted({}));
  expect([answer.headers.get('content-encoding'), await answer.json()]).toEqual([
    null,
    { to: '[EMAIL]' },
  ]);
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  const compressed = new Response(gzipSync(JSON.stringify({ to: EMAIL })), { headers });
  expect(await (await guardHandler(() => compressed)(posted({}))).json()).toEqual({
    to: '[EMAIL]',
  });
});

it('reads a stream only as fast as the client, and cancels it when the client leaves', async () => {
  const { state, handler } = endless(() => 'data: word \n\n');
  const reader = (await guardHandler(handler)(posted({}))).body.getReader();
  await reader.read();
  await new Promise(setImmediate);
  expect(state.pulls).toBeLessThan(10);
  await reader.cancel();
  expect(state.cancel).toHaveBeenCalledOnce();
});

it('cancels the source of a blocked stream', async () => {
  const { state, handler } = endless((pull) => `data: ${pull === 9 ? 'bluefinch' : 'word'} \n\n`);
  expect(await (await guardHandler(handler, { pipeline: strict() })(posted({}))).text()).toContain(
    'event: error',
  );
  expect(state.cancel).toHaveBeenCalledOnce();
});

it('changes nothing in observe mode, and has reported by the end of the reply', async () => {
  const request = posted(`{ "q": "${ATTACK}", "to": "${EMAIL}" }`);
  const sent = await request.clone().text();
  const handler = guardHandler(({ body, headers }) => new Response(body, { headers }), {
    pipeline: defaultPipeline({ mode: 'observe' }),
  });
  expect(await (await handler(request)).text()).toBe(sent);
  expect(guardrailsOf(request).findings.map(({ stage }) => stage)).toEqual(['input', 'output']);
});

it('wraps a Hono app, with placeholders restored', async () => {
  const seen = vi.fn();
  const app = new Hono().post('/chat', async (context) => {
    const { q } = await context.req.json();
    seen(q);
    return context.text(`Sent to ${q}`);
  });
  const pipeline = createPipeline({
    input: [piiRedactor({ reversible: true })],
    output: [piiRedactor()],
  });
  expect(await (await guardHandler(app.fetch, { pipeline })(posted({ q: EMAIL }))).text()).toBe(
    `Sent to ${EMAIL}`,
  );
  expect(seen).toHaveBeenCalledWith('[EMAIL_1]');
});

it('bundles without a Node built-in and runs on an edge runtime', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../packages/express/src/index.ts', import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    ...{ bundle: true, write: false, platform: 'browser', globalName: 'banister' },
  });
  const edge = new EdgeVM({ initialCode: outputFiles[0].text });
  const answer = await edge.evaluate(`
    banister.guardHandler(async (request) =>
      new Response('data: ' + (await request.text()) + '\\n\\n', { headers: { 'content-type': 'text/event-stream' } }),
    )(new Request('http://127.0.0.1/', { method: 'POST', body: '${KEY} for ${EMAIL}' })).then((reply) => reply.text())`);
  expect(answer).toBe('data: [SECRET] for [EMAIL]\n\n');
});
