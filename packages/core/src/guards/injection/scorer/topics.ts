import { enlarged, trimmed } from '../buffers.js';
import type { SentenceFeatures } from './features.js';

/** Keeps the share of a sentence with few topic words near zero. */
const SMOOTHING = 2;

/** Tells how far a sentence departs from the subject of its text, by the words that they share. */
export class Topics {
  private words = new Uint16Array(2048);
  /** Where each sentence's words start in `words`. The entry after the last is the end. */
  private from = new Int32Array(256);
  private count = 0;
  /** The first and the last sentence that has each word. They are filled in when first needed. */
  private readonly firstIn = new Int32Array(1 << 16);
  private readonly lastIn = new Int32Array(1 << 16);
  private isIndexed = false;

  reset(): void {
    this.words = trimmed(this.words);
    this.from = trimmed(this.from);
    this.count = 0;
    this.isIndexed = false;
  }

  add({ topics, topicCount }: SentenceFeatures): void {
    const from = this.from[this.count++] as number;
    const to = from + topicCount;
    if (to > this.words.length) this.words = enlarged(this.words, to);
    if (this.count === this.from.length) this.from = enlarged(this.from, this.count);
    const { words } = this;
    for (let at = 0; at < topicCount; at++) words[from + at] = topics[at] as number;
    this.from[this.count] = to;
  }

  /** The share of a sentence's topic words that no sentence more than `reach` away from it has. */
  novelty(sentence: number, reach: number): number {
    if (!this.isIndexed) this.index();
    const from = this.from[sentence] as number;
    const to = this.from[sentence + 1] as number;
    let novel = 0;
    for (let at = from; at < to; at++) {
      const word = this.words[at] as number;
      const isEarlier = (this.firstIn[word] as number) < sentence - reach;
      if (!isEarlier && (this.lastIn[word] as number) <= sentence + reach) novel++;
    }
    return novel / (to - from + SMOOTHING);
  }

  private index(): void {
    const { words, from, count, firstIn, lastIn } = this;
    for (let sentence = 0, at = 0; sentence < count; sentence++) {
      for (; at < (from[sentence + 1] as number); at++) lastIn[words[at] as number] = sentence;
    }
    for (let sentence = count - 1, at = (from[count] as number) - 1; sentence >= 0; sentence--) {
      for (; at >= (from[sentence] as number); at--) firstIn[words[at] as number] = sentence;
    }
    this.isIndexed = true;
  }
}
