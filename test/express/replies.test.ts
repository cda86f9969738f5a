import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline as pipe, Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { createPipeline, defaultPipeline, piiRedactor } from 'banister';
import { createGuardMiddleware, guardMiddleware } from 'banister/express';
import compression from 'compression';
import { request } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  broken,
  dataOf,
  EMAIL,
  post,
  serve,
  slow,
  sse,
  strict,
  tick,
  VERSIONS,
  writes,
} from './support.js';

const GZIP = { 'accept-encoding': 'gzip' };
const guardWith = (output, options = {}) =>
  createGuardMiddleware({ pipeline: createPipeline({ output }), ...options });

describe.each(VERSIONS)('replies on %s', (_, express) => {
  const answerOf = async (...handlers) => post(await serve(express, ...handlers));
  const JSON_TYPE = { 'content-type': 'application/json' };
  const json = JSON.stringify({ to: `é ${EMAIL}` });

  it.each([
    ['json', (res) => res.json(JSON.parse(json))],
    ['send of an object', (res) => res.send(JSON.parse(json))],
    ['send of a Buffer', (res) => res.type('json').send(Buffer.from(json))],
    ['end with a Uint8Array', (res) => res.type('json').end(new TextEncoder().encode(json))],
    [
      'end with an encoding',
      (res) => res.type('json').end(Buffer.from(json).toString('base64'), 'base64'),
    ],
    ['end without a type', (res) => res.end(json)],
    [
      'pipe',
      (res) =>
        Readable.from([...Buffer.from(json)].map((byte) => Buffer.of(byte))).pipe(res.type('json')),
    ],
    [
      'writeHead with an object',
      (res) => res.writeHead(200, { ...JSON_TYPE, 'content-length': 27 }).end(json),
    ],
    [
      'writeHead with a list',
      (res) => res.writeHead(200, 'Fine', ['Content-Type', 'application/json']).end(json),
    ],
    ['flushHeaders', (res) => [res.type('json').flushHeaders(), res.end(json)]],
  ])('guards each byte once through %s', async (_, reply) => {
    const seen = [];
    const spy = { name: 'spy', validate: ({ text }) => ({ valid: seen.push(text) > 0 }) };
    const answer = await answerOf(guardWith([spy, piiRedactor()]), (_req, res) => reply(res));
    expect(answer.text).toBe('{"to":"é [EMAIL]"}');
    expect(answer.headers['content-length']).toBe('19');
    expect(seen).toEqual(['to', `é ${EMAIL}`]);
  });

  it('sends clean JSON byte for byte, and keeps large integers in the rest', async () => {
    const through = async (body) =>
      (await answerOf(guardMiddleware, (_req, res) => res.type('json').send(body))).text;
    const clean = '{ "id": 90071992547409931,\n "x": 1.50, "s": "\\u00e9" }';
    expect(await through(clean)).toBe(clean);
    expect(await through('{"id":90071992547409931,"to":"kit\\u0040example.org"}')).toBe(
      '{"id":90071992547409931,"to":"[EMAIL]"}',
    );
    expect(await through(`{"a":"${EMAIL}","a":1}`)).toBe('{"a":1}');
    expect(await through(`{"a":"${EMAIL}`)).toBe('{"a":"[EMAIL]');
  });

  it('gives the ETag of what is sent, and none of the raw body for HEAD', async () => {
    const url = await serve(express, guardMiddleware, (_req, res) => res.json({ to: EMAIL }));
    const expected = await answerOf((_req, res) => res.json({ to: '[EMAIL]' }));
    expect((await post(url)).headers.etag).toBe(expected.headers.etag);
    expect((await request(url, { method: 'HEAD' })).headers.etag).toBeUndefined();
  });

  it('passes HTML, binary, downloads and files untouched', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'banister-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'a.txt'), EMAIL);
    const file = (_req, res) => res.sendFile(join(folder, 'a.txt'));
    for (const handler of [
      (_req, res) => res.send(Buffer.from(EMAIL)),
      (_req, res) => res.attachment('a.json').send(EMAIL),
      file,
    ]) {
      expect((await answerOf(guardMiddleware, handler)).text).toBe(EMAIL);
    }
    const page = `<p>${EMAIL}</p>`;
    expect((await answerOf(guardMiddleware, (_req, res) => res.send(page))).text).toBe(page);
    const part = await request(await serve(express, guardMiddleware, file), {
      headers: { range: 'bytes=0-4' },
    });
    expect([part.statusCode, await part.body.text()]).toEqual([206, 'kit@e']);
  });

  it('guards a string without tags, which send labels as HTML', async () => {
    const answer = await answerOf(guardMiddleware, (_req, res) => res.send(`Mail ${EMAIL}`));
    expect(answer.text).toBe('Mail [EMAIL]');
  });

  it('sends the head of an event stream while its text is still held', async () => {
    const url = await serve(express, guardWith([slow]), (_req, res) =>
      res.type('text/event-stream').write('data: held\n\n'),
    );
    expect((await fetch(url)).status).toBe(200);
  });

  it('answers a blocked reply with an error, whatever status the handler wrote', async () => {
    const handler = (_req, res) => res.writeHead(201, JSON_TYPE).end('{"a":"bluefinch"}');
    const through = (options) =>
      answerOf(createGuardMiddleware(options), handler, (error, _req, res, _next) =>
        res.status(418).send(error.name),
      );
    const blocked = await through({ pipeline: strict() });
    expect([blocked.status, blocked.json().error.stage]).toEqual([400, 'output']);
    expect(blocked.text).not.toContain('bluefinch');
    expect((await through({ pipeline: createPipeline({ output: [broken] }) })).status).toBe(503);
    expect(await through({ pipeline: strict({ onFail: 'refrain' }) })).toMatchObject({
      status: 204,
      text: '',
    });
    expect(await through({ pipeline: strict({ onFail: 'exception' }) })).toMatchObject({
      status: 418,
      text: 'GuardrailBlockedError',
    });
    const onBlock = (_problem, _req, res) =>
      tick(5).then(() => res.status(422).json({ contact: EMAIL }));
    expect(await through({ pipeline: strict(), onBlock })).toMatchObject({
      status: 422,
      text: `{"contact":"${EMAIL}"}`,
    });
  });

  it.each([
    ['a second answer', (_req, res) => [res.json({ to: EMAIL }), res.status(500).send('second')]],
    ['next()', (_req, res, next) => [res.json({ to: EMAIL }), next()]],
  ])('keeps the first answer after %s while a guard holds it', async (_, handler) => {
    const answer = await answerOf(guardWith([slow, piiRedactor()]), handler);
    expect(answer).toMatchObject({ status: 200, text: '{"to":"[EMAIL]"}' });
    expect(answer.headers['content-type']).toContain('json');
  });

  it('shows a reply that has begun as sent', async () => {
    const handler = (_req, res) => {
      res.type('text').write('sent: ');
      res.end(String(res.headersSent));
    };
    expect((await answerOf(guardMiddleware, handler)).text).toBe('sent: true');
  });

  it('calls the callbacks of write and end', async () => {
    for (const type of ['text', 'json', 'html']) {
      const ended = vi.fn();
      const handler = (_req, res) => res.type(type).write('"a', () => res.end('b"', ended));
      expect((await answerOf(guardMiddleware, handler)).text).toBe('"ab"');
      await vi.waitFor(() => expect(ended).toHaveBeenCalledOnce());
    }
  });

  it('can be mounted twice', async () => {
    const answer = await answerOf(
      guardMiddleware,
      guardWith([slow]),
      writes('text/plain', ['kit@', 'example.org']),
    );
    expect(answer.text).toBe('[EMAIL]');
  });

  it('works behind compression() and in front of it', async () => {
    const handler = (_req, res) => res.json({ to: EMAIL });
    const compress = () => compression({ threshold: 0 });
    const behind = await post(await serve(express, compress(), guardMiddleware, handler), {}, GZIP);
    expect(gunzipSync(behind.bytes).toString()).toBe('{"to":"[EMAIL]"}');
    const inFront = await post(
      await serve(express, guardMiddleware, compress(), handler),
      {},
      GZIP,
    );
    expect(inFront.json()).toEqual({ to: '[EMAIL]' });
  });

  it('keeps a compressed stream flowing', async () => {
    const url = await serve(express, compression(), guardMiddleware, (_req, res) => {
      res.type('text/event-stream').write(sse('one ', 'two ', 'three ', 'four ').join(''));
      res.flush();
    });
    const answer = await fetch(url, { headers: GZIP });
    const { value } = await answer.body.getReader().read();
    expect(answer.headers.get('content-encoding')).toBe('gzip');
    expect(Buffer.from(value).toString()).toContain('data: one');
  });

  describe.each([
    ['alone', []],
    ['behind compression()', [compression({ level: 0 })]],
  ])('backpressure %s', (_, before) => {
    const CHUNK = 'plain words go here '.repeat(1000);

    it.each(['text/plain', 'text/html'])('pauses and resumes a pipe of %s', async (type) => {
      let written = 0;
      function* source() {
        for (; written < 1500; written++) yield CHUNK;
      }
      const pipeline = defaultPipeline({ limits: { maxChars: 1e8 } });
      const url = await serve(
        express,
        ...before,
        createGuardMiddleware({ pipeline }),
        (_req, res) => Readable.from(source()).pipe(res.type(type)),
      );
      const { body } = await request(url, { headers: GZIP });
      for (let last = -1; last !== written; await tick(100)) last = written;
      expect(written).toBeLessThan(1000);
      let received = 0;
      for await (const chunk of body) received += chunk.length;
      expect(received).toBeGreaterThanOrEqual(1500 * CHUNK.length);
    });

    it('does not hang a pipe while a guard holds everything', async () => {
      const url = await serve(express, ...before, guardWith([slow]), (_req, res) =>
        Readable.from(Array(20).fill(CHUNK)).pipe(res.type('text')),
      );
      expect((await (await fetch(url)).text()).length).toBe(20 * CHUNK.length);
    });
  });

  it('aborts its signal when the client leaves, not when the body has been read', async () => {
    let signal;
    const url = await serve(express, guardMiddleware, express.json(), (_req, res) => {
      ({ signal } = res.locals.guardrails);
      res.type('text').write('one two three four ');
    });
    const { body } = await request(url, { method: 'POST', body: '{}', headers: JSON_TYPE });
    await once(body, 'readable');
    expect(signal.aborted).toBe(false);
    body.on('error', () => {}).destroy();
    await vi.waitFor(() => expect(signal.aborted).toBe(true));
  });

  it.each([
    ['a block', strict(), async (body) => body.text()],
    ['a disconnect', defaultPipeline(), async (body) => body.on('error', () => {}).destroy()],
  ])('stops an endless source after %s', async (_, pipeline, read) => {
    async function* endless() {
      for (let count = 0; ; count++)
        yield await tick().then(() => `data: ${count === 20 ? 'bluefinch' : 'word'} \n\n`);
    }
    const source = Readable.from(endless());
    const url = await serve(express, createGuardMiddleware({ pipeline }), (_req, res) =>
      pipe(source, res.type('text/event-stream'), () => {}),
    );
    await read((await request(url)).body);
    await vi.waitFor(() => expect(source.destroyed).toBe(true));
  });

  it('swallows the writes that follow a block', async () => {
    const [failed, finished] = [vi.fn(), vi.fn()];
    const handler = async (req, res) => {
      await writes('text/event-stream', sse('a blue', 'finch ', 'flew ', 'by'))(
        req,
        res.on('error', failed),
      );
      finished(res.locals.guardrails.blocked.code, res.locals.guardrails.signal.aborted);
    };
    const answer = await answerOf(createGuardMiddleware({ pipeline: strict() }), handler);
    expect(answer.text).toMatch(/^event: error\n/);
    expect(JSON.parse(dataOf(answer.text)[0]).error.code).toBe('guardrail_blocked');
    await vi.waitFor(() => expect(finished).toHaveBeenCalledWith('guardrail_blocked', true));
    expect(failed).not.toHaveBeenCalled();
  });

  it('ends blocked plain text with a status if it can, else with the refusal', async () => {
    const through = (chunks) =>
      answerOf(
        createGuardMiddleware({ pipeline: strict(), refusal: 'No.' }),
        writes('text/plain', chunks),
      );
    const early = await through(['blue', 'finch ', EMAIL]);
    expect([early.status, early.json().error.code]).toEqual([400, 'guardrail_blocked']);
    expect((await through(['we saw one rare ', 'blue', 'finch today'])).text).toMatch(
      /^we saw[a-z ]*\n\nNo\.$/,
    );
  });

  it('changes nothing in observe mode, and still reports', async () => {
    const onEvent = vi.fn();
    const guard = createGuardMiddleware({
      pipeline: defaultPipeline({ mode: 'observe' }),
      onEvent,
    });
    for (const [type, chunks] of [
      ['application/json', ['{ "to": "kit@', 'example.org" }']],
      [
        'text/event-stream',
        ['data:{ "choices": [{ "delta": { "content": "kit@example.org" } }] }\r\n\r\n'],
      ],
    ]) {
      onEvent.mockClear();
      expect((await answerOf(guard, writes(type, chunks))).text).toBe(chunks.join(''));
      expect(onEvent.mock.calls.map(([event]) => event)).toContainEqual(
        expect.objectContaining({ stage: 'output', outcome: 'fix', observed: true }),
      );
    }
  });

  it('still enforces the one guard that is told to in an observing pipeline', async () => {
    const pipeline = createPipeline({
      mode: 'observe',
      output: [piiRedactor({ mode: 'enforce' })],
    });
    expect(
      (await answerOf(createGuardMiddleware({ pipeline }), writes('text/plain', [EMAIL]))).text,
    ).toBe('[EMAIL]');
  });
});
