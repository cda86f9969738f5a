import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { createPipeline, piiRedactor } from 'banister';
import { describe, expect, it } from 'vitest';
import { EMAIL, forever, INJECTION, modelServer, says } from '../fetch/support.js';
import { listen, serve } from '../providers/stand-ins/loopback.js';
import { CHAT, eventually, gatewayTo, keyOf, open, send } from './support.js';

const streamed = (content) => ({ ...says(content), stream: true });
const chunkOf = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;
const textOf = (events) =>
  Array.from(events.matchAll(/"content":("[^"]*")/g), ([, json]) => JSON.parse(json)).join('');

/** An upstream that answers with the size of the body that it got. */
const measuring = () =>
  listen(
    createServer(async (request, response) => response.end(`${(await buffer(request)).length}`)),
  );

describe('the upstream', () => {
  it('has its errors and rate limits passed on', async () => {
    const headers = { 'retry-after': '3', 'x-ratelimit-remaining-tokens': '0' };
    const server = await modelServer([
      { status: 429, error: `Ask ${EMAIL} for more`, headers },
      { text: `Ask ${EMAIL}`, headers },
    ]);
    const { url } = await gatewayTo(server.origin);
    const limited = await send(url, CHAT, says('Hi'), keyOf(server));
    expect(limited).toMatchObject({ status: 429, headers, body: expect.stringContaining(EMAIL) });
    const edited = await send(url, CHAT, says('Hi'), keyOf(server));
    expect(edited).toMatchObject({ headers, body: expect.stringContaining('Ask [EMAIL]') });
  });

  it('gives a 502 if it hangs up, and a cut stream if it does so under way', async () => {
    const upstream = await serve(({ body }, response) => {
      if (!body?.stream) return void response.destroy();
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      response.write(chunkOf('Plain words. '), () => response.destroy());
    });
    const { url } = await gatewayTo(upstream.url);
    expect((await send(url, CHAT, says('Hi'))).status).toBe(502);
    const upload = await send(url, '/v1/files', Buffer.alloc(9), { 'content-type': 'image/png' });
    expect(upload.status).toBe(502);
    await expect(send(url, CHAT, streamed('Hi'))).rejects.toThrow(/aborted/);
  });

  it.each([says, streamed])('is aborted when the client leaves (%#)', async (body) => {
    const server = await modelServer([
      { text: 'Some words.', pause: { after: 1, until: forever() } },
    ]);
    const { url, lines } = await gatewayTo(server.origin);
    const leaving = new AbortController();
    const init = { method: 'POST', body: JSON.stringify(body('Hi')), headers: keyOf(server) };
    const reply = fetch(url + CHAT, { ...init, signal: leaving.signal }).then((one) => one.text());
    await eventually(() => expect(server.requests).toHaveLength(1));
    leaving.abort();
    await expect(reply).rejects.toThrow(/abort/);
    expect(await server.requests[0].closed).toBe('aborted');
    await eventually(() => expect(lines).toMatchObject([{ error: 'client_left' }]));
  });

  it('is held back by a client that does not read', async () => {
    const event = chunkOf('Plain words go on. '.repeat(800));
    const MOST = 4000;
    let written = 0;
    const upstream = await serve(async (_, response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      for (; written < MOST && !response.destroyed; written++) {
        if (!response.write(event)) await once(response, 'drain');
      }
    });
    const { url } = await gatewayTo(upstream.url, {
      pipeline: createPipeline({ output: [piiRedactor()], limits: { maxChars: 100_000_000 } }),
    });
    const response = await open(url, CHAT, streamed('Hi'));
    let stalledAt;
    while (stalledAt !== written) {
      stalledAt = written;
      await sleep(500);
    }
    expect(stalledAt).toBeLessThan(MOST / 2);
    response.on('error', () => {}).resume();
    await eventually(() => expect(written).toBeGreaterThan(stalledAt));
    response.destroy();
  });

  it('has a stream guarded that it compressed unasked', async () => {
    const upstream = await serve((_, response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'content-encoding': 'gzip' });
      response.end(gzipSync(`${chunkOf(`Ask ${EMAIL}`)}data: [DONE]\n\n`));
    });
    const { url } = await gatewayTo(upstream.url);
    expect(textOf((await send(url, CHAT, streamed('Hi'))).body)).toBe('Ask [EMAIL]');
  });
});

describe('a value that is cut across the events of a stream', () => {
  const halves = ['Ask kit@exa', 'mple.org today'];
  const ui = halves.map((delta) => ({ type: 'text-delta', id: 't', delta }));
  const gemini = halves.map((text) => ({
    candidates: [{ content: { role: 'model', parts: [{ text }] } }],
  }));
  const asEvents = (events) => events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
  const parts = [{ type: 'text', text: 'Hi' }];
  const contents = [{ role: 'user', parts: [{ text: 'Hi' }] }];
  const STREAM = '/v1beta/models/m:streamGenerateContent';

  it.each([
    ['UI messages', '/api/chat', { messages: [{ role: 'user', parts }] }, asEvents(ui)],
    ['Gemini’s events', `${STREAM}?alt=sse`, { contents }, asEvents(gemini)],
    ['Gemini’s JSON array', STREAM, { contents }, JSON.stringify(gemini)],
  ])('is redacted in %s', async (_, path, request, reply) => {
    const type = reply.startsWith('data:') ? 'text/event-stream' : 'application/json';
    const upstream = await serve(() => ({ headers: { 'content-type': type }, body: reply }));
    const { body, headers } = await send((await gatewayTo(upstream.url)).url, path, request);
    const texts = Array.from(body.matchAll(/"(?:delta|text)":"([^"]*)"/g), ([, text]) => text);
    expect([texts.join(''), headers['x-banister-skipped']]).toEqual([
      'Ask [EMAIL] today',
      undefined,
    ]);
  });
});

it('keeps the placeholders of simultaneous streams apart', async () => {
  const server = await modelServer(() => ({ text: 'Hello [EMAIL_1], goodbye.', chunkSize: 3 }));
  const pipeline = createPipeline({ input: [piiRedactor({ reversible: true })] });
  const { url } = await gatewayTo(server.origin, { pipeline });
  const addresses = Array.from({ length: 50 }, (_, number) => `user${number}@example.org`);
  const replies = await Promise.all(
    addresses.map((address) => send(url, CHAT, streamed(address), keyOf(server))),
  );
  expect(replies.map(({ body }) => textOf(body))).toEqual(
    addresses.map((address) => `Hello ${address}, goodbye.`),
  );
});

describe('a body that cannot be guarded', () => {
  const upload = [Buffer.alloc(3_000_000), { 'content-type': 'multipart/form-data; boundary=a' }];

  it('passes whole, and both the log and the response say so', async () => {
    const { url, lines } = await gatewayTo(await measuring(), { bodyLimit: 1000 });
    const { body, headers } = await send(url, '/v1/files', ...upload);
    expect([body, headers['x-banister-skipped']]).toEqual(['3000000', 'request, reply']);
    const id = headers['x-banister-request-id'];
    await eventually(() =>
      expect(lines).toContainEqual({ event: 'skipped', id, body: 'request', reason: 'unread' }),
    );
  });

  it('is refused by option', async () => {
    const { url } = await gatewayTo(await measuring(), { unreadable: 'refuse' });
    expect((await send(url, '/v1/files', Buffer.alloc(9), upload[1])).status).toBe(415);
  });

  it('is refused if it is too large, unless the policy only observes', async () => {
    const large = JSON.stringify(says('word '.repeat(60_000)));
    const chunked = { 'transfer-encoding': 'chunked', connection: 'keep-alive' };
    const enforcing = await gatewayTo(await measuring(), { bodyLimit: 1000 });
    expect((await send(enforcing.url, CHAT, large, chunked)).status).toBe(413);
    const pipeline = createPipeline({ mode: 'observe', input: [piiRedactor()] });
    const observing = await gatewayTo(await measuring(), { bodyLimit: 1000, pipeline });
    const response = await open(observing.url, CHAT, large, chunked);
    expect(response.headers['x-banister-skipped']).toBe('request');
    expect(await text(response)).toBe(`${large.length}`);
  });
});

it('logs decisions without content, keys or queries', async () => {
  const server = await modelServer([`Ask ${EMAIL}`]);
  const { url, lines } = await gatewayTo(server.origin);
  await send(url, `/${EMAIL}${CHAT}?key=${server.apiKey}`, says('Good morning'), keyOf(server));
  await send(url, CHAT, says(INJECTION), keyOf(server));
  await eventually(() =>
    expect(lines).toMatchObject([
      { event: 'decision', stage: 'output', outcome: 'fix', labels: ['EMAIL'] },
      { event: 'request', path: `/*${CHAT}`, route: 'chat', status: 200 },
      { event: 'decision', stage: 'input', outcome: 'block' },
      { event: 'request', status: 400, blocked: 'guardrail_blocked' },
    ]),
  );
  expect(JSON.stringify(lines)).not.toMatch(/example|morning|Ignore|loopback-key/);
});

it('finishes with each client that leaves halfway through its request', async () => {
  const { url, lines } = await gatewayTo(await measuring());
  const start = `POST ${CHAT} HTTP/1.1\r\nhost: gateway\r\ncontent-length: 100\r\n\r\n{`;
  for (let count = 0; count < 5; count++) {
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    socket.write(start, () => socket.destroy());
  }
  const left = { event: 'request', error: 'client_left' };
  await eventually(() => expect(lines).toMatchObject(Array(5).fill(left)));
});
