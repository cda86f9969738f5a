import { createPipeline, createVault, piiRedactor } from 'banister';
import { callContext } from 'banister/ai-sdk';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { EMAIL, modes, recordingTools, user } from './hosts.js';
import { mockModel, sent, toolCall } from './mock-model.js';

const pipeline = createPipeline({
  input: [piiRedactor({ reversible: true, restoreInTools: ['mail'] })],
  output: [piiRedactor()],
});

describe.each(modes)('ai $major, $mode', ({ major, spec, guard, run, ai }) => {
  test('numbers values across messages, and restores only those', async () => {
    const model = mockModel(spec, `Sent to [EMAIL_1], not ${EMAIL}.`);
    const messages = [user('a@example.org'), user('b@example.org, a@example.org')];
    const { text } = await run({ model: guard(model, { pipeline }), messages });
    expect(model.calls[0].prompt.map(({ content }) => content[0].text)).toEqual([
      '[EMAIL_1]',
      '[EMAIL_2], [EMAIL_1]',
    ]);
    expect(text).toBe('Sent to a@example.org, not [EMAIL].');
  });

  test('keeps a typed placeholder apart from a real value', async () => {
    const model = guard(mockModel(spec, '[EMAIL_1] [EMAIL_2]'), { pipeline });
    expect((await run({ model, prompt: `${EMAIL} or [EMAIL_1]` })).text).toBe(`[EMAIL_1] ${EMAIL}`);
  });

  test('restores in structured output', async () => {
    const model = guard(mockModel(spec, '{"to":"[EMAIL_1]"}'), { pipeline });
    const output = ai.Output.object({ schema: z.object({ to: z.string() }) });
    const { text } = await run({
      model,
      prompt: EMAIL,
      [major === 5 ? 'experimental_output' : 'output']: output,
    });
    expect(JSON.parse(text)).toEqual({ to: EMAIL });
  });

  test('gives real values only to the listed tools, and never back to the model', async () => {
    const to = { to: '[EMAIL_1]' };
    const model = mockModel(spec, [toolCall('mail', to), toolCall('log', to)], 'Sent to [EMAIL_1]');
    const { tools, runs } = recordingTools({ mail: `Reached ${EMAIL}`, log: 'ok' });
    const { text } = await run({
      model: guard(model, { pipeline }),
      prompt: EMAIL,
      tools,
      stopWhen: ai.stepCountIs(2),
    });
    expect(Object.fromEntries(runs)).toEqual({ mail: { to: EMAIL }, log: to });
    expect(text).toBe(`Sent to ${EMAIL}`);
    expect(JSON.stringify(model.calls)).not.toContain(EMAIL);
    expect(sent(model, 1)).toContain('Reached [EMAIL_1]');
  });

  test('shares nothing between calls', async () => {
    const model = guard(mockModel(spec, '[EMAIL_1]'), { pipeline });
    const prompts = ['a@example.org', 'b@example.org', 'Who was it?'];
    const seen = await Promise.all(prompts.map((prompt) => run({ model, prompt })));
    expect(seen.map(({ text }) => text)).toEqual(['a@example.org', 'b@example.org', '[EMAIL_1]']);
  });

  test.each([
    ['as an option', (vault) => [{ vault }, {}]],
    ['in providerOptions', (vault) => [{}, { banister: { vault } }]],
    [
      'through callContext',
      (vault) => [{ vault: createVault() }, { banister: callContext({ vault }) }],
    ],
  ])('a vault passed %s outlives a trimmed history and reaches no provider', async (_, pass) => {
    const model = mockModel(spec, 'Noted', 'It is [EMAIL_1]');
    async function turn(vault, prompt) {
      const [options, ours] = pass(vault);
      const providerOptions = { ...ours, mock: { seed: 1 } };
      return (await run({ model: guard(model, { pipeline, ...options }), prompt, providerOptions }))
        .text;
    }
    const vault = createVault();
    await turn(vault, EMAIL);
    expect(await turn(createVault(JSON.stringify(vault)), 'My address?')).toBe(`It is ${EMAIL}`);
    expect(model.calls[1].providerOptions).toEqual({ mock: { seed: 1 } });
    expect(JSON.stringify(model.calls)).not.toContain(EMAIL);
  });

  test('callContext hides the vault from a model that is not guarded', async () => {
    const vault = createVault();
    vault.placeholderFor('EMAIL', EMAIL);
    const model = mockModel(spec);
    await run({ model, prompt: 'Hi', providerOptions: { banister: callContext({ vault }) } });
    expect(JSON.stringify(model.calls[0].providerOptions)).toBe('{"banister":{}}');
  });
});
