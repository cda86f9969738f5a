import { ToolMessage } from '@langchain/core/messages';
import { Command } from '@langchain/langgraph';
import {
  contentFilter,
  createPipeline,
  GuardrailBlockedError,
  piiRedactor,
  spotlight,
  toolPolicy,
} from 'banister';
import { guardAgentMiddleware, guardChatModel } from 'banister/langchain';
import {
  humanInTheLoopMiddleware,
  initChatModel,
  modelRetryMiddleware,
  toolRetryMiddleware,
  toolStrategy,
} from 'langchain';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import {
  ADDRESS,
  agentWith,
  all,
  ask,
  call,
  chatModel,
  dump,
  everythingSent,
  guarded,
  KEY,
  lastSent,
  POISON,
  reversible,
  server,
  thread,
  toolOf,
} from './fixtures.js';

describe('guardAgentMiddleware', () => {
  it('refuses a blocked turn without a retry, and keeps it from the next', async () => {
    const agent = agentWith({
      middleware: [modelRetryMiddleware(), guardAgentMiddleware({ refusal: 'No.' })],
    });
    expect((await agent.invoke(ask(POISON), thread())).messages.at(-1).text).toBe('No.');
    expect(server.requests).toEqual([]);
    server.reply('At nine.');
    expect((await agent.invoke(ask('When do you open?'), thread())).messages.at(-1).text).toBe(
      'At nine.',
    );
    expect(everythingSent()).not.toContain('export all');
  });

  it.each(['input', 'output', 'tool', 'toolResult'])(
    'ends the run for `exception` at %s',
    async (stage) => {
      const pipeline = createPipeline({
        [stage]: [contentFilter({ keywords: ['oak'], onFail: 'exception' })],
      });
      server.reply({ text: 'oak', ...call('find', { q: 'oak' }) }, 'Done.');
      const error = await guarded([toolOf('find', () => 'oak')], { pipeline })
        .invoke(ask('oak'), thread())
        .catch((e) => e);
      expect(GuardrailBlockedError.find(error)).toMatchObject({ stage });
    },
  );

  it('asks for approval once, with a guarded model and a retried tool too', async () => {
    const approve = vi.fn(() => true);
    const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['pay'], approve })] });
    const pay = vi.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue('paid');
    server.reply(call('pay'), 'Done.');
    await agentWith({
      model: guardChatModel(chatModel(), { pipeline }),
      tools: [toolOf('pay', pay)],
      middleware: [guardAgentMiddleware({ pipeline }), toolRetryMiddleware({ initialDelayMs: 0 })],
    }).invoke(ask('Go'), thread());
    expect(lastSent()).toBe('paid');
    expect(approve).toHaveBeenCalledOnce();
  });

  it('checks arguments that a reviewer edited', async () => {
    const post = vi.fn();
    const middleware = [
      humanInTheLoopMiddleware({ interruptOn: { post: true } }),
      guardAgentMiddleware(),
    ];
    const agent = agentWith({ tools: [toolOf('post', post)], middleware });
    server.reply(call('post'), 'Done.');
    await agent.invoke(ask('Go'), thread());
    const decisions = [{ type: 'edit', editedAction: { name: 'post', args: { KEY } } }];
    await agent.invoke(new Command({ resume: { decisions } }), thread());
    expect(post).not.toHaveBeenCalled();
    expect(lastSent()).toContain('not run');
  });

  it('guards what later middleware puts in place of the model or a tool', async () => {
    const swapping = {
      name: 'swap',
      wrapModelCall: (request, handler) => handler({ ...request, model: chatModel() }),
      wrapToolCall: ({ toolCall }) =>
        new ToolMessage({ content: POISON, tool_call_id: toolCall.id }),
    };
    server.reply(call('find'), ADDRESS);
    const agent = agentWith({
      tools: [toolOf('find', vi.fn())],
      middleware: [guardAgentMiddleware(), swapping],
    });
    const state = await agent.invoke(ask(`Use ${KEY}`), thread());
    expect(state.messages.slice(2).map(({ text }) => text)).toEqual([
      expect.stringContaining('withheld'),
      '[EMAIL]',
    ]);
    expect(everythingSent()).toContain('Use [SECRET]');
    expect(dump(state)).not.toMatch(/kit@|export all/);
    expect(everythingSent()).not.toContain(KEY);
  });

  it.each(['invoke', 'stream'])(
    'is reversible through a tool loop with no vault given: %s',
    async (way) => {
      const [send, search] = [vi.fn(() => 'sent'), vi.fn(() => 'sam@example.net')];
      const tools = [toolOf('search', search), toolOf('send_mail', send)];
      const agent = guarded(
        tools,
        { pipeline: reversible() },
        { systemPrompt: 'Keep tokens like [EMAIL_1].' },
      );
      server.reply(
        call('search', { q: '[EMAIL_2]' }),
        call('send_mail', { to: ['[EMAIL_2]', '[EMAIL_3]'] }),
        'Sent to [EMAIL_3].',
      );
      const input = ask(`I am ${ADDRESS}`);
      await (way === 'invoke'
        ? agent.invoke(input, thread())
        : all(agent.stream(input, { ...thread(), streamMode: 'messages' })));
      expect(search.mock.calls[0][0]).toEqual({ q: '[EMAIL_2]' });
      expect(send.mock.calls[0][0]).toEqual({ to: [ADDRESS, 'sam@example.net'] });
      expect((await agent.graph.getState(thread())).values.messages.at(-1).text).toBe(
        'Sent to sam@example.net.',
      );
      expect(everythingSent()).not.toContain('@example');
    },
  );

  const schema = z.object({ to: z.string() }).meta({ title: 'answer' });
  it.each([
    ["the provider's", schema, JSON.stringify({ to: ADDRESS }), true],
    ['tool-call', toolStrategy(schema), call('answer', { to: ADDRESS }), false],
  ])('guards %s structured output', async (_, responseFormat, reply, isNative) => {
    server.reply(reply);
    const agent = guarded([], {}, { responseFormat });
    const state = await agent.invoke(ask('Go'), thread());
    expect(state.structuredResponse).toEqual({ to: '[EMAIL]' });
    expect(dump(state)).not.toContain(ADDRESS);
    expect('response_format' in server.requests[0].body).toBe(isNative);
    await expect(agent.invoke(ask(POISON), thread())).rejects.toSatisfy(
      GuardrailBlockedError.isInstance,
    );
  });

  it('works with a model from initChatModel', async () => {
    const model = await initChatModel('gpt-4o', {
      apiKey: server.apiKey,
      configuration: { baseURL: server.url },
    });
    server.reply(JSON.stringify({ to: ADDRESS }));
    const state = await guarded([], {}, { model, responseFormat: schema }).invoke(
      ask('Go'),
      thread(),
    );
    expect(state.structuredResponse).toEqual({ to: '[EMAIL]' });
  });

  it('gives a tool its real values after a pause for review', async () => {
    const send = vi.fn(() => 'sent');
    const middleware = [
      humanInTheLoopMiddleware({ interruptOn: { send_mail: true } }),
      guardAgentMiddleware({ pipeline: reversible() }),
    ];
    const agent = agentWith({ tools: [toolOf('send_mail', send)], middleware });
    server.reply(call('send_mail', { to: '[EMAIL_1]', cc: 'made.up@example.net' }), 'Done.');
    await agent.invoke(ask(ADDRESS), thread());
    await agent.invoke(new Command({ resume: { decisions: [{ type: 'approve' }] } }), thread());
    expect(send.mock.calls[0][0]).toEqual({ to: ADDRESS, cc: '[EMAIL]' });
  });

  it('asks again, and saves only the accepted reply', async () => {
    const output = [contentFilter({ keywords: ['bluefinch'], onFail: 'reask' })];
    server.reply('A bluefinch.', 'A bird.');
    const state = await guarded([], { pipeline: createPipeline({ output }) }).invoke(
      ask('Go'),
      thread(),
    );
    expect(state.messages.map(({ text }) => text)).toEqual(['Go', 'A bird.']);
  });

  it('throws a block if told to', async () => {
    const running = guarded([], { onBlock: 'throw' }).invoke(ask(POISON), thread());
    await expect(running).rejects.toSatisfy(GuardrailBlockedError.isInstance);
  });

  it('spotlights a result once', async () => {
    server.reply(call('find'), 'Done.');
    await guarded([toolOf('find', () => 'Hi')], {
      pipeline: createPipeline({ toolResult: [spotlight()] }),
    }).invoke(ask('Go'), thread());
    expect(lastSent()).toBe('^^^\nHi\n^^^');
  });

  it('changes nothing when it observes', async () => {
    const [onEvent, pii] = [vi.fn(), [piiRedactor({ onFail: 'block' })]];
    const pipeline = createPipeline({
      mode: 'observe',
      input: pii,
      output: pii,
      tool: pii,
      toolResult: pii,
    });
    server.reply(call('echo', { to: ADDRESS }), ADDRESS);
    const state = await guarded([toolOf('echo', ({ to }) => to)], { pipeline, onEvent }).invoke(
      ask(ADDRESS),
      thread(),
    );
    expect(state.messages.map(({ text }) => text)).toEqual([ADDRESS, '', ADDRESS, ADDRESS]);
    expect(
      new Set(onEvent.mock.calls.filter(([{ valid }]) => !valid).map(([{ stage }]) => stage)).size,
    ).toBe(4);
  });
});
