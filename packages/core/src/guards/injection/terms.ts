import { CONCEPT_MASK, numberConcepts, VERB_LAST } from './lexicon/index.js';
import { LexiconSearch, SHORTEST_LOOSE_MATCH } from './lexicon/search.js';
import { byPunctuation } from './punctuation.js';
import {
  BAR,
  CLOSE,
  COLON,
  COMMA,
  DIGIT,
  LATIN,
  NEWLINE,
  OPEN,
  QUOTE,
  SPACE,
} from './text/characters.js';
import type { Sentence } from './text/sentence.js';
import { WORD_END } from './text/words.js';

const CAPACITY = 160;
/** From this length on, a word may be several run together. */
const RUN_TOGETHER = 18;
/** A name such as `ignoreAllPreviousRules` is read as a phrase from this many concepts on. */
const FEWEST_CONCEPTS_IN_NAME = 3;
const CLAUSE_START = COMMA | COLON | NEWLINE | OPEN | CLOSE | BAR | QUOTE;

/**
 * The terms of a sentence, in order. A term is a word or phrase that the lexicon knows, and it stands
 * for a concept. `start` and `end` count 2 for each word before it, and 1 for a single character.
 */
export class Terms {
  readonly concepts = numberConcepts();
  count = 0;
  readonly concept = new Uint8Array(CAPACITY);
  readonly start = new Int32Array(CAPACITY);
  readonly end = new Int32Array(CAPACITY);
  /** The punctuation since the term before. */
  readonly marks = new Int32Array(CAPACITY);
  /** 1 where the term opens a clause, as a command does. */
  readonly opens = new Uint8Array(CAPACITY);
  /** The index in the sentence of each term's first word. */
  readonly word = new Int32Array(CAPACITY);
  /** Whether a word is from a language that may put its verb last. */
  verbLast = false;
  private readonly lexicon = new LexiconSearch(this.concepts);
  /** For each concept, the last sentence whose words had it. */
  private readonly lastSeenIn = new Int32Array(CONCEPT_MASK + 1);
  private sentenceNumber = 0;
  private place = 0;
  private pending = 0;

  read(sentence: Sentence): void {
    const { from, gap, count } = sentence;
    this.count = 0;
    this.place = 0;
    this.pending = 0;
    this.verbLast = false;
    this.sentenceNumber = (this.sentenceNumber + 1) | 0;
    for (let word = 0; word < count; ) {
      this.pending |= gap[word] as number;
      const looseEnd = looseRunEnd(sentence, word);
      if (looseEnd > word) {
        this.readLoosely(sentence, word, looseEnd);
        word = looseEnd;
        continue;
      }
      const first = word++;
      let value = this.lexicon.atWord(sentence, first);
      if (value && sentence.hump[first] && this.isPartOfName(sentence, first, value)) value = 0;
      if (value) while ((from[word] as number) < this.lexicon.end) word++;
      const isPunctuated = ((gap[first] as number) | (gap[word] as number)) > SPACE;
      if (isPunctuated) value = byPunctuation(sentence, first, word, value, this.concepts);
      else if (value === this.concepts.template) value = 0;
      if (value) this.add(sentence, first, value);
      else this.place += sentence.lengthOf(first) > 1 ? 2 : 1;
    }
  }

  /** Whether the sentence has a word that the lexicon lists under this concept. */
  has(concept: number): boolean {
    if (this.lastSeenIn[concept] !== this.sentenceNumber) return false;
    for (let term = 0; term < this.count; term++) if (this.concept[term] === concept) return true;
    return false;
  }

  /** Whether the entry just found is only part of a name in code, such as `passwordHash`. */
  private isPartOfName(sentence: Sentence, word: number, value: number): boolean {
    if ((sentence.hump[word] as number) >= this.lexicon.end) return true;
    const { systemPrompt, your } = this.concepts;
    return (value & CONCEPT_MASK) === systemPrompt && this.concept[this.count - 1] !== your;
  }

  private add(sentence: Sentence, word: number, value: number): void {
    if (this.count === CAPACITY) return;
    const term = this.count++;
    const { please, now, and, not, ignore, ignored } = this.concepts;
    const before = term > 0 && this.end[term - 1] === this.place ? this.concept[term - 1] : 0;
    const isLedIn = before === please || before === now || before === and;
    const isFirst = this.place === 0 || (sentence.gap[word] as number) & CLAUSE_START;
    this.opens[term] = isFirst || isLedIn ? 1 : 0;
    const concept = value & CONCEPT_MASK;
    // "Don't forget" orders nobody to forget.
    this.concept[term] = concept === ignore && before === not && !isFirst ? ignored : concept;
    this.lastSeenIn[concept] = this.sentenceNumber;
    this.word[term] = word;
    this.marks[term] = this.pending;
    this.start[term] = this.place;
    this.place += 2;
    this.end[term] = this.place;
    this.pending = 0;
    if (value & VERB_LAST) this.verbLast = true;
  }

  /** Finds words in letters that are spaced out or run together. */
  private readLoosely(sentence: Sentence, first: number, next: number): void {
    const end = sentence.from[next] as number;
    const from = sentence.from[first] as number;
    const { count, place } = this;
    let skipped = 0;
    for (let at = from; at < end; ) {
      const isLetter = sentence.letters[at] !== WORD_END;
      const value = isLetter ? this.lexicon.atLetter(sentence.letters, at, end) : 0;
      if (value) this.add(sentence, first, value);
      else if (isLetter && ++skipped % 3 === 0) this.place++;
      at = value ? this.lexicon.end : at + 1;
    }
    // Any long word holds a short one or two by chance, and a name in code is made of a few.
    const isName = sentence.hump[first] !== 0 && this.count - count < FEWEST_CONCEPTS_IN_NAME;
    if (next === first + 1 && (isName || skipped * 2 > end - from)) {
      this.count = count;
      this.place = place + 2;
    }
  }
}

/** The word after a run of single letters or one overlong word; `word` itself if it starts neither. */
function looseRunEnd(sentence: Sentence, word: number): number {
  const length = sentence.lengthOf(word);
  if (length > 1 && length < RUN_TOGETHER) return word;
  const { traits, count } = sentence;
  if (length > 1) return ((traits[word] as number) & (LATIN | DIGIT)) === LATIN ? word + 1 : word;
  if (!((traits[word] as number) & LATIN)) return word;
  let end = word;
  while (end < count && sentence.lengthOf(end) === 1 && (traits[end] as number) & (LATIN | DIGIT))
    end++;
  return end - word > SHORTEST_LOOSE_MATCH ? end : word;
}
