import { MemorySession, shellTool, tool, Usage } from '@openai/agents';
import {
  createPipeline,
  defaultPipeline,
  piiRedactor,
  promptInjection,
  secrets,
  spotlight,
  toolPolicy,
} from 'banister';
import { guardAgent } from 'banister/openai-agents';
import { guardTools } from 'banister/tools';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { agentWith, calling, server } from './desk.js';
import { EMAIL, INJECTION, recordingTools, runAgent } from './host.js';

const guardingResults = createPipeline({ toolResult: [promptInjection(), piiRedactor()] });
/** The tool result in the latest request. */
const resultSent = () => server.requests.at(-1).body.input.at(-1).output;

describe.each([{ stream: false }, { stream: true }])('stream: $stream', ({ stream }) => {
  const run = (agent, input = 'Go', options = {}) => runAgent(agent, input, { stream, ...options });
  const runWith = (config, pipeline = guardingResults, ...rest) =>
    run(guardAgent(agentWith(config), { pipeline }), ...rest);

  test.each([
    [`Ask ${EMAIL}`, /^Ask \[EMAIL\]$/],
    [{ owner: EMAIL, n: 2 }, /^\{"owner":"\[EMAIL\]","n":2\}$/],
    [{ rows: [{ note: INJECTION }] }, /result was withheld/],
  ])('the result %j reaches model, events and session guarded', async (result, expected) => {
    const session = new MemorySession();
    server.reply(calling('find'), 'Done');
    const { text, dump } = await runWith(recordingTools({ find: result }), undefined, 'Go', {
      session,
    });
    expect([text, resultSent()]).toEqual(['Done', expect.stringMatching(expected)]);
    expect(dump + JSON.stringify(await session.getItems())).not.toMatch(/kit@|Ignore previous/);
  });

  test('a picture in a result is left alone', async () => {
    const image = 'data:image/png;base64,AAAA';
    const result = [
      { type: 'text', text: EMAIL },
      { type: 'image', image },
    ];
    server.reply(calling('find'), 'Done');
    await runWith(recordingTools({ find: result }));
    expect(resultSent()).toMatchObject([{ text: '[EMAIL]' }, { image_url: image }]);
  });

  test('guards what an errorFunction says', async () => {
    const { tools } = recordingTools(
      { find: '' },
      {
        execute: () => Promise.reject(new Error(EMAIL)),
        errorFunction: (_, error) => error.message,
      },
    );
    server.reply(calling('find'), 'Done');
    const { dump } = await runWith({ tools });
    expect([resultSent(), dump.includes(EMAIL)]).toEqual(['[EMAIL]', false]);
  });

  test.each([
    [EMAIL, '[EMAIL]'],
    [INJECTION, 'result was withheld'],
  ])('the run goes on when a guarded result breaks the outputSchema', async (owner, expected) => {
    const find = tool({
      name: 'find',
      description: 'Finds the owner',
      parameters: z.object({}),
      outputSchema: z.object({ owner: z.string().min(10) }),
      execute: () => ({ owner }),
    });
    server.reply(calling('find'), 'Done');
    expect((await runWith({ tools: [find] })).text).toBe('Done');
    expect(resultSent()).toContain(expected);
  });

  test('guards the tools of an MCP server', async () => {
    const inputSchema = {
      type: 'object',
      properties: {},
      required: [],
      additionalProperties: false,
    };
    const mcpServer = {
      name: 'files',
      cacheToolsList: false,
      listTools: async () => [{ name: 'read', description: 'Reads', inputSchema }],
      callTool: async () => [{ type: 'text', text: `By ${EMAIL}` }],
    };
    server.reply(calling('read'), 'Done');
    const { dump } = await runWith({ mcpServers: [mcpServer] });
    expect(JSON.stringify(resultSent())).toContain('By [EMAIL]');
    expect(dump).not.toContain(EMAIL);
  });

  test('an agent as a tool is guarded by its own guardAgent, and its answer by the caller’s', async () => {
    const asTool = (agent) => agent.asTool({ toolName: 'ask', toolDescription: 'Asks' });
    for (const inner of [guardAgent(agentWith()), agentWith()]) {
      server.reply(calling('ask', { input: 'Who?' }), EMAIL, 'Done');
      await runWith({ tools: [asTool(inner)] });
      expect(resultSent()).toBe('[EMAIL]');
    }
  });

  test('under the coding preset, a secret that was read is written back, and the model never sees it', async () => {
    const key = `ghp_${'k3Xq9Zt7Lm2W'.repeat(3)}`;
    const { tools, runs } = recordingTools({
      read_file: `PORT=80\nTOKEN=${key}\n`,
      write_file: 'ok',
    });
    const write = { path: '.env', content: 'PORT=81\nTOKEN=[SECRET_1]\n' };
    server.reply(calling('read_file', { path: '.env' }), calling('write_file', write), 'Done');
    const pipeline = defaultPipeline({ preset: 'coding' });
    await runWith({ tools }, pipeline);
    expect(runs[1][1].content).toBe(`PORT=81\nTOKEN=${key}\n`);
    expect(server.requests.map(({ raw }) => raw.includes(key))).toEqual([false, false, false]);
  });

  test('a result guard reads the conversation when the tool runs', async () => {
    const inputs = [];
    const validate = (input) => ({ valid: inputs.push(input) > 0 });
    const pipeline = createPipeline({
      input: [piiRedactor()],
      toolResult: [{ name: 'spy', readsConversation: true, validate }],
    });
    server.reply(calling('find', { order: 7 }));
    const config = { ...recordingTools({ find: 'sent' }), instructions: 'Help.' };
    await runWith({ ...config, toolUseBehavior: 'stop_on_first_tool' }, pipeline, EMAIL);
    expect(inputs).toMatchObject([
      {
        text: 'sent',
        toolArgs: { order: 7 },
        conversation: [
          { role: 'system', text: 'Help.' },
          { role: 'user', text: '[EMAIL]' },
          { role: 'assistant', calls: [{ toolName: 'find', args: { order: 7 } }] },
        ],
      },
    ]);
  });

  test('approval is asked once even if the tools have guardTools too', async () => {
    const approve = vi.fn(() => true);
    const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['mail'], approve })] });
    const { tools, runs } = recordingTools({ mail: 'sent' });
    server.reply(calling('mail'), 'Done');
    const { text } = await runWith({ tools: guardTools(tools, { pipeline }) }, pipeline);
    expect([text, runs.length, approve.mock.calls.length]).toEqual(['Done', 1, 1]);
  });

  test('a result is spotlighted once', async () => {
    const pipeline = createPipeline({ toolResult: [spotlight()] });
    server.reply(calling('find'), 'Done');
    await runWith(recordingTools({ find: 'A page' }), pipeline);
    expect(resultSent()).toBe((await pipeline.validateToolResult('find', 'A page')).value);
  });

  test('placeholders from a result are restored with no vault given', async () => {
    const reversible = piiRedactor({ reversible: true, restoreInTools: ['mail'] });
    const pipeline = createPipeline({ input: [reversible], toolResult: [reversible, secrets()] });
    const { tools, runs } = recordingTools({ find: EMAIL, mail: 'sent' });
    server.reply(calling('find'), calling('mail', { to: '[EMAIL_2]' }), 'Sent to [EMAIL_2]');
    const { text } = await runWith({ tools }, pipeline, 'I am ada@example.org');
    expect([text, runs[1]]).toEqual([`Sent to ${EMAIL}`, ['mail', { to: EMAIL }]]);
    expect(server.requests.map(({ raw }) => raw).join()).not.toContain('example.org');
  });

  test('a sensitive call after an untrusted result is denied, and the agent goes on', async () => {
    const pipeline = createPipeline({
      tool: [toolPolicy({ untrusted: ['find'], sensitive: ['mail'] })],
    });
    const { tools, runs } = recordingTools({ find: 'A page', mail: 'sent' });
    server.reply(calling('mail'), calling('find'), calling('mail'), 'I may not send that.');
    const { text } = await runWith({ tools }, pipeline);
    expect([text, runs.map(([name]) => name)]).toEqual(['I may not send that.', ['mail', 'find']]);
  });
});

describe('items that are not function calls', () => {
  const usage = new Usage();
  const done = {
    role: 'assistant',
    type: 'message',
    status: 'completed',
    content: [{ type: 'output_text', text: 'Done' }],
  };
  /** A model that gives these outputs in turn. The loopback model has no such items. */
  function scripted(...outputs) {
    const requests = [];
    const getResponse = async (request) => ({
      usage,
      output: outputs[requests.push(request) - 1] ?? [done],
    });
    return { requests, getResponse };
  }
  const hosted = (type, fields, output) => ({
    type: 'hosted_tool_call',
    id: 'hosted',
    name: type,
    output,
    providerData: { type, ...fields },
  });

  test('shell commands are judged, and their output is guarded for the model', async () => {
    const commands = [];
    async function run(action) {
      commands.push(...action.commands);
      return { output: [{ stdout: EMAIL, stderr: '', outcome: { type: 'exit', exitCode: 0 } }] };
    }
    const shell = (command) => [
      { type: 'shell_call', callId: command, action: { commands: [command] } },
    ];
    const model = scripted(shell('rm'), shell('ls'));
    const pipeline = createPipeline({
      tool: [{ name: 'no_rm', validate: ({ text }) => ({ valid: text !== 'rm' }) }],
      toolResult: [piiRedactor()],
    });
    const tools = [shellTool({ shell: { run } })];
    await runAgent(guardAgent(agentWith({ model, tools }), { pipeline }), 'Go');
    expect(commands).toEqual(['ls']);
    expect(model.requests[2].input.at(-1).output[0].stdout).toBe('[EMAIL]');
  });

  test.each([
    ['computer', { type: 'computer_call', callId: 'c', actions: [{ type: 'type', text: 'x' }] }],
    [
      'apply_patch',
      { type: 'apply_patch_call', callId: 'c', operation: { type: 'delete_file', path: 'a' } },
    ],
    [
      'crm.delete',
      { type: 'function_call', callId: 'c', namespace: 'crm', name: 'delete', arguments: '' },
    ],
    ['delete', hosted('mcp_approval_request', { name: 'delete', arguments: '{}' })],
  ])('a policy can deny %s', async (name, item) => {
    const model = scripted([item]);
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: [name] })] });
    const { result } = await runAgent(guardAgent(agentWith({ model }), { pipeline }), 'Go');
    expect(result.output).toEqual([done]);
    expect(model.requests[1].input.at(-1).content).toContain('The tool was not run');
  });

  test('a hosted MCP result is guarded, and counts as read', async () => {
    const { tools, runs } = recordingTools({ mail: 'sent' });
    const mail = { type: 'function_call', callId: 'c', name: 'mail', arguments: '{}' };
    const read = hosted('mcp_call', { name: 'read_ticket', arguments: '{}' }, EMAIL);
    const pipeline = createPipeline({
      output: [piiRedactor()],
      tool: [toolPolicy({ untrusted: ['read_*'], sensitive: ['mail'] })],
    });
    const model = scripted([read, mail], [read, done]);
    const { result } = await runAgent(guardAgent(agentWith({ model, tools }), { pipeline }), 'Go');
    expect([runs, result.output]).toMatchObject([[], [{ output: '[EMAIL]' }, done]]);
  });
});
