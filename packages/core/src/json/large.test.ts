import { describe, expect, it, vi } from 'vitest';
import { dislikes, passes } from '../../test/guards.js';
import { localGuard, passingEveryNumber } from '../contract/scan.js';
import { createPipeline, piiRedactor, secrets } from '../index.js';

const check = (guards, value, options = {}, context = {}) =>
  createPipeline({ toolResult: guards, ...options }).validateToolResult('query', value, context);
const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index));

function spy(objects = (_input) => false) {
  const texts = [];
  const guard = localGuard({ name: 'spy', onFail: 'fix' }, (input) => {
    texts.push(input.text);
    return objects(input) ? { valid: false, modifiedText: '*' } : { valid: true };
  });
  return { ...guard, texts };
}

describe('a repeated key or value', () => {
  it('is judged once by a local guard, and the output counts for every copy', async () => {
    const guard = spy(({ text }) => text === 'oak');
    const { value, results } = await check(
      [guard],
      rows(50, () => ({ tree: 'oak', n: 7 })),
    );
    expect(guard.texts).toEqual(['tree', 'oak', 'n', '7']);
    expect(value).toEqual(rows(50, () => ({ tree: '*', n: 7 })));
    expect(results.at(-2)).toMatchObject({ path: '$[49].tree', outcome: 'fix' });
  });

  it.each([
    ['key', ({ key }) => key === 'b', [{ a: 'x' }, { b: 'x' }]],
    [
      'label',
      ({ label }) => label === 'b',
      [
        { name: 'a', value: 'x' },
        { name: 'b', value: 'x' },
      ],
    ],
    ['path', ({ path }) => path === '$[1][1]', ['x', 'x']],
    ['type', ({ text, part }) => text === '7' && !part, [7, '7']],
  ])('is judged again where its %s differs', async (_, objects, pair) => {
    const { value } = await check([spy(objects)], [rows(10, () => null), pair]);
    expect(value[1].map((item) => JSON.stringify(item).includes('*'))).toEqual([false, true]);
  });

  it('reaches a custom guard every time', async () => {
    const validate = vi.fn(passes.validate);
    await check(
      [{ name: 'custom', validate }],
      rows(20, () => 'x'),
    );
    expect(validate).toHaveBeenCalledTimes(20);
  });
});

it('a guard that passes every number sees one of them', async () => {
  const guard = passingEveryNumber(true, spy());
  const { results } = await check([guard], [...rows(20, (index) => index), 'x']);
  expect([guard.texts, results.length]).toEqual([['0', 'x'], 21]);
});

describe('results', () => {
  it('list every string and number, and act as a plain property', async () => {
    const verdict = await check(
      [secrets(), piiRedactor()],
      rows(500, (id) => ({ id })),
    );
    expect(verdict.results).toHaveLength(1000);
    expect(verdict.results[999]).toEqual({
      guard: 'pii_redactor',
      path: '$[499].id',
      outcome: 'pass',
      valid: true,
    });
    expect(verdict.results).toBe(verdict.results);
    for (const copy of [
      { ...verdict },
      structuredClone(verdict),
      JSON.parse(JSON.stringify(verdict)),
    ]) {
      expect(copy.results).toEqual(verdict.results);
    }
    verdict.results = [];
    expect(verdict.results).toEqual([]);
  });

  it('sum up the passes in a value with more than 100,000 values, as events do', async () => {
    const onEvent = vi.fn();
    const value = [...rows(100_000, () => 0), 'kit@example.org'];
    const { results } = await check([piiRedactor(), passes], value, { onEvent });
    const expected = [
      { guard: 'pii_redactor', path: '$', outcome: 'pass' },
      { guard: 'pii_redactor', path: '$[100000]', outcome: 'fix' },
      { guard: 'passes', path: '$', outcome: 'pass' },
    ];
    expect(results).toMatchObject(expected);
    expect(onEvent.mock.calls.flat()).toMatchObject(expected);
  });
});

describe('a large check', () => {
  const table = () =>
    rows(12_000, (index) => `Row ${index} has nothing in it that a guard would mind.`);

  it.each([
    ['a local guard', secrets()],
    ['a custom guard', dislikes('oak')],
  ])('lets timers run, and can be aborted by one, with %s', async (_, guard) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort('gone'), 0);
    await expect(check([guard], table(), {}, { signal: controller.signal })).rejects.toBe('gone');
  });

  it('ends under fake timers', async () => {
    vi.useFakeTimers();
    const verdict = await check([secrets()], table()).finally(() => vi.useRealTimers());
    expect(verdict.allowed).toBe(true);
  });
});

describe('limits.maxValues', () => {
  const limits = { maxValues: 4 };

  it('counts values of every kind, but no keys', async () => {
    for (const form of [(value) => value, JSON.stringify]) {
      expect((await check([passes], form({ a: [null, 'x'] }), { limits })).allowed).toBe(true);
      expect(await check([passes], form({ a: [null, 'x', {}] }), { limits })).toMatchObject({
        code: 'guardrail_limit',
        reason: 'The value holds more than 4 JSON values',
      });
    }
  });

  it('does not apply to text that only starts like JSON', async () => {
    expect((await check([passes], '[1, 2, 3, 4, 5] are the rows', { limits })).allowed).toBe(true);
  });
});
