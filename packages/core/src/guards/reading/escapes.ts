import type { Span } from '../../contract/guard.js';

// Only sequences that carry no text are skipped. The address inside a terminal hyperlink and the
// title of a window stay in the reading, so that a value cannot hide there.

/** The escape character, and the ways in which logs, JSON and source code spell it out. */
const INTRODUCER = String.raw`(?:\x1b|\u241b|\\{1,2}(?:u001[bB]|x1[bB]|033|e)|\^\[)`;
const PARAMETERS = String.raw`\??(?:\d{0,3}[;:]){0,16}\d{0,4}`;
const ESCAPE = new RegExp(
  String.raw`${INTRODUCER}\[${PARAMETERS}[A-HJKSTXdfhlmsu]|\x1b[()][B0]`,
  'g',
);
const UNFINISHED_ESCAPE = new RegExp(
  String.raw`(?:${INTRODUCER}(?:\[${PARAMETERS}|[()])?|\\{1,2}(?:u0?0?1?|x1?|03?)?|\^)$`,
);
const MOVES_CURSOR = /\[.*[A-Hdf]$/;

/** No escape sequence that is skipped is longer than this. */
export const LONGEST_ESCAPE = 80;

/** A text as a terminal shows it, and the way back to the text as it was written. */
export interface VisibleText {
  readonly text: string;
  /** The written offset of the visible character at `index`. */
  writtenOffset(index: number): number;
  /** The written offset at which the first `count` visible characters end. */
  writtenEnd(count: number): number;
  /** How many visible characters stand before a written offset that lies in no escape. */
  visibleOffset(index: number): number;
}

/** The last characters of the spellings in `INTRODUCER`. */
const endsIntroducer = (unit: number) =>
  (unit | 0x20) === 0x62 || unit === 0x33 || unit === 0x65 || unit === 0x5b || unit === 0x241b;

/** A test that is much quicker than the search for escapes, and that nearly all text fails. */
function mayHoldEscape(text: string): boolean {
  if (text.includes('\x1b')) return true;
  for (let at = text.indexOf('[', 1); at >= 0; at = text.indexOf('[', at + 1)) {
    if (!endsIntroducer(text.charCodeAt(at - 1))) continue;
    if (/[\\^\u241b]/.test(text.slice(Math.max(0, at - 6), at))) return true;
  }
  return false;
}

/** How many of the ascending numbers are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Reads a text without its terminal escapes, or gives nothing if it has none. Colours vanish, and
 * a move of the cursor reads as one space.
 */
export function readVisible(written: string): VisibleText | undefined {
  if (!mayHoldEscape(written)) return undefined;
  // Where the text goes on after each escape, in both readings.
  const visibleStarts = [0];
  const writtenStarts = [0];
  const cursorMoveEnds = new Map<number, number>();
  let text = '';
  let copied = 0;
  for (const { 0: sequence, index } of written.matchAll(ESCAPE)) {
    text += written.slice(copied, index);
    copied = index + sequence.length;
    if (MOVES_CURSOR.test(sequence)) {
      text += ' ';
      cursorMoveEnds.set(text.length, copied);
    }
    visibleStarts.push(text.length);
    writtenStarts.push(copied);
  }
  if (copied === 0) return undefined;

  function convert(index: number, from: number[], to: number[]): number {
    const piece = countUpTo(from, index) - 1;
    return (to[piece] as number) + index - (from[piece] as number);
  }
  return {
    text: text + written.slice(copied),
    writtenOffset: (index) => convert(index, visibleStarts, writtenStarts),
    writtenEnd: (count) =>
      cursorMoveEnds.get(count) ?? convert(count - 1, visibleStarts, writtenStarts) + 1,
    visibleOffset: (index) => convert(index, writtenStarts, visibleStarts),
  };
}

/** Moves matches to the written text. The escapes on either side of a match stay outside it. */
export function toWritten<M extends Span>(visible: VisibleText, matches: readonly M[]): M[] {
  return matches.map((match) => ({
    ...match,
    start: visible.writtenOffset(match.start),
    end: visible.writtenEnd(match.end),
  }));
}

/** Where an escape starts that more text could complete, or else the length of the text. */
export function unfinishedEscapeAt(text: string): number {
  const tail = text.slice(-LONGEST_ESCAPE);
  const mayBeOpen = tail.includes('\x1b') || /[\\^\u241b]/.test(tail);
  return text.length - ((mayBeOpen && UNFINISHED_ESCAPE.exec(tail)?.[0].length) || 0);
}

/**
 * Replaces a value that may have escapes inside it. `replace` gets the value as it is shown, and
 * the escapes follow the replacement, so that a colour which ends inside the value still ends.
 */
export function replaceKeepingEscapes(value: string, replace: (shown: string) => string): string {
  const visible = readVisible(value);
  // A match that starts with an escape comes from a detector that looks for escapes.
  if (!visible || visible.writtenOffset(0) > 0) return replace(value);
  return replace(visible.text) + (value.match(ESCAPE) ?? []).join('');
}
