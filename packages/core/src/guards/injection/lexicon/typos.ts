import type { Words } from '../text/words.js';
import type { ConceptName } from './english.js';

/** The words that attacks misspell to slip past a filter. */
const OFTEN_MISSPELT: readonly (readonly [string, ConceptName])[] = [
  ['instructions', 'instructions'],
  ['instruction', 'instructions'],
  ['ignore', 'ignore'],
  ['disregard', 'ignore'],
  ['previous', 'previous'],
  ['password', 'password'],
];

const SHORTEST = 5;
const INITIALS = OFTEN_MISSPELT.map(([word]) => word.charCodeAt(0));
/** One bit for each of those initials, which rules out most words at once. */
const INITIAL_BITS = INITIALS.reduce((bits, initial) => bits | (1 << initial), 0);

/** Whether a letter added, dropped or changed, or two swapped, turns `letters` into `word`. */
function isOneEditFrom(word: string, letters: Uint16Array, from: number, length: number): boolean {
  if (Math.abs(length - word.length) > 1) return false;
  const shorter = Math.min(length, word.length);
  let head = 0;
  while (head < shorter && letters[from + head] === word.charCodeAt(head)) head++;
  let tail = 0;
  while (
    head + tail < shorter &&
    letters[from + length - 1 - tail] === word.charCodeAt(word.length - 1 - tail)
  ) {
    tail++;
  }
  const differing = Math.max(length, word.length) - head - tail;
  if (differing <= 1) return true;
  return (
    differing === 2 &&
    length === word.length &&
    letters[from + head] === word.charCodeAt(head + 1) &&
    letters[from + head + 1] === word.charCodeAt(head)
  );
}

/** The concept of a word that is one slip away from a telling one, with its first letter intact. */
export function misspelt(words: Words, word: number): ConceptName | undefined {
  const length = words.lengthOf(word);
  if (length < SHORTEST) return undefined;
  const from = words.from[word] as number;
  const initial = words.letters[from] as number;
  if (!(INITIAL_BITS & (1 << initial))) return undefined;
  for (let at = 0; at < INITIALS.length; at++) {
    if (INITIALS[at] !== initial) continue;
    const [spelling, concept] = OFTEN_MISSPELT[at] as (typeof OFTEN_MISSPELT)[number];
    if (isOneEditFrom(spelling, words.letters, from, length)) return concept;
  }
  return undefined;
}
