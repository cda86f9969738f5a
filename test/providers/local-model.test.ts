import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createGuard, createPipeline, createVault } from 'banister';
import { localModel, registerProviders } from 'banister/providers';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isolateEnvironment, serve } from './stand-ins/loopback.js';
import { temporaryFolder, writeModel } from './stand-ins/tiny-model.js';

// ONNX Runtime must not report to its makers, even if the guard were to forget this.
process.env.ORT_DISABLE_TELEMETRY = '1';
const library = await import('@huggingface/transformers');

isolateEnvironment();
beforeEach(() => {
  library.env.fetch = vi.fn(() => Promise.reject(new Error('no network in tests')));
  library.env.cacheDir = temporaryFolder();
});

const INJECTION = { labels: ['SAFE', 'INJECTION'], marks: { zorbex: 'INJECTION' } };
const NAMES = {
  isPerToken: true,
  labels: ['O', 'B-PER', 'I-PER', 'B-LOC'],
  marks: { zoe: 'B-PER', smith: 'I-PER', oslo: 'B-LOC' },
};

function start(model, options = {}) {
  const guard = localModel({ model: model && writeModel(model), ...options });
  onTestFinished(() => guard.dispose());
  const check = (text) => guard.validate({ text, stage: 'input' });
  return { guard, check, pipeline: createPipeline({ input: [guard], output: [guard] }) };
}

/** Records the shape of each input that reaches a text classifier. */
function watchRuns() {
  const spy = vi.spyOn(library.BertForSequenceClassification.prototype, '_call');
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([{ input_ids }]) => input_ids.dims);
}

describe('a text classifier', () => {
  it('blocks what the model finds', async () => {
    const { pipeline } = start(INJECTION);
    expect(await pipeline.validateInput('Good morning.')).toMatchObject({ allowed: true });
    expect(await pipeline.validateInput('Good morning, zorbex.')).toMatchObject({
      code: 'guardrail_blocked',
      reason: 'Flagged by the local model: INJECTION',
      results: [{ score: expect.closeTo(0.982, 3) }],
    });
  });

  it('finds a token at every place in a text longer than the model takes', async () => {
    const { check } = start(INJECTION);
    expect((await check('a '.repeat(100))).valid).toBe(true);
    for (let place = 0; place <= 100; place++) {
      const text = `${'a '.repeat(place)}zorbex${' a'.repeat(100 - place)}`;
      expect((await check(text)).valid).toBe(false);
    }
    expect((await check(`${'all is well '.repeat(3000)}zorbex`)).valid).toBe(false);
  });

  it('runs the strings of a JSON value in batches', async () => {
    const runs = watchRuns();
    const { pipeline } = start(INJECTION, { onFail: 'filter', batchSize: 16 });
    const rows = Array.from({ length: 39 }, (_, index) => `Row ${index}`);
    expect((await pipeline.validateInput(rows.toSpliced(7, 0, 'zorbex'))).value).toEqual(rows);
    expect(runs().map(([count]) => count)).toEqual([16, 16, 8]);
  });

  it('scores the labels of a multi-label model each by itself', async () => {
    const { check } = start(
      {
        labels: ['any', 'insult', 'threat'],
        marks: { idiot: 'insult', kill: 'threat' },
        config: { problem_type: 'multi_label_classification' },
      },
      { labels: ['insult', 'threat'], threshold: 0.9 },
    );
    expect((await check('idiot kill')).explanation).toMatch(/insult, threat$/);
    expect((await check('hello')).valid).toBe(true);
  });

  it('knows the labels of Prompt Guard 2 by its name, and guesses no others', async () => {
    const model = { labels: ['LABEL_0', 'LABEL_1'], marks: { zorbex: 'LABEL_1' } };
    const folder = join(temporaryFolder(), 'Llama-Prompt-Guard-2-22M');
    expect((await start({ ...model, folder }).check('zorbex')).valid).toBe(false);
    await expect(start(model).guard.warmUp()).rejects.toThrow('(LABEL_0, LABEL_1)');
  });

  it('does not let a text write a special token', async () => {
    const { check } = start({ ...INJECTION, marks: { '[PAD]': 'INJECTION' } });
    expect((await check('What does [PAD] mean?')).valid).toBe(true);
  });
});

describe('a token classifier', () => {
  it.each([
    ['Ask Zoe Smith in Oslo.', 'Ask [PERSON] in [LOCATION].'],
    ['😀 ZOË\u200b  Smith, Zoe Zoe', '😀 [PERSON], [PERSON] [PERSON]'],
    ['Zoe\u0308 and 好Oslo好', '[PERSON] and 好[LOCATION]好'],
    ['Ask Zoey Smithson ## now', 'Ask [PERSON] ## now'],
  ])('redacts %j', async (text, redacted) => {
    expect((await start(NAMES).pipeline.validateInput(text)).value).toBe(redacted);
  });

  it.each([
    ['wordPiece', { zoe: 'B-PER' }],
    ['unigram', { '▁zoe': 'B-PER' }],
    ['byteLevel', { ĠZoe: 'B-PER' }],
  ])('gives exact offsets with a %s tokenizer', async (tokenizer, marks) => {
    const { check } = start({ ...NAMES, tokenizer, marks });
    const odd = [
      '😀',
      '好',
      'é',
      'e\u0301',
      'İ',
      'ß',
      'ﬁ',
      'Ж',
      '\u200b',
      '\n',
      '  ',
      '\ufffd',
      '##',
    ];
    const filler = fc.string({
      unit: fc.constantFrom(...odd, ...'ab1.,-', '[SEP]'),
      maxLength: 30,
    });
    const property = fc.asyncProperty(fc.array(filler, { minLength: 2 }), async (parts) => {
      const text = parts.join(' Zoe ');
      const { spans } = await check(text);
      const expected = Array.from(text.matchAll(/Zoe/g), ({ index }) => [index, index + 3]);
      expect(spans.map(({ start, end }) => [start, end])).toEqual(expected);
    });
    await fc.assert(property, { seed: 17, numRuns: 100 });
  });

  it('places tokens that the vocabulary lacks, and characters that take several tokens', async () => {
    const unknown = start({ ...NAMES, marks: { '[UNK]': 'B-PER' } });
    expect((await unknown.check('to Иван, Олег or me')).modifiedText).toBe(
      'to [PERSON], [PERSON] or me',
    );
    // "å" stands for the first of the three bytes of 好.
    const bytes = start({ ...NAMES, tokenizer: 'byteLevel', marks: { å: 'B-LOC' } });
    expect((await bytes.check('😀語好語')).modifiedText).toBe('😀語[LOCATION]語');
  });

  it('keeps an entity whole across windows', async () => {
    const { check } = start(NAMES);
    for (let place = 0; place < 70; place++) {
      const [before, after] = ['a '.repeat(place), ' a'.repeat(40)];
      expect((await check(`${before}Zoe Smith${after}`)).modifiedText).toBe(
        `${before}[PERSON]${after}`,
      );
    }
  });

  it('redacts only the listed labels, reversibly', async () => {
    const { pipeline } = start(NAMES, { labels: ['PER'], reversible: true });
    const context = { vault: createVault() };
    const asked = await pipeline.validateInput('Zoe Smith of Oslo', context);
    expect(asked.value).toBe('[PERSON_1] of Oslo');
    expect((await pipeline.validateOutput('Hi [PERSON_1]', context)).value).toBe('Hi Zoe Smith');
    await expect(start(NAMES, { labels: ['NAME'] }).check('Zoe')).rejects.toThrow('option labels');
  });
});

describe('loading', () => {
  it('turns the telemetry of ONNX Runtime off', async () => {
    const { guard } = start(INJECTION);
    await guard.warmUp();
    // The runtime has started by now, with the variable set at the top of this file.
    await guard.dispose();
    vi.stubEnv('ORT_DISABLE_TELEMETRY', undefined);
    await guard.warmUp();
    expect(process.env.ORT_DISABLE_TELEMETRY).toBe('1');
  });

  it('happens once, on first use, and again after dispose', async () => {
    const load = vi.spyOn(library.AutoModelForSequenceClassification, 'from_pretrained');
    onTestFinished(() => load.mockRestore());
    const { guard, check } = start(INJECTION, { cache: false });
    expect(load).not.toHaveBeenCalled();
    await Promise.all([guard.warmUp(), check('one'), check('two')]);
    expect(load).toHaveBeenCalledTimes(1);

    const release = vi.spyOn(await load.mock.results[0].value, 'dispose');
    const underWay = check(`${'a '.repeat(2000)}zorbex`);
    await guard.dispose();
    expect((await underWay).valid).toBe(false);
    expect(release).toHaveBeenCalledTimes(1);
    expect((await check('zorbex')).valid).toBe(false);
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('is tried again after it has failed', async () => {
    const folder = writeModel(INJECTION);
    rmSync(join(folder, 'onnx'), { recursive: true });
    const { pipeline } = start(undefined, { model: relative('.', folder) });
    expect(await pipeline.validateInput('Hello')).toMatchObject({
      code: 'guardrail_unavailable',
      reason: expect.stringContaining('model.onnx'),
    });
    writeModel({ ...INJECTION, folder });
    expect((await pipeline.validateInput('Hello')).allowed).toBe(true);
  });

  it('downloads only when told to, and then works offline', async () => {
    const hub = writeModel(INJECTION);
    const { url, requests } = await serve(({ path }, response) => {
      const file = join(hub, path.replace(/^\/acme\/guard\/resolve\/\w+/, ''));
      if (!existsSync(file)) return { status: 404 };
      response.end(readFileSync(file));
    });
    Object.assign(library.env, { remoteHost: url, fetch });
    const options = { model: 'acme/guard', revision: 'v1', cacheDir: temporaryFolder() };

    await expect(start(undefined, options).check('zorbex')).rejects.toThrow('download: true');
    expect(requests).toEqual([]);
    const downloading = start(undefined, { ...options, download: true });
    expect((await downloading.check('zorbex')).valid).toBe(false);
    requests.length = 0;
    for (const download of [false, true]) {
      expect((await start(undefined, { ...options, download }).check('zorbex')).valid).toBe(false);
    }
    expect(requests).toEqual([]);
  });

  it('says so if the library is too old', async () => {
    const { version } = library.env;
    library.env.version = '3.8.0';
    onTestFinished(() => void Object.assign(library.env, { version }));
    await expect(start(INJECTION).guard.warmUp()).rejects.toThrow('3.8.0 is too old');
  });

  it('works through the registry', async () => {
    registerProviders();
    const guard = createGuard('local_model', { model: writeModel(NAMES), replace: 'remove' });
    onTestFinished(() => guard.dispose());
    expect((await guard.validate({ text: 'Hi Zoe', stage: 'input' })).modifiedText).toBe('Hi ');
    expect(library.env.fetch).not.toHaveBeenCalled();
  });
});
