import { describe, expect, it } from 'vitest';
import { stagedGuard } from '../index.js';

const steps = {
  name: 'length',
  modelId: 'ruler-1',
  preprocess: ({ text }) => ({ data: text.trim() }),
  infer: async ({ data }) => ({ data: data.length }),
  postprocess: ({ data }) => ({ valid: data < 4, usage: { promptTokens: data } }),
};
const run = (changes) =>
  stagedGuard({ ...steps, ...changes }).validate({ text: ' abc ', stage: 'input' });

describe('stagedGuard', () => {
  it('joins the three steps and fills in usage', async () => {
    expect(await run()).toEqual({
      valid: true,
      usage: { modelId: 'ruler-1', latencyMs: expect.any(Number), promptTokens: 3 },
    });
  });

  it('keeps the usage that a step reports', async () => {
    const usage = { modelId: 'ruler-2', latencyMs: 9 };
    expect((await run({ postprocess: () => ({ valid: true, usage }) })).usage).toEqual(usage);
  });

  it('names the step or option that is wrong', async () => {
    await expect(run({ infer: () => 3 })).rejects.toThrow('infer must return { data }');
    await expect(run({ postprocess: () => ({}) })).rejects.toThrow(/valid/);
    expect(() => stagedGuard({ ...steps, infer: undefined })).toThrow(/"infer"/);
  });
});
