import { HumanMessage } from '@langchain/core/messages';
import { createPipeline, defaultPipeline, GuardrailBlockedError, toolPolicy } from 'banister';
import { GuardCallbackHandler } from 'banister/langchain';
import { createAgent } from 'langchain';
import { beforeEach, expect, it, vi } from 'vitest';
import {
  ADDRESS,
  ask,
  call,
  chatModel,
  everythingSent,
  KEY,
  lastSent,
  POISON,
  server,
  toolOf,
} from './fixtures.js';

const using = (options) => ({ callbacks: [new GuardCallbackHandler(options)] });

// LangChain prints whatever a handler throws.
beforeEach(() => {
  const spies = ['error', 'warn'].map((level) =>
    vi.spyOn(console, level).mockImplementation(() => {}),
  );
  return () => {
    expect(JSON.stringify(spies.map(({ mock }) => mock.calls))).not.toMatch(/AKIA|kit@/);
    vi.restoreAllMocks();
  };
});

it('prevents a blocked request, wherever the offender is in the history', async () => {
  for (const input of [POISON, [POISON, ['ai', 'No.'], 'Hello']]) {
    await expect(chatModel().invoke(input, using())).rejects.toThrow(GuardrailBlockedError);
  }
  expect(server.requests).toEqual([]);
});

it('reports what it cannot redact and edits nothing, or blocks if told to', async () => {
  const onEvent = vi.fn();
  const message = new HumanMessage(`Use ${KEY}`);
  server.reply(ADDRESS, ADDRESS);
  expect((await chatModel().invoke([message], using({ onEvent }))).text).toBe(ADDRESS);
  expect(message.text).toBe(`Use ${KEY}`);
  expect(onEvent).toHaveBeenCalledWith(
    expect.objectContaining({ stage: 'output', outcome: 'fix' }),
  );
  await expect(chatModel().invoke('Hi', using({ onFix: 'block' }))).rejects.toMatchObject({
    stage: 'output',
  });
});

it('cannot hold back a stream', async () => {
  server.reply(ADDRESS);
  let text = '';
  const read = async () => {
    for await (const chunk of await chatModel().stream('Hi', using({ onFix: 'block' })))
      text += chunk.text;
  };
  await expect(read()).rejects.toThrow(GuardrailBlockedError);
  expect(text).toBe(ADDRESS);
});

it('stops a tool, asking once, and the agent goes on', async () => {
  const [approve, pay] = [vi.fn(() => false), vi.fn()];
  const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['pay'], approve })] });
  server.reply(call('pay', { sum: 5 }), 'Done.');
  await createAgent({ model: chatModel(), tools: [toolOf('pay', pay)] }).invoke(
    ask('Go'),
    using({ pipeline }),
  );
  expect(approve).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ args: { sum: 5 } }));
  expect(pay).not.toHaveBeenCalled();
  expect(lastSent()).toContain('not approved');
});

it('lets the agent go on after a call that was denied for its text', async () => {
  const post = vi.fn();
  server.reply(call('post', { KEY }), 'Done.');
  const { messages } = await createAgent({
    model: chatModel(),
    tools: [toolOf('post', post)],
  }).invoke(ask('Go'), using());
  expect(post).not.toHaveBeenCalled();
  expect(messages.at(-1).text).toBe('Done.');
});

it("keeps a tool's blocked result from the model", async () => {
  server.reply(call('read'), 'Done.');
  await createAgent({ model: chatModel(), tools: [toolOf('read', () => POISON)] }).invoke(
    ask('Go'),
    using(),
  );
  expect(lastSent()).toContain('toolResult stage');
  expect(everythingSent()).not.toContain('export all');
});

it("sees no tool from a model's constructor", async () => {
  const post = vi.fn(() => 'ok');
  const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['post'] })] });
  server.reply(call('post'), 'Done.');
  await createAgent({
    model: chatModel(using({ pipeline })),
    tools: [toolOf('post', post)],
  }).invoke(ask('Go'));
  expect(post).toHaveBeenCalled();
});

it('only reports with a pipeline that observes', async () => {
  const onEvent = vi.fn();
  server.reply('Hello');
  await chatModel().invoke(
    POISON,
    using({ pipeline: defaultPipeline({ mode: 'observe' }), onEvent }),
  );
  expect(onEvent).toHaveBeenCalledWith(
    expect.objectContaining({ outcome: 'block', observed: true }),
  );
});
