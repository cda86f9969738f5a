import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packed } from './packing.js';

/** Masks `x`, and objects to `!` without being able to repair it. */
async function backend(text) {
  const spans = Array.from(text.matchAll(/x/g), ({ index }) => ({ start: index, end: index + 1 }));
  if (spans.length === 0) return { valid: !text.includes('!') };
  return { valid: false, spans, modifiedText: text.replaceAll('x', '[MASK]') };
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

it('costs at most one and a half requests a text when all of them are flagged', async () => {
  for (let count = 1; count <= 200; count++) {
    let requests = 0;
    const counting = (text) => {
      requests++;
      return backend(text);
    };
    const texts = Array.from({ length: count }, (_, index) => `${index}!`);
    await packed(4000, counting)(texts, { stage: 'input' }, {});
    expect(requests).toBeLessThanOrEqual(1.5 * count);
  }
});

it("never hands one text a rewrite made of another's words", async () => {
  const shuffling = async (text) => ({
    valid: true,
    modifiedText: text.split('\n\n').reverse().join('\n\n'),
  });
  const verdicts = await packed(4000, shuffling)(['public', 'secret'], { stage: 'input' }, {});
  expect(verdicts.map(({ modifiedText }) => modifiedText)).toEqual(['public', 'secret']);
});
