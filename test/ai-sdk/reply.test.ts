import { contentFilter, createPipeline, GuardrailBlockedError, piiRedactor } from 'banister';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { collect, EMAIL, hosts, INJECTION, modes, REFUSAL, rejects } from './hosts.js';
import { ending, mockModel, sent, text } from './mock-model.js';

const prompt = 'Hi';
const banning = (options) =>
  createPipeline({ output: [contentFilter({ keywords: ['bluefinch'], ...options })] });

describe.each(modes)('ai $major, $mode', ({ major, spec, guard, run, ai }) => {
  const schema = z.object({ to: z.string() });
  const structured = {
    [major === 5 ? 'experimental_output' : 'output']: ai.Output.object({ schema }),
  };

  test('redacts text and reasoning', async () => {
    const model = mockModel(spec, [
      { type: 'reasoning', text: `Use ${EMAIL}` },
      text(`mail ${EMAIL} soon`),
    ]);
    const seen = await run({ model: guard(model), prompt });
    expect(seen.content.map((part) => part.text)).toEqual(['Use [EMAIL]', 'mail [EMAIL] soon']);
    expect(seen.finishReason).toBe('stop');
    expect(seen.verdict).toMatchObject({
      allowed: true,
      findings: [{ outcome: 'fix' }, { outcome: 'fix' }],
    });
    expect(seen.dump).not.toContain('kit@');
  });

  test('replaces a blocked reply by the refusal', async () => {
    const refusal = ({ stage }) => `No ${stage}.`;
    const model = guard(mockModel(spec, 'bluefinch flies'), { pipeline: banning(), refusal });
    const seen = await run({ model, prompt });
    expect(seen).toMatchObject({ text: 'No output.', finishReason: 'content-filter' });
    expect(seen.dump).not.toMatch(/blue|flies/);
  });

  test('keeps the usage of a reply that was blocked once whole', async () => {
    const pipeline = createPipeline({ output: [rejects('bad')] });
    const seen = await run({ model: guard(mockModel(spec, 'so bad'), { pipeline }), prompt });
    expect(seen).toMatchObject({ text: REFUSAL, usage: { inputTokens: 10, outputTokens: 5 } });
  });

  test('says nothing for refrain', async () => {
    const model = guard(mockModel(spec, 'a bluefinch'), {
      pipeline: banning({ onFail: 'refrain' }),
    });
    expect(await run({ model, prompt })).toMatchObject({
      text: '',
      finishReason: 'content-filter',
    });
  });

  test.each([
    ['onBlock, for input', { onBlock: 'throw' }, { prompt: INJECTION }],
    ['onBlock, for output', { onBlock: 'throw', pipeline: banning() }, {}],
    ['the exception policy, for output', { pipeline: banning({ onFail: 'exception' }) }, {}],
    [
      'the exception policy, for input',
      { pipeline: createPipeline({ input: [rejects('Hi', { onFail: 'exception' })] }) },
      {},
    ],
    ['structured output, for input', {}, { prompt: INJECTION, ...structured }],
    ['structured output, for output', { pipeline: banning() }, structured],
  ])('throws with %s', async (_, options, call) => {
    const model = mockModel(spec, '{"to":"bluefinch"}');
    const error = await run({ model: guard(model, options), prompt, ...call }).catch((e) => e);
    expect(error).toBeInstanceOf(GuardrailBlockedError);
    expect(error.stack + JSON.stringify(error)).not.toContain('bluefinch');
    expect(model.calls.length).toBeLessThan(2);
  });

  test('passes on what an onFail function throws', async () => {
    const error = new Error('mine');
    const pipeline = banning({ onFail: () => Promise.reject(error) });
    await expect(
      run({ model: guard(mockModel(spec, 'bluefinch'), { pipeline }), prompt }),
    ).rejects.toBe(error);
  });

  test('guards structured output decoded', async () => {
    const model = guard(mockModel(spec, '{"to":"kit\\u0040example.org"}'));
    expect(JSON.parse((await run({ model, prompt, ...structured })).text)).toEqual({
      to: '[EMAIL]',
    });
  });

  test('asks again, shows only the second reply and adds up usage', async () => {
    const model = mockModel(spec, [text('Draft'), text('a bluefinch'), text('more')], 'A bird');
    const seen = await run({
      model: guard(model, { pipeline: banning({ onFail: 'reask' }) }),
      prompt,
    });
    expect(seen).toMatchObject({
      text: 'A bird',
      finishReason: 'stop',
      usage: { inputTokens: 20, outputTokens: 10 },
    });
    expect(sent(model, 1)).toContain('was rejected by the check content_filter');
    expect(seen.dump + sent(model, 1)).not.toMatch(/Draft|bluefinch/);
  });

  test('refuses when the reasks are used up', async () => {
    const model = mockModel(spec, [text('Draft'), text('a bluefinch')]);
    const options = { pipeline: banning({ onFail: 'reask' }), maxReasks: 2 };
    const seen = await run({ model: guard(model, options), prompt });
    expect(seen).toMatchObject({ text: REFUSAL, usage: { inputTokens: 30 } });
    expect(model.calls).toHaveLength(3);
  });

  test('only reports in observe mode', async () => {
    const content = [text(`bluefinch ${EMAIL}`, { providerMetadata: { mock: { itemId: 'm' } } })];
    const pipeline = createPipeline({
      mode: 'observe',
      output: [piiRedactor(), rejects('blue', { onFail: 'reask' })],
    });
    const seen = await run({ model: guard(mockModel(spec, content), { pipeline }), prompt });
    expect(seen.content).toEqual(content);
    expect(seen.verdict.allowed).toBe(true);
    expect(seen.verdict.findings.map(({ observed }) => observed)).toEqual([true, true]);
  });

  test('leaves no signature on edited reasoning, and no copy of it on other parts', async () => {
    const providerMetadata = {
      google: { thoughtSignature: 'signed' },
      openrouter: { reasoning_details: [{ text: EMAIL, signature: 'signed' }] },
    };
    const model = mockModel(spec, [
      { type: 'reasoning', text: EMAIL, providerMetadata },
      text('Done', { providerMetadata: { openrouter: providerMetadata.openrouter } }),
    ]);
    const seen = await run({ model: guard(model), prompt });
    expect(seen.content.map((part) => part.text)).toEqual(['[EMAIL]', 'Done']);
    expect(seen.dump).not.toMatch(/kit@|signed/);
  });

  test('guards a text file that the model made', async () => {
    const bytes = btoa(`name,${EMAIL}`);
    const data = spec === 'v4' ? { type: 'data', data: bytes } : bytes;
    const model = mockModel(spec, [{ type: 'file', mediaType: 'text/csv', data }]);
    const { content } = await run({ model: guard(model), prompt });
    expect(atob(content[0].file.base64)).toBe('name,[EMAIL]');
  });

  test('drops only the sources that the guards object to', async () => {
    const source = (id, title) => ({
      type: 'source',
      sourceType: 'url',
      id,
      url: 'https://example.com',
      title,
    });
    const model = mockModel(spec, [source('a', 'Hours'), source('b', EMAIL), text('At nine')]);
    const seen = await run({ model: guard(model), prompt });
    expect(seen.content).toMatchObject([{ id: 'a' }, { text: 'At nine' }]);
  });
});

describe.each(hosts)('ai $major', ({ spec, guard, ai }) => {
  const call = () => ({
    model: guard(mockModel(spec, JSON.stringify({ to: [EMAIL], n: 2 }))),
    schema: z.object({ to: z.array(z.string()), n: z.number() }),
    prompt,
  });

  test('guards generateObject', async () => {
    expect((await ai.generateObject(call())).object).toEqual({ to: ['[EMAIL]'], n: 2 });
  });

  test('guards each partial object of streamObject', async () => {
    const partials = await collect(ai.streamObject(call()).partialObjectStream);
    expect(partials.at(-1)).toEqual({ to: ['[EMAIL]'], n: 2 });
    expect(JSON.stringify(partials)).not.toContain('kit');
  });

  test('names the guard when a redaction breaks the schema, and only then', async () => {
    const logged = [];
    vi.stubGlobal('AI_SDK_LOG_WARNINGS', (log) => logged.push(...(log.warnings ?? log)));
    onTestFinished(() => void vi.unstubAllGlobals());
    const strict = () => ({ ...call(), schema: z.object({ to: z.array(z.email()) }) });
    const message = expect.stringContaining('the guardrail pii_redactor changed $.to[0]');

    await ai.generateObject(call());
    const error = await ai.generateObject(strict()).catch((thrown) => thrown);
    expect(ai.NoObjectGeneratedError.isInstance(error)).toBe(true);
    expect(error.response.headers).toEqual({ 'x-banister-warning': message });
    const { object, partialObjectStream } = ai.streamObject(strict());
    await Promise.all([collect(partialObjectStream), expect(object).rejects.toThrow()]);
    expect(logged.filter(({ type }) => type === 'other')).toMatchObject([{ message }, { message }]);
  });

  test('settles a blocked streamObject', async () => {
    const errors = [];
    const result = ai.streamObject({
      ...call(),
      prompt: INJECTION,
      onError: ({ error }) => errors.push(error),
    });
    await Promise.all([
      collect(result.partialObjectStream),
      expect(result.object).rejects.toThrow(),
    ]);
    expect(errors[0]).toBeInstanceOf(GuardrailBlockedError);
  });
});

test.each([
  ['repeats the text', `{"to":"${EMAIL}"}`],
  ['stands alone', 'Here you are'],
])('ai 7 guards a structuredOutputText that %s', async (_, said) => {
  const [{ ai, guard }] = hosts;
  const model = mockModel('v4');
  const structuredOutputText = `{"to":"${EMAIL}"}`;
  model.doGenerate = async () => ({
    content: [text(said)],
    structuredOutputText,
    warnings: [],
    ...ending('v4'),
  });
  const output = ai.Output.object({ schema: z.object({ to: z.string() }) });
  const result = await ai.generateText({ model: guard(model), prompt, output });
  expect(result.output).toEqual({ to: '[EMAIL]' });
  expect(result.providerMetadata.banister.findings).toHaveLength(1);
});
