import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createPipeline } from 'banister';
import { callContext, embeddingGuardrails, guardrails } from 'banister/ai-sdk';
import { expect, test, vi } from 'vitest';
import { modes } from './hosts.js';
import { mockModel } from './mock-model.js';

test.each([
  [() => guardrails({ pipline: {} }), /guardrails: unknown option "pipline".*pipeline/],
  [() => guardrails({ pipeline: { input: [] } }), /option "pipeline"/],
  [() => guardrails({ onBlock: 'trow' }), /option "onBlock".*throw/],
  [() => guardrails({ maxReasks: -1 }), /option "maxReasks"/],
  [() => embeddingGuardrails({ refusal: 'No' }), /embeddingGuardrails: unknown option "refusal"/],
  [() => callContext({ vault: '{}' }), /callContext: option "vault"/],
])('wrong options fail at creation: %#', (create, message) => {
  expect(create).toThrow(message);
});

test.each(modes)('ai $major, $mode: takes context per call', async ({ spec, guard, run }) => {
  const validate = vi.fn(() => ({ valid: true }));
  const onEvent = vi.fn();
  const pipeline = createPipeline({ input: [{ name: 'spy', validate }] });
  const model = guard(mockModel(spec), { pipeline, metadata: { app: 'a', user: 'none' } });
  const call = (banister) => run({ model, prompt: 'Hi', providerOptions: { banister } });

  await call(callContext({ metadata: { user: 'u' }, onEvent }));
  expect(validate.mock.calls[0][0].metadata).toEqual({ app: 'a', user: 'u' });
  expect(onEvent.mock.calls).toMatchObject([[{ guard: 'spy', outcome: 'pass' }]]);
  await expect(call({ valut: {} })).rejects.toThrow(
    /providerOptions.banister: unknown option "valut"/,
  );
});

test.each([
  ['a model of specification v1', { specificationVersion: 'v1' }],
  ['no model', undefined],
])('ai 4, which passes %s, is told to upgrade', async (_, model) => {
  const { wrapGenerate, wrapStream } = guardrails();
  for (const hook of [wrapGenerate, wrapStream]) {
    await expect(hook({ model, params: { prompt: [] } })).rejects.toThrow(/ai 4.*Upgrade/);
  }
});

test('the middleware type-checks on ai 5, 6 and 7', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const tsc = path('../../node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', path('types')], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
