import { Sentence } from '../text/sentence.js';
import { WORD_END } from '../text/words.js';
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

export type Concepts = Readonly<Record<ConceptName, number>>;

/** Numbers the concepts from 1. */
export function numberConcepts(): Concepts {
  return Object.fromEntries(Object.keys(ENGLISH).map((name, at) => [name, at + 1])) as Concepts;
}

/** Every language's words, folded as a text would be. Where two share a word, the first keeps it. */
export function buildLexicon(concepts: Concepts): Trie {
  const trie = new Trie();
  const sentence = new Sentence();

  function add(vocabulary: Vocabulary, flags: number): void {
    for (const [name, entries] of Object.entries(vocabulary)) {
      for (const entry of entries.match(/\S+/g) ?? []) {
        sentence.open(entry);
        sentence.next();
        const letters = sentence.letters.subarray(0, (sentence.from[sentence.count] as number) - 1);
        const key = entry.endsWith('*') ? letters : [...letters, WORD_END];
        trie.add(key, concepts[name as ConceptName] | flags);
      }
    }
  }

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
