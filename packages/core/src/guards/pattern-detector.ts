import { byStart } from '../contract/span-order.js';
import { splitsPair } from '../support/offsets.js';
import { cutOutside, type Detector, type Match } from './detector.js';
import { reachOf } from './pattern-detector/reach.js';

/**
 * Finds a regular expression anywhere in the text, whatever its `g` and `y` flags, and ignores
 * empty matches. A stream is held back only from where a match could still begin or grow, or whole
 * if the source does not tell (back-references, an unbounded look-behind). With `overlapping`, a
 * match may start inside another.
 *
 * @example
 * streamingGuard({ name: 'tickets', detector: patternDetector('TICKET', /\bT-\d{6}\b/) });
 */
export function patternDetector(
  label: string,
  regex: RegExp,
  { overlapping = false } = {},
): Detector {
  const pattern = new RegExp(regex.source, `${regex.flags.replace(/[dgy]/g, '')}g`);
  const byCodePoint = /[uv]/.test(pattern.flags);
  const reach = reachOf(pattern);

  function resumeAt(text: string, start: number, end: number): number {
    if (end > start && !overlapping) return end;
    return start + (byCodePoint && splitsPair(text, start + 1) ? 2 : 1);
  }

  return {
    lookbehind: reach?.lookbehind ?? 0,
    find(text, from) {
      const matches: Match[] = [];
      pattern.lastIndex = from;
      for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
        const end = pattern.lastIndex;
        if (end > found.index) matches.push({ start: found.index, end, label });
        pattern.lastIndex = resumeAt(text, found.index, end);
      }
      return matches;
    },
    stableUntil(text, from) {
      if (!reach) return from;
      const { unfinished } = reach;
      unfinished.lastIndex = from;
      for (let found = unfinished.exec(text); found; found = unfinished.exec(text)) {
        if (unfinished.lastIndex === text.length) return found.index;
        unfinished.lastIndex = resumeAt(text, found.index, unfinished.lastIndex);
      }
      return text.length;
    },
  };
}

/**
 * Finds what any of the detectors finds; at the same start, the earlier detector comes first.
 * Each must be able to resume from any stable place that lies inside none of its matches.
 */
export function combineDetectors<M extends Match>(detectors: readonly Detector<M>[]): Detector<M> {
  return {
    lookbehind: Math.max(0, ...detectors.map(({ lookbehind }) => lookbehind)),
    find(text, from, input) {
      let matches: M[] = [];
      for (const detector of detectors) {
        const found = detector.find(text, from, input);
        if (found.length === 0) continue;
        matches = matches.length === 0 ? found : matches.concat(found).sort(byStart);
      }
      return matches;
    },
    stableUntil(text, from, input) {
      let cut = text.length;
      for (const detector of detectors) {
        cut = Math.min(cut, detector.stableUntil(text, from, input));
        if (cut <= from) break;
      }
      return cut;
    },
  };
}

/**
 * Turns each candidate into the matches inside it, or into none. A stream is never cut inside a
 * candidate, where what is left of a rejected one could pass for a match. That holds only while
 * nothing else cuts it, so combine first and refine once.
 */
export function refineDetector(
  candidates: Detector,
  refine: (candidate: Match, text: string) => Match[],
): Detector {
  return {
    lookbehind: candidates.lookbehind,
    find: (text, from, input) =>
      candidates
        .find(text, from, input)
        .flatMap((candidate) => refine(candidate, text))
        .sort(byStart),
    stableUntil(text, from, input) {
      let cut = candidates.stableUntil(text, from, input);
      if (splitsPair(text, cut)) cut--;
      if (cut <= from) return from;
      return cutOutside(candidates.find(text, from, input), cut);
    },
  };
}
