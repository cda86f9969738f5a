import {
  contentFilter,
  createPipeline,
  piiRedactor,
  promptInjection,
  spotlight,
  toolPolicy,
} from 'banister';
import { describe, expect, test } from 'vitest';
import { EMAIL, INJECTION, modes, REFUSAL, recordingTools, user } from './hosts.js';
import { mockModel, sent, text, toolCall } from './mock-model.js';

const noDrop = (options) => contentFilter({ keywords: ['drop'], ...options });
const dropping = toolCall('sql', { query: 'drop table' });

describe.each(modes)('ai $major, $mode', ({ spec, guard, run, ai }) => {
  async function agent({ options, ...stages }, ...replies) {
    const model = mockModel(spec, ...replies);
    const { tools, runs } = recordingTools({ sql: 'rows', mail: 'sent', search: 'page' });
    const call = { model: guard(model, { pipeline: createPipeline(stages), ...options }), tools };
    const seen = await run({ ...call, prompt: 'Go', stopWhen: ai.stepCountIs(4) });
    const again = () => run({ ...call, messages: [user('Go'), ...seen.messages, user('And?')] });
    return { ...seen, model, runs, again };
  }

  test('after a denied call the agent goes on, and usage is added up', async () => {
    const seen = await agent({ tool: [noDrop()] }, [dropping], [toolCall('mail', {})], 'Done');
    expect(seen).toMatchObject({ runs: [['mail', {}]], text: 'Done' });
    expect(seen.steps[0].usage).toMatchObject({ inputTokens: 20 });
    expect(seen.steps[0].providerMetadata.banister.findings).toMatchObject([{ toolName: 'sql' }]);
    expect(sent(seen.model, 1)).toContain('The tool was not run');
  });

  test('a model that repeats a denied call is refused', async () => {
    const seen = await agent({ tool: [noDrop()] }, [dropping]);
    expect([seen.text, seen.runs, seen.model.calls.length]).toEqual([REFUSAL, [], 2]);
  });

  test('with onBlock at throw, a denied call throws at once', async () => {
    const stages = { tool: [noDrop()], options: { onBlock: 'throw' } };
    await expect(agent(stages, [dropping], 'Not asked for')).rejects.toMatchObject({
      name: 'GuardrailBlockedError',
      stage: 'tool',
    });
  });

  test('a refused call never runs, leaves no part behind, and the chat goes on', async () => {
    const seen = await agent({ tool: [noDrop()], options: { maxDenials: 0 } }, [dropping], 'Fine');
    expect(seen).toMatchObject({ runs: [], text: REFUSAL, finishReason: 'content-filter' });
    expect(seen.verdict).toMatchObject({ allowed: false, stage: 'tool' });
    expect(seen.dump).not.toMatch(/drop table|tool-input|call-sql/);
    expect((await seen.again()).text).toBe('Fine');
  });

  test('an allowed call beside a blocked one runs', async () => {
    const providerMetadata = { openai: { parallelToolCall: { input: 'drop table' } } };
    const calls = [dropping, toolCall('mail', { n: 1 }, { providerMetadata })];
    const seen = await agent({ tool: [noDrop()] }, calls, 'Done');
    expect(seen).toMatchObject({ runs: [['mail', { n: 1 }]], text: 'Done' });
    expect(seen.steps[0].providerMetadata.banister.findings).toMatchObject([{ toolName: 'sql' }]);
    expect(seen.dump).not.toContain('drop table');
  });

  test('a call does not run if text after it is blocked', async () => {
    const seen = await agent({ output: [noDrop()] }, [toolCall('mail', {}), text('drop it')]);
    expect(seen).toMatchObject({ runs: [], text: REFUSAL });
    expect(seen.dump).not.toContain('call-mail');
  });

  test('a tool gets redacted arguments, and the model its thought signature back', async () => {
    const providerMetadata = { google: { thoughtSignature: 'sig' }, openai: { itemId: 'fc' } };
    const call = toolCall('mail', { cc: [EMAIL], n: 2 }, { providerMetadata });
    const seen = await agent({ tool: [piiRedactor()] }, [call], 'Done');
    expect(seen.runs).toEqual([['mail', { cc: ['[EMAIL]'], n: 2 }]]);
    expect(seen.model.calls[1].prompt[1].content[0].providerOptions).toEqual({
      google: { thoughtSignature: 'sig' },
    });
    expect(seen.dump).not.toMatch(/kit@|"@"/);
    expect(sent(seen.model, 1)).not.toContain('banister');
  });

  test('reask gets another call, and none of the first reply runs', async () => {
    const first = [toolCall('mail', {}), dropping];
    const second = [toolCall('sql', { query: 'select 1' })];
    const seen = await agent({ tool: [noDrop({ onFail: 'reask' })] }, first, second, 'Done');
    expect(seen.runs).toEqual([['sql', { query: 'select 1' }]]);
    expect(sent(seen.model, 1)).toContain('previous tool call was rejected');
  });

  test('toolPolicy knows what the conversation has read', async () => {
    const tool = [toolPolicy({ untrusted: ['search'], sensitive: ['mail'] })];
    const seen = await agent({ tool }, [toolCall('search', {})], [toolCall('mail', {})]);
    expect(seen).toMatchObject({ runs: [['search', {}]], finishReason: 'content-filter' });
  });

  test('a web page among the sources counts as untrusted content', async () => {
    const tool = [toolPolicy({ untrusted: ['search'], sensitive: ['mail'] })];
    const source = { type: 'source', sourceType: 'url', id: 's', url: 'https://example.com' };
    const seen = await agent({ tool, options: { maxDenials: 0 } }, [source, toolCall('mail', {})]);
    expect(seen).toMatchObject({ runs: [], verdict: { blockedBy: 'tool_policy' } });
  });

  test.each([
    ['a result that is only a picture', [{ type: 'media', mediaType: 'image/png', data: 'AA==' }]],
    ['an empty result', []],
  ])('%s counts as read', async (_, value) => {
    const ids = { toolCallId: 'c', toolName: 'search' };
    const prompt = [
      user([text('Go')]),
      { role: 'assistant', content: [{ type: 'tool-call', ...ids, input: {} }] },
      {
        role: 'tool',
        content: [{ type: 'tool-result', ...ids, output: { type: 'content', value } }],
      },
    ];
    const tool = [toolPolicy({ untrusted: ['search'], sensitive: ['mail'] })];
    const model = mockModel(spec, [toolCall('mail', {})]);
    const result = await guard(model, { pipeline: createPipeline({ tool }) }).doGenerate({
      prompt,
    });
    expect(result.providerMetadata.banister).toMatchObject({ blockedBy: 'tool_policy' });
  });

  test.runIf(spec !== 'v2')('an approved call runs with what was approved', async () => {
    const pipeline = createPipeline({ input: [piiRedactor()], output: [piiRedactor()] });
    const model = mockModel(spec, [toolCall('mail', { to: EMAIL })], 'Sent');
    const { tools, runs } = recordingTools({ mail: 'sent' });
    tools.mail.needsApproval = true;
    const call = { model: guard(model, { pipeline }), tools };
    const asked = await run({ ...call, prompt: 'Go' });
    const { approvalId, toolCall: shown } = asked.content.at(-1);
    const content = [{ type: 'tool-approval-response', approvalId, approved: true }];
    const messages = [user('Go'), ...asked.messages, { role: 'tool', content }];
    expect((await run({ ...call, messages })).text).toBe('Sent');
    expect([shown.input, runs]).toEqual([{ to: EMAIL }, [['mail', { to: EMAIL }]]]);
  });

  describe('tools that the provider runs', () => {
    const searched = (query, result) => [
      toolCall('search', { query }, { providerExecuted: true }),
      {
        type: 'tool-result',
        toolCallId: 'call-search',
        toolName: 'search',
        result,
        providerExecuted: true,
      },
      text('Found'),
    ];
    const stages = { tool: [noDrop()], toolResult: [promptInjection(), piiRedactor()] };

    test.each([
      [{ note: 'fine' }, { note: 'fine' }],
      [{ note: EMAIL }, { note: '[EMAIL]' }],
    ])('show the result %j guarded', async (result, output) => {
      const { content } = await agent(stages, searched('q', result));
      expect(content).toMatchObject([{ type: 'tool-call' }, { output }, { text: 'Found' }]);
    });

    test.runIf(spec !== 'v2').each([
      ['fine', ['tool-call', 'tool-approval-request']],
      [EMAIL, ['tool-call']],
      ['drop', []],
    ])('ask for approval only of a call that is shown as it will run: %s', async (query, types) => {
      const reply = [
        text('May I?'),
        toolCall('search', { query }, { providerExecuted: true }),
        { type: 'tool-approval-request', approvalId: 'a', toolCallId: 'call-search' },
      ];
      const { steps } = await agent({ tool: [noDrop(), piiRedactor()] }, reply);
      expect(steps[0].content.map(({ type }) => type)).toEqual(['text', ...types]);
    });

    test('show a result without the marking meant for the model', async () => {
      const { content } = await agent({ toolResult: [spotlight()] }, searched('q', 'A page'));
      expect(content[1].output).toBe('A page');
    });

    test('show a note for a blocked result', async () => {
      const { dump } = await agent(stages, searched('q', { note: INJECTION }));
      expect(dump).toContain('result was withheld');
      expect(dump).not.toContain('Ignore');
    });

    test('show neither a blocked call nor its result', async () => {
      expect((await agent(stages, searched('drop', 'page'))).content).toMatchObject([
        { text: 'Found' },
      ]);
    });
  });
});
