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

/** Runs of at least what `fold` changes. Curly quotes and emoji are not among it. */
const CHANGEABLE =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: the joiners are matched one by one.
  /[\xa0\xad\u034f\u0600-\u06ff\u0966-\u096f\u09e6-\u09ef\u0e50-\u0e59\u180e\u2000-\u2015\u202a-\u202f\u205f-\u2069\u2212\u3000\u30fc\ufdff-\uff5e]{1,4096}/g;
/** The platform answers this at once for a text of one-byte characters. */
const BEYOND_LATIN_1 = /[^\0-\xff]/;

function foldRun(run: string, before: number): string {
  const units: number[] = [];
  let latest = before;
  for (let at = 0; at < run.length; at++) {
    const unit = run.charCodeAt(at);
    if (isInvisible(unit)) continue;
    latest = isLongDash(unit) && within(latest, 0x30, 0x39) ? 0x2d : plainForm(unit);
    units.push(latest);
  }
  return String.fromCharCode(...units);
}

/**
 * Spells digits, spaces and dashes in ASCII, one for one, and drops invisible characters.
 * In a stream, `before` is the last unit folded so far.
 */
export function fold(text: string, before = 0): string {
  if (!BEYOND_LATIN_1.test(text) && !text.includes('\xa0') && !text.includes('\xad')) return text;
  let folded = '';
  let copied = 0;
  let latest = before;
  CHANGEABLE.lastIndex = 0;
  for (let found = CHANGEABLE.exec(text); found; found = CHANGEABLE.exec(text)) {
    const { 0: run, index } = found;
    if (index > copied) latest = text.charCodeAt(index - 1);
    const plain = foldRun(run, latest);
    if (plain !== '') latest = plain.charCodeAt(plain.length - 1);
    folded += text.slice(copied, index) + plain;
    copied = index + run.length;
  }
  return folded + text.slice(copied);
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
