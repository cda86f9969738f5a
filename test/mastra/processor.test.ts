import { wrapLanguageModel } from 'ai';
import {
  contentFilter,
  createPipeline,
  createVault,
  defaultPipeline,
  piiRedactor,
  promptInjection,
  toolPolicy,
} from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { guardProcessor } from 'banister/mastra';
import { guardTools } from 'banister/tools';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { startModelServer } from '../support/model-server.js';
import {
  EMAIL,
  INJECTION,
  modelFor,
  quietAgent,
  REFUSAL,
  recordingTools,
  runAgent,
  skip,
} from './host.js';

const { Mastra } = skip ? {} : await import('@mastra/core/mastra');
const { Memory } = skip ? {} : await import('@mastra/memory');
const { InMemoryStore } = skip ? {} : await import('@mastra/core/storage');
const { RequestContext } = skip ? {} : await import('@mastra/core/request-context');

const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

const everyStage = createPipeline({
  input: [promptInjection(), piiRedactor()],
  output: [piiRedactor(), contentFilter({ keywords: ['bluefinch'] })],
  toolResult: [promptInjection(), piiRedactor()],
});
const calling = (name, input = {}) => ({ toolCalls: [{ name, input }] });
const thread = { memory: { thread: 'thread', resource: 'user' } };
const sent = () => server.requests.map(({ raw }) => raw).join();

const agentWith = ({ pipeline = everyStage, ...config } = {}) =>
  quietAgent({
    model: modelFor('routed', server),
    inputProcessors: [guardProcessor({ pipeline })],
    ...config,
  });

function newMemory(options = {}) {
  const memory = new Memory({ storage: new InMemoryStore(), options });
  const stored = async () => JSON.stringify((await memory.recall({ threadId: 'thread' })).messages);
  return { memory, stored };
}

test.each([
  [{ pipline: {} }, /guardProcessor: unknown option "pipline"/],
  [{ onBlock: 'throw' }, /unknown option "onBlock"/],
])('wrong options fail at creation: %j', (options, message) => {
  expect(() => guardProcessor(options)).toThrow(message);
});

test('a Mastra that is too old is told to upgrade', async () => {
  await expect(guardProcessor().processInput({ messages: [] })).rejects.toThrow(/too old.*1\.85/);
});

describe.skipIf(skip).each(['generate', 'stream'])(
  `%s${skip ? ` (skipped: ${skip})` : ''}`,
  (mode) => {
    const run = (agent, input = 'Hi', options = {}) => runAgent(agent, mode, input, options);

    test('keeps raw input, results and replies out of model, chunks and memory', async () => {
      const { memory, stored } = newMemory();
      const { tools } = recordingTools({ find: { owner: 'ada@example.org' } });
      server.reply(calling('find'), 'Ask lee@example.org');
      const { text, dump } = await run(agentWith({ memory, tools }), `I am ${EMAIL}`, thread);
      expect(text).toBe('Ask [EMAIL]');
      expect(await stored()).toMatch(/I am \[EMAIL\].*"owner":"\[EMAIL\]".*Ask \[EMAIL\]/);
      expect(dump + sent() + (await stored())).not.toContain('example.org');
    });

    test('a blocked message trips the run, is not stored, and the chat goes on', async () => {
      const { memory, stored } = newMemory();
      const agent = agentWith({ memory });
      expect((await run(agent, INJECTION, thread)).tripwire).toMatchObject({
        processorId: 'banister',
        reason: REFUSAL,
        metadata: { stage: 'input', blockedBy: 'prompt_injection_detector' },
      });
      server.reply('At nine');
      expect((await run(agent, 'When do you open?', thread)).text).toBe('At nine');
      expect(await stored()).toContain('When do you open?');
      expect(sent() + (await stored())).not.toContain('Ignore');
    });

    test.each([
      ['a poisoned result', { note: INJECTION }, 'result was withheld'],
      ['a tool’s error', new Error(`No user ${EMAIL}`), 'No user [EMAIL]'],
    ])('%s reaches model, chunks and memory guarded', async (_, result, expected) => {
      const { memory, stored } = newMemory();
      const { tools } = recordingTools({ find: result });
      server.reply(calling('find'), 'Done');
      const { text, dump } = await run(agentWith({ memory, tools }), 'Go', thread);
      expect([text, server.requests[1].raw]).toEqual(['Done', expect.stringContaining(expected)]);
      expect(dump + sent() + (await stored())).not.toMatch(/kit@|Ignore previous/);
    });

    test('a sensitive tool runs at first, and is denied once untrusted content was read', async () => {
      const pipeline = createPipeline({
        tool: [toolPolicy({ untrusted: ['find'], sensitive: ['mail'] })],
      });
      const { tools, runs } = recordingTools({ find: 'A page', mail: 'sent' });
      server.reply(calling('mail'), calling('find'), calling('mail'), 'I may not send that.');
      const { text } = await run(agentWith({ pipeline, tools }));
      expect([text, runs.map(([name]) => name)]).toEqual([
        'I may not send that.',
        ['mail', 'find'],
      ]);
    });

    test('approval is asked once even if the tools have guardTools too', async () => {
      const approve = vi.fn(() => true);
      const pipeline = createPipeline({
        tool: [toolPolicy({ requireApproval: ['mail'], approve })],
      });
      const { tools, runs } = recordingTools({ mail: 'sent' });
      server.reply(calling('mail'), 'Done');
      const { text } = await run(agentWith({ pipeline, tools: guardTools(tools, { pipeline }) }));
      expect([text, runs.length, approve.mock.calls.length]).toEqual(['Done', 1, 1]);
    });

    test('the answer of another agent is guarded as a tool result', async () => {
      const agents = {
        clerk: quietAgent({ id: 'clerk', description: 'Knows', model: modelFor('routed', server) }),
      };
      server.reply(calling('agent-clerk', { prompt: 'Who?' }), `Ask ${EMAIL}`, 'Done');
      expect((await run(agentWith({ agents }))).text).toBe('Done');
      expect(server.requests[2].raw).toContain('Ask [EMAIL]');
      expect(server.requests[2].raw).not.toContain(EMAIL);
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
      await run(agentWith({ pipeline, tools }));
      expect(runs[1][1].content).toBe(`PORT=81\nTOKEN=${key}\n`);
      expect(server.requests.map(({ raw }) => raw.includes(key))).toEqual([false, false, false]);
    });

    test('a secret in a result that the app sends again is still written back', async () => {
      const key = `ghp_${'k3Xq9Zt7Lm2W'.repeat(3)}`;
      const { tools, runs } = recordingTools({ read_file: `TOKEN=${key}\n`, write_file: 'ok' });
      const agent = agentWith({ pipeline: defaultPipeline({ preset: 'coding' }), tools });
      const write = { path: '.env', content: 'PORT=81\nTOKEN=[SECRET_1]\n' };
      server.reply(calling('read_file', { path: '.env' }), 'Read', calling('write_file', write));
      server.reply('Done');
      const { response } = await run(agent, 'Read .env');
      await run(agent, [
        { role: 'user', content: 'Read .env' },
        ...response.messages,
        { role: 'user', content: 'Add the port' },
      ]);
      expect(runs[1]).toEqual(['write_file', { path: '.env', content: `PORT=81\nTOKEN=${key}\n` }]);
      expect(sent()).not.toContain(key);
    });

    test('a result guard reads the conversation when the tool runs', async () => {
      const inputs = [];
      const validate = (input) => ({ valid: inputs.push(input) > 0 });
      const pipeline = createPipeline({
        input: [piiRedactor()],
        toolResult: [{ name: 'spy', readsConversation: true, validate }],
      });
      const { tools } = recordingTools({ find: 'sent' });
      server.reply(calling('find', { order: 7 }));
      await run(agentWith({ pipeline, tools }), EMAIL, { maxSteps: 1 });
      expect(inputs).toMatchObject([{ text: 'sent', toolArgs: { order: 7 } }]);
      expect(inputs[0].conversation.slice(0, 2)).toEqual([
        { role: 'system', text: 'Help.' },
        { role: 'user', text: '[EMAIL]' },
      ]);
    });

    describe('with a list of fallback models', () => {
      const model = () =>
        ['chat', 'messages'].map((api) => ({ model: modelFor(api, server), maxRetries: 0 }));
      const structuredOutput = { schema: z.object({ to: z.string() }) };
      const throwing = createPipeline({
        output: [contentFilter({ keywords: ['bluefinch'], onFail: 'exception' })],
      });

      test.each([
        ['blocked input', INJECTION, {}, everyStage, 0],
        ['a blocked reply', 'Hi', {}, everyStage, 1],
        ['blocked structured output', 'Hi', { structuredOutput }, everyStage, 1],
        ['the exception policy', 'Hi', {}, throwing, 1],
      ])('%s does not reach the next model', async (_, input, options, pipeline, requests) => {
        server.reply('{"to":"bluefinch"}', '{"to":"the fallback"}');
        const seen = await run(agentWith({ model: model(), pipeline }), input, options);
        expect(seen.tripwire?.processorId ?? seen.text).toMatch(new RegExp(`banister|${REFUSAL}`));
        expect(server.requests).toHaveLength(requests);
        expect(seen.dump).not.toContain('bluefinch');
      });

      test('the model that takes over after a failure is guarded', async () => {
        server.reply({ status: 401 }, EMAIL);
        const { text } = await run(agentWith({ model: model() }));
        expect([text, server.requests[1].api]).toEqual(['[EMAIL]', 'messages']);
      });
    });

    test('guards structured output decoded', async () => {
      server.reply('{"to":"kit\\u0040example.org"}');
      const structuredOutput = { schema: z.object({ to: z.string() }) };
      expect((await run(agentWith(), 'Hi', { structuredOutput })).object).toEqual({
        to: '[EMAIL]',
      });
    });

    test('names the guard when a redaction breaks the schema', async () => {
      server.reply(`{"to":"${EMAIL}"}`);
      const structuredOutput = { schema: z.object({ to: z.email() }) };
      const { tripwire } = await run(agentWith(), 'Hi', { structuredOutput });
      expect(tripwire.reason).toMatch(/pii_redactor.*\$\.to.*schema/);
    });

    test('a call that Mastra holds for approval is judged once, and its result is guarded', async () => {
      const asked = [];
      const approve = ({ toolName }) => asked.push(toolName) > 0;
      const pipeline = createPipeline({
        tool: [toolPolicy({ requireApproval: ['find'], approve })],
        toolResult: [piiRedactor()],
      });
      const { memory, stored } = newMemory();
      const { tools, runs } = recordingTools({ find: EMAIL }, { requireApproval: true });
      const agents = { agent: agentWith({ pipeline, tools, memory }) };
      const agent = new Mastra({ agents, storage: new InMemoryStore(), logger: false }).getAgent(
        'agent',
      );
      server.reply(calling('find', { to: 'ada@example.org' }), 'Done');
      const { runId } = await run(agent, 'Go', { ...thread, runId: 'run' });
      const resumed = await (await agent.approveToolCall({ runId, ...thread })).getFullOutput();
      expect([resumed.text, runs, asked]).toEqual([
        'Done',
        [['find', { to: 'ada@example.org' }]],
        ['find'],
      ]);
      expect(server.requests[1].raw).toContain('[EMAIL]');
      expect(await stored()).not.toContain(EMAIL);
    });

    test('a structuring model reads guarded text, and the middleware guards its own', async () => {
      server.reply(`Ask ${EMAIL}`, '{"to":"ada@example.org"}');
      const model = wrapLanguageModel({
        model: modelFor('chat', server),
        middleware: guardrails(),
      });
      const structuredOutput = { schema: z.object({ to: z.string() }), model };
      expect((await run(agentWith(), 'Hi', { structuredOutput })).object).toEqual({
        to: '[EMAIL]',
      });
      expect(server.requests[1].raw).toContain('Ask [EMAIL]');
    });

    test('the model that writes the title gets the guarded message', async () => {
      const { memory } = newMemory({ generateTitle: true });
      server.reply('Hello', 'A greeting');
      await run(agentWith({ memory }), `I am ${EMAIL}`, thread);
      await vi.waitFor(() => expect(server.requests[1].raw).toContain('I am [EMAIL]'));
      expect(sent()).not.toContain(EMAIL);
    });

    describe('reversible placeholders', () => {
      const pipeline = createPipeline({ input: [piiRedactor({ reversible: true })] });

      test.each([
        ['no vault', undefined, EMAIL],
        ['the request’s vault', createVault(), '[EMAIL_1]'],
      ])('last across turns with %s', async (_, vault, inMemory) => {
        const { memory, stored } = newMemory();
        const agent = agentWith({ pipeline, memory });
        const options = () => ({
          ...thread,
          requestContext: new RequestContext([['banister', { vault }]]),
        });
        server.reply('Noted', 'It is [EMAIL_1]');
        await run(agent, `I am ${EMAIL}`, options());
        expect(await stored()).toContain(`I am ${inMemory}`);
        expect((await run(agent, 'My address?', options())).text).toBe(`It is ${EMAIL}`);
        expect(sent()).not.toContain(EMAIL);
      });
    });

    test.each(['routed', 'responses', 'messages'])(
      'sends harmless traffic to %s as without it',
      async (api) => {
        const image = { type: 'image', image: 'data:image/png;base64,iVBORw0KGgo=' };
        const input = () => [
          { role: 'user', content: [{ type: 'text', text: 'What is this?' }, image] },
        ];
        const bodies = [];
        for (const config of [{ inputProcessors: [] }, {}]) {
          server.reset();
          server.reply(calling('find'), 'A picture');
          const { tools } = recordingTools({ find: { n: 1 } });
          const { text } = await run(
            agentWith({ model: modelFor(api, server), tools, ...config }),
            input(),
          );
          bodies.push([text, ...server.requests.map(({ body }) => body)]);
        }
        expect(bodies[1]).toHaveLength(3);
        expect(bodies[1]).toEqual(bodies[0]);
      },
    );

    test.runIf(mode === 'stream')('a block closes the provider’s connection', async () => {
      const pause = { after: 1, until: new Promise(() => {}) };
      server.reply({ text: ['bluefinch sings on and ', 'on'], pause });
      expect(await run(agentWith())).toMatchObject({
        text: REFUSAL,
        finishReason: 'content-filter',
      });
      expect(await server.requests[0].closed).toBe('aborted');
    });
  },
);
