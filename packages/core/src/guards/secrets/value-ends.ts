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

/** The index of the first `closer` that is neither escaped nor doubled, or -1. */
function closerIn(run: string, closer: string): number {
  for (let at = run.indexOf(closer); at >= 0; at = run.indexOf(closer, at + 1)) {
    const next = run[at + closer.length] ?? '';
    if (next === closer && at > 0) at++;
    // A quote that a letter follows is part of the value: an apostrophe, or a generated symbol.
    else if (!/[A-Za-z\d]/.test(next) || at === 0) return at;
  }
  return -1;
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
  const end = closerIn(run, closer);
  keepUnbroken(search, start, start + (end < 0 ? run.length : end + closer.length));
  if (end >= 0) return run.slice(0, end);
  return start + run.length === text.length && !run.includes(' ') ? run : '';
}
