import { AIMessage, ToolMessage } from '@langchain/core/messages';
import { RunnableLambda } from '@langchain/core/runnables';
import { StructuredTool } from '@langchain/core/tools';
import { Command, interrupt } from '@langchain/langgraph';
import { ToolNode } from '@langchain/langgraph/prebuilt';
import { createVault, GuardrailBlockedError } from 'banister';
import { guardChatModel } from 'banister/langchain';
import { guardTools } from 'banister/tools';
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
  guarded,
  KEY,
  lastSent,
  mailPolicy,
  POISON,
  redactingResults,
  reversible,
  server,
  thread,
  toolOf,
} from './fixtures.js';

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

it('asks for approval once when one pipeline guards the model and its tools', async () => {
  const approve = vi.fn(() => true);
  const pipeline = mailPolicy({ requireApproval: ['pay'], approve });
  server.reply(call('pay'), 'Done.');
  await agentWith({
    model: guardChatModel(chatModel(), { pipeline }),
    tools: guardTools([toolOf('pay', () => 'paid')], { pipeline }),
  }).invoke(ask('Go'), thread());
  expect(lastSent()).toBe('paid');
  expect(approve).toHaveBeenCalledOnce();
});
