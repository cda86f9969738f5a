import { HumanMessage } from '@langchain/core/messages';
import { RunnableBinding } from '@langchain/core/runnables';
import { FakeListChatModel } from '@langchain/core/utils/testing';
import {
  contentFilter,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  piiRedactor,
  toolPolicy,
} from 'banister';
import { guardChatModel } from 'banister/langchain';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import {
  ADDRESS,
  all,
  call,
  chatModel,
  dump,
  everythingSent,
  joined,
  KEY,
  lastSent,
  POISON,
  pausedReply,
  reversible,
  server,
  toolOf,
} from './fixtures.js';

const filtering = (more = {}) =>
  createPipeline({ output: [contentFilter({ keywords: ['bluefinch'], ...more })] });
const WAYS = {
  invoke: (model, input, config) => model.invoke(input, config),
  stream: async (model, input, config) => joined(await all(model.stream(input, config))),
};

describe.each([
  ['chat completions', {}],
  ['Responses', { useResponsesApi: true }],
  ['standard content blocks', { useResponsesApi: true, outputVersion: 'v1' }],
])('%s', (_, api) => {
  describe.each(Object.entries(WAYS))('%s', (_, run) => {
    it('leaves a harmless reply as the model gave it', async () => {
      const reply = {
        text: 'We open at nine.',
        reasoning: 'Look it up.',
        toolCalls: [{ name: 'find', input: { q: 1 }, id: 'c' }],
      };
      server.reply(reply, reply);
      const [plain, guarded] = [
        await run(chatModel(api), 'Hi'),
        await run(guardChatModel(chatModel(api)), 'Hi'),
      ];
      for (const field of ['text', 'tool_calls', 'usage_metadata'])
        expect(guarded[field]).toEqual(plain[field]);
      expect(Object.keys(guarded.response_metadata).sort()).toEqual(
        Object.keys(plain.response_metadata).sort(),
      );
      expect(guarded.response_metadata.model_provider).toBe('openai');
    });

    it('leaves no copy of what it redacts, and none is resent', async () => {
      const pii = [piiRedactor()];
      const model = guardChatModel(chatModel(api), {
        pipeline: createPipeline({ output: pii, tool: pii }),
      });
      server.reply(
        {
          text: `Ask ${ADDRESS}`,
          reasoning: `It is ${ADDRESS}`,
          logprobs: true,
          citations: [ADDRESS],
          ...call('send', { to: ADDRESS }),
        },
        'Done.',
      );
      const reply = await run(model, 'Hi');
      expect(reply.text).toBe('Ask [EMAIL]');
      expect(reply.tool_calls).toMatchObject([{ name: 'send', args: { to: '[EMAIL]' } }]);
      expect(dump(reply)).not.toMatch(/kit@|\.org/);
      await chatModel(api).invoke([reply]);
      expect(server.requests[1].raw).toContain('Ask [EMAIL]');
      expect(server.requests[1].raw).not.toContain('kit@');
    });

    it('guards the copies in a history that was not guarded before', async () => {
      server.reply({ text: `Use ${KEY}`, ...call('post', { KEY }) }, 'Done.');
      const earlier = await run(chatModel(api), 'Hi');
      await run(guardChatModel(chatModel(api)), [earlier, new HumanMessage('And?')]);
      expect(server.requests[1].raw).toContain('Use [SECRET]');
      expect(server.requests[1].raw).not.toContain(KEY);
    });

    it('restores placeholders, and not for another conversation', async () => {
      const model = guardChatModel(chatModel(api), { pipeline: reversible() });
      server.reply('To [EMAIL_1].', 'To [EMAIL_1].');
      expect((await run(model, `Mail ${ADDRESS}`)).text).toBe(`To ${ADDRESS}.`);
      expect((await run(model, 'Hi')).text).toBe('To [EMAIL_1].');
      expect(everythingSent()).not.toContain(ADDRESS);
    });
  });

  it.each(['jsonSchema', 'functionCalling', 'jsonMode'])(
    'guards structured output by %s',
    async (method) => {
      const json = '{"own":"[EMAIL_1]","other":"sam\\u0040example.net"}';
      const reply = method === 'functionCalling' ? call('extract', json) : json;
      const schema = z.object({ own: z.string(), other: z.string() });
      const model = guardChatModel(chatModel(api), { pipeline: reversible({ tool: [] }) });
      const expected = { own: ADDRESS, other: '[EMAIL]' };
      server.reply(reply, reply, reply);
      const structured = model.withStructuredOutput(schema, { method });
      expect(await structured.invoke(ADDRESS)).toEqual(expected);
      expect((await all(structured.stream(ADDRESS))).at(-1)).toEqual(expected);
      const both = await model
        .withStructuredOutput(schema, { method, includeRaw: true })
        .invoke(ADDRESS);
      expect(both.parsed).toEqual(expected);
      expect(dump(both)).not.toContain('example.net');
      expect('tools' in server.requests[0].body).toBe(method === 'functionCalling');
    },
  );
});

describe.each(Object.entries(WAYS))('%s', (_, run) => {
  it('throws on a block, or answers with the refusal given', async () => {
    await expect(run(guardChatModel(chatModel()), POISON)).rejects.toThrow(GuardrailBlockedError);
    const reply = await run(guardChatModel(chatModel(), { refusal: 'No.' }), POISON);
    expect(reply).toMatchObject({
      content: 'No.',
      response_metadata: { finish_reason: 'content_filter' },
    });
    expect(server.requests).toEqual([]);
  });

  it('asks again, within the budget, and counts both attempts', async () => {
    const model = guardChatModel(chatModel(), { pipeline: filtering({ onFail: 'reask' }) });
    server.reply('A bluefinch.', 'A bird.', 'A bluefinch.', 'A bluefinch.');
    expect(await run(model, 'Hi')).toMatchObject({
      content: 'A bird.',
      usage_metadata: { output_tokens: 10 },
    });
    expect(lastSent()).toContain('was rejected');
    await expect(run(model, 'Hi')).rejects.toThrow(GuardrailBlockedError);
    expect(server.requests).toHaveLength(4);
  });

  it('binds tools, forwards call options, and asks for approval once', async () => {
    const approve = vi.fn(() => true);
    const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['pay'], approve })] });
    const bound = new RunnableBinding({ bound: chatModel(), kwargs: { seed: 7 }, config: {} });
    server.reply(call('pay'));
    await run(guardChatModel(bound, { pipeline }).bindTools([toolOf('pay', vi.fn())]), 'Hi', {
      stop: ['END'],
    });
    expect(server.requests[0].body).toMatchObject({
      seed: 7,
      stop: ['END'],
      tools: [{ function: { name: 'pay' } }],
    });
    expect(approve).toHaveBeenCalledOnce();
  });

  it("uses the call's vault after the history has been trimmed", async () => {
    const model = guardChatModel(chatModel(), { pipeline: reversible() });
    const config = { configurable: { banister: { vault: createVault() } } };
    server.reply('Noted.', '[EMAIL_1]');
    await run(model, ADDRESS, config);
    expect((await run(model, 'Which?', config)).text).toBe(ADDRESS);
  });

  it('guards malformed tool arguments, and a model that cannot stream', async () => {
    const pipeline = createPipeline({ tool: [piiRedactor()] });
    server.reply(call('send', `to ${ADDRESS}`));
    const reply = await run(
      guardChatModel(chatModel({ disableStreaming: true }), { pipeline }),
      'Hi',
    );
    expect(reply.invalid_tool_calls).toMatchObject([{ args: 'to [EMAIL]' }]);
    expect(dump(reply)).not.toContain('kit@');
  });
});

it('hangs up on the model at a block, having released no part of the match', async () => {
  pausedReply(['A small ', 'blue', 'finch ', 'sang ', 'and ', 'more'], 5);
  let text = '';
  const read = async () => {
    for await (const chunk of await guardChatModel(chatModel(), { pipeline: filtering() }).stream(
      'Hi',
    ))
      text += chunk.text;
  };
  await expect(read()).rejects.toThrow(GuardrailBlockedError);
  expect('A small '.startsWith(text) && text).toMatch(/^A/);
  expect(await server.requests[0].closed).toBe('aborted');
});

it('reports only guarded tokens to callbacks and events', async () => {
  server.reply(`Ask ${ADDRESS} now`, `Ask ${ADDRESS} now`, `Ask ${ADDRESS} now`);
  const tokens = [];
  const callbacks = [{ handleLLMNewToken: (token) => tokens.push(token), awaitHandlers: true }];
  await guardChatModel(chatModel({ streaming: true })).invoke('Hi', { callbacks });
  await vi.waitFor(() => expect(tokens.join('')).toBe('Ask [EMAIL] now'));
  const model = guardChatModel(chatModel());
  const events = dump(await all(model.streamEvents('Hi', { version: 'v2' })));
  expect(events).toContain('Ask [EMAIL] now');
  expect(events).not.toContain('kit@');
  expect((await model.streamEvents('Hi')).text).toBe('Ask [EMAIL] now');
});

it('guards structured output that is not a model and a parser', async () => {
  const model = guardChatModel(
    new FakeListChatModel({ responses: [JSON.stringify({ to: ADDRESS })] }),
  );
  expect(await model.withStructuredOutput(z.object({ to: z.string() })).invoke('Hi')).toEqual({
    to: '[EMAIL]',
  });
});

it('refuses a wrong set-up', async () => {
  expect(() => guardChatModel('openai:gpt-4o')).toThrow('expected a chat model');
  expect(() => guardChatModel(chatModel(), { maxReasks: -1 })).toThrow('option "maxReasks"');
  const config = { configurable: { banister: { vault: {} } } };
  await expect(guardChatModel(chatModel()).invoke('Hi', config)).rejects.toThrow('option "vault"');
});
