import Anthropic from '@anthropic-ai/sdk';
import { createPipeline, createVault, piiRedactor, promptInjection } from 'banister';
import { guardFetch } from 'banister/http';
import { describe, expect, it } from 'vitest';
import { banning, DROP, EMAIL, forever, INJECTION, REFUSAL, says, setUp } from './support.js';

const broken = { name: 'broken', validate: () => Promise.reject(new Error('down')) };

describe('a block', () => {
  it.each(['block', 'exception'])('under %s is a 400 after one attempt', async (onFail) => {
    const pipeline = createPipeline({ input: [promptInjection({ onFail })] });
    const { server, openai, anthropic, calls } = await setUp([], { pipeline });
    await expect(openai.chat.completions.create(says(INJECTION))).rejects.toMatchObject({
      status: 400,
      code: 'guardrail_blocked',
    });
    await expect(anthropic.messages.create(says(INJECTION))).rejects.toMatchObject({
      status: 400,
      error: { error: { code: 'guardrail_blocked', stage: 'input' } },
    });
    expect([calls.length, server.requests.length]).toEqual([2, 0]);
  });

  it('by a broken output guard costs one model call', async () => {
    const reply = { text: 'Hi', headers: { 'x-ratelimit-remaining-requests': '7' } };
    const pipeline = createPipeline({ output: [broken] });
    const { server, openai, anthropic } = await setUp(() => reply, { pipeline });
    const error = await openai.chat.completions.create(says('Hi')).catch((thrown) => thrown);
    expect([error.status, error.headers.get('x-ratelimit-remaining-requests')]).toEqual([503, '7']);
    await expect(anthropic.messages.create(says('Hi'))).rejects.toMatchObject({ status: 503 });
    expect(server.requests).toHaveLength(2);
  });

  it('is by option a refusal that each client and stream helper reads', async () => {
    const { server, openai, anthropic } = await setUp([], { blockAs: 'refusal', refusal: 'No.' });
    const chat = openai.chat.completions;
    const body = says(INJECTION);
    for (const reply of [chat.create(body), chat.stream(body).finalChatCompletion()]) {
      expect((await reply).choices).toMatchObject([
        { message: { content: 'No.' }, finish_reason: 'content_filter' },
      ]);
    }
    const { responses } = openai;
    const input = { model: 'm', input: INJECTION };
    for (const reply of [responses.create(input), responses.stream(input).finalResponse()]) {
      expect(await reply).toMatchObject({
        output: [{ content: [{ text: 'No.' }] }],
        incomplete_details: { reason: 'content_filter' },
      });
    }
    const { messages } = anthropic;
    for (const reply of [messages.create(body), messages.stream(body).finalMessage()]) {
      expect(await reply).toMatchObject({ content: [{ text: 'No.' }], stop_reason: 'refusal' });
    }
    expect(server.requests).toEqual([]);
  });

  it('keeps its words out of a structured answer', async () => {
    const { openai } = await setUp([], { blockAs: 'refusal' });
    const format = { type: 'json_schema', name: 'a', schema: { type: 'object' } };
    const reply = await openai.responses.parse({ model: 'm', input: INJECTION, text: { format } });
    expect(reply.output).toMatchObject([{ content: [{ type: 'refusal', refusal: REFUSAL }] }]);
    expect(reply.output_parsed).toBeNull();
  });

  it('in a stream closes the connection to the model', async () => {
    const text = `The bluefinch sings. ${'More words follow. '.repeat(20)}`;
    const replies = [{ text, pause: { after: 60, until: forever() } }];
    const { server, openai } = await setUp(replies, { pipeline: banning() });
    const { choices } = await openai.chat.completions.stream(says('Hi')).finalChatCompletion();
    expect(choices[0].finish_reason).toBe('content_filter');
    expect(await server.requests[0].closed).toBe('aborted');
  });
});

describe('going on after a denied call', () => {
  const replies = () => [{ text: 'Let me try.', toolCalls: [DROP] }, 'I may not.'];

  it('gives one chat message', async () => {
    const { openai } = await setUp(replies(), { pipeline: banning() });
    const ids = new Set();
    const stream = openai.chat.completions.stream(says('Go')).on('chunk', ({ id }) => ids.add(id));
    expect((await stream.finalChatCompletion()).choices).toMatchObject([
      { message: { content: 'Let me try.\n\nI may not.' }, finish_reason: 'stop' },
    ]);
    expect(ids.size).toBe(1);
  });

  it('gives one response, numbered in order', async () => {
    const { openai } = await setUp(replies(), { pipeline: banning() });
    const events = [];
    const stream = openai.responses.stream({ model: 'm', input: 'Go' });
    expect(await stream.on('event', (event) => events.push(event)).finalResponse()).toMatchObject({
      output: [{ content: [{ text: 'Let me try.' }] }, { content: [{ text: 'I may not.' }] }],
    });
    expect(events.map((event) => event.sequence_number)).toEqual([...events.keys()]);
    expect(events.filter(({ type }) => type === 'response.created')).toHaveLength(1);
  });

  it('gives the response that can be continued, if nothing was said before the call', async () => {
    const { openai } = await setUp([{ toolCalls: [DROP] }, 'I may not.'], { pipeline: banning() });
    const response = await openai.responses.stream({ model: 'm', input: 'Go' }).finalResponse();
    expect(response).toMatchObject({
      id: 'resp_2',
      output: [{ content: [{ text: 'I may not.' }] }],
    });
  });

  it('gives one Anthropic message', async () => {
    const { anthropic } = await setUp(replies(), { pipeline: banning() });
    expect(await anthropic.messages.stream(says('Go')).finalMessage()).toMatchObject({
      content: [{ text: 'Let me try.' }, { text: 'I may not.' }],
      stop_reason: 'end_turn',
    });
  });

  it.each([
    ['is blocked', 'The bluefinch'],
    ['fails', { status: 500 }],
  ])('ends as a refusal if the next attempt %s', async (_, next) => {
    const { anthropic } = await setUp([replies()[0], next], { pipeline: banning() });
    const { content, stop_reason } = await anthropic.messages.stream(says('Go')).finalMessage();
    expect([content[0].text, content.at(-1).text]).toEqual(['Let me try.', REFUSAL]);
    expect(stop_reason).toBe('refusal');
  });

  it('is left out for a stored conversation, which would get the turn twice', async () => {
    const { server, openai } = await setUp(replies(), { pipeline: banning() });
    const asked = openai.responses.create({ model: 'm', input: 'Go', conversation: 'conv_1' });
    await expect(asked).rejects.toMatchObject({ status: 400 });
    expect(server.requests).toHaveLength(1);
  });
});

describe('the call', () => {
  it.each([false, true])('passes on an error that answers a reask (stream: %s)', async (stream) => {
    const limited = { status: 429, error: 'Slow down', headers: { 'retry-after': '3' } };
    const { openai } = await setUp(['A bluefinch', limited], {
      pipeline: banning({ onFail: 'reask' }),
    });
    const error = await openai.chat.completions
      .create({ ...says('Hi'), stream }, { maxRetries: 0 })
      .catch((thrown) => thrown);
    expect([error.message, error.headers.get('retry-after')]).toEqual(['429 Slow down', '3']);
  });

  it('streams before the model has finished, and stops it when the app aborts', async () => {
    const text = 'Plain words go out early. '.repeat(20);
    const { server, openai } = await setUp([{ text, pause: { after: 100, until: forever() } }]);
    const stream = await openai.chat.completions.create({ ...says('Hi'), stream: true });
    let seen = '';
    for await (const { choices } of stream) {
      seen += choices[0].delta.content ?? '';
      if (seen.includes('Plain words')) stream.controller.abort();
    }
    expect(seen).toContain('Plain words');
    expect(await server.requests[0].closed).toBe('aborted');
  });

  it('fails the stream when the provider breaks off', async () => {
    const text = 'Plain words go out early. '.repeat(20);
    const { server, openai } = await setUp([{ text, pause: { after: 100, until: forever() } }]);
    const stream = openai.chat.completions.stream(says('Hi')).once('content', () => server.close());
    await expect(stream.finalChatCompletion()).rejects.toThrow(/terminated/);
  });

  it('guards each step of runTools', async () => {
    const replies = [{ toolCalls: [{ name: 'read', input: {} }] }, `Ask ${EMAIL}`];
    const { server, openai } = await setUp(replies);
    const read = { name: 'read', function: () => INJECTION, parameters: { type: 'object' } };
    const tools = [{ type: 'function', function: read }];
    const runner = openai.chat.completions.runTools({ ...says('Go'), tools });
    expect(await runner.finalContent()).toBe('Ask [EMAIL]');
    expect(server.requests[1].raw).toContain('result was withheld');
  });

  it('gives the callbacks the request, to choose a vault by', async () => {
    const vaults = { a: createVault(), b: createVault() };
    const { openai } = await setUp(() => 'Hello [EMAIL_1]', {
      pipeline: createPipeline({ input: [piiRedactor({ reversible: true })] }),
      vault: (request) => vaults[request.headers.get('x-chat')],
    });
    const ask = async (chat, text) =>
      (await openai.chat.completions.create(says(text), { headers: { 'x-chat': chat } })).choices[0]
        .message.content;
    await ask('a', EMAIL);
    expect([await ask('a', 'Hi'), await ask('b', 'Hi')]).toEqual([
      `Hello ${EMAIL}`,
      'Hello [EMAIL_1]',
    ]);
  });

  it('takes a Request, and a body that is a stream', async () => {
    const { server } = await setUp(() => `Ask ${EMAIL}`);
    const url = `${server.url}/chat/completions`;
    const body = JSON.stringify(says('Hi'));
    const init = { method: 'POST', headers: { 'x-api-key': server.apiKey }, duplex: 'half' };
    for (const response of [
      await guardFetch()(new Request(url, { ...init, body })),
      await guardFetch()(url, { ...init, body: new Blob([body]).stream() }),
    ]) {
      expect([response.url, await response.text()]).toEqual([
        url,
        expect.stringMatching(/\[EMAIL]/),
      ]);
    }
  });

  it('works as middleware of Anthropic’s client, which runs before a request is signed', async () => {
    const { server } = await setUp([`Ask ${EMAIL}`]);
    const guard = (request, next) =>
      guardFetch({
        fetch: (_, init) => next({ ...request, ...init, headers: new Headers(init?.headers) }),
      })(request.url, request);
    const { origin: baseURL, apiKey } = server;
    const { messages } = new Anthropic({ baseURL, apiKey, authToken: null, middleware: [guard] });
    expect((await messages.stream(says('Hi')).finalMessage()).content[0].text).toBe('Ask [EMAIL]');
    await expect(messages.create(says(INJECTION))).rejects.toMatchObject({ status: 400 });
  });

  it('names a wrong option', () => {
    expect(() => guardFetch({ blockAs: 'refuse' })).toThrow(/guardFetch.*blockAs.*refusal/);
  });
});
