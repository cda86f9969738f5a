// Finds where a value ends, given where it starts.

import { matchAt } from '../../support/text.js';
import { LONGEST_PASSWORD } from './enclosed.js';
import { keepUnbroken, type SecretSearch } from './search.js';
import { SPACE } from './words.js';

const UP_TO_SPACE = new RegExp(`[^${SPACE}]{0,${LONGEST_PASSWORD + 1}}`, 'y');
const UP_TO_LINE_END = new RegExp(`[^\\r\\n]{0,${LONGEST_PASSWORD + 1}}`, 'y');

/** Reads up to the next white space, past the quotes that would end a word. */
export function readUpToSpace(search: SecretSearch, start: number): string {
  const run = matchAt(UP_TO_SPACE, search.text, start) ?? '';
  keepUnbroken(search, start, start + run.length);
  return run;
}

/** Whether the `closer` at `at` may be a part of the value rather than its end. */
function mayBeInside(run: string, closer: string, at: number): boolean {
  if (at === 0) return false;
  const next = run.charAt(at + closer.length);
  // ODBC doubles a brace. SQL doubles a single quote, and people write it as an apostrophe.
  if (closer === '}') return next === '}' || run[at - 1] === '}';
  return (
    run[at - 1] === '\\' || (closer === "'" && /^'?[A-Za-z\d]/.test(run.slice(at + 1, at + 3)))
  );
}

/** Where the value ends in `run`, or -1, and how much of the run had to be read to tell. */
function findCloser(run: string, closer: string): { end: number; read: number } {
  const first = run.indexOf(closer);
  for (let at = first; at >= 0; at = run.indexOf(closer, at + 1)) {
    if (!mayBeInside(run, closer, at)) {
      return { end: at, read: Math.min(run.length, at + closer.length + 1) };
    }
  }
  return { end: first, read: run.length };
}

const OPENING_QUOTE = /\\?["']/y;

/** Reads the argument of a command at `index`. In an array, its quote may have opened before its option. */
export function readArgument(search: SecretSearch, index: number, outerQuote?: string) {
  const ownQuote = matchAt(OPENING_QUOTE, search.text, index);
  const start = index + (ownQuote?.length ?? 0);
  if (start < search.from) return undefined;
  const quote = ownQuote ?? outerQuote;
  if (quote) return { start, value: readUpToCloser(search, start, quote, true) };
  const run = readUpToSpace(search, start);
  // The end may close the string, the inline code or the statement that the command stands in.
  const value = run.length > LONGEST_PASSWORD ? '' : run.replace(/(?:["'`][,;.)\]}]{0,3}|;)$/, '');
  return { start, value };
}

/**
 * Reads a value that `closer` ends, on one line. A value that the end of the text cuts off is read
 * as far as it goes. Gives `""` if the value is not closed.
 */
export function readUpToCloser(
  search: SecretSearch,
  start: number,
  closer: string,
  mayHaveSpaces: boolean,
): string {
  const { text } = search;
  const run = matchAt(mayHaveSpaces ? UP_TO_LINE_END : UP_TO_SPACE, text, start) ?? '';
  const { end, read } = findCloser(run, closer);
  keepUnbroken(search, start, start + read);
  if (end >= 0) return run.slice(0, end);
  return start + run.length === text.length && !run.includes(' ') ? run : '';
}
