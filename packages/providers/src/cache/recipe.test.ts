import fc from 'fast-check';
import { expect, it } from 'vitest';
import { follow, recipeFor } from './recipe.js';

it('rebuilds any mix of cuts and placeholders, and spells out nothing else', () => {
  const edit = fc.tuple(fc.string({ unit: 'grapheme' }), fc.constantFrom('keep', '', '[MASKED_1]'));
  const check = fc.property(fc.array(edit), (edits) => {
    const text = edits.map(([piece]) => piece).join('');
    const rewrite = edits.map(([piece, fate]) => (fate === 'keep' ? piece : fate)).join('');
    const recipe = recipeFor(text, rewrite);
    expect(follow(recipe, text)).toBe(rewrite);
    expect(recipe.filter((part) => typeof part === 'string' && part !== '[MASKED_1]')).toEqual([]);
  });
  fc.assert(check, { seed: 5, numRuns: 300 });
});

it.each([
  ['I am Jo', 'I am [JO]'],
  ['I am Jo', 'i am jo'],
  ['I am Jo', 'Someone gave a name'],
])('has no recipe from %j to %j', (text, rewrite) => {
  expect(recipeFor(text, rewrite)).toBeUndefined();
});
