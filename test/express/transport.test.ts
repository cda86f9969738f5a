import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { guardMiddleware } from 'banister/express';
import compression from 'compression';
import express from 'express';
import { request } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  ATTACK,
  dataOf,
  EMAIL,
  echo,
  KEY,
  post,
  serve,
  serveAtRoot,
  sse,
  writes,
} from './support.js';

const session = createRequire(new URL('../../examples/package.json', import.meta.url))(
  'express-session',
);

describe('a model’s words in res.send', () => {
  const words = (email) => `Ask Kit <${email}> about <b>this</b>. ${'And more. '.repeat(200)}`;

  it.each([
    ['alone', [], 'identity'],
    [
      'with a session after the guard',
      [session({ secret: 's', resave: false, saveUninitialized: true })],
      'identity',
    ],
    ['with gzip after the guard', [compression()], 'gzip'],
    ['with Brotli after the guard', [compression()], 'br'],
  ])('are redacted %s, and a page is left alone', async (_, after, encoding) => {
    const through = async (body) => {
      const url = await serveAtRoot(express, guardMiddleware, ...after, (_req, res) =>
        res.send(body),
      );
      return (await fetch(url, { headers: { 'accept-encoding': encoding } })).text();
    };
    expect(await through(words(EMAIL))).toBe(words('[EMAIL]'));
    const page = `<!doctype html><p>${words(EMAIL)}`;
    expect(await through(page)).toBe(page);
  });
});

it('guards JSON that has Accept-Ranges', async () => {
  const url = await serve(express, guardMiddleware, (_req, res) =>
    res.set('accept-ranges', 'bytes').json({ to: EMAIL }),
  );
  expect((await post(url)).json()).toEqual({ to: '[EMAIL]' });
});

it('refuses a stream that was compressed before the guard saw it', async () => {
  const url = await serve(
    express,
    guardMiddleware,
    compression(),
    writes('text/event-stream', sse(EMAIL)),
  );
  expect((await post(url, {}, { 'accept-encoding': 'gzip' })).json().error.code).toBe(
    'guardrail_unreadable',
  );
});

it.each(['application/atom+xml', 'application/soap+xml; charset=utf-8'])(
  'reads a request of type %s',
  async (type) => {
    const url = await serve(express, guardMiddleware, echo);
    expect((await post(url, `<q>${ATTACK}</q>`, { 'content-type': type })).status).toBe(400);
  },
);

describe.each([
  ['at once', (run) => run()],
  ['later', setImmediate],
])('middleware whose end calls this.write %s', (_, schedule) => {
  const writesInEnd = (_req, res, next) => {
    const { end } = res;
    res.end = function (chunk) {
      schedule(() => {
        if (chunk) this.write(chunk);
        end.call(this);
      });
    };
    next();
  };

  it.each([
    ['before', [writesInEnd, guardMiddleware]],
    ['after', [guardMiddleware, writesInEnd]],
  ])('works %s the guard', async (_, middleware) => {
    const through = async (handler) =>
      (await post(await serve(express, ...middleware, handler))).text;
    expect(await through((_req, res) => res.json({ to: EMAIL }))).toBe('{"to":"[EMAIL]"}');
    expect(await through((_req, res) => res.send(`Ask ${EMAIL}`))).toBe('Ask [EMAIL]');
    expect(await through(writes('text/plain', ['Ask kit@', 'example.org']))).toBe('Ask [EMAIL]');
  });
});

describe('HTTP/2', () => {
  async function open(handler, body) {
    const server = createServer((req, res) =>
      guardMiddleware(req, res, () => handler(req, res)),
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      client.destroy();
      server.close();
    });
    const stream = client.request({ ':method': 'POST', 'content-type': 'application/json' });
    stream.end(JSON.stringify(body));
    const [headers] = await once(stream, 'response');
    return { status: headers[':status'], stream };
  }

  it('guards a body of unknown length, and the reply', async () => {
    const handler = async (req, res) => {
      const { q } = JSON.parse(await text(req));
      res.setHeader('content-type', 'application/json');
      res.end(JSON.stringify({ q, a: `Ask ${EMAIL}` }));
    };
    expect((await open(handler, { q: ATTACK })).status).toBe(400);
    const { stream } = await open(handler, { q: `Use ${KEY}` });
    expect(JSON.parse(await text(stream))).toEqual({ q: 'Use [SECRET]', a: 'Ask [EMAIL]' });
  });

  it('guards a stream', async () => {
    const { stream } = await open(writes('text/event-stream', sse('kit@', 'example.org')), {});
    expect(dataOf(await text(stream)).join('')).toBe('[EMAIL]');
  });

  it('notices when the client cancels', async () => {
    let signal;
    const { stream } = await open((_req, res) => {
      ({ signal } = res.locals.guardrails);
      res.write('one two three four ');
    }, {});
    expect(signal.aborted).toBe(false);
    stream.close(8);
    await vi.waitFor(() => expect(signal.aborted).toBe(true));
  });
});

it('stops at once if the client left during earlier middleware', async () => {
  const controller = new AbortController();
  const handler = vi.fn();
  let locals;
  const waitForClose = (_req, res, next) => {
    ({ locals } = res);
    res.on('close', () => next());
    controller.abort();
  };
  const url = await serve(express, waitForClose, guardMiddleware, handler);
  await expect(request(url, { signal: controller.signal })).rejects.toThrow();
  await vi.waitFor(() => expect(locals.guardrails.signal.aborted).toBe(true));
  expect(handler).not.toHaveBeenCalled();
});
