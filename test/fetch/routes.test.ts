import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { GoogleGenAI } from '@google/genai';
import { createPipeline, defaultPipeline, piiRedactor, promptInjection } from 'banister';
import { toFile } from 'openai';
import { describe, expect, it } from 'vitest';
import { isolateEnvironment, KEY, listen } from '../providers/stand-ins/loopback.js';
import { clientsOf, EMAIL, INJECTION, says, setUp } from './support.js';

isolateEnvironment();

const strict = () => createPipeline({ input: [promptInjection(), piiRedactor()] });
const NOTE = '[This text was removed by a content policy.]';
const chatReply = { choices: [{ message: { role: 'assistant', content: `Ask ${EMAIL}` } }] };

/** A provider that records any request, and gives the same answer to each. */
async function anyProvider(options = {}, answer = {}, headers = {}) {
  const bodies = [];
  const skipped = [];
  const origin = await listen(
    createServer(async (request, response) => {
      bodies.push(String(await buffer(request)));
      response.writeHead(200, { 'content-type': 'application/json', ...headers });
      response.end(answer instanceof Buffer ? answer : JSON.stringify(answer));
    }),
  );
  const onSkip = ({ body }) => skipped.push(body);
  const clients = clientsOf(origin, KEY, { pipeline: strict(), onSkip, ...options });
  const post = (path, body, sent = { 'content-type': 'application/json' }) =>
    clients.fetch(origin + path, { method: 'POST', body, headers: sent });
  const httpOptions = { baseUrl: origin, fetch: clients.fetch };
  const gemini = new GoogleGenAI({ apiKey: KEY, vertexai: false, httpOptions }).models;
  return { ...clients, bodies, skipped, post, gemini };
}

describe('embeddings', () => {
  it('are judged item by item, and every item keeps its place', async () => {
    const { server, openai } = await setUp([], { pipeline: strict() });
    const input = ['Opening hours', INJECTION, `Ask ${EMAIL}`];
    const { data, response } = await openai.embeddings.create({ model: 'e', input }).withResponse();
    expect(server.requests[0].body.input).toEqual(['Opening hours', NOTE, 'Ask [EMAIL]']);
    expect([data.data.length, response.headers.get('x-banister-withheld')]).toEqual([3, '1']);
  });

  it('are refused if no item is left, or if a guard is down', async () => {
    const { openai } = await setUp([], { pipeline: strict() });
    const blocked = openai.embeddings.create({ model: 'e', input: INJECTION });
    await expect(blocked).rejects.toMatchObject({ status: 400 });
    const validate = async ({ text }) =>
      text === 'b' ? Promise.reject(new Error()) : { valid: true };
    const down = await setUp([], {
      pipeline: createPipeline({ input: [{ name: 'g', validate }] }),
    });
    const unchecked = down.openai.embeddings.create({ model: 'e', input: ['a', 'b'] });
    await expect(unchecked).rejects.toMatchObject({ status: 503 });
  });

  it('of token ids are reported', async () => {
    const { post, bodies, skipped } = await anyProvider();
    await post('/v1/embeddings', '{"model":"e","input":[[1,2]]}');
    expect([bodies, skipped]).toEqual([['{"model":"e","input":[[1,2]]}'], ['request']]);
  });

  it('of Gemini are judged item by item', async () => {
    const { gemini, bodies } = await anyProvider();
    await gemini.embedContent({ model: 'text-embedding-004', contents: [INJECTION, EMAIL] });
    const texts = JSON.parse(bodies[0]).requests.map(({ content }) => content.parts[0].text);
    expect(texts).toEqual([NOTE, '[EMAIL]']);
  });
});

describe('other endpoints', () => {
  it('let an upload and the data: URL before it pass', async () => {
    const { openai, bodies, skipped, calls } = await anyProvider();
    const file = await toFile(Buffer.from(`${INJECTION} ${EMAIL}`), 'notes.txt');
    await openai.files.create({ file, purpose: 'assistants' });
    expect(bodies[0]).toContain(`${INJECTION} ${EMAIL}`);
    expect([calls[0], skipped]).toEqual(['data:,', ['request', 'reply']]);
  });

  it('leave moderation and account calls as they are, or refuse them by option', async () => {
    const { openai, post, bodies } = await anyProvider({ pipeline: defaultPipeline() }, { EMAIL });
    await openai.moderations.create({ model: 'm', input: INJECTION });
    const invited = await post('/v1/organization/invites', JSON.stringify({ email: EMAIL }));
    expect(bodies.map(JSON.parse)).toMatchObject([{ input: INJECTION }, { email: EMAIL }]);
    expect(await invited.json()).toEqual({ EMAIL });
    const refusing = await anyProvider({ unreadable: 'refuse' });
    expect((await refusing.post('/v1/threads', '{"a":1}')).status).toBe(415);
    expect(refusing.bodies).toEqual([]);
  });

  const message = { type: 'message', role: 'user', content: `I am ${EMAIL}` };
  const input = { model: 'm', input: [message] };
  const batch = { requests: [{ custom_id: 'a', params: says(`I am ${EMAIL}`) }] };
  const gemini = { model: 'm', contents: `I am ${EMAIL}` };
  it.each([
    ['a new conversation', (c) => c.openai.conversations.create({ items: [message] })],
    ['added items', (c) => c.openai.conversations.items.create('conv_1', { items: [message] })],
    ['compaction', (c) => c.openai.responses.compact(input)],
    ['an OpenAI count', (c) => c.openai.responses.inputTokens.count(input)],
    ['an Anthropic count', (c) => c.anthropic.messages.countTokens(says(`I am ${EMAIL}`))],
    ['an Anthropic batch', (c) => c.anthropic.messages.batches.create(batch)],
    ['a completion', (c) => c.openai.completions.create({ model: 'm', prompt: `I am ${EMAIL}` })],
    ['a picture', (c) => c.openai.images.generate({ prompt: `I am ${EMAIL}` })],
    ['speech', (c) => c.openai.audio.speech.create({ model: 'm', input: `I am ${EMAIL}` })],
    ['a Gemini call', (c) => c.gemini.generateContent(gemini)],
    ['a Gemini count', (c) => c.gemini.countTokens(gemini)],
    [
      'a chat on an unknown path',
      (c) => c.post('/api/chat', JSON.stringify(says(message.content))),
    ],
  ])('guard the text of %s', async (_, call) => {
    const provider = await anyProvider();
    await call(provider);
    expect(provider.bodies).toEqual([expect.stringContaining('I am [EMAIL]')]);
    expect(provider.skipped).toEqual([]);
  });

  it('answer Google’s client with an error in its own form', async () => {
    const { gemini, bodies } = await anyProvider();
    await expect(gemini.generateContent({ model: 'm', contents: INJECTION })).rejects.toMatchObject(
      {
        status: 400,
        message: expect.stringContaining('INVALID_ARGUMENT'),
      },
    );
    expect(bodies).toEqual([]);
  });

  it('guard a stored reply', async () => {
    const content = [{ type: 'output_text', text: `Ask ${EMAIL}` }];
    const stored = {
      object: 'response',
      output: [{ type: 'message', role: 'assistant', content }],
    };
    const { openai } = await anyProvider({ pipeline: defaultPipeline() }, stored);
    expect((await openai.responses.retrieve('resp_1')).output_text).toBe('Ask [EMAIL]');
  });
});

describe('a model call in an unusual form', () => {
  const attack = JSON.stringify(says(INJECTION));
  const path = '/v1/chat/completions';

  it.each([
    ['a binary label', path, attack, { 'content-type': 'application/octet-stream' }],
    ['a multipart label', path, attack, { 'content-type': 'multipart/form-data' }],
    ['gzip', path, gzipSync(attack), { 'content-encoding': 'gzip' }],
    ['another spelling', '/v1/Chat//%63ompletions/', attack, { 'content-type': 'image/png' }],
    ['broken JSON', path, `${attack},`, undefined],
  ])('is refused with %s', async (_, at, body, headers) => {
    const { post, bodies } = await anyProvider();
    expect([(await post(at, body, headers)).status, bodies]).toEqual([400, []]);
  });

  it('goes on byte for byte if it is harmless, and without a repeated key', async () => {
    const { post, bodies } = await anyProvider();
    const harmless =
      '{ "seed": 12345678901234567890, "messages": [{"role":"user","content":"Hi"}] }';
    await post(path, harmless);
    await post(path, harmless.replace('"content"', `"content":"${INJECTION}","content"`));
    expect(bodies).toEqual([harmless, harmless.replaceAll(' ', '')]);
  });

  it.each([
    ['a binary label', { 'content-type': 'application/octet-stream' }, chatReply],
    ['the headers of a file', { 'content-disposition': 'attachment' }, chatReply],
    ['gzip', { 'content-encoding': 'gzip' }, gzipSync(JSON.stringify(chatReply))],
  ])('has its reply guarded under %s', async (_, headers, answer) => {
    const { post } = await anyProvider({ pipeline: defaultPipeline() }, answer, headers);
    const { choices } = await (await post(path, JSON.stringify(says('Hi')))).json();
    expect(choices[0].message.content).toBe('Ask [EMAIL]');
  });
});
