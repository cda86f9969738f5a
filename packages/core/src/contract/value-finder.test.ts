import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../test/streaming.js';
import { ValueFinder } from './value-finder.js';

const mark = (value) => `<${value}>`;

it.each([
  ['any values', /^/],
  ['values that all have a digit or an @', /[1@]/],
])('finds what a regular expression finds for %s', (_, kind) => {
  const textOf = (size) => fc.string({ unit: fc.constantFrom(...'aab1 @'), ...size });
  const values = fc.array(
    textOf({ minLength: 2, maxLength: 16, size: 'max' }).filter((value) => kind.test(value)),
    {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    },
  );
  const property = fc.property(
    values,
    fc.array(textOf({ maxLength: 30, size: 'max' })),
    (known, gaps) => {
      const finder = new ValueFinder();
      for (const value of known) finder.add(value);
      const text = known.map((value, index) => value + (gaps[index] ?? ' ')).join('');
      const edge = '(?!(?<=\\w)\\w)';
      const longestFirst = known.toSorted((a, b) => b.length - a.length).join('|');
      const pattern = new RegExp(`${edge}(?:${longestFirst})${edge}`, 'g');
      expect(finder.replaceIn(text, mark)).toBe(text.replace(pattern, mark));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 200 });
});

it('keeps to whole words in scripts that have spaces', () => {
  const finder = new ValueFinder();
  for (const value of ['Ren', 'Иван', '田中']) finder.add(value);
  expect(finder.replaceIn('René Ren Иванов Иван 田中さん', mark)).toBe(
    'René <Ren> Иванов <Иван> <田中>さん',
  );
});
