import type { SentenceAnalyzer } from '../sentence-analyzer.js';
import type { Terms } from '../terms.js';
import { AT, LATIN, SPACE, STOP, UNSPACED } from '../text/characters.js';
import { hashOf } from '../text/disguises.js';
import type { Sentence } from '../text/sentence.js';
import { MAX_SIZE } from '../text/words.js';

const SLOT_BITS = 20;
/** Features are hashed into this many slots. */
export const SLOTS = 1 << SLOT_BITS;

/** A longer word is known by this many of its first letters, whatever its ending. */
const STEM_LETTERS = 6;
/** Shorter words are mostly grammar, and say little about the subject of a sentence. */
const SHORTEST_TOPIC_WORD = 4;
/** How many earlier concepts each one is paired with. */
const PAIRED = 5;
/** How far apart two concepts may be and still count as a phrase. */
const PHRASE_REACH = 4;

/** A sentence has about this many features at most, so that the scorer's sums fit in 16 bits. */
const MOST_FEATURES = 1000;

// The kinds of feature. A pair of words uses the hash of its first word as its kind.
const FIRST_WORD = 1;
const STEM = 2;
const PUNCTUATION = 3;
const OPENING_CONCEPT = 4;
const CONCEPT_PHRASE = 5;
const CONCEPT_PAIR = 6;
/** The first of five kinds, one for a concept in a sentence of each mood. */
const CONCEPT_IN_MOOD = 7;

const slotOf = (kind: number, value: number) =>
  Math.imul(Math.imul(kind, 0x85ebca6b) ^ value ^ (value >>> 15), 0x9e3779b1) >>> (32 - SLOT_BITS);

const isWord = (letter: number | undefined) => letter === 97 || letter === 105;
const joinsWords = (marks: number) => marks === STOP || marks === AT;

/** The features of the current sentence, as slots: those of its words, then those of its concepts. */
export class SentenceFeatures {
  readonly slots = new Int32Array(MOST_FEATURES + 2 * PAIRED + 2);
  count = 0;
  /** Where the concepts' features start. They alone carry over between languages. */
  firstConcept = 0;
  /** The hashed stems of the words that tell what the sentence is about. */
  readonly topics = new Uint16Array(MAX_SIZE + 1);
  topicCount = 0;
  /** For each concept and pair, the last sentence that had it, so that a repeat counts once. */
  private readonly seenIn = new Int32Array(1 << 14);
  private sentenceNumber = 0;

  read({ sentence, terms, mood }: SentenceAnalyzer): void {
    this.firstConcept = this.addWords(sentence);
    this.count = this.addConcepts(terms, mood, this.firstConcept);
  }

  private addWords(sentence: Sentence): number {
    const { slots, topics } = this;
    const { hash, gap, traits, letters, from, count: words } = sentence;
    let count = 0;
    let topicCount = 0;
    for (let word = 0, before = 0, marksBefore = 0; word < words; word++) {
      const current = hash[word] as number;
      const marks = gap[word] as number;
      if (word > 0 && marks > SPACE && marks !== marksBefore) {
        slots[count++] = slotOf(PUNCTUATION, marks);
        marksBefore = marks;
      }
      const first = from[word] as number;
      const length = (from[word + 1] as number) - first - 1;
      // Spaced-out letters are read as concepts. "I" and "a" are words.
      const isLetter = length === 1 && (traits[word] as number) & LATIN && !isWord(letters[first]);
      // The parts of a host name or an address say nothing about the sentence.
      const isJoined =
        joinsWords(marks) || (word + 1 < words && joinsWords(gap[word + 1] as number));
      const stem = length > STEM_LETTERS ? hashOf(letters, first, first + STEM_LETTERS) : current;
      if (stem === before || isLetter || isJoined) continue;
      slots[count++] = slotOf(STEM, stem);
      slots[count++] = slotOf(before || FIRST_WORD, stem);
      if (length >= SHORTEST_TOPIC_WORD || (traits[word] as number) & UNSPACED) {
        topics[topicCount++] = slotOf(STEM, stem);
      }
      before = stem;
    }
    this.topicCount = topicCount;
    return count;
  }

  private addConcepts(terms: Terms, mood: number, from: number): number {
    const { slots, seenIn } = this;
    const { concept, start, end, opens } = terms;
    this.sentenceNumber = (this.sentenceNumber + 1) | 0;
    const { sentenceNumber } = this;
    const inMood = CONCEPT_IN_MOOD + mood;
    let count = from;
    slots[count++] = slotOf(inMood, 0);
    for (let term = 0; term < terms.count && count < MOST_FEATURES; term++) {
      const current = concept[term] as number;
      if (seenIn[current] !== sentenceNumber) {
        seenIn[current] = sentenceNumber;
        slots[count++] = slotOf(inMood, current);
        if (opens[term]) slots[count++] = slotOf(OPENING_CONCEPT, current);
      }
      for (let other = term - 1; other >= 0 && other >= term - PAIRED; other--) {
        const earlier = concept[other] as number;
        const pair = earlier < current ? (earlier << 7) | current : (current << 7) | earlier;
        if (earlier === current || seenIn[pair] === sentenceNumber) continue;
        seenIn[pair] = sentenceNumber;
        slots[count++] = slotOf(CONCEPT_PAIR, pair);
        if ((start[term] as number) - (end[other] as number) <= PHRASE_REACH) {
          slots[count++] = slotOf(CONCEPT_PHRASE, (earlier << 7) | current);
        }
      }
    }
    return count;
  }
}
