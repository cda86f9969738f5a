import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { breaks, dislikes, passes, remote } from '../../test/guards.js';
import { streamedReply } from '../../test/replies.js';
import {
  assertStreamsExactly,
  chunkSizes,
  cut,
  SEED,
  stream,
  textsOf,
} from '../../test/streaming.js';
import { contentFilter, createPipeline, piiRedactor, secrets, spotlight } from '../index.js';

const output = (guards, options = {}) => createPipeline({ output: guards, ...options });
const masks = (keywords, options = {}) => contentFilter({ keywords, onFail: 'fix', ...options });

/** What had been released at the moment the source ran dry, and in the end. */
async function progress(pipeline, chunks) {
  let [total, early] = ['', ''];
  function* source() {
    yield* chunks;
    early = total;
  }
  for await (const chunk of pipeline.guardStream(source())) total += chunk;
  return { early, total };
}

const PIECES = [
  ...['kit@example.org', 'kit', '@', 'example.org', '4111 1111 1111 1111', '(415) 555-2671'],
  ...[`AKIA${'Q7'.repeat(8)}`, 'oak', 'north gate', 'north', 'EMAIL', '🎉', '宛先は'],
  ...[' ', ' ', ' ', '. ', '\n', '"', '\\', '['],
];

describe('a streamed text', () => {
  it('is redacted across chunks', async () => {
    const { released } = await stream(output([piiRedactor()]), [
      'mail ki',
      't@exam',
      'ple.org soon',
    ]);
    expect(released).toBe('mail [EMAIL] soon');
  });

  it.each([
    ['redactors', () => [secrets(), piiRedactor(), masks(['oak', 'north gate'])]],
    ["one that edits another's output", () => [piiRedactor(), masks(['email'], { mask: '' })]],
    ['one that joins words for the next', () => [masks(['🎉'], { mask: '' }), piiRedactor()]],
    [
      'a redactor, then a block',
      () => [piiRedactor(), contentFilter({ keywords: ['north gate'] })],
    ],
    ['a block, then a redactor', () => [contentFilter({ keywords: ['oak'] }), piiRedactor()]],
    [
      'a buffering guard',
      () => [piiRedactor(), remote(dislikes('oak', { onFail: 'fix' })), spotlight()],
    ],
    [
      'observers',
      () => [masks(['oak'], { mode: 'observe' }), piiRedactor(), { ...breaks, mode: 'observe' }],
    ],
  ])('equals the unstreamed result for a chain of %s', (_, guards) =>
    assertStreamsExactly(guards(), textsOf(PIECES), 200),
  );

  it('never splits a surrogate pair', async () => {
    const chunks = [];
    for await (const chunk of output([masks(['x'])]).guardStream(cut('🎉🎉 ', [1])))
      chunks.push(chunk);
    expect(chunks).toEqual(['🎉', '🎉', ' ']);
  });

  it('flows while the source is still going', async () => {
    const { early } = await progress(output([secrets(), piiRedactor()]), Array(200).fill('word '));
    expect(early.length).toBeGreaterThan(980);
  });

  it('comes through whole when a megabyte has no space in it', async () => {
    const text = 'ab'.repeat(500_000);
    const guards = [secrets(), piiRedactor(), masks(['abc'])];
    expect((await stream(output(guards), cut(text, [7]))).released === text).toBe(true);
  });

  it.each([
    ['a custom guard', passes],
    ['filter', masks(['oak'], { onFail: 'filter' })],
    ['refrain', masks(['oak'], { onFail: 'refrain' })],
    ['reask', masks(['oak'], { onFail: 'reask' })],
    ['a function', masks(['oak'], { onFail: () => '' })],
    ['a copy that overrides validate', { ...masks(['oak']), validate: passes.validate }],
  ])('is held whole for %s', async (_, guard) => {
    const result = await progress(output([guard]), ['One. ', 'Two. ', 'Three.']);
    expect(result).toEqual({ early: '', total: 'One. Two. Three.' });
  });

  it('is not held for a guard that only observes', async () => {
    const guard = remote(dislikes('oak'), { mode: 'observe' });
    expect((await progress(output([guard]), ['an o', 'ak'])).early).toBe('an oak');
    expect(guard.texts).toEqual(['an oak']);
  });

  it('reports one decision per guard, with offsets into the whole text', async () => {
    const onEvent = vi.fn();
    await stream(output([masks(['oak']), secrets()], { onEvent }), [...'oak and oak']);
    expect(onEvent.mock.calls.flat()).toMatchObject([
      { outcome: 'fix', spans: [{ start: 0 }, { start: 8, end: 11 }] },
      { guard: 'secrets', outcome: 'pass' },
    ]);
  });

  it.each([
    ['blocks', 'oak '],
    ['is left early', 'elm '],
  ])('closes the source and reports when it %s', async (_, chunk) => {
    const [closed, onEvent] = [vi.fn(), vi.fn()];
    function* source() {
      try {
        for (;;) yield chunk;
      } finally {
        closed();
      }
    }
    const guarded = output([contentFilter({ keywords: ['oak'] })], { onEvent }).guardStream(
      source(),
    );
    await guarded.next().catch(() => {});
    await guarded.return();
    expect(closed).toHaveBeenCalledOnce();
    expect(onEvent).toHaveBeenCalledOnce();
  });

  it('releases nothing it held when the source fails', async () => {
    const seen = [];
    function* source() {
      yield 'mail kit@exam';
      throw new Error('reset');
    }
    const read = async () => {
      for await (const chunk of output([piiRedactor()]).guardStream(source())) seen.push(chunk);
    };
    await expect(read()).rejects.toThrow('reset');
    expect(seen.join('')).not.toContain('kit');
  });

  it('obeys the size limit, the abort signal, and takes only strings', async () => {
    const pipeline = output([piiRedactor()], { limits: { maxChars: 5 } });
    expect((await stream(pipeline, ['abc', 'def'])).error.code).toBe('guardrail_limit');
    await expect(stream(pipeline, ['a'], { signal: AbortSignal.abort('gone') })).rejects.toBe(
      'gone',
    );
    await expect(stream(pipeline, [new Uint8Array(1)])).rejects.toThrow(/strings/);
  });
});

describe('sentence groups', () => {
  it('cost a handful of calls for 300 chunks, and flow', async () => {
    const guard = remote(passes, { stream: 'sentence' });
    const chunks = Array.from({ length: 300 }, (_, index) =>
      index % 10 === 9 ? 'end. ' : 'word ',
    );
    const { early, total } = await progress(output([guard]), chunks);
    expect(total).toBe(chunks.join(''));
    expect(early).not.toBe('');
    expect(guard.texts.length).toBeLessThan(8);
    expect(guard.texts.every((text) => text.endsWith('end. '))).toBe(true);
  });

  it('release nothing of a blocked group', async () => {
    const pipeline = output([remote(dislikes('oak'), { stream: 'sentence' })]);
    const { released, error } = await stream(pipeline, [...'Fine so far. Then an oak. More.']);
    expect([released, error.blockedBy]).toEqual(['Fine so far. ', 'no_oak']);
  });
});

describe('streamed JSON', () => {
  const streamJson = (pipeline, chunks) => streamedReply(pipeline, chunks, { wantsJson: true });
  const pipeline = output([piiRedactor(), masks(['oak', '4242'])]);

  it('parses to the unstreamed result for any cut and any escaping', async () => {
    const text = textsOf(PIECES, 5);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.constantFrom(4242, -1.5e30, true, null),
        tie('list'),
        tie('map'),
      ),
      list: fc.array(tie('value'), { maxLength: 3 }),
      map: fc.dictionary(text, tie('value'), { maxKeys: 3 }),
    }));
    const property = fc.asyncProperty(
      value,
      chunkSizes,
      fc.boolean(),
      async (value, sizes, odd) => {
        const plain = JSON.stringify({ value }, null, odd ? 1 : 0);
        const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
        const source = odd ? plain.replace(/[@k\u0080-\uffff]/g, toEscape) : plain;
        const { text } = await streamJson(pipeline, cut(source, sizes));
        expect(JSON.parse(text)).toEqual((await pipeline.validateOutput({ value })).value);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 400 });
  });

  it('flows inside a long string', async () => {
    const { early } = await streamJson(pipeline, ['{"a": "one two three four five six ', 'seven']);
    expect(early).toContain('{"a": "one two three');
  });

  it.each([
    ['mail kit@example.org', 'mail [EMAIL]'],
    ['```json\n{"a":"kit@example.org"}', '```json\n{"a":"[EMAIL]"}'],
    ['{"a":1} kit@example.org', '{"a":1} [EMAIL]'],
    ['{"a": no kit@example.org}', '{"a": no [EMAIL]}'],
    ['{"a":"kit@example.org', '{"a":"[EMAIL]'],
    ['{"kit@example.org', '{"[EMAIL]'],
    ['[4242', '[[FILTERED]'],
  ])('guards what is not JSON as text: %j', async (source, expected) => {
    expect((await streamJson(pipeline, [...source])).text).toBe(expected);
  });

  it('is held whole for a custom guard, which sees decoded values', async () => {
    const result = await streamJson(output([dislikes('oak', { onFail: 'filter' })]), [
      ...'["o\\u0061k", 1]',
    ]);
    expect(result).toEqual({ early: '', text: '[1]' });
  });

  it('obeys the depth limit', async () => {
    expect((await streamJson(pipeline, ['['.repeat(129)])).error.code).toBe('guardrail_limit');
  });
});
