import type { Match } from '../detector.js';

const INVISIBLE =
  '\\u00ad\\u034f\\u061c\\u180e\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2069\\ufe00-\\ufe0f\\ufeff';
const SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const DASHES = '\\u2010-\\u2013\\u2212\\ufe63';
/** Arabic, Persian, Devanagari, Bengali and Thai digits, and full-width ASCII. */
const OTHER_FORMS =
  '\\u0660-\\u0669\\u06f0-\\u06f9\\u0966-\\u096f\\u09e6-\\u09ef\\u0e50-\\u0e59\\uff01-\\uff5e';

const ODD = new RegExp(`([${INVISIBLE}])|([${SPACES}])|([${DASHES}])|[${OTHER_FORMS}]`, 'g');
const ANY_INVISIBLE = new RegExp(`[${INVISIBLE}]`, 'g');
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

function plainForm(character: string, invisible?: string, space?: string, dash?: string): string {
  if (invisible) return '';
  if (space || dash) return space ? ' ' : '-';
  const unit = character.charCodeAt(0);
  if (unit > 0xff00) return String.fromCharCode(unit - 0xfee0);
  const zero = unit > 0x900 && unit < 0xa00 ? 6 : 0;
  return String((unit & 0xf) - zero);
}

/** Spells digits, spaces and dashes in ASCII, one for one, and drops invisible characters. */
export function fold(text: string): string {
  // The platform answers all three without reading a text of one-byte characters through.
  const isPlain =
    !BEYOND_LATIN_1.test(text) && !text.includes('\u00a0') && !text.includes('\u00ad');
  return isPlain ? text : text.replace(ODD, plainForm);
}

/** Turns offsets into `fold(text)` into offsets into `text`. Ask in ascending order. */
function unfolder(text: string): (offset: number) => number {
  const invisibles = text.matchAll(ANY_INVISIBLE);
  let next = invisibles.next().value;
  let dropped = 0;
  return (offset) => {
    for (; next && next.index <= offset + dropped; next = invisibles.next().value) dropped++;
    return offset + dropped;
  };
}

/** How much of `text` folds to its first `length` characters. */
export const unfoldLength = (text: string, length: number): number =>
  length === 0 ? 0 : unfolder(text)(length - 1) + 1;

/** Moves matches, given by ascending start, from `fold(text)` to `text`. */
export function unfoldMatches(text: string, matches: readonly Match[]): Match[] {
  const unfold = unfolder(text);
  return matches.map(({ start: foldedStart, end, label }) => {
    const start = unfold(foldedStart);
    return { start, end: start + unfoldLength(text.slice(start), end - foldedStart), label };
  });
}
