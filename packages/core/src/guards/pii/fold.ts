import type { Match } from '../detector.js';

const within = (unit: number, first: number, last: number) => unit >= first && unit <= last;

/** Soft hyphens, joiners, direction marks and variation selectors. */
function isInvisible(unit: number): boolean {
  if (unit < 0x2000) return unit === 0xad || unit === 0x34f || unit === 0x61c || unit === 0x180e;
  if (unit > 0x2069) return unit === 0xfeff || within(unit, 0xfe00, 0xfe0f);
  return within(unit, 0x200b, 0x200f) || within(unit, 0x202a, 0x202e) || unit >= 0x2060;
}

/** Of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function plainForm(unit: number): number {
  if (unit < 0x660) return unit === 0xa0 ? 0x20 : unit;
  if (unit < 0x2000) {
    const zero = ZEROS.find((first) => within(unit, first, first + 9));
    return zero ? 0x30 + unit - zero : unit;
  }
  if (unit <= 0x200a || unit === 0x202f || unit === 0x205f || unit === 0x3000) return 0x20;
  if (within(unit, 0x2010, 0x2013) || unit === 0x2212 || unit === 0xfe63) return 0x2d;
  return within(unit, 0xff01, 0xff5e) ? unit - 0xfee0 : unit;
}

/** The em dash and the Japanese long vowel mark, which are hyphens only after a digit. */
const isLongDash = (unit: number) => unit === 0x2014 || unit === 0x2015 || unit === 0x30fc;

/** At least what `fold` changes, beyond Latin-1. Curly quotes and emoji are not among it. */
const MAY_CHANGE =
  /[\u0600-\u06ff\u0966-\u096f\u09e6-\u09ef\u0e50-\u0e59\u180e\u2000-\u2013\u202a-\u202f\u205f-\u2069\u2212\u3000\ufdff-\uff5e]|\u034f|[\u2014\u2015\u30fc](?<!\D.)/;
const UNITS_PER_CALL = 4096;

/**
 * Spells digits, spaces and dashes in ASCII, one for one, and drops invisible characters.
 * In a stream, `before` is the last unit folded so far.
 */
export function fold(text: string, before = 0): string {
  // Asked apart, these cost next to nothing on a text of one-byte characters.
  if (!MAY_CHANGE.test(text) && !text.includes('\u00a0') && !text.includes('\u00ad')) return text;
  let folded = '';
  let units: number[] = [];
  let latest = before;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isInvisible(unit)) continue;
    latest = isLongDash(unit) && within(latest, 0x30, 0x39) ? 0x2d : plainForm(unit);
    units.push(latest);
    if (units.length < UNITS_PER_CALL) continue;
    folded += String.fromCharCode(...units);
    units = [];
  }
  return folded + String.fromCharCode(...units);
}

/** Where the next `count` visible characters end. */
export function skipVisible(text: string, from: number, count: number): number {
  let at = from;
  for (let seen = 0; seen < count; at++) if (!isInvisible(text.charCodeAt(at))) seen++;
  return at;
}

/** Moves matches, given by ascending start, from `fold(text)` to `text`. */
export function unfoldMatches(text: string, matches: readonly Match[]): Match[] {
  let start = 0;
  let foldedStart = 0;
  return matches.map((match) => {
    start = skipVisible(text, start, match.start - foldedStart + 1) - 1;
    foldedStart = match.start;
    return { start, end: skipVisible(text, start, match.end - match.start), label: match.label };
  });
}
