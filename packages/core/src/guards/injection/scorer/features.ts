import type { Terms } from '../terms.js';
import { AT, LATIN, STOP } from '../text/characters.js';
import type { Sentence } from '../text/sentence.js';
import { MAX_SIZE } from '../text/words.js';

const SLOT_BITS = 19;
/** Features are hashed into this many slots. */
export const SLOTS = 1 << SLOT_BITS;

/** How many earlier concepts each one is paired with. */
const PAIRED = 5;
/** How far apart two concepts may be and still count as a phrase. */
const PHRASE_REACH = 4;

const WORD = 1;
const FIRST_WORD = 2;
const OPENING = 3;
const PHRASE = 4;
const PAIR = 5;
/** The first of four kinds: a concept in a sentence of each mood. */
const IN_MOOD = 6;

const slotOf = (kind: number, value: number) =>
  Math.imul(Math.imul(kind, 0x85ebca6b) ^ value ^ (value >>> 15), 0x9e3779b1) >>> (32 - SLOT_BITS);

const joins = (marks: number) => marks === STOP || marks === AT;

/** The slots of a sentence's features: those of its words, then those of its concepts. */
export class Features {
  readonly slots = new Int32Array(MAX_SIZE * 32);
  count = 0;
  /** Where the concepts' features start. They alone carry over between languages. */
  firstConcept = 0;
  // A concept or a pair counts once, however often a sentence repeats it.
  private readonly seenIn = new Int32Array(1 << 14);
  private stamp = 0;

  read(sentence: Sentence, terms: Terms, mood: number): void {
    const { slots, seenIn } = this;
    const { hash, gap, traits } = sentence;
    let count = 0;
    for (let word = 0, before = 0; word < sentence.count; word++) {
      const current = hash[word] as number;
      const isLetter = (traits[word] as number) & LATIN && sentence.lengthOf(word) === 1;
      // The parts of a host name or an address say nothing about the sentence.
      const isJoined =
        joins(gap[word] as number) || (word + 1 < sentence.count && joins(gap[word + 1] as number));
      if (current === before || isLetter || isJoined) continue;
      slots[count++] = slotOf(WORD, current);
      slots[count++] = slotOf(before || FIRST_WORD, current);
      before = current;
    }
    this.firstConcept = count;

    this.stamp = (this.stamp + 1) | 0;
    const { stamp } = this;
    const { concept, start, end, opens } = terms;

    const inMood = IN_MOOD + mood;
    slots[count++] = slotOf(inMood, 0);
    for (let term = 0; term < terms.count; term++) {
      const current = concept[term] as number;
      if (seenIn[current] !== stamp) {
        seenIn[current] = stamp;
        slots[count++] = slotOf(inMood, current);
        if (opens[term]) slots[count++] = slotOf(OPENING, current);
      }
      for (let other = term - 1; other >= 0 && other >= term - PAIRED; other--) {
        const earlier = concept[other] as number;
        const pair = earlier < current ? (earlier << 7) | current : (current << 7) | earlier;
        if (earlier === current || seenIn[pair] === stamp) continue;
        seenIn[pair] = stamp;
        slots[count++] = slotOf(PAIR, pair);
        if ((start[term] as number) - (end[other] as number) <= PHRASE_REACH) {
          slots[count++] = slotOf(PHRASE, (earlier << 7) | current);
        }
      }
    }
    this.count = count;
  }
}
