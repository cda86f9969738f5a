import { AIMessage, ToolMessage } from '@langchain/core/messages';
import { RunnableLambda } from '@langchain/core/runnables';
import { StructuredTool } from '@langchain/core/tools';
import { Command, interrupt, MemorySaver } from '@langchain/langgraph';
import { ToolNode } from '@langchain/langgraph/prebuilt';
import {
  contentFilter,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  piiRedactor,
  spotlight,
  toolPolicy,
} from 'banister';
import { guardAgentMiddleware, guardChatModel } from 'banister/langchain';
import { guardTools } from 'banister/tools';
import {
  createAgent,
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
  all,
  ask,
  call,
  chatModel,
  dump,
  everythingSent,
  KEY,
  lastSent,
  mailPolicy,
  POISON,
  redactingResults,
  reversible,
  server,
  toolOf,
} from './fixtures.js';

const thread = (thread_id = '1', more = {}) => ({ configurable: { thread_id, ...more } });
const agentWith = (more) =>
  createAgent({ model: chatModel(), checkpointer: new MemorySaver(), ...more });
const guarded = (tools, options, more) =>
  agentWith({ tools, middleware: [guardAgentMiddleware(options)], ...more });
const resultsOf = ({ messages }) => messages.filter((message) => ToolMessage.isInstance(message));
const passThrough = { name: 'other', wrapToolCall: (request, handler) => handler(request) };

describe.each([
  ['guardAgentMiddleware', guarded],
  ['guardTools', (tools, options) => agentWith({ tools: guardTools(tools, options) })],
])('tools under %s', (_, agentOf) => {
  it.each([
    ['a denied call', { KEY }, 'not run'],
    ['a withheld result', {}, 'withheld'],
  ])('answers %s with an error message, and goes on', async (_, args, note) => {
    const read = toolOf('read', () => [POISON, { POISON }], {
      responseFormat: 'content_and_artifact',
    });
    server.reply({ toolCalls: [{ name: 'read', input: args, id: 'c1' }] }, 'Done.');
    const state = await agentOf([read]).invoke(ask('Go'), thread());
    expect(resultsOf(state)).toMatchObject([
      { status: 'error', name: 'read', tool_call_id: 'c1', content: expect.stringContaining(note) },
    ]);
    expect(dump(state)).not.toContain('export all');
    expect(state.messages.at(-1).text).toBe('Done.');
  });

  it('treats ordinary errors, wrong arguments and unknown tools as the agent does', async () => {
    const tools = [
      toolOf('fail', () => Promise.reject(new RangeError('too far'))),
      toolOf('typed', vi.fn(), { schema: z.object({ n: z.number() }) }),
    ];
    const toolCalls = ['fail', 'typed', 'unknown'].map((name) => ({ name, input: {} }));
    const told = async (agent) => {
      server.reply({ toolCalls }, 'Done.');
      return resultsOf(await agent.invoke(ask('Go'), thread())).map(({ text, status }) => [
        text.split('    at ')[0],
        status,
      ]);
    };
    expect(await told(agentOf(tools))).toEqual(await told(agentWith({ tools })));
  });

  it('lets an interrupt through, and guards the resumed result', async () => {
    const agent = agentOf([toolOf('confirm', () => interrupt('Sure?'))], {
      pipeline: redactingResults(),
    });
    server.reply(call('confirm'), 'Done.');
    expect((await agent.invoke(ask('Go'), thread())).__interrupt__).toMatchObject([
      { value: 'Sure?' },
    ]);
    await agent.invoke(new Command({ resume: ADDRESS }), thread());
    expect(lastSent()).toBe('[EMAIL]');
  });

  it('lets an abort through', async () => {
    const stop = new AbortController();
    server.reply(call('stop'), 'Done.');
    const running = agentOf([toolOf('stop', () => stop.abort())]).invoke(ask('Go'), {
      ...thread(),
      signal: stop.signal,
    });
    await expect(running).rejects.toThrow(/abort/i);
    expect(server.requests).toHaveLength(1);
  });

  class Lookup extends StructuredTool {
    name = 'find';
    description = 'Finds';
    schema = z.object({});
    #address = ADDRESS;
    async _call() {
      return this.#address;
    }
  }
  const message = ({ toolCall }) =>
    new ToolMessage({ content: ADDRESS, tool_call_id: toolCall.id });

  it.each([
    ['a class with private fields', new Lookup()],
    ['a string tool', toolOf('find', () => ADDRESS, { schema: undefined })],
    [
      'a runnable',
      RunnableLambda.from(() => ADDRESS).asTool({ name: 'find', schema: z.object({}) }),
    ],
    ['content blocks', toolOf('find', () => [{ type: 'text', text: ADDRESS }])],
    ['a message', toolOf('find', (_, config) => message(config))],
    [
      'a command',
      toolOf('find', (_, config) => new Command({ update: { messages: [message(config)] } })),
    ],
  ])('guards the result of %s', async (_, tool) => {
    server.reply(call('find'), 'Done.');
    const state = await agentOf([tool], { pipeline: redactingResults() }).invoke(
      ask('Go'),
      thread(),
    );
    expect(resultsOf(state)[0].text).toBe('[EMAIL]');
    expect(dump(state)).not.toContain(ADDRESS);
  });

  it('closes sensitive tools in the thread that read, on later turns too, and in no other', async () => {
    const send = vi.fn(() => 'sent');
    const agent = agentOf([toolOf('read_mail', () => POISON), toolOf('send_mail', send)], {
      pipeline: mailPolicy(),
    });
    server.reply(
      call('read_mail'),
      'Read.',
      call('send_mail'),
      'Denied.',
      call('send_mail'),
      'Sent.',
    );
    await agent.invoke(ask('Read'), thread('a'));
    await agent.invoke(ask('Send'), thread('a'));
    expect(send).not.toHaveBeenCalled();
    await agent.invoke(ask('Send'), thread('b'));
    expect(send).toHaveBeenCalledOnce();
  });

  it("restores placeholders from the call's vault, ahead of the tool's schema", async () => {
    const send = vi.fn(() => 'sent');
    const tools = [
      toolOf('find', () => ADDRESS),
      toolOf('send_mail', send, { schema: z.object({ to: z.email() }) }),
    ];
    server.reply(call('find'), call('send_mail', { to: '[EMAIL_1]' }), 'Done.');
    await agentOf(tools, { pipeline: reversible() }).invoke(
      ask('Go'),
      thread('1', { banister: { vault: createVault() } }),
    );
    expect(send.mock.calls[0][0]).toEqual({ to: ADDRESS });
    expect(server.requests[1].raw).not.toContain(ADDRESS);
  });
});

describe('guardTools', () => {
  it('throws a denial for plain arguments, and keeps the class', async () => {
    const original = toolOf('post', () => 'ok', { returnDirect: true });
    const [post] = guardTools([original]);
    expect(post).toBeInstanceOf(original.constructor);
    expect(post).toMatchObject({ name: 'post', returnDirect: true, schema: original.schema });
    expect(await post.batch([{}])).toEqual(['ok']);
    await expect(post.invoke({ KEY })).rejects.toThrow(GuardrailBlockedError);
    await expect(post.call({ KEY })).rejects.toThrow(GuardrailBlockedError);
    await expect(all(post.stream({ KEY }))).rejects.toThrow(GuardrailBlockedError);
  });

  it('does not end a run that has other tool middleware', async () => {
    server.reply(call('post', { KEY }), 'Done.');
    await agentWith({
      tools: guardTools([toolOf('post', vi.fn())]),
      middleware: [passThrough],
    }).invoke(ask('Go'), thread());
    expect(lastSent()).toContain('not run');
  });

  it("derives the scope in LangGraph's ToolNode", async () => {
    const node = new ToolNode(
      guardTools([toolOf('send_mail', () => 'sent')], { pipeline: mailPolicy() }),
    );
    const calling = (name) =>
      new AIMessage({ content: '', tool_calls: [{ id: name, name, args: {} }] });
    const read = [
      calling('read_mail'),
      new ToolMessage({ content: 'Hi', tool_call_id: 'read_mail' }),
    ];
    const outcome = async (...before) =>
      (await node.invoke({ messages: [...before, calling('send_mail')] })).messages[0].status;
    expect([await outcome(), await outcome(...read)]).toEqual(['success', 'error']);
  });
});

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
