import {
  contentFilter,
  createPipeline,
  defaultPipeline,
  GuardrailBlockedError,
  toolPolicy,
} from 'banister';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { collect, EMAIL, hosts, INJECTION, REFUSAL, rejects } from './hosts.js';
import { ending, mockModel, streamingModel, text, toolCall } from './mock-model.js';

const start = (id = 'a') => ({ type: 'text-start', id });
const delta = (value, id = 'a') => ({ type: 'text-delta', id, delta: value });
const end = (id = 'a') => ({ type: 'text-end', id });
const never = new Promise(() => {});
const banning = createPipeline({ output: [contentFilter({ keywords: ['bluefinch'] })] });
const textOf = (parts, id = 'a') =>
  parts
    .filter((part) => part.id === id)
    .map((part) => part.delta ?? '')
    .join('');
const typesOf = (parts) => parts.map(({ type }) => type).filter((type) => type !== 'text-delta');

describe.each(hosts)('ai $major', ({ spec, guard, ai }) => {
  const finish = { type: 'finish', ...ending(spec) };
  const words = Array.from({ length: 200 }, () => delta('word '));

  async function open(parts, options, params) {
    const model = streamingModel(spec, () => parts);
    const { stream } = await guard(model, options).doStream({ prompt: [], ...params });
    return { model, stream };
  }
  const through = async (parts, options) => collect((await open(parts, options)).stream);

  test('any cut gives the unstreamed result', async () => {
    const piece = fc.constantFrom(EMAIL, ' ', 'mail', '🎉', '.', '@', '宛先は', '\n');
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }));
    const property = fc.asyncProperty(fc.array(piece), sizes, async (pieces, cuts) => {
      const units = pieces.join('').split('');
      const chunks = [...cuts, units.length].map((size) => delta(units.splice(0, size).join('')));
      const { value } = await defaultPipeline().validateOutput(pieces.join(''));
      const parts = await through([start(), ...chunks, end(), finish]);
      expect(textOf(parts)).toBe(value);
      expect(parts.at(-2).providerMetadata !== undefined).toBe(value !== pieces.join(''));
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('keeps interleaved texts, and reasoning with the same id, apart', async () => {
    const thought = [
      { type: 'reasoning-start', id: 'a' },
      { type: 'reasoning-delta', id: 'a', delta: 'hm ' },
    ];
    const parts = await through([
      ...[
        start(),
        start('b'),
        delta('kit@'),
        ...thought,
        delta('hello', 'b'),
        delta('example.org'),
      ],
      ...[end('b'), end(), finish],
    ]);
    const texts = parts.filter(({ type }) => type === 'text-delta');
    expect([textOf(texts), textOf(texts, 'b')]).toEqual(['[EMAIL]', 'hello']);
  });

  test('reads the model only as fast as it is read, and cancels it', async () => {
    const { model, stream } = await open([start(), ...words, end(), finish]);
    const reader = stream.getReader();
    await reader.read();
    expect((await reader.read()).value.delta).toMatch(/^word/);
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect(model.reads).toBeLessThan(10);
    await reader.cancel();
    expect(model.cancelled).toBe(true);
  });

  test('lets a source that was not blocked run to its end', async () => {
    const { model, stream } = await open([start(), delta('ok'), end(), finish]);
    expect((await collect(stream)).at(-1)).toMatchObject(finish);
    expect([model.reads, model.cancelled]).toEqual([5, false]);
  });

  test('cancels a model that is silent, and checks nothing more', async () => {
    const validate = vi.fn();
    const pipeline = createPipeline({ tool: [{ name: 'spy', validate }] });
    const { model, stream } = await open([toolCall('mail', { a: 'b' }), never], { pipeline });
    const reader = stream.getReader();
    const reading = reader.read();
    await vi.waitFor(() => expect(model.reads).toBe(2));
    await reader.cancel();
    expect([(await reading).done, model.cancelled]).toEqual([true, true]);
    expect(validate).not.toHaveBeenCalled();
  });

  test('an abort ends a wait for a guard', async () => {
    const controller = new AbortController();
    function validate() {
      controller.abort();
      return never;
    }
    const pipeline = createPipeline({ output: [{ name: 'slow', validate }] });
    const model = mockModel(spec, 'unchecked');
    const result = ai.streamText({
      model: guard(model, { pipeline }),
      prompt: 'Hi',
      abortSignal: controller.signal,
    });
    const types = (await collect(result.fullStream)).map(({ type }) => type);
    expect(types.at(-1)).toBe('abort');
    expect(types).not.toContain('text-delta');
    expect(model.cancelled).toBe(true);
  });

  test('a block closes open parts, refuses, finishes and stops the model', async () => {
    const letters = [...'A bluefinch sings a song'].map((letter) => delta(letter));
    const { model, stream } = await open([start(), ...letters, never], { pipeline: banning });
    const parts = await collect(stream);
    expect(typesOf(parts)).toEqual(['text-start', 'text-end', 'text-start', 'text-end', 'finish']);
    expect(parts.map((part) => part.delta ?? '').join('')).toBe(`A \n\n${REFUSAL}`);
    expect(model.cancelled).toBe(true);
  });

  test('the browser learns of a block from the end of the refusal', async () => {
    const result = ai.streamText({ model: guard(mockModel(spec)), prompt: INJECTION });
    const chunks = await collect(result.toUIMessageStream());
    expect(chunks.find(({ type }) => type === 'text-end').providerMetadata.banister).toMatchObject({
      allowed: false,
    });
  });

  test('a thrown block goes to onError, and the promises settle', async () => {
    const onError = vi.fn();
    const model = guard(mockModel(spec, 'A bluefinch sings'), {
      pipeline: banning,
      onBlock: 'throw',
    });
    const result = ai.streamText({ model, prompt: 'Hi', onError });
    expect([await result.text, await result.finishReason]).toEqual(['A ', 'content-filter']);
    expect(onError.mock.calls).toMatchObject([[{ error: expect.any(GuardrailBlockedError) }]]);
  });

  test('a failing source becomes an error part, and what was held is dropped', async () => {
    const error = new Error('socket closed');
    const parts = await through([start(), delta('mail kit@exam'), error]);
    expect(typesOf(parts)).toEqual(['text-start', 'text-end', 'error', 'finish']);
    expect(parts.at(-2).error).toBe(error);
    expect(textOf(parts)).toMatch(/^(mail )?$/);
  });

  test('guards a text with no start, end or finish', async () => {
    const parts = await through([delta(`mail ${EMAIL}`)]);
    expect([typesOf(parts), textOf(parts)]).toEqual([['text-start', 'text-end'], 'mail [EMAIL]']);
  });

  test('forwards parts it does not know, and drops arguments that never became a call', async () => {
    const unfinished = [
      { type: 'tool-input-start', id: 't' },
      { type: 'raw', rawValue: EMAIL },
    ];
    const parts = await through([{ type: 'ping' }, ...unfinished, { type: 'novel' }, finish]);
    expect(typesOf(parts)).toEqual(['ping', 'novel', 'finish']);
  });

  test('replays the arguments of a cleared call, as JSON or as text', async () => {
    const streamed = (call, value) => [
      { type: 'tool-input-start', id: call.toolCallId },
      { type: 'tool-input-delta', id: call.toolCallId, delta: value },
      { type: 'tool-input-end', id: call.toolCallId },
      call,
    ];
    const parts = [...streamed(toolCall('a', {}), '{}'), ...streamed(toolCall('b', 'ls'), 'ls')];
    expect(await through(parts)).toEqual(parts);
  });

  test('holds the metadata of a delta until its text has passed intact', async () => {
    const copying = (value) => ({ ...delta(value), providerMetadata: { mock: { copy: value } } });
    const copies = async (...values) =>
      (await through([start(), ...values.map(copying), end()])).flatMap(
        (part) => part.providerMetadata?.mock?.copy ?? [],
      );
    expect(await copies('ki', 't is', ' here', '')).toEqual(['ki', 't is', ' here', '']);
    expect(await copies('ki', 't@example.org', '')).toEqual([]);
  });

  test('asks a remote guard a handful of times for 300 chunks', async () => {
    const remote = rejects('bad', { stream: 'sentence' });
    const validate = vi.spyOn(remote, 'validate');
    const chunks = Array.from({ length: 300 }, () => delta('Fine. '));
    const parts = await through([start(), ...chunks, end(), finish], {
      pipeline: createPipeline({ output: [remote] }),
    });
    expect(textOf(parts)).toBe('Fine. '.repeat(300));
    expect(validate.mock.calls.length).toBeLessThan(8);
  });

  test('goes on after a denied call within one well-formed stream', async () => {
    const model = mockModel(spec, [text('One moment.'), toolCall('sql', {})], 'I may not.');
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['sql'] })] });
    const parts = await collect((await guard(model, { pipeline }).doStream({ prompt: [] })).stream);
    expect(typesOf(parts).join(' ')).toBe(
      'stream-start text-start text-end text-start text-end finish',
    );
    expect(textOf(parts, '0')).toBe('One moment.I may not.');
  });

  test('observe mode passes every part as it came', async () => {
    const parts = [
      toolCall('mail', {}),
      start(),
      delta('blue'),
      { type: 'raw' },
      delta('finch'),
      end(),
    ];
    const pipeline = createPipeline({ mode: 'observe', output: [rejects('bluefinch')] });
    const seen = await through([...parts, finish], { pipeline });
    expect(seen.slice(0, -1)).toEqual(parts);
    expect(seen.at(-1)).toMatchObject({
      ...finish,
      providerMetadata: { banister: { findings: [{ observed: true }] } },
    });
  });
});

test('ai 7 does not rerun a refused stream for streamRetries', async () => {
  const [{ ai, guard }] = hosts;
  const model = mockModel('v4', 'A bluefinch sings');
  const result = ai.streamText({
    model: guard(model, { pipeline: banning }),
    prompt: 'Hi',
    streamRetries: 2,
  });
  expect(await result.text).toContain(REFUSAL);
  expect(model.calls).toHaveLength(1);
});
