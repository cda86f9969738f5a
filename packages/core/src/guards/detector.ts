import type { GuardInput, Span } from '../contract/guard.js';
import { splitsPair } from '../support/offsets.js';

export interface Match extends Span {
  label: string;
}

/**
 * Finds values in text, whole or streamed. Both methods treat the text before `from` as context,
 * and `from` is always 0 or a place that `stableUntil` returned.
 */
export interface Detector<M extends Match = Match> {
  /** The most characters before `from` that either method reads. */
  readonly lookbehind: number;
  /** The matches that start at or after `from`, by ascending start. They may overlap. */
  find(text: string, from: number, input: GuardInput): M[];
  /** An index such that, whatever follows `text`, the matches starting before it stay the same. */
  stableUntil(text: string, from: number, input: GuardInput): number;
}

export interface Segment<M extends Match> {
  text: string;
  matches: M[];
}

export const shifted = <M extends Match>(matches: readonly M[], by: number): M[] =>
  matches.map((match) => ({ ...match, start: match.start + by, end: match.end + by }));

/** Every place from `from` on where `value`, which must not be empty, stands in the text. */
export function copiesOf(value: string, text: string, from = 0): Span[] {
  const copies: Span[] = [];
  for (let at = text.indexOf(value, from); at >= 0; at = text.indexOf(value, at + value.length)) {
    copies.push({ start: at, end: at + value.length });
  }
  return copies;
}

/** Moves a cut back until it runs through none of the matches, given by ascending start. */
export function cutOutside(matches: readonly Span[], wanted: number): number {
  return matches.reduceRight(
    (cut, { start, end }) => (start < cut && end > cut ? start : cut),
    wanted,
  );
}

// Beyond this much held text, it is looked at again only once it has grown by a quarter.
// That keeps the cost linear however small the chunks are.
const EAGER_HOLD = 96;

/** Runs a detector over a stream, and hands back each segment once it is stable. */
export function detectInStream<M extends Match>(
  detector: Detector<M>,
  input: GuardInput,
): (chunk: string, last: boolean) => Segment<M> | undefined {
  let window = '';
  let from = 0;
  let retryAt = 0;

  function take(last: boolean): Segment<M> | undefined {
    let cut = last ? window.length : detector.stableUntil(window, from, input);
    if (cut <= from && !last) return undefined;
    if (splitsPair(window, cut)) cut--;
    let matches = detector.find(window, from, input);
    if (matches.length > 0) {
      cut = cutOutside(matches, cut);
      matches = shifted(
        matches.filter(({ start }) => start < cut),
        -from,
      );
    }
    if (cut <= from && !last) return undefined;
    const text = window.slice(from, cut);
    const keepFrom = Math.max(0, cut - detector.lookbehind);
    window = window.slice(keepFrom);
    from = cut - keepFrom;
    return { text, matches };
  }

  return (chunk, last) => {
    window += chunk;
    if (!last && window.length - from < retryAt) return undefined;
    const segment = take(last);
    const held = window.length - from;
    retryAt = held > EAGER_HOLD ? held * 1.25 : 0;
    return segment;
  };
}
