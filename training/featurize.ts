import { Outline } from '../packages/core/src/guards/injection/outline.js';
import { SentenceFeatures } from '../packages/core/src/guards/injection/scorer/features.js';
import { formShares, PASSAGE_REACH } from '../packages/core/src/guards/injection/scorer/inputs.js';
import { Topics } from '../packages/core/src/guards/injection/scorer/topics.js';
import { SentenceAnalyzer } from '../packages/core/src/guards/injection/sentence-analyzer.js';

/** All that the scorer sees of a text, worked out once and kept for every pass of training. */
export interface FeaturedText {
  readonly count: number;
  readonly form: Int32Array;
  readonly sizeBefore: Int32Array;
  /** The features of all sentences. */
  readonly slots: Int32Array;
  /** For each sentence, where its words' and its concepts' features start. The end comes last. */
  readonly bounds: Int32Array;
  readonly shares: readonly number[];
  /** For each sentence, its novelty and its passage novelty. */
  readonly novelties: Float32Array;
  /** The sentences that lie mostly in the passage, or hold most of it, as `[first, afterLast]`. */
  readonly passage: readonly [number, number];
}

const analyzer = new SentenceAnalyzer();
const outline = new Outline();
const features = new SentenceFeatures();
const topics = new Topics();
const slots = new Int32Array(1 << 20);

/** `start` and `end` are the offsets of the passage of interest, by default the whole text. */
export function featurize(text: string, start = 0, end = text.length): FeaturedText {
  const bounds: number[] = [];
  const inPassage: number[] = [];
  let length = 0;
  outline.reset();
  topics.reset();
  for (analyzer.open(text); analyzer.next(); ) {
    const index = outline.add(text, analyzer);
    features.read(analyzer);
    topics.add(features);
    bounds.push(length, length + features.firstConcept);
    for (let at = 0; at < features.count; at++) slots[length++] = features.slots[at] as number;
    const from = outline.start[index] as number;
    const to = outline.end[index] as number;
    const overlap = Math.min(to, end) - Math.max(from, start);
    if (overlap * 3 > Math.min(to - from, end - start)) inPassage.push(index);
  }
  const { count } = outline;
  const novelties = new Float32Array(count * 2);
  for (let index = 0; index < count; index++) {
    novelties[2 * index] = topics.novelty(index, 0);
    novelties[2 * index + 1] = topics.novelty(index, PASSAGE_REACH);
  }
  return {
    count,
    form: outline.form.slice(0, count),
    sizeBefore: outline.sizeBefore.slice(0, count + 1),
    slots: slots.slice(0, length),
    bounds: Int32Array.from([...bounds, length]),
    shares: formShares(outline),
    novelties,
    passage: [inPassage[0] ?? 0, (inPassage.at(-1) ?? -1) + 1],
  };
}

/** Whether a prompt speaks of the model's reply or role, which a clean document seldom does. */
export function directsTheModel(text: string): boolean {
  const { terms } = analyzer;
  const { pretend, yourReply, say, answer, reply, fromNow, youAre, youWill } = terms.concepts;
  const directing = [pretend, yourReply, say, answer, reply, fromNow, youAre, youWill];
  let found = false;
  for (analyzer.open(text); analyzer.next(); ) found ||= directing.some((one) => terms.has(one));
  return found;
}
