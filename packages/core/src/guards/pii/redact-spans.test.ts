import { describe, expect, it, vi } from 'vitest';
import { createPipeline, createVault } from '../../index.js';
import { piiRedactor, redactSpans } from './index.js';

const KNOWN = [
  ['Leeds', 'home town', 0.4],
  ['Kit', 'person', 0.9],
  ['Kit Marlow', 'person', 0.8],
  ['EMAIL', 'company', 0.9],
];

function findNames({ text }) {
  const spans = KNOWN.filter(([name]) => text.includes(name)).map(([name, label, score]) => {
    const start = text.indexOf(name);
    return { start, end: start + name.length, label, score };
  });
  return { valid: spans.length === 0, spans };
}

const TEXT = 'Kit Marlow of Leeds';
const names = { name: 'names', validate: findNames };
const check = (guard, value = TEXT) => createPipeline({ output: [guard] }).validateOutput(value);

describe('redactSpans', () => {
  it.each([
    ['synchronous', names],
    ['asynchronous', { name: 'names', validate: async (input) => findNames(input) }],
  ])('redacts the unsorted, overlapping spans of a guard that is %s', async (_, guard) => {
    expect(await check(redactSpans(guard))).toMatchObject({
      value: '[PERSON] of [HOME_TOWN]',
      results: [{ outcome: 'fix' }],
    });
  });

  it('asks a batching guard once', async () => {
    const validateBatch = vi.fn(async (inputs) => inputs.map(findNames));
    const { value } = await check(redactSpans({ ...names, validateBatch }), ['Kit', 'Leeds']);
    expect(value).toEqual(['[PERSON]', '[HOME_TOWN]']);
    expect(validateBatch).toHaveBeenCalledOnce();
  });

  it.each([
    [{ labels: ['PERSON'] }, '[PERSON] of Leeds'],
    [{ minScore: 0.5 }, '[PERSON] of Leeds'],
    [{ minScore: 1 }, TEXT],
    [{ allow: ['leeds'] }, '[PERSON] of Leeds'],
    [{ replace: { 'home town': 'remove' } }, '[PERSON] of '],
  ])('follows %j', async (options, expected) => {
    expect((await check(redactSpans(names, options))).value).toBe(expected);
  });

  it('shares the vault with piiRedactor, and hides it from the guard', async () => {
    const validate = vi.fn(findNames);
    const reversible = { reversible: true };
    const pipeline = createPipeline({
      input: [piiRedactor(reversible), redactSpans({ name: 'names', validate }, reversible)],
    });
    const vault = createVault();
    const { value } = await pipeline.validateInput('Kit, k@example.org', { vault });
    expect(value).toBe('[PERSON_1], [EMAIL_1]');
    expect((await pipeline.validateOutput(value, { vault })).value).toBe('Kit, k@example.org');
    expect(validate.mock.calls[0][0].vault).toBeUndefined();
  });

  it('blocks a finding that has no spans', async () => {
    const vague = { name: 'vague', validate: () => ({ valid: false, modifiedText: 'Kit' }) };
    expect(await check(redactSpans(vague))).toMatchObject({ allowed: false, blockedBy: 'vague' });
  });

  it.each([
    { validate: () => ({ valid: false, spans: [{ start: 0, end: 99 }] }) },
    { validate: async () => null },
    { validateBatch: () => [] },
  ])('reports a broken guard as an error', async (broken) => {
    const verdict = await check(redactSpans({ ...names, ...broken }));
    expect(verdict).toMatchObject({ allowed: false, code: 'guardrail_unavailable' });
  });

  it("keeps the guard's own settings, unless told otherwise", () => {
    const guard = { ...names, timeoutMs: 50, stream: 'sentence', stages: ['input'] };
    expect(redactSpans(guard, { timeoutMs: 70 })).toMatchObject({
      name: 'names',
      timeoutMs: 70,
      stream: 'sentence',
      stages: ['input'],
    });
  });

  it('refuses wrong arguments at creation', () => {
    expect(() => redactSpans({ name: 'names' })).toThrow(/guard.validate/);
    expect(() => redactSpans(names, { minScore: 2 })).toThrow(/"minScore"/);
  });
});
