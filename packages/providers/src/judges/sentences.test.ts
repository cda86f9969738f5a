import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sentencesOf, withoutSentences } from './sentences.js';

it('splits a long text just as Intl.Segmenter does in one go', () => {
  const piece = fc.constantFrom(
    'Go on. ',
    'e.g. this ',
    '好。',
    '\n',
    '3.5 😀',
    'word '.repeat(300),
  );
  const segmenter = new Intl.Segmenter('en', { granularity: 'sentence' });
  const check = fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), (pieces) => {
    const text = pieces.join('');
    const whole = Array.from(segmenter.segment(text), ({ segment }) => segment.trim());
    const found = sentencesOf(text).map((one) =>
      text.slice(one.start, one.start + one.text.length),
    );
    expect(found).toEqual(whole.filter(Boolean));
  });
  fc.assert(check, { seed: 5, numRuns: 50 });
});

it.each([
  ['Good. Bad.', 'Good.'],
  ['Bad. Good.', 'Good.'],
  ['Good.  Fine.\tBad. Bad! Good.', 'Good.  Fine.\tGood.'],
  ['Good. Bad.\n\nGood.', 'Good.\n\nGood.'],
  ['Good.\n\nBad. Good.', 'Good.\n\nGood.'],
  ['- Good\n- Bad\n- Good\n', '- Good\n- Good\n'],
  ['  Good. Bad. ', '  Good. '],
  ['好。Bad。好。', '好。好。'],
  ['Bad. Bad!\n', ''],
])('turns %j into %j', (text, expected) => {
  const spans = sentencesOf(text)
    .filter((sentence) => sentence.text.includes('Bad'))
    .map(({ start, text }) => ({ start, end: start + text.length }));
  expect(withoutSentences(text, spans)).toBe(expected);
});
