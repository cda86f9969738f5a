import { guardMiddleware } from 'banister/express';
import { request } from 'undici';
import { describe, expect, it } from 'vitest';
import { ATTACK, EMAIL, KEY, post, serveAtRoot, sse, VERSIONS } from './support.js';

const PASSWORD = 'Wk4zPn83aQe!x';

describe.each(VERSIONS)('under a root mount on %s', (_, express) => {
  /** Gives what the handler received, and what the client got of the handler's reply. */
  async function exchange(sent, reply = {}, headers = {}) {
    let received;
    const parsers = [express.json(), express.raw({ type: () => true })];
    const url = await serveAtRoot(express, guardMiddleware, ...parsers, (req, res) => {
      received = req.body;
      res.json(reply);
    });
    const answer = await post(url, sent, headers);
    return { status: answer.status, received, reply: answer.json() };
  }

  it.each([
    [{ message: 'Who?' }, (value) => ({ response: value })],
    [{ question: 'Who?' }, (value) => ({ ok: true, data: { result: value } })],
    [{ userMessage: 'Who?' }, (value) => ({ botReply: value })],
    [{ input: { question: 'Who?' } }, (value) => ({ output: { email: value } })],
    [{ inputs: 'Who?' }, (value) => [{ generated_text: value }]],
    [{ query: 'Who?' }, (value) => ({ answers: [value] })],
    [{ text: 'Who?' }, (value) => ({ said: value })],
    [{ q: 'Who?' }, (value) => value],
  ])('guards a one-value answer to %j', async (question, replyWith) => {
    expect((await exchange(question, replyWith(EMAIL))).reply).toEqual(replyWith('[EMAIL]'));
    expect((await exchange(question, replyWith(KEY))).reply).toEqual(replyWith('[SECRET]'));
  });

  it('guards an answer and the prose beside it, and leaves the record beside it alone', async () => {
    const reply = { answer: 4111111111111111, note: `Ask ${EMAIL}`, user: { email: EMAIL } };
    expect((await exchange({ message: 'Which card?' }, reply)).reply).toEqual({
      answer: '[CREDIT_CARD]',
      note: 'Ask [EMAIL]',
      user: { email: EMAIL },
    });
  });

  it.each(['html', 'xml'])('guards an answer with markup that is sent as %s', async (type) => {
    const url = await serveAtRoot(express, guardMiddleware, (_, res) => {
      res.type(type).send(`<answer>${EMAIL}</answer>`);
    });
    expect((await post(url, { message: 'Who?' })).text).toBe('<answer>[EMAIL]</answer>');
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    expect((await post(url, 'message=Hello', form)).text).toBe(`<answer>${EMAIL}</answer>`);
  });

  it('guards the answer to a question in the query', async () => {
    const url = await serveAtRoot(express, guardMiddleware, (_, res) => res.send(KEY));
    expect(await (await fetch(`${url}/ask?question=key`)).text()).toBe('[SECRET]');
    expect(await (await fetch(`${url}/token`)).text()).toBe(KEY);
  });

  it.each(['query', 'input', 'msg', 'userMessage', 'user_prompt'])(
    'redacts a key that is the whole of %s',
    async (name) => {
      expect((await exchange({ [name]: KEY })).received).toEqual({ [name]: '[SECRET]' });
    },
  );

  const login = `mutation { login(email: "${EMAIL}", password: "${PASSWORD}") }`;
  it.each([
    [{ client_id: 'shop', prompt: 'consent' }, { id_token: KEY }],
    [{ email: EMAIL, password: PASSWORD }, KEY],
    [{ message: 'Sign in to the shop', signature: '0x1f' }, { data: KEY }],
    [{ query: login }, { data: { login: KEY } }],
    [{ payload: JSON.stringify({ name: 'Kit Doe', password: PASSWORD }) }, {}],
    [{ text: 'Nice post' }, { id: 7, author: { email: EMAIL } }],
    [{ query: 'kit' }, { results: [EMAIL], suggestions: [EMAIL] }],
    [{ input: [{ role: 'admin', email: EMAIL }] }, { invited: EMAIL }],
  ])('leaves %j and its reply alone', async (sent, reply) => {
    expect(await exchange(sent, reply)).toEqual({ status: 200, received: sent, reply });
  });

  it('still guards the prose in GraphQL and in serialised JSON', async () => {
    const body = (note) => ({ body: JSON.stringify({ email: EMAIL, note }) });
    expect((await exchange({}, body(`Ask ${EMAIL}`))).reply).toEqual(body('Ask [EMAIL]'));
    expect((await exchange({ query: `{ ask(password: "${ATTACK}") }` })).status).toBe(400);
  });

  it.each([
    ['application/yaml', Buffer.from(`user: kit\npassword: ${PASSWORD}\n`)],
    ['application/graphql', Buffer.from(login)],
    ['text/csv; charset=iso-8859-1', Buffer.from('café;1\n', 'latin1')],
    ['', Buffer.from([0xff, 0xfe, 0x41, 0, 0xc8])],
  ])('leaves an upload of type "%s" as it was sent', async (type, bytes) => {
    expect((await exchange(bytes, {}, { 'content-type': type })).received).toEqual(bytes);
  });

  it('keeps the report, and drops late writes, once the reply has been sent', async () => {
    let onClosed;
    const closed = new Promise((resolve) => {
      onClosed = resolve;
    });
    const url = await serveAtRoot(express, guardMiddleware, (_, res) => {
      res.on('close', () => onClosed([res.write('late'), res.locals.guardrails.findings.length]));
      res.json({ answer: EMAIL });
    });
    expect((await post(url, { question: 'Who?' })).json()).toEqual({ answer: '[EMAIL]' });
    expect(await closed).toEqual([true, 1]);
  });

  /** Opens a stream that stays open after its events, and reads as many events as were written. */
  async function readFeed(events) {
    const url = await serveAtRoot(express, guardMiddleware, (_, res) => {
      res.type('text/event-stream').write(events.join(''));
    });
    let text = '';
    for await (const chunk of (await request(url)).body) {
      text += chunk;
      if (text.split('\n\n').length > events.length) break;
    }
    return text;
  }

  it.each([
    [['connected']],
    [[{ message: 'Build finished' }]],
    [[{ text: 'Hello there', author: { email: EMAIL } }, { owner: EMAIL }]],
    [['4111', '1111', '1111', '1111'].map((price) => ({ price }))],
  ])('delivers the feed %j unchanged, without waiting for another event', async (payloads) => {
    const events = sse(...payloads);
    expect(await readFeed(events)).toBe(events.join(''));
  });

  it('still joins the text of a feed', async () => {
    const text = await readFeed(sse({ text: 'kit@' }, { text: 'example.org' }));
    expect(text).toBe(sse({ text: '[EMAIL]' }, { text: '' }).join(''));
  });
});
