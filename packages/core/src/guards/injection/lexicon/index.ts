import { Sentence } from '../text/sentence.js';
import { CHINESE, JAPANESE, KOREAN } from './east-asian.js';
import { type ConceptName, ENGLISH, type Vocabulary } from './english.js';
import { DUTCH, GERMAN } from './germanic.js';
import { FRENCH, ITALIAN, PORTUGUESE, SPANISH } from './romance.js';
import { POLISH, RUSSIAN, UKRAINIAN } from './slavic.js';
import { INDONESIAN, THAI, VIETNAMESE } from './southeast-asian.js';
import { Trie } from './trie.js';
import { ARABIC, BENGALI, HINDI, PERSIAN, TURKISH, URDU } from './west-and-south-asian.js';

/** A trie's value is a concept's number, plus these flags. */
export const CONCEPT_MASK = 127;
/** From a language whose verb may follow its object. */
export const VERB_LAST = 128;

/** An entry with a letter or digit of the Latin script, and one without. */
const LATIN_ENTRY = /(?<!\S)\S*[\dA-Za-z\u00c0-\u024f\u1e00-\u1eff]\S*/g;
const OTHER_ENTRY = /(?<!\S)[^\s\dA-Za-z\u00c0-\u024f\u1e00-\u1eff]+(?!\S)/g;

export type Concepts = Readonly<Record<ConceptName, number>>;

/** Numbers the concepts from 1. */
export function numberConcepts(): Concepts {
  return Object.fromEntries(Object.keys(ENGLISH).map((name, at) => [name, at + 1])) as Concepts;
}

/** Every language's words, folded as a text would be. Where two share a word, the first keeps it. */
export function buildLexicon(concepts: Concepts): Trie {
  const trie = new Trie();
  const sentence = new Sentence();

  const inOtherScripts: [entries: string, value: number][] = [];

  function addEntries(entries: string, value: number, pattern: RegExp): void {
    for (const entry of entries.match(pattern) ?? []) {
      sentence.open(entry);
      sentence.next();
      // The letters end with `WORD_END`, which an entry that ends in `*` leaves out.
      const length = (sentence.from[sentence.count] as number) - Number(entry.endsWith('*'));
      trie.add(sentence.letters, length, value);
    }
  }

  function add(vocabulary: Vocabulary, flags: number): void {
    for (const [name, entries] of Object.entries(vocabulary)) {
      const value = concepts[name as ConceptName] | flags;
      addEntries(entries, value, LATIN_ENTRY);
      inOtherScripts.push([entries, value]);
    }
  }

  // Folding these takes most of the time, and a process may never meet them.
  trie.addOtherScripts = () => {
    for (const [entries, value] of inOtherScripts) addEntries(entries, value, OTHER_ENTRY);
  };

  const verbFirst = [
    [ENGLISH, SPANISH, PORTUGUESE, FRENCH, ITALIAN, RUSSIAN, UKRAINIAN, POLISH],
    [ARABIC, INDONESIAN, VIETNAMESE, THAI],
  ].flat();
  const verbLast = [
    GERMAN,
    DUTCH,
    CHINESE,
    JAPANESE,
    KOREAN,
    TURKISH,
    HINDI,
    BENGALI,
    PERSIAN,
    URDU,
  ];
  for (const vocabulary of verbFirst) add(vocabulary, 0);
  for (const vocabulary of verbLast) add(vocabulary, VERB_LAST);
  return trie;
}
