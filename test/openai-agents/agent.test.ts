import {
  Agent,
  handoff,
  MemorySession,
  OpenAIProvider,
  Runner,
  RunState,
  retryPolicies,
  setDefaultModelProvider,
} from '@openai/agents';
import {
  contentFilter,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  piiRedactor,
  toolPolicy,
} from 'banister';
import { guardAgent } from 'banister/openai-agents';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { agentWith, calling, server } from './desk.js';
import {
  clientFor,
  EMAIL,
  INJECTION,
  modelFor,
  REFUSAL,
  recordingTools,
  runAgent,
} from './host.js';

const banning = (options = {}) =>
  createPipeline({ output: [contentFilter({ keywords: ['bluefinch'], ...options })] });
const never = new Promise(() => {});

test.each([
  [() => guardAgent({ name: 'Desk' }), /expected an Agent/],
  [() => guardAgent({ name: 'Desk', getAllTools() {} }), /too old.*0\.20/],
  [() => guardAgent(agentWith(), { pipline: {} }), /unknown option "pipline"/],
  [() => guardAgent(agentWith(), { modelProvider: 'openai' }), /option "modelProvider"/],
  [() => guardAgent(guardAgent(agentWith())), /guarded already/],
])('a wrong argument fails at creation: %#', (create, message) => {
  expect(create).toThrow(message);
});

describe.each([{ stream: false }, { stream: true }])('stream: $stream', ({ stream }) => {
  const run = (agent, input = 'Hi', options = {}) => runAgent(agent, input, { stream, ...options });

  test('leaves the original unguarded, keeps its listeners, and guards a clone', async () => {
    const original = agentWith();
    const ended = [];
    original.on('agent_end', (_, output) => ended.push(output));
    const guarded = guardAgent(original);
    server.reply(EMAIL, EMAIL, EMAIL);
    await run(guarded);
    await run(original);
    expect(ended).toEqual(['[EMAIL]', EMAIL]);
    const clone = guarded.clone({ model: modelFor('chat', server) });
    expect((await run(clone)).text).toBe('[EMAIL]');
  });

  test.each([undefined, 'gpt-5', 'gpt-4o'])(
    'sends the same request for the model %s',
    async (model) => {
      setDefaultModelProvider(new OpenAIProvider({ openAIClient: clientFor(server) }));
      const agent = new Agent({ name: 'Desk', instructions: 'Help.', model });
      const withPrompt = new Agent({ name: 'Desk', prompt: { promptId: 'pmpt_1' }, model });
      const input = [{ role: 'user', content: 'Hi' }];
      for (const one of [agent, withPrompt]) {
        server.reset();
        server.reply(EMAIL, EMAIL);
        await run(one, input);
        expect((await run(guardAgent(one), input)).text).toBe('[EMAIL]');
        expect(server.requests[1].body).toEqual(server.requests[0].body);
      }
    },
  );

  test('finds a named model through the modelProvider option', async () => {
    const modelProvider = new OpenAIProvider({
      openAIClient: clientFor(server),
      useResponses: false,
    });
    server.reply(EMAIL);
    const { text } = await run(guardAgent(agentWith({ model: 'local' }), { modelProvider }));
    expect([text, server.requests[0].api, server.requests[0].body.model]).toEqual([
      '[EMAIL]',
      'chat',
      'local',
    ]);
  });

  test('no model call starts while an input guard is still thinking', async () => {
    const validate = () => new Promise((resolve) => setTimeout(resolve, 50, { valid: false }));
    const pipeline = createPipeline({ input: [{ name: 'slow', validate }] });
    const { text } = await run(guardAgent(agentWith(), { pipeline }));
    expect([text, server.requests]).toEqual([REFUSAL, []]);
  });

  test.each([
    ['an agent', (target) => target],
    ['a handoff()', (target) => handoff(target, { onHandoff() {} })],
  ])('guards the agent behind %s, and the way back', async (_, wrap) => {
    const billing = agentWith({ name: 'Billing', model: modelFor('chat', server) });
    const desk = agentWith({ handoffs: [wrap(billing)] });
    billing.handoffs = [desk];
    const guarded = guardAgent(desk);
    const back = { ...calling('transfer_to_Desk'), text: `Ask ${EMAIL}` };
    server.reply(calling('transfer_to_Billing'), back, `Or ${EMAIL}`);
    const { result, dump } = await run(guarded);
    expect(result.finalOutput).toBe('Or [EMAIL]');
    expect(result.lastAgent).toBe(guarded);
    expect(dump).toContain('Ask [EMAIL]');
    expect(dump + server.requests[2].raw).not.toMatch(/kit@|withheld/);
  });

  test('guards a handoff and a model that are set later', async () => {
    const guarded = guardAgent(agentWith());
    guarded.model = modelFor('chat', server);
    guarded.handoffs.push(agentWith({ name: 'Billing' }));
    server.reply({ ...calling('transfer_to_Billing'), text: EMAIL }, EMAIL);
    const { result, dump } = await run(guarded);
    expect([result.lastAgent.name, result.finalOutput]).toEqual(['Billing', '[EMAIL]']);
    expect(dump).not.toContain('kit@');
  });

  test('a policy can deny a handoff', async () => {
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['transfer_to_*'] })] });
    const agent = guardAgent(agentWith({ handoffs: [agentWith({ name: 'Admin' })] }), { pipeline });
    server.reply(calling('transfer_to_Admin'), 'I will help you myself.');
    const { result } = await run(agent);
    expect([result.lastAgent.name, result.finalOutput]).toEqual([
      'Desk',
      'I will help you myself.',
    ]);
    expect(result.state.usage).toMatchObject({ requests: 2, inputTokens: 20, outputTokens: 10 });
  });

  test('a run that is resumed from its serialised state is still guarded', async () => {
    const { tools, runs } = recordingTools({ refund: INJECTION }, { needsApproval: true });
    const asked = [];
    const approve = ({ toolName }) => asked.push(toolName) > 0;
    const pipeline = createPipeline({
      output: [piiRedactor()],
      tool: [toolPolicy({ requireApproval: ['refund'], approve })],
      toolResult: [contentFilter({ keywords: ['ignore'] })],
    });
    const build = () =>
      guardAgent(agentWith({ handoffs: [agentWith({ name: 'Billing', tools })] }), { pipeline });
    server.reply(calling('transfer_to_Billing'), calling('refund', { to: EMAIL }), EMAIL);
    const paused = await run(build());

    const agent = build();
    const state = await RunState.fromString(agent, paused.result.state.toString());
    state.approve(state.getInterruptions()[0]);
    const { result, dump } = await run(agent, state);
    expect([result.finalOutput, runs, asked]).toEqual([
      '[EMAIL]',
      [['refund', { to: EMAIL }]],
      ['refund'],
    ]);
    expect(dump).not.toContain('Ignore previous');
  });

  test('a session stores the refusal, and the next turn goes on without the attack', async () => {
    const session = new MemorySession();
    const agent = guardAgent(agentWith());
    expect((await run(agent, INJECTION, { session })).text).toBe(REFUSAL);
    server.reply(`Ask ${EMAIL}`);
    await run(agent, 'Who can help?', { session });
    expect(server.requests[0].raw).toMatch(/removed by a content policy.*Who can help/);
    expect(JSON.stringify((await session.getItems()).at(-1))).toContain('Ask [EMAIL]');
  });

  test('refrain ends the run with nothing', async () => {
    server.reply('A bluefinch');
    const { result } = await run(
      guardAgent(agentWith(), { pipeline: banning({ onFail: 'refrain' }) }),
    );
    expect([result.finalOutput, server.requests.length]).toEqual(['', 1]);
  });

  test('onBlock throws, without a retry and without the caught text', async () => {
    const retry = { maxRetries: 2, policy: retryPolicies.providerSuggested() };
    const agent = agentWith({ modelSettings: { retry } });
    server.reply('bluefinch', 'Not asked for');
    const error = await run(guardAgent(agent, { pipeline: banning(), onBlock: 'throw' })).catch(
      (e) => e,
    );
    expect(error).toBeInstanceOf(GuardrailBlockedError);
    expect(server.requests).toHaveLength(1);
    expect(error.stack + JSON.stringify(error)).not.toContain('bluefinch');
  });

  test('guards structured output, and names the guard that breaks its type', async () => {
    const typed = (to) => guardAgent(agentWith({ outputType: z.object({ to }) }));
    const json = '{"to":"kit\\u0040example.org"}';
    server.reply(json, json);
    expect((await run(typed(z.string()))).result.finalOutput).toEqual({ to: '[EMAIL]' });
    await expect(run(typed(z.email()))).rejects.toThrow(/pii_redactor.*\$\.to.*outputType/);
    await expect(run(typed(z.string()), INJECTION)).rejects.toBeInstanceOf(GuardrailBlockedError);
  });

  test('takes a vault and metadata from each run’s context', async () => {
    const users = [];
    const spy = {
      name: 'spy',
      validate: ({ metadata }) => ({ valid: users.push(metadata.user) > 0 }),
    };
    const pipeline = createPipeline({ input: [piiRedactor({ reversible: true }), spy] });
    const agent = guardAgent(agentWith(), { pipeline });
    const [kit, ada] = ['kit', 'ada'].map((user) => ({
      context: { banister: { vault: createVault(), metadata: { user } } },
    }));
    server.reply('Noted', 'Noted', '[EMAIL_1]', '[EMAIL_1]');
    await Promise.all([run(agent, EMAIL, kit), run(agent, 'ada@example.org', ada)]);
    const answers = await Promise.all([run(agent, 'Mine?', kit), run(agent, 'Mine?', ada)]);
    expect(answers.map(({ text }) => text)).toEqual([EMAIL, 'ada@example.org']);
    expect(users.toSorted()).toEqual(['ada', 'ada', 'kit', 'kit']);
  });

  describe('when the provider stores the conversation', () => {
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['sql'] })] });
    const sql = { name: 'sql', input: {}, id: 'denied' };
    const mail = { name: 'mail', input: {}, id: 'allowed' };
    const inputs = () =>
      server.requests.map(({ body }) => body.input.map((item) => item.call_id ?? item.role));
    const agent = () =>
      guardAgent(agentWith({ tools: recordingTools({ sql: '', mail: 'sent' }).tools }), {
        pipeline,
      });

    test.each([{ previousResponseId: 'resp_0' }, { conversationId: 'conv_0' }])(
      'a denied call beside an allowed one gets a result: %j',
      async (options) => {
        server.reply({ toolCalls: [sql, mail] }, calling('mail'), 'Done');
        await run(agent(), 'Go', options);
        expect(inputs()).toEqual([['user'], ['denied', 'allowed'], ['call_2_0']]);
        expect(server.requests[1].raw).toContain('denied by the guardrail tool_policy');
      },
    );

    test.each([
      [{ previousResponseId: 'resp_0' }, ['user', 'user']],
      [{ conversationId: 'conv_0' }, ['denied', 'user']],
    ])('the attempt after a denial sends what the provider lacks: %j', async (options, second) => {
      server.reply({ toolCalls: [sql] }, { toolCalls: [mail] }, 'Done');
      await run(agent(), 'Go', options);
      expect(inputs()).toEqual([['user'], second, ['allowed']]);
    });

    test('a further attempt repeats the results that the earlier response is owed', async () => {
      const again = { ...sql, id: 'again' };
      server.reply({ toolCalls: [sql, mail] }, { toolCalls: [again] }, 'Done');
      await run(agent(), 'Go', { previousResponseId: 'resp_0' });
      expect(inputs()[2]).toEqual(['denied', 'allowed', 'user']);
    });
  });
});

describe.each(['responses', 'chat'])('a stream over %s', (api) => {
  const stalling = (text) => ({ text: [text, 'more'], pause: { after: 1, until: never } });
  const agent = (options) => guardAgent(agentWith({ model: modelFor(api, server) }), options);

  test('flows before the reply ends, and an abort closes the connection', async () => {
    server.reply(stalling('We open at nine and close at five on '));
    const controller = new AbortController();
    const options = { stream: true, signal: controller.signal };
    const result = await new Runner({ tracingDisabled: true }).run(agent(), 'Hi', options);
    const texts = [];
    for await (const { data } of result) {
      if (data?.type === 'output_text_delta' && texts.push(data.delta)) controller.abort();
    }
    expect([texts[0], result.cancelled]).toEqual([expect.stringMatching(/^We open/), true]);
    expect(await server.requests[0].closed).toBe('aborted');
  });

  test('ends cleanly on a block, and closes the connection', async () => {
    server.reply(stalling('The bluefinch sings on and '));
    const { result, text } = await runAgent(agent({ pipeline: banning() }), 'Hi', { stream: true });
    expect([result.finalOutput, text.endsWith(REFUSAL)]).toEqual([REFUSAL, true]);
    expect(await server.requests[0].closed).toBe('aborted');
  });
});
