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
  async function agent(stages, ...replies) {
    const model = mockModel(spec, ...replies);
    const { tools, runs } = recordingTools({ sql: 'rows', mail: 'sent', search: 'page' });
    const call = { model: guard(model, { pipeline: createPipeline(stages) }), tools };
    const seen = await run({ ...call, prompt: 'Go', stopWhen: ai.stepCountIs(4) });
    const again = () => run({ ...call, messages: [user('Go'), ...seen.messages, user('And?')] });
    return { ...seen, model, runs, again };
  }

  test('a blocked call never runs, leaves no part behind, and the chat goes on', async () => {
    const seen = await agent({ tool: [noDrop()] }, [dropping], 'Fine');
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
