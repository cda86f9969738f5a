import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packed } from './packing.js';

/** Masks `x`, and objects to `!` without being able to repair it. */
async function backend(text) {
  const spans = Array.from(text.matchAll(/x/g), ({ index }) => ({ start: index, end: index + 1 }));
  if (spans.length === 0) return { valid: !text.includes('!') };
  return { valid: false, spans, modifiedText: text.replaceAll('x', '[X]') };
}

it('gives every text the verdict that it would get alone', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaabbb\n\nx!'), minLength: 1, maxLength: 5 });
  const texts = fc.uniqueArray(text, { maxLength: 30, size: 'max' });
  const check = fc.asyncProperty(texts, fc.nat(100), async (texts, maxChars) => {
    const verdicts = await packed(maxChars, backend)(texts, { stage: 'input' }, {});
    const alone = await Promise.all(texts.map(backend));
    expect(verdicts.map(({ usage: _, ...verdict }) => verdict)).toEqual(alone);
  });
  await fc.assert(check, { seed: 5, numRuns: 500 });
});
