import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  assertStreamsExactly,
  chunkSizes,
  cut,
  longestHoldBack,
  SEED,
  textsOf,
} from '../../test/streaming.js';
import { detectInStream } from './detector.js';
import { detectorGuard } from './detector-guard.js';
import { combineDetectors, patternDetector, refineDetector } from './pattern-detector.js';

const input = { text: '', stage: 'output' };
const guardOf = (detector, onFail = 'fix') =>
  detectorGuard({ name: 'custom', onFail }, { detector, replace: () => '#', explanation: 'Found' });
const valuesOf = (detector, text) =>
  detector.find(text, 0, input).map(({ start, end }) => text.slice(start, end));

function streamedMatches(detector, chunks) {
  const detect = detectInStream(detector, input);
  const matches = [];
  let offset = 0;
  chunks.forEach((chunk, index) => {
    const segment = detect(chunk, index === chunks.length - 1);
    for (const { start, end, label } of segment?.matches ?? []) {
      matches.push({ start: start + offset, end: end + offset, label });
    }
    offset += segment?.text.length ?? 0;
  });
  return matches;
}

const ATOMS = String.raw`a b a b A 1 \x20 \n . \w \W \d \s \S [ab] [^a] [\]a] [[a]b] 🎉 \u{1F389}
  \ud83c\udf89 \p{L} \u0061 \cJ \0 { ] \1 \k<n> [\q{ab|b}]`.split(/\s+/);
const quantifiers = fc.constantFrom(...',,,,,*,+,?,*?,+?,??'.split(','), '{2}', '{2,}', '{1,3}?');
const { source: sources } = fc.letrec((tie) => ({
  source: fc
    .array(fc.array(tie('term'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join('')).join('|')),
  term: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constantFrom(...ATOMS), quantifiers).map((parts) => parts.join('')),
    },
    fc.constantFrom('^', '$', '\\b', '\\B'),
    fc
      .tuple(fc.constantFrom('(', '(?:', '(?<n>'), tie('source'), quantifiers)
      .map(([opener, inner, quantifier]) => `${opener}${inner})${quantifier}`),
    fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('source'))
      .map(([opener, inner]) => `${opener}${inner})`),
  ),
}));

function compile([source, flags, mode]) {
  try {
    return new RegExp(source, flags.join('') + mode);
  } catch {
    return undefined;
  }
}

const regexes = fc
  .tuple(sources, fc.subarray([...'dgimsy']), fc.constantFrom('', '', 'u', 'v'))
  .map(compile)
  .filter(Boolean);
const texts = textsOf([...'aaabbA1 \n🎉é{]', 'ab'], 12);

describe('patternDetector', () => {
  it('finds what matchAll finds, whole and however the text is cut', () => {
    const samples = fc.array(texts, { minLength: 6, maxLength: 6 });
    const property = fc.property(regexes, samples, chunkSizes, (regex, samples, sizes) => {
      const detector = patternDetector('X', regex);
      const everywhere = new RegExp(regex.source, `${regex.flags.replace(/[gy]/g, '')}g`);
      for (const text of samples) {
        const expected = [...text.matchAll(everywhere)]
          .filter(([value]) => value !== '')
          .map(({ index, 0: value }) => ({ start: index, end: index + value.length, label: 'X' }));
        const characters = [...text];
        const chunks = cut(characters, sizes).map((chunk) => chunk.join(''));
        expect(detector.find(text, 0, input)).toEqual(expected);
        expect(streamedMatches(detector, [...characters, ''])).toEqual(expected);
        expect(streamedMatches(detector, chunks)).toEqual(expected);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 3000 });
  }, 30_000);

  it.each([
    [/EMP-\d{6}/, 'see EMP-12', 'EMP-12'],
    [/EMP-\d{6}/, 'see EMP-12 and', ''],
    [/\bemp\d+\b/i, 'temp1 EMP1', 'EMP1'],
    [/"[^"]*"/, 'say "one" and then', ''],
    [/<a>.*?<\/a>/s, '<a>one</a> and then', ''],
    [/<a>.*?<\/a>/s, 'see <a>one and', '<a>one and'],
    [/\d+(?= kg)/, 'about 12 k', '12 k'],
    [/(?<=id: )\w+/, 'the id: ab', 'ab'],
    [/^#.*$/m, '# one\ntwo', ''],
    [/社員\d+/u, 'これは社員', '社員'],
    [/(a)\1/, 'all of it', 'all of it'],
    [/(?<=a+)b/, 'all of it', 'all of it'],
    [/(?<=a(?=bc))b/, 'all of it', 'all of it'],
  ])('%s in %j holds back %j', (regex, text, held) => {
    expect(text.slice(patternDetector('X', regex).stableUntil(text, 0, input))).toBe(held);
  });

  it('tries no optional group at the end of the text, which would never finish', () => {
    const detector = patternDetector('X', new RegExp(`x(?:${'(?:a|b)'.repeat(60)})*y`));
    expect(detector.stableUntil('and x', 0, input)).toBe(4);
  });

  it('lets prose flow', async () => {
    const guard = guardOf(patternDetector('X', /\b[A-Z]{2,5}-\d+\b/));
    const prose = 'The NASA report is ready. 报告已经准备好了。レポートができました。'.repeat(4);
    expect(await longestHoldBack([guard], prose)).toBeLessThanOrEqual(5);
  });

  it("leaves the caller's expression as it was", () => {
    const regex = /a/gy;
    regex.lastIndex = 2;
    expect(valuesOf(patternDetector('X', regex), 'a ba')).toEqual(['a', 'a']);
    expect(regex.lastIndex).toBe(2);
  });

  it('finds overlapping matches on request', () => {
    expect(valuesOf(patternDetector('X', /\d\d/, { overlapping: true }), '123')).toEqual([
      '12',
      '23',
    ]);
  });
});

describe('combineDetectors', () => {
  it('orders matches by start, then by detector', () => {
    const detector = combineDetectors([patternDetector('B', /b/), patternDetector('ANY', /\w/)]);
    expect(detector.find('ab', 0, input).map(({ label }) => label)).toEqual(['ANY', 'B', 'ANY']);
  });

  it('holds nothing back without a detector', async () => {
    expect(await longestHoldBack([guardOf(combineDetectors([]))], 'some text')).toBe(0);
  });

  it.each(['fix', 'block'])('streams generated expressions exactly under %s', async (onFail) => {
    const groups = fc.array(regexes, { minLength: 2, maxLength: 3 });
    for (const group of fc.sample(groups, { seed: SEED, numRuns: 40 })) {
      const detector = combineDetectors(group.map((regex) => patternDetector('X', regex)));
      await assertStreamsExactly([guardOf(detector, onFail)], texts, 15);
    }
  });
});

describe('refineDetector', () => {
  it('never takes the rest of a rejected candidate for a match', async () => {
    const candidates = combineDetectors([
      patternDetector('A', /a\w\w/),
      patternDetector('B', /b1+/),
    ]);
    const detector = refineDetector(candidates, (match, text) =>
      text.startsWith('ab', match.start) ? [] : [match],
    );
    expect(valuesOf(detector, 'aba11 a11')).toEqual(['a11']);
    await assertStreamsExactly([guardOf(detector)], textsOf([...'aab1 ']));
  });
});
