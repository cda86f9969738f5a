// What guards read through each wrapper, and the tools of OpenAI Agents and Mastra.
import { createMCPClient } from '@ai-sdk/mcp';
import { createOpenAI } from '@ai-sdk/openai';
import { AIMessage, HumanMessage, ToolMessage } from '@langchain/core/messages';
import { tool as langChainTool } from '@langchain/core/tools';
import { ToolNode } from '@langchain/langgraph/prebuilt';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import {
  Agent,
  applyPatchTool,
  computerTool,
  OpenAIProvider,
  Runner,
  shellTool,
  tool,
} from '@openai/agents';
import { generateText, stepCountIs } from 'ai';
import { createPipeline } from 'banister';
import { guardTools } from 'banister/tools';
import { afterAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod';
import { startModelServer } from '../support/model-server.js';
import { call, KEY, mailPolicy, POISON } from './fixtures.js';
import { text, transportTo } from './mcp-server.js';

const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

const model = createOpenAI({ baseURL: server.url, apiKey: server.apiKey }).chat('test');
const lastSent = () => {
  const { messages, input } = server.requests.at(-1).body;
  return JSON.stringify((messages ?? input).at(-1));
};
const annotations = { readOnlyHint: true };

function recording() {
  const validateCall = vi.fn(() => ({ valid: true }));
  const guard = { name: 'g', readsConversation: true, validate: validateCall, validateCall };
  return { pipeline: createPipeline({ tool: [guard] }), seen: () => validateCall.mock.lastCall[0] };
}

it("shows guards the AI SDK's messages after the caller's own, and MCP annotations", async () => {
  const mcp = new McpServer({ name: 'test', version: '1' });
  mcp.registerTool('find', { annotations }, () => text('Found'));
  const client = await createMCPClient({ transport: await transportTo(mcp) });
  onTestFinished(() => client.close());
  const { pipeline, seen } = recording();
  const conversation = [{ role: 'system', text: 'Be brief.' }];
  const tools = guardTools(await client.tools(), { pipeline, conversation });
  server.reply(call('find'), call('find'), 'Done.');
  await generateText({ model, prompt: 'Go', tools, stopWhen: stepCountIs(3) });
  expect(seen()).toMatchObject({
    tools: [{ name: 'find', annotations }],
    conversation: [
      ...conversation,
      { role: 'user', text: 'Go' },
      { calls: [{ toolName: 'find', args: {} }] },
      { role: 'tool', toolName: 'find', result: [{ text: 'Found' }] },
    ],
  });
});

it("shows guards a graph's state, and the annotations of LangChain's MCP adapter", async () => {
  const { pipeline, seen } = recording();
  const find = langChainTool(() => 'ok', {
    name: 'find',
    schema: z.object({}),
    metadata: { annotations },
  });
  const calling = (id) =>
    new AIMessage({ content: '', tool_calls: [{ id, name: 'find', args: {} }] });
  const result = new ToolMessage({ content: '{"n":1}', tool_call_id: 'a' });
  await new ToolNode(guardTools([find], { pipeline })).invoke({
    messages: [new HumanMessage('Go'), calling('a'), result, calling('b')],
  });
  expect(seen()).toMatchObject({
    callId: 'b',
    tools: [{ name: 'find', annotations }],
    conversation: [
      { role: 'user', text: 'Go' },
      { role: 'assistant' },
      { role: 'tool', toolName: 'find', result: { n: 1 } },
      { role: 'assistant' },
    ],
  });
});

describe('OpenAI Agents', () => {
  const modelProvider = new OpenAIProvider({
    apiKey: server.apiKey,
    baseURL: server.url,
    useResponses: true,
  });
  const toolOf = (name, execute, more) =>
    tool({ name, description: name, parameters: z.object({ body: z.string() }), execute, ...more });
  async function told(tools, input, context) {
    server.reply(call(tools[0].name, input), 'Done.');
    const agent = new Agent({ name: 'test', model: 'test', tools });
    const { finalOutput } = await new Runner({ modelProvider, tracingDisabled: true }).run(
      agent,
      'Go',
      { context },
    );
    expect(finalOutput).toBe('Done.');
    return lastSent();
  }

  it.each([{}, { outputSchema: z.object({ said: z.string() }) }])(
    'runs, redacts, denies and withholds: %#',
    async (more) => {
      const post = vi.fn(({ body }) => ({ said: body === 'bad' ? POISON : `${body} ${KEY}` }));
      const tools = guardTools([toolOf('post', post, more)]);
      expect(await told(tools, { body: 'hi' })).toContain('hi [SECRET]');
      expect(await told(tools, { body: 'bad' })).toContain('withheld');
      expect(await told(tools, { body: KEY })).toContain('not run');
      expect(post).toHaveBeenCalledTimes(2);
    },
  );

  it("takes a scope from the run's context", async () => {
    const tools = guardTools([toolOf('send_mail', () => 'sent')], { pipeline: mailPolicy() });
    expect(await told(tools, { body: 'hi' })).toContain('not run');
    expect(
      await told(tools, { body: 'hi' }, { banister: { scope: { toolsRead: new Set() } } }),
    ).toContain('sent');
  });

  it('guards a shell and an editor, and refuses a computer', async () => {
    const outcome = { type: 'exit', exitCode: 0 };
    const [{ shell }, { editor }] = guardTools([
      shellTool({
        shell: { run: async () => ({ output: [{ stdout: KEY, stderr: '', outcome }] }) },
      }),
      applyPatchTool({ editor: { createFile: async () => ({ status: 'completed' }) } }),
    ]);
    expect(await shell.run({ commands: ['env'] })).toEqual({
      output: [{ stdout: '[SECRET]', stderr: '', outcome }],
    });
    expect(await editor.createFile({ path: 'a', diff: '+hi' })).toEqual({ status: 'completed' });
    await expect(editor.createFile({ path: 'a', diff: KEY })).rejects.toThrow('not run');
    expect(() => guardTools([computerTool({ computer: {} })])).toThrow('computer tool');
  });
});

describe.skipIf(Number.parseInt(process.versions.node, 10) < 22)('Mastra (needs Node 22)', () => {
  it.each(['createTool', 'AI SDK'])('derives the scope for tools made by %s', async (maker) => {
    const [{ Agent }, { createTool }] = await Promise.all([
      import('@mastra/core/agent'),
      import('@mastra/core/tools'),
    ]);
    const send = vi.fn(() => 'sent');
    const toolOf = (id, execute) => {
      const fields = { description: id, inputSchema: z.object({}), execute };
      return maker === 'createTool' ? createTool({ id, ...fields }) : fields;
    };
    const tools = guardTools(
      { read_mail: toolOf('read_mail', () => 'Hi'), send_mail: toolOf('send_mail', send) },
      { pipeline: mailPolicy() },
    );
    server.reply(call('send_mail'), call('read_mail'), call('send_mail'), 'Done.');
    await new Agent({ id: 'a', name: 'a', instructions: 'Help.', model, tools }).generate('Go');
    expect(send).toHaveBeenCalledOnce();
    expect(lastSent()).toContain('untrusted content has been read');
  });
});
