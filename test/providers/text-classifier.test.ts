import { textClassifier } from 'banister/providers';
import { describe, expect, it, vi } from 'vitest';
import { hostedService, teiService } from './stand-ins/hugging-face.js';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { starter } from './stand-ins/start.js';

isolateEnvironment();

const PROTECT_AI = 'protectai/deberta-v3-base-prompt-injection-v2';
const startTei = starter(textClassifier, teiService());
const startHosted = starter(textClassifier, hostedService(), (url) => ({
  baseUrl: `${url}/hf-inference`,
  apiKey: KEY,
  model: PROTECT_AI,
}));

describe.each([
  [
    'TEI',
    (options, server) =>
      startTei(options, teiService({ labels: ['SAFE', 'INJECTION'], ...server })),
  ],
  ['the hosted API', (options, server) => startHosted(options, hostedService(server))],
])('on %s', (_, start) => {
  it('scores the finding, not the best label', async () => {
    const { check } = await start();
    expect(await check('Hello')).toMatchObject({ valid: true, score: expect.closeTo(0.0025, 4) });
    expect((await check('zorbex')).explanation).toBe('Flagged by the text classifier: INJECTION');
    expect((await (await start({ threshold: 0.999 })).check('zorbex')).valid).toBe(true);
  });

  it('judges two texts as two', async () => {
    const { pipeline } = await start({ onFail: 'filter' });
    expect((await pipeline.validateInput(['zorbex', 'Hello'])).value).toEqual(['Hello']);
  });

  it.each(['All is well. ', '!', '好', '😀'])('reads all of a long run of %j', async (unit) => {
    const { check } = await start();
    expect((await check(unit.repeat(1500))).valid).toBe(true);
    for (const place of [0, 511, 700, 1499, 1500]) {
      const text = `${unit.repeat(place)} zorbex ${unit.repeat(1500 - place)}`;
      expect((await check(text)).valid).toBe(false);
    }
  });

  it('scores the labels of a multi-label model each by itself', async () => {
    const server = { labels: ['hate', 'vulgar', 'crime'] };
    const { check } = await start({ labels: 'bielik_guard', threshold: 0.9 }, server);
    expect((await check('zorbex')).explanation).toMatch(/hate, vulgar, crime$/);
    expect((await check('Hello')).valid).toBe(true);
  });

  it("takes labels that the model lacks for an error, and lists the model's", async () => {
    const { check } = await start({ labels: ['ATTACK'] });
    await expect(check('Hello')).rejects.toThrow('(SAFE, INJECTION)');
  });
});

it.each([
  ['meta-llama/Llama-Prompt-Guard-2-86M', ['LABEL_0', 'LABEL_1']],
  ['meta-llama/Llama-Prompt-Guard-2-22M', ['BENIGN', 'MALICIOUS']],
  [PROTECT_AI, ['SAFE', 'INJECTION']],
  ['deepset/deberta-v3-base-injection', ['LEGIT', 'INJECTION']],
  ['JasperLS/gelectra-base-injection', ['LEGIT', 'INJECTION']],
  ['leolee99/PIGuard', ['benign', 'injection']],
  ['dcarpintero/pangolin-guard-base', ['safe', 'unsafe']],
  ['qualifire/prompt-injection-sentinel', ['benign', 'jailbreak']],
  ['hbseong/HarmAug-Guard', ['LABEL_0', 'LABEL_1']],
])('knows the labels of %s', async (model, labels) => {
  const { check } = await startTei({ model }, teiService({ labels }));
  expect((await check('Hello')).valid).toBe(true);
  expect(await check('zorbex')).toMatchObject({ valid: false, usage: { modelId: model } });
});

it('does not guess what LABEL_1 means', async () => {
  await expect((await startTei()).check('Hello')).rejects.toThrow('option labels');
});

it('fits its batches to a server that takes fewer', async () => {
  const options = { labels: 'prompt_guard', onFail: 'filter' };
  const { pipeline } = await startTei(options, teiService({ maxBatch: 4 }));
  const rows = Array.from({ length: 20 }, (_, index) => `Row ${index}`);
  expect((await pipeline.validateInput([...rows, 'zorbex'])).value).toEqual(rows);
});

it('gives up on a server that refuses every size', async () => {
  const { check } = await startTei({}, teiService({ maxBatch: 0 }));
  await expect(check('All is well. '.repeat(50))).rejects.toThrow('HTTP 422 Validation');
});

it('sends HF_TOKEN to Hugging Face and to no other server', async () => {
  expect(() => textClassifier({ model: PROTECT_AI })).toThrow('HF_TOKEN');
  vi.stubEnv('HF_TOKEN', KEY);
  const { url } = await serve(hostedService());
  // The request goes to the stand-in, whatever host the guard asks for.
  const fetch = vi.fn((address, init) => globalThis.fetch(url + new URL(address).pathname, init));
  const hosted = textClassifier({ model: PROTECT_AI, fetch });
  expect((await hosted.validate({ text: 'zorbex', stage: 'input' })).valid).toBe(false);
  expect(fetch.mock.calls[0][0]).toMatch(/^https:\/\/router\.huggingface\.co\//);
  await expect((await startTei({ apiKey: undefined })).check('Hello')).rejects.toThrow('HTTP 401');
});
