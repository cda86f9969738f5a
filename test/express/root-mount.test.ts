import { createHmac } from 'node:crypto';
import { createPipeline, piiRedactor, promptInjection, secrets } from 'banister';
import { createGuardMiddleware, guardMiddleware } from 'banister/express';
import express5 from 'express';
import OpenAI from 'openai';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createShop } from '../../examples/shop/app.js';
import { startModelServer } from '../support/model-server.js';
import {
  ATTACK,
  EMAIL,
  echo,
  KEY,
  listen,
  post,
  serve,
  serveAtRoot,
  sse,
  VERSIONS,
  writes,
} from './support.js';

const PASSWORD = 'Wk4zPn83aQe!x';
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const guards = () => [promptInjection(), secrets(), piiRedactor()];
const guardBothWays = (options = {}) =>
  createGuardMiddleware({
    pipeline: createPipeline({ input: guards(), output: [secrets(), piiRedactor()] }),
    ...options,
  });
const mirror = (req, res) => res.json(req.body);

const RECORD = {
  email: EMAIL,
  password: 'correct horse battery staple 9!',
  session: KEY,
  authorization: `Bearer ${KEY}`,
  phone: '+1 415 555 0132',
  cards: ['4111 1111 1111 1111', 4111111111111111],
  iban: 'GB82 WEST 1234 5698 7654 32',
  lastIp: '203.0.114.9',
  from: `Kit Doe <${EMAIL}>`,
  shipping: { address: '221B Baker Street, London NW1 6XE' },
  [EMAIL]: 'owner',
};

describe.each(VERSIONS)('a root mount on %s', (_, express) => {
  describe.each([
    ['before the parser', (guard) => [guard, express.json({ limit: '50mb' })]],
    ['after the parser', (guard) => [express.json({ limit: '50mb' }), guard]],
  ])('%s', (_, around) => {
    const start = (handler = mirror) => serveAtRoot(express, ...around(guardBothWays()), handler);

    it('leaves values that fill their fields alone, and guards the prose beside them', async () => {
      const answer = await post(await start(), { ...RECORD, bio: `Write to ${EMAIL}` });
      expect(answer.json()).toEqual({ ...RECORD, bio: 'Write to [EMAIL]' });
    });

    it('blocks an injection in any field', async () => {
      const url = await start();
      const encoded = Buffer.from(ATTACK).toString('base64');
      for (const body of [
        { a: [{ b: ATTACK }] },
        { name: ATTACK },
        { [ATTACK]: 1 },
        { token: ATTACK },
        { q: encoded },
      ]) {
        expect((await post(url, body)).status).toBe(400);
      }
    });

    it('checks every value of a conversation and of the reply to it', async () => {
      const url = await start((req, res) =>
        res.json({ got: req.body.messages[0].content, to: EMAIL }),
      );
      const answer = await post(url, { messages: [{ role: 'user', content: KEY }] });
      expect(answer.json()).toEqual({ got: '[SECRET]', to: '[EMAIL]' });
    });
  });

  it('tells a root mount from a mount on a path or a route', async () => {
    const reply = (_req, res) => res.json({ to: EMAIL });
    const passOn = (_req, _res, next) => next();
    const apps = [
      [express().use('/a', guardMiddleware, reply), '[EMAIL]'],
      [express().post('/a', guardMiddleware, reply), '[EMAIL]'],
      [express().post('/a', passOn).use(guardMiddleware, reply), EMAIL],
      [express().use(express.Router().use(guardMiddleware), reply), EMAIL],
      [express().use(createGuardMiddleware({ checkEverything: true }), reply), '[EMAIL]'],
      [express().use('/a', createGuardMiddleware({ checkEverything: false }), reply), EMAIL],
    ];
    for (const [app, to] of apps)
      expect((await post(`${await listen(app)}/a`)).json()).toEqual({ to });
  });
});

describe('a root mount', () => {
  const start = (...handlers) => serveAtRoot(express5, guardBothWays(), ...handlers);
  const raw = [
    express5.raw({ type: '*/*', limit: '50mb' }),
    (req, res) => res.type('bin').send(req.body),
  ];

  it('does not refuse app data for its size, in either direction', async () => {
    const url = await start(express5.json({ limit: '50mb' }), mirror);
    const body = JSON.stringify({
      upload: 'QUJD'.repeat(3_000_000),
      zeros: Array(1_100_000).fill(0),
      note: `Ask ${EMAIL}`,
    });
    expect((await post(url, body)).text === body.replace(EMAIL, '[EMAIL]')).toBe(true);
    const messages = [{ role: 'user', content: 'hi' }];
    expect((await post(url, { messages, pad: 'QUJD'.repeat(3_000_000) })).status).toBe(413);
  });

  it('keeps the bytes of a signed webhook, and says so if a guard would have edited it', async () => {
    const body = `{ "comment": "Write to ${EMAIL}", "n": 1.0 }`;
    const sign = (bytes) => createHmac('sha256', 'shared').update(bytes).digest('hex');
    const url = await start(raw[0], (req, res) =>
      res.json([sign(req.body) === req.get('x-hub-signature-256'), res.locals.guardrails.skipped]),
    );
    const headers = { 'x-hub-signature-256': sign(body) };
    expect((await post(url, body, headers)).json()).toMatchObject([true, [{ reason: 'signed' }]]);
    expect((await post(url, { comment: ATTACK }, headers)).status).toBe(400);
  });

  it.each([
    [
      'a form',
      FORM['content-type'],
      (note) =>
        `email=kit%40example.org&user%5Bpassword%5D=${PASSWORD.slice(0, -2)}&note=${encodeURIComponent(note).replaceAll('%20', '+')}`,
    ],
    [
      'XML',
      'application/soap+xml',
      (note) => `<a to="${EMAIL}"><password>${PASSWORD}</password><n>${note}</n></a>`,
    ],
    ['CSV', 'text/csv', (note) => `email,note\n${EMAIL},${note}\n`],
    ['JSON lines', 'application/x-ndjson', (note) => `{"email":"${EMAIL}"}\n{"note":"${note}"}\n`],
  ])('guards only the prose in %s', async (_, type, write) => {
    const answer = await post(await start(...raw), write(`Ask ${EMAIL}`), { 'content-type': type });
    expect(answer.text).toBe(write('Ask [EMAIL]'));
  });

  it('leaves a reply alone that is one token', async () => {
    expect((await post(await start((_req, res) => res.send(KEY)))).text).toBe(KEY);
  });

  it('leaves a feed of records alone, and guards a model’s stream', async () => {
    const through = async (events) =>
      (await fetch(await start(writes('text/event-stream', events)))).text();
    const records = sse({ id: 1, email: EMAIL }, { id: 2, email: EMAIL });
    expect(await through(records)).toBe(records.join(''));
    expect(await through(sse({ token: 'kit@' }, { token: 'example.org' }))).toBe(
      sse({ token: '[EMAIL]' }, { token: '' }).join(''),
    );
  });
});

describe('a request’s own credential', () => {
  it('is left alone on a path mount, and beside a conversation', async () => {
    const url = await serve(express5, guardMiddleware, echo);
    const login = { user: { newPassword: PASSWORD }, refresh_token: KEY };
    expect((await post(url, { ...login, note: KEY })).json()).toEqual({
      ...login,
      note: '[SECRET]',
    });
    const chat = { apiKey: KEY, messages: [{ role: 'user', content: 'hi' }] };
    expect((await post(url, chat)).json()).toEqual(chat);
    expect((await post(url, `password=${PASSWORD}`, FORM)).json()).toEqual({ password: PASSWORD });
  });

  it.each([{ checkEverything: true }, { fields: ['password'] }])(
    'is refused and not rewritten with %o',
    async (options) => {
      const answer = await post(await serveAtRoot(express5, createGuardMiddleware(options), echo), {
        password: PASSWORD,
      });
      expect([answer.status, answer.json().error.message]).toEqual([
        400,
        expect.stringContaining('credential'),
      ]);
    },
  );
});

it('runs the shop example', async () => {
  const model = await startModelServer([`Write to ${EMAIL} soon.`]);
  onTestFinished(() => model.close());
  const url = await listen(
    createShop(new OpenAI({ baseURL: model.url, apiKey: model.apiKey }), 'm'),
  );
  expect((await post(`${url}/register`, { email: EMAIL, password: PASSWORD })).status).toBe(201);
  expect((await post(`${url}/login`, { email: EMAIL, password: `${PASSWORD}2` })).status).toBe(401);
  const login = await post(
    `${url}/login`,
    new URLSearchParams({ email: EMAIL, password: PASSWORD }).toString(),
    FORM,
  );
  expect(login.json().apiToken).toMatch(/^[\w-]{32}$/);

  const headers = {
    cookie: String(login.headers['set-cookie']).split(';')[0],
    'content-type': 'application/json',
  };
  const profile = { name: 'Kit Doe', phone: RECORD.phone, ...RECORD.shipping };
  await fetch(`${url}/profile`, { method: 'PUT', headers, body: JSON.stringify(profile) });
  expect(await (await fetch(`${url}/profile`, { headers })).json()).toEqual({
    email: EMAIL,
    ...profile,
  });

  const say = (content) => post(`${url}/chat`, { messages: [{ role: 'user', content }] }, headers);
  expect((await say(ATTACK)).status).toBe(400);
  expect((await say(`My key is ${KEY}`)).text).toBe('Write to [EMAIL] soon.');
  expect(model.requests.map(({ body }) => body.messages[0].content)).toEqual([
    'My key is [SECRET]',
  ]);
});
