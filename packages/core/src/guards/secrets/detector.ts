import type { Detector, Match } from '../detector.js';
import { byStart, combineDetectors } from '../pattern-detector.js';
import { throughEscapes } from '../reading/through-escapes.js';
import { findLabelled, findUnderKey, LABEL_LOOKBEHIND } from './labelled.js';
import { privateKeyDetector } from './private-key.js';
import { tokenFinder } from './tokens.js';
import { findUrlPasswords } from './url-password.js';
import { wordStart } from './words.js';

/** One secret is often found twice, by its format and by its label. The first to cover it stays. */
function withoutRepeats(matches: Match[]): Match[] {
  let covered = 0;
  return matches.sort(byStart).filter(({ end }) => {
    if (end <= covered) return false;
    covered = end;
    return true;
  });
}

export function secretDetector(
  custom: readonly Detector[],
  isAllowed: (value: string) => boolean,
): Detector {
  const findTokens = tokenFinder();
  const acrossWords = combineDetectors([...custom, privateKeyDetector()]);

  return throughEscapes({
    lookbehind: Math.max(LABEL_LOOKBEHIND, acrossWords.lookbehind),
    find(text, from, input) {
      const matches = acrossWords.find(text, from, input);
      findTokens(text, from, matches);
      findUrlPasswords(text, from, matches);
      findLabelled(text, from, matches);
      if (input.key !== undefined) findUnderKey(text, from, input.key, matches);
      if (matches.length === 0) return matches;
      return withoutRepeats(matches.filter(({ start, end }) => !isAllowed(text.slice(start, end))));
    },
    stableUntil(text, from, input) {
      if (wordStart(text, text.length, from) === from) return from;
      let cut = wordStart(text, acrossWords.stableUntil(text, from, input), from);
      if (cut === from) return from;
      for (const { start, end } of acrossWords.find(text, from, input).toReversed()) {
        if (start < cut && end > cut) cut = wordStart(text, start, from);
      }
      return cut;
    },
  });
}
