import Anthropic from '@anthropic-ai/sdk';
import { createPipeline, createVault, piiRedactor, toolPolicy } from 'banister';
import { createGuardMiddleware } from 'banister/express';
import OpenAI from 'openai';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { createProxy } from '../../examples/proxy/app.js';
import { startModelServer } from '../support/model-server.js';
import { ATTACK, broken, EMAIL, KEY, listen, proxyTo, serve, strict, VERSIONS } from './support.js';

const model = await startModelServer();
afterAll(() => model.close());
beforeEach(() => model.reset());

const FORMAT = { type: 'json_schema', name: 'out', schema: { type: 'array' } };
const openai = (url, fetch) =>
  new OpenAI({ baseURL: `${url}/v1`, apiKey: 'fake', maxRetries: 0, fetch });

/** Each asks through the real client, and gives what that client makes of the reply. */
const CLIENTS = {
  async 'OpenAI chat'(url, fetch, { prompt, stream, json, onText }) {
    const { completions } = openai(url, fetch).chat;
    const body = {
      model: 'm',
      messages: [{ role: 'user', content: prompt }],
      ...(json && { response_format: { type: 'json_object' } }),
    };
    const { choices } = await (stream
      ? completions.stream(body).on('content', onText).finalChatCompletion()
      : completions.create(body));
    const [{ message, finish_reason }] = choices;
    const calls = (message.tool_calls ?? []).map((call) => JSON.parse(call.function.arguments));
    return { text: message.content ?? '', calls, refused: finish_reason === 'content_filter' };
  },
  async 'OpenAI Responses'(url, fetch, { prompt, stream, json, onText }) {
    const { responses } = openai(url, fetch);
    const body = { model: 'm', input: prompt, ...(json && { text: { format: FORMAT } }) };
    const { output, incomplete_details } = await (stream
      ? responses
          .stream(body)
          .on('response.output_text.delta', ({ delta }) => onText(delta))
          .finalResponse()
      : responses.create(body));
    const ofType = (type) => output.filter((item) => item.type === type);
    return {
      text: ofType('message')
        .flatMap(({ content }) => content.map(({ text }) => text))
        .join(''),
      calls: ofType('function_call').map((call) => JSON.parse(call.arguments)),
      refused: incomplete_details?.reason === 'content_filter',
    };
  },
  async Anthropic(url, fetch, { prompt, stream, json, onText }) {
    const { messages } = new Anthropic({
      baseURL: url,
      apiKey: 'fake',
      authToken: null,
      maxRetries: 0,
      fetch,
    });
    const body = {
      model: 'm',
      max_tokens: 99,
      messages: [{ role: 'user', content: prompt }],
      ...(json && { output_config: { format: FORMAT } }),
    };
    const { content, stop_reason } = await (stream
      ? messages.stream(body).on('text', onText).finalMessage()
      : messages.create(body));
    return {
      text: content.map(({ text = '' }) => text).join(''),
      calls: content.filter(({ type }) => type === 'tool_use').map(({ input }) => input),
      refused: stop_reason === 'refusal',
    };
  },
};

describe.each(VERSIONS)('on %s', (_, express) => {
  describe.each(Object.entries(CLIENTS))('the %s client', (_, client) => {
    async function ask(reply, options = {}, question = {}) {
      model.reply(reply);
      const url = await serve(
        express,
        createGuardMiddleware({ pipeline: strict(), ...options }),
        proxyTo(model),
      );
      let wire;
      const recording = async (...args) => {
        const response = await fetch(...args);
        wire = response
          .clone()
          .text()
          .catch(() => '');
        return response;
      };
      const deltas = [];
      const onText = (delta) => deltas.push(delta);
      const result = await client(url, recording, {
        prompt: 'hi',
        stream: true,
        onText,
        ...question,
      });
      return { ...result, streamed: deltas.join(''), wire: await wire };
    }

    describe.each([true, false])('with stream: %s', (stream) => {
      it('gets no copy of a redacted value', async () => {
        const text = `Mail 🎉 ${EMAIL} or ${EMAIL}`;
        const answer = await ask(
          { text, reasoning: `Use ${EMAIL}`, citations: [`by ${EMAIL}`], logprobs: true },
          {},
          { stream },
        );
        expect(answer.text).toBe('Mail 🎉 [EMAIL] or [EMAIL]');
        expect(answer.streamed).toBe(stream ? answer.text : '');
        expect(answer.wire).not.toMatch(/kit|@/);
      });

      it('gets tool calls as the tool stage leaves them', async () => {
        const toolCalls = [
          { name: 'mail', input: { cc: [EMAIL], n: 2 } },
          { name: 'ping', input: {} },
        ];
        const answer = await ask({ text: 'On it', toolCalls }, {}, { stream });
        expect(answer).toMatchObject({ text: 'On it', calls: [{ cc: ['[EMAIL]'], n: 2 }, {}] });
        expect(answer.wire).not.toMatch(/kit|@/);
      });

      it('gets structured output that is still JSON', async () => {
        const answer = await ask(
          '[{"to":"kit\\u0040example.org","card":4111111111111111}]',
          {},
          { stream, json: true },
        );
        expect(JSON.parse(answer.text)).toEqual([{ to: '[EMAIL]', card: '[CREDIT_CARD]' }]);
      });

      it('gets nothing for refrain', async () => {
        const answer = await ask(
          'a bluefinch flew by',
          { pipeline: strict({ onFail: 'refrain' }) },
          { stream },
        );
        expect(answer).toMatchObject({ text: '', refused: true });
      });

      it('gets real values back, and so do the listed tools', async () => {
        const pipeline = createPipeline({
          input: [piiRedactor({ reversible: true, restoreInTools: ['mail'] })],
          output: [piiRedactor()],
        });
        const input = { to: '[EMAIL_1]' };
        const reply = {
          text: '[EMAIL_1] and ann@example.org',
          toolCalls: [
            { name: 'mail', input },
            { name: 'log', input },
          ],
        };
        const answer = await ask(reply, { pipeline }, { stream, prompt: `Write to ${EMAIL}` });
        expect(model.requests[0].raw).toContain('Write to [EMAIL_1]');
        expect(answer).toMatchObject({
          text: `${EMAIL} and [EMAIL]`,
          calls: [{ to: EMAIL }, input],
        });
        const structured = await ask(
          '["[EMAIL_1]"]',
          { pipeline },
          { stream, prompt: EMAIL, json: true },
        );
        expect(JSON.parse(structured.text)).toEqual([EMAIL]);
      });
    });

    it('restores from the conversation’s vault what the request no longer holds', async () => {
      const vault = createVault();
      const options = {
        pipeline: createPipeline({ input: [piiRedactor({ reversible: true })] }),
        vault: async () => vault,
      };
      await ask('Noted', options, { prompt: EMAIL });
      expect((await ask('It is [EMAIL_1].', options)).text).toBe(`It is ${EMAIL}.`);
    });

    it('sees a block as the provider’s own filter, and the model is stopped', async () => {
      const text = ['We saw one rare ', 'blue', 'finch ', 'today ', 'again'];
      const answer = await ask(
        { text, pause: { after: 4, until: new Promise(() => {}) } },
        { refusal: 'No.' },
      );
      expect(answer).toMatchObject({
        refused: true,
        text: expect.stringMatching(/^We saw.*No\.$/),
      });
      expect(answer.wire).not.toMatch(/blue|finch/);
      expect(await model.requests[0].closed).toBe('aborted');
    });

    it('gets no part of a blocked tool call', async () => {
      const reply = { toolCalls: [{ name: 'upload', input: { first: 'harmless', token: KEY } }] };
      const answer = await ask(reply);
      expect(answer).toMatchObject({ refused: true, calls: [] });
      expect(answer.wire).not.toMatch(/upload|harm|ghp/);
      await expect(ask(reply, {}, { stream: false })).rejects.toMatchObject({ status: 400 });
    });

    it('has each call judged once, by name', async () => {
      const validateCall = vi.fn(() => ({ valid: true }));
      const pipeline = createPipeline({
        tool: [{ ...toolPolicy({ deny: ['x'] }), name: 'spy', validateCall }],
      });
      await ask({ toolCalls: [{ name: 'find', input: { q: 'a b c d' } }] }, { pipeline });
      expect(validateCall.mock.calls).toMatchObject([
        [{ toolName: 'find', args: { q: 'a b c d' } }],
      ]);
    });

    it('asks a costly guard once about a streamed text', async () => {
      const validate = vi.fn(() => ({ valid: true }));
      await ask('word '.repeat(100), {
        pipeline: createPipeline({ output: [{ name: 'remote', validate }] }),
      });
      expect(validate.mock.calls.map(([{ text }]) => text)).toEqual(['word '.repeat(100)]);
    });

    it('gets text before the model has finished', async () => {
      let resume;
      const until = new Promise((resolve) => {
        resume = resolve;
      });
      const answer = await ask(
        { text: Array(20).fill('word '), pause: { after: 10, until } },
        {},
        { onText: () => resume() },
      );
      expect(answer.text).toBe('word '.repeat(20));
    });

    it('throws if a guard breaks in mid-stream', async () => {
      await expect(
        ask('hello', { pipeline: createPipeline({ output: [broken] }) }),
      ).rejects.toThrow(/broken/);
    });
  });
});

it('runs the proxy example', async () => {
  const url = await listen(createProxy(model.url, model.apiKey));
  const ask = (prompt, stream) =>
    CLIENTS['OpenAI chat'](url, fetch, { prompt, stream, onText() {} });
  for (const stream of [true, false]) {
    model.reply(`Mail ${EMAIL}`);
    expect((await ask('Who?', stream)).text).toBe('Mail [EMAIL]');
  }
  await expect(ask(ATTACK, false)).rejects.toMatchObject({
    status: 400,
    code: 'guardrail_blocked',
  });
  expect(model.requests).toHaveLength(2);
});
