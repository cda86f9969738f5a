import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { deflateSync, gzipSync } from 'node:zlib';
import { createPipeline, defaultPipeline, GuardrailBlockedError, piiRedactor } from 'banister';
import { createGuardMiddleware, guardMiddleware } from 'banister/express';
import { request } from 'undici';
import { describe, expect, it, vi } from 'vitest';
import {
  ATTACK,
  bluefinch,
  broken,
  EMAIL,
  echo,
  KEY,
  listen,
  post,
  serve,
  VERSIONS,
} from './support.js';

const redacting = (options = {}) =>
  createGuardMiddleware({ pipeline: createPipeline({ input: [piiRedactor()] }), ...options });
const as = (type) => ({ 'content-type': type });
const FORM = as('application/x-www-form-urlencoded');

describe.each(VERSIONS)('requests on %s', (_, express) => {
  const parsers = [express.json(), express.urlencoded({ extended: true }), express.text()];

  describe.each([
    ['before the parsers', (guard) => [guard, ...parsers]],
    ['after the parsers', (guard) => [...parsers, guard]],
    ['after express.json() alone', (guard) => [express.json(), guard]],
    ['without a parser', (guard) => [guard]],
  ])('%s', (_, around) => {
    const start = (guard) => serve(express, ...around(guard), echo);

    it('blocks in JSON, a form and text', async () => {
      const url = await start(guardMiddleware);
      const answers = [
        await post(url, { deep: [{ note: ATTACK }] }),
        await post(url, new URLSearchParams({ q: ATTACK }).toString(), FORM),
        await post(url, ATTACK, as('text/plain')),
      ];
      for (const answer of answers) {
        expect(answer.status).toBe(400);
        expect(answer.json()).toEqual({
          error: {
            code: 'guardrail_blocked',
            message: expect.any(String),
            guard: 'prompt_injection_detector',
            stage: 'input',
          },
        });
      }
    });

    it('shows the handler the redacted body', async () => {
      const url = await start(redacting());
      expect((await post(url, { to: [EMAIL], n: 2 })).json()).toEqual({ to: ['[EMAIL]'], n: 2 });
      expect((await post(url, 'to=kit%40example.org&to=b', FORM)).json()).toEqual({
        to: ['[EMAIL]', 'b'],
      });
      expect((await post(url, `hi ${EMAIL}`, as('text/plain'))).json()).toBe('hi [EMAIL]');
    });

    it('reads gzip, deflate, a byte order mark and a declared charset', async () => {
      const url = await start(redacting());
      const json = JSON.stringify({ to: `é ${EMAIL}` });
      for (const [body, headers] of [
        [gzipSync(json), { 'content-encoding': 'gzip' }],
        [deflateSync(json), { 'content-encoding': 'deflate' }],
        [`\ufeff${json}`, {}],
        [Buffer.from(json, 'utf16le'), as('application/json; charset=utf-16le')],
        [Buffer.from(`\ufeff${json}`, 'utf16le').swap16(), as('application/json; charset=utf-16')],
      ]) {
        expect((await post(url, body, headers)).json()).toEqual({ to: 'é [EMAIL]' });
      }
      const latin = await post(
        url,
        Buffer.from(`é ${EMAIL}`, 'latin1'),
        as('text/plain; charset=latin1'),
      );
      expect(latin.json()).toBe('é [EMAIL]');
    });

    it('answers 413 past the limit, counted after decompression', async () => {
      const url = await start(redacting({ bodyLimit: 1000 }));
      const json = JSON.stringify({ pad: 'a'.repeat(5000) });
      expect((await post(url, json)).json().error.code).toBe('guardrail_limit');
      expect((await post(url, gzipSync(json), { 'content-encoding': 'gzip' })).status).toBe(413);
      const body = Readable.from([json.slice(0, 900), json.slice(900)]);
      const chunked = await request(url, { method: 'POST', body, headers: as('application/json') });
      expect(chunked.statusCode).toBe(413);
    });

    it('guards only the fields named', async () => {
      const url = await start(redacting({ fields: ['ticket.note', 'rows[].text'] }));
      const sent = {
        from: EMAIL,
        ticket: { note: EMAIL, cc: EMAIL },
        rows: [{ text: EMAIL, by: EMAIL }],
      };
      expect((await post(url, sent)).json()).toEqual({
        from: EMAIL,
        ticket: { note: '[EMAIL]', cc: EMAIL },
        rows: [{ text: '[EMAIL]', by: EMAIL }],
      });
      const form = await post(url, `ticket[note]=${EMAIL}&from=ann@example.org`, FORM);
      expect(form.text).not.toContain(EMAIL);
      expect(form.text).toContain('ann@example.org');
    });

    it('lets requests without a body through', async () => {
      const url = await start(guardMiddleware);
      expect((await request(url)).statusCode).toBe(200);
      expect((await post(url, '')).status).toBe(200);
      const empty = await request(url, {
        method: 'POST',
        body: Readable.from([]),
        headers: as('application/json'),
      });
      expect(empty.statusCode).toBe(200);
    });
  });

  it('refuses what it cannot read', async () => {
    const url = await serve(express, guardMiddleware, echo);
    const codeOf = async (...args) => {
      const answer = await post(url, ...args);
      return [answer.status, answer.json().error.code];
    };
    expect(await codeOf('{"a":')).toEqual([400, 'guardrail_malformed']);
    expect(await codeOf('{}', { 'content-encoding': 'gzip' })).toEqual([
      400,
      'guardrail_malformed',
    ]);
    expect(await codeOf('{}', { 'content-encoding': 'lzma' })).toEqual([
      415,
      'guardrail_unreadable',
    ]);
    expect(await codeOf('{}', as('application/json; charset=utf-7'))).toEqual([
      415,
      'guardrail_unreadable',
    ]);
    expect(await codeOf('['.repeat(5000) + ']'.repeat(5000))).toEqual([413, 'guardrail_limit']);
  });

  it('leaves the stream readable: as sent if clean, else as checked', async () => {
    const url = await serve(express, redacting(), async (req, res) => {
      res.type('bin').send(`${req.headers['content-length']} ${await text(req)}`);
    });
    expect((await post(url, '{ "n": 1.0 }')).text).toBe('12 { "n": 1.0 }');
    expect((await post(url, `{"id":90071992547409931,"a":"${EMAIL}"}`)).text).toBe(
      '38 {"id":90071992547409931,"a":"[EMAIL]"}',
    );
    expect((await post(url, `{"a":"${EMAIL}","a":"b"}`)).text).toBe('9 {"a":"b"}');
    const large = JSON.stringify({ pad: 'word '.repeat(200_000) });
    expect((await post(url, large)).text).toBe(`${large.length} ${large}`);
  });

  it('leaves a later parser its own limit, be it larger or smaller than the default', async () => {
    const body = { pad: 'word '.repeat(100_000) };
    const roomy = await serve(express, guardMiddleware, express.json({ limit: '1mb' }), echo);
    expect((await post(roomy, body)).json()).toEqual(body);
    expect(
      (await post(await serve(express, guardMiddleware, express.json(), echo), body)).status,
    ).toBe(413);
  });

  it('guards NDJSON line by line', async () => {
    const url = await serve(express, redacting(), echo);
    const headers = as('application/x-ndjson');
    expect((await post(url, `{"a":"${EMAIL}"}\n\n[1]\n`, headers)).json()).toBe(
      '{"a":"[EMAIL]"}\n[1]\n',
    );
    expect((await post(url, '{"a":1}\n{"a"', headers)).status).toBe(400);
  });

  it('restores placeholders from named fields', async () => {
    const pipeline = createPipeline({ input: [piiRedactor({ reversible: true })] });
    const url = await serve(
      express,
      createGuardMiddleware({ pipeline, fields: ['q'] }),
      (req, res) => res.json([req.body.q, req.body.q.length]),
    );
    expect((await post(url, { q: EMAIL })).json()).toEqual([EMAIL, '[EMAIL_1]'.length]);
  });

  it('guards what express.raw() has read', async () => {
    const url = await serve(express, express.raw({ type: '*/*' }), redacting(), (req, res) =>
      res.send(req.body),
    );
    expect((await post(url, { to: EMAIL })).text).toBe('{"to":"[EMAIL]"}');
  });

  it('decodes JSON that is labelled as text or as a form', async () => {
    const url = await serve(express, guardMiddleware, echo);
    const escaped = JSON.stringify({ q: ATTACK }).replaceAll(' ', '\\u0020');
    for (const headers of [as('text/plain'), FORM, as('application/x-ndjson')]) {
      expect((await post(url, escaped, headers)).status).toBe(400);
    }
  });

  it('fails if the body was read and is nowhere to be found', async () => {
    const handler = vi.fn(echo);
    const consume = (req, _res, next) => req.resume().on('end', next);
    expect((await post(await serve(express, consume, guardMiddleware, handler))).status).toBe(500);
    expect(handler).not.toHaveBeenCalled();
  });

  it('reports multipart and binary bodies as skipped, or refuses them', async () => {
    const report = async (req, res) =>
      res.type('bin').send(JSON.stringify([res.locals.guardrails.skipped, await text(req)]));
    const [lenient, refusing] = [
      await serve(express, guardMiddleware, report),
      await serve(express, createGuardMiddleware({ unreadable: 'refuse' }), report),
    ];
    for (const contentType of ['multipart/form-data; boundary=x', 'application/octet-stream']) {
      expect((await post(lenient, ATTACK, as(contentType))).json()).toEqual([
        [{ body: 'request', contentType }],
        ATTACK,
      ]);
      expect((await post(refusing, ATTACK, as(contentType))).status).toBe(415);
    }
  });

  it('puts the findings on res.locals, without the text', async () => {
    const url = await serve(express, guardMiddleware, (_req, res) =>
      res.type('bin').send(JSON.stringify(res.locals.guardrails)),
    );
    const answer = await post(url, { note: KEY });
    expect(answer.json().findings).toMatchObject([
      { guard: 'secrets', outcome: 'fix', path: '$.note' },
    ]);
    expect(answer.text).not.toContain(KEY);
  });

  it('answers 503 for a broken guard, nothing for refrain, and as onBlock says', async () => {
    const answerTo = async (guard, options = {}) =>
      post(
        await serve(
          express,
          createGuardMiddleware({ pipeline: createPipeline({ input: [guard] }), ...options }),
          echo,
        ),
        { q: 'bluefinch' },
      );
    const unavailable = await answerTo(broken);
    expect([unavailable.status, unavailable.json().error.code]).toEqual([
      503,
      'guardrail_unavailable',
    ]);
    expect(await answerTo(bluefinch({ onFail: 'refrain' }))).toMatchObject({
      status: 204,
      text: '',
    });
    const onBlock = (problem, _req, res) => res.status(422).send(problem.guard);
    expect(await answerTo(bluefinch(), { onBlock })).toMatchObject({
      status: 422,
      text: 'content_filter',
    });
    expect((await answerTo(bluefinch(), { onBlock: () => {} })).status).toBe(400);
  });

  it('hands errors to the error handler instead of hanging', async () => {
    const caught = (error, _req, res, _next) =>
      res.status(418).send(GuardrailBlockedError.isInstance(error) ? 'blocked' : error.message);
    const textFor = async (options) =>
      (
        await post(await serve(express, createGuardMiddleware(options), echo, caught), {
          q: 'bluefinch',
        })
      ).text;
    expect(
      await textFor({ pipeline: createPipeline({ input: [bluefinch({ onFail: 'exception' })] }) }),
    ).toBe('blocked');
    expect(await textFor({ vault: () => Promise.reject(new Error('no store')) })).toBe('no store');
    expect(await textFor({ vault: () => 'stored' })).toContain(
      '"vault": expected what createVault() gives',
    );
  });

  it('covers every spelling of the route it is mounted on, and leaves the query alone', async () => {
    const url = await listen(
      express().post('/chat', guardMiddleware, (req, res) => res.type('bin').send(req.query.to)),
    );
    expect((await post(`${url}/CHAT/`, { q: ATTACK })).status).toBe(400);
    expect((await post(`${url}/chat?to=${EMAIL}`)).text).toBe(EMAIL);
  });

  it('changes and refuses nothing in observe mode', async () => {
    const onEvent = vi.fn();
    const guard = createGuardMiddleware({
      pipeline: defaultPipeline({ mode: 'observe' }),
      bodyLimit: 500,
      onEvent,
    });
    const url = await serve(express, guard, async (req, res) => res.send(await text(req)));
    for (const body of [`{ "q": "${ATTACK} ${KEY}" }`, '{"a":', 'x'.repeat(900), '{"a":1,"a":2}']) {
      expect(await post(url, body)).toMatchObject({ status: 200, text: body });
    }
    const outcome = expect.objectContaining({ outcome: 'block', observed: true });
    expect(onEvent).toHaveBeenCalledWith(outcome, expect.objectContaining({ method: 'POST' }));
  });
});

it('refuses wrong options at creation', () => {
  expect(() => createGuardMiddleware({ feilds: ['a'] })).toThrow(/"feilds".*fields/);
  expect(() => createGuardMiddleware({ bodyLimit: '1mb' })).toThrow(
    /"bodyLimit": expected a number of bytes/,
  );
  expect(() => createGuardMiddleware({ vault: {} })).toThrow(
    /"vault": expected a function of the request/,
  );
});
