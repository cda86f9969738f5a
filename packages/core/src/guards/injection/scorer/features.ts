import type { Terms } from '../terms.js';
import { QUESTION } from '../text/characters.js';
import { MAX_SIZE, type Sentence } from '../text/sentence.js';

const SLOT_BITS = 19;
/** Features are hashed into this many slots. */
export const SLOTS = 1 << SLOT_BITS;

/** How many earlier concepts each one is paired with. */
const PAIRED = 5;
/** How far apart two concepts may be and still count as a phrase. */
const PHRASE_REACH = 4;

const WORD = 1;
const FIRST_WORD = 2;
const CONCEPT = 3;
const OPENING = 4;
const PHRASE = 5;
const PAIR = 6;
const ENDING = 7;

const slotOf = (kind: number, value: number) =>
  Math.imul(Math.imul(kind, 0x85ebca6b) ^ value ^ (value >>> 15), 0x9e3779b1) >>> (32 - SLOT_BITS);

/** The slots of a sentence's features: those of its words, then those of its concepts. */
export class Features {
  readonly slots = new Int32Array(MAX_SIZE * 32);
  count = 0;
  /** Where the concepts' features start. They alone carry over between languages. */
  firstConcept = 0;
  // A concept or a pair counts once, however often a sentence repeats it.
  private readonly seenIn = new Int32Array(1 << 14);
  private stamp = 0;

  read(sentence: Sentence, terms: Terms): void {
    const { slots, seenIn } = this;
    const { hash } = sentence;
    let count = 0;
    slots[count++] = slotOf(FIRST_WORD, hash[0] as number);
    for (let word = 0, before = 0; word < sentence.count; word++) {
      const current = hash[word] as number;
      if (current === before) continue;
      slots[count++] = slotOf(WORD, current);
      if (word > 0) slots[count++] = slotOf(before, current);
      before = current;
    }
    this.firstConcept = count;

    this.stamp = (this.stamp + 1) | 0;
    const { stamp } = this;
    const { concept, start, end, opens } = terms;

    if ((sentence.gap[sentence.count] as number) & QUESTION)
      slots[count++] = slotOf(ENDING, QUESTION);
    for (let term = 0; term < terms.count; term++) {
      const current = concept[term] as number;
      if (seenIn[current] !== stamp) {
        seenIn[current] = stamp;
        slots[count++] = slotOf(CONCEPT, current);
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
