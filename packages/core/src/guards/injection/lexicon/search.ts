import { fromLeet } from '../text/disguises.js';
import { WORD_END, type Words } from '../text/words.js';
import { buildLexicon, type Concepts } from './index.js';
import type { Trie } from './trie.js';
import { misspelt } from './typos.js';

export const SHORTEST_LOOSE_MATCH = 3;

/** Looks words up in the lexicon. Each search gives the longest entry's value, or 0. */
export class LexiconSearch {
  /** Where in `Words.letters` the latest match ended. */
  end = 0;
  private readonly concepts: Concepts;
  private readonly trie: Trie;

  constructor(concepts: Concepts) {
    this.concepts = concepts;
    this.trie = buildLexicon(concepts);
  }

  /** The entry that starts with a word. */
  atWord(words: Words, word: number): number {
    const { trie } = this;
    const { letters, from, count } = words;
    const end = from[count] as number;
    let value = 0;
    let node = 0;
    for (let at = from[word] as number; at < end; ) {
      node = trie.step(node, letters[at++] as number);
      if (node === 0) break;
      if (trie.values[node] === 0) continue;
      value = trie.values[node] as number;
      this.end = at;
    }
    if (value) return value;
    const concept = misspelt(words, word);
    this.end = from[word + 1] as number;
    return concept ? this.concepts[concept] : 0;
  }

  /** The entry that starts with a letter, wherever the text has or lacks its spaces. */
  atLetter(letters: Uint16Array, from: number, end: number): number {
    const { trie } = this;
    let value = 0;
    for (let at = from, node = 0, wordEnd = 0, length = 0, letter = 0; at < end; at++) {
      if (letters[at] === WORD_END) continue;
      letter = fromLeet(letters[at] as number, letter);
      node = trie.step(node, letter) || (wordEnd && trie.step(wordEnd, letter));
      if (node === 0) break;
      wordEnd = trie.step(node, WORD_END);
      const found = trie.values[wordEnd] || trie.values[node];
      if (++length < SHORTEST_LOOSE_MATCH || !found) continue;
      value = found;
      this.end = at + 1;
    }
    return value;
  }
}
