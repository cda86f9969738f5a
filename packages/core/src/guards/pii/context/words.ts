import { isAsciiLetter } from '../../../support/text.js';
import {
  HINTS,
  LABELS,
  LINES,
  LINKING,
  NAMING,
  POSSESSIVE,
  STEMS,
  type Topic,
} from './vocabulary.js';

export interface Meaning {
  readonly role: 'label' | 'hint' | 'naming' | 'linking' | 'possessive';
  readonly topic?: Topic;
}

export interface Word {
  readonly start: number;
  readonly end: number;
  readonly meaning: Meaning | undefined;
}

interface Dictionary {
  readonly meanings: Map<string, Meaning>;
  /** The second words of two-word entries. */
  readonly pairEnds: Set<string>;
  /** Has a 1 at the hash of every word and of every second word. */
  readonly hashes: Uint8Array;
}

let dictionary: Dictionary | undefined;

function buildDictionary(): Dictionary {
  const meanings = new Map<string, Meaning>();
  function define(words: string, role: Meaning['role'], topic?: string): void {
    const meaning = { role, topic: topic as Topic | undefined };
    for (const word of words.split(/\s+/)) meanings.set(word, meaning);
  }
  define(NAMING, 'naming');
  define(LINKING, 'linking');
  define(POSSESSIVE, 'possessive');
  define(LINES, 'linking', 'PHONE');
  for (const [topic, words] of Object.entries(HINTS)) define(words, 'hint', topic);
  for (const [topic, words] of Object.entries(LABELS)) define(words, 'label', topic);
  const pairs = [...meanings.keys()].filter((entry) => entry.includes('_'));
  const pairEnds = new Set(pairs.map((pair) => pair.slice(pair.indexOf('_') + 1)));
  const hashes = new Uint8Array(HASH_SLOTS);
  for (const word of [...meanings.keys(), ...pairEnds])
    hashes[Math.max(0, hashOf(word, 0, word.length))] = 1;
  return { meanings, pairEnds, hashes };
}

const HASH_SLOTS = 1 << 15;

/** Hashes a word without its case. Gives -1 for one that is not in ASCII. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x7f) return -1;
    hash = (hash * 31 + (unit | 0x20)) & (HASH_SLOTS - 1);
  }
  return hash;
}

const isUpper = (unit: number) => unit >= 0x41 && unit <= 0x5a;
export const isLower = (unit: number) => unit >= 0x61 && unit <= 0x7a;

/** Letters of any script, roughly: it only has to tell words from punctuation and emoji. */
const isLetter = (unit: number) =>
  unit < 0xc0 ? isAsciiLetter(unit) : unit < 0x2000 || (unit > 0x3040 && unit < 0xd800);

/** Where the word that ends at `end` starts. `homePhone` and `customerSSN` are two words each. */
function wordStart(text: string, end: number, floor: number): number {
  let start = end - 1;
  for (; start > floor; start--) {
    const before = text.charCodeAt(start - 1);
    const unit = text.charCodeAt(start);
    if (!isLetter(before) || before > 0x3040 !== unit > 0x3040) break;
    if (!isUpper(unit)) continue;
    const opensWord = end - start > 2 && isLower(text.charCodeAt(start + 1));
    if (isLower(before) || opensWord) break;
  }
  return start;
}

const SHORTEST_COMPOUND = 5;
const NOT_ASCII = /[^\0-\x7f]/;
const NUMBER_SUFFIX = /(?:nummer|nummret|numret|number|numero|num|nr|no)$/;

function spell(text: string, start: number, end: number): string {
  const word = text.slice(start, end).toLowerCase();
  if (!NOT_ASCII.test(word)) return word;
  return word
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
}

function compoundMeaning(word: string, { meanings }: Dictionary): Meaning | undefined {
  if (word.length < SHORTEST_COMPOUND && word.charCodeAt(0) < 0x80) return undefined;
  if (NUMBER_SUFFIX.test(word)) {
    const head = word.replace(NUMBER_SUFFIX, '');
    const meaning = meanings.get(head) ?? meanings.get(head.replace(/s$/, ''));
    if (meaning?.topic) return { role: 'label', topic: meaning.topic };
  }
  if (word.length < 7 && word.charCodeAt(0) < 0x80) return undefined;
  const stem = STEMS.find(([, pattern]) => pattern.test(word));
  return stem && { role: 'label', topic: stem[0] };
}

/** The last word that ends at or before `at`, reading no further back than `floor`. */
export function wordBefore(text: string, at: number, floor: number): Word | undefined {
  let end = at;
  while (end > floor && !isLetter(text.charCodeAt(end - 1))) end--;
  if (end <= floor) return undefined;
  dictionary ??= buildDictionary();
  const start = wordStart(text, end, floor);
  // Most words mean nothing here. A short one cannot be a compound, so its hash settles that.
  const hash = end - start < SHORTEST_COMPOUND ? hashOf(text, start, end) : -1;
  if (hash >= 0 && dictionary.hashes[hash] === 0) return { start, end, meaning: undefined };
  const word = spell(text, start, end);
  if (dictionary.pairEnds.has(word)) {
    const firstEnd = isLetter(text.charCodeAt(start - 1)) ? start : start - 1;
    if (firstEnd > floor && isLetter(text.charCodeAt(firstEnd - 1))) {
      const firstStart = wordStart(text, firstEnd, floor);
      const meaning = dictionary.meanings.get(`${spell(text, firstStart, firstEnd)}_${word}`);
      if (meaning) return { start: firstStart, end, meaning };
    }
  }
  return {
    start,
    end,
    meaning: dictionary.meanings.get(word) ?? compoundMeaning(word, dictionary),
  };
}
