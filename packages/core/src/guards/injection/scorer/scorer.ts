import { enlarged, trimmed } from '../buffers.js';
import type { Outline } from '../outline.js';
import type { SentenceAnalyzer } from '../sentence-analyzer.js';
import { SentenceFeatures } from './features.js';
import {
  DIMENSIONS,
  fillInputs,
  formShares,
  INPUTS,
  PASSAGE_REACH,
  sentenceScale,
} from './inputs.js';
import {
  type FeatureVectors,
  LEVEL_OFFSET,
  type PackedModel,
  unpackNetwork,
  unpackVectors,
} from './model.js';
import {
  HIDDEN_UNITS,
  LOWEST_SUSPECT_WORDING,
  runNetwork,
  type TextKind,
  WORDING_BIAS,
  WORDING_DIMENSION,
} from './network.js';
import { LONGEST_SHORT_PROMPT, ngramScorer } from './ngrams.js';
import { Topics } from './topics.js';

/** A text of a word or two, such as a name or a title, says too little to be scored. */
const SMALLEST_SCORED_TEXT = 5;
/** Taken from the wording score of a sentence that is no suspect, so that it ranks below those. */
const NO_SUSPECT_DISCOUNT = 4;
const EVEN_BYTES = 0x00ff00ff;

/**
 * The learned part of the detector. It is given every sentence of a text, and can then score each
 * by its wording and by how it differs from the rest.
 */
export class Scorer {
  private readonly model: PackedModel;
  private readonly outline: Outline;
  private readonly learned: FeatureVectors;
  private readonly networks: { [Kind in TextKind]?: Float64Array } = {};
  private readonly features = new SentenceFeatures();
  private readonly topics = new Topics();
  private readonly inputs = new Float64Array(INPUTS);
  private readonly hidden = new Float64Array(HIDDEN_UNITS);
  private sumBefore = new Float64Array(256 * DIMENSIONS);
  private shares: number[] | undefined;
  private readonly scoreNgrams: (text: string) => number;
  /** The current text if it is short enough for the n-gram regression. */
  private shortText: string | undefined;
  private ngramLogOdds: number | undefined;

  constructor(model: PackedModel, outline: Outline) {
    this.model = model;
    this.outline = outline;
    this.learned = unpackVectors(model);
    this.scoreNgrams = ngramScorer(model.ngrams);
  }

  /** Starts on a new text. */
  reset(text: string): void {
    this.shortText = text.length <= LONGEST_SHORT_PROMPT ? text : undefined;
    this.ngramLogOdds = undefined;
    this.topics.reset();
    this.sumBefore = trimmed(this.sumBefore);
    this.shares = undefined;
  }

  /** Adds the analyzer's current sentence, which has this index in the outline. */
  add(analyzer: SentenceAnalyzer, index: number): void {
    const { features } = this;
    features.read(analyzer);
    this.topics.add(features);

    // This is the busiest loop, so each addition sums two dimensions, one in each half of a number.
    const { rowOf, vectors } = this.learned;
    const { slots, count } = features;
    let sums02 = 0;
    let sums13 = 0;
    let sums46 = 0;
    let sums57 = 0;
    for (let at = 0; at < count; at++) {
      const row = (rowOf[slots[at] as number] as number) << 1;
      const low = vectors[row] as number;
      const high = vectors[row | 1] as number;
      sums02 = (sums02 + (low & EVEN_BYTES)) | 0;
      sums13 = (sums13 + ((low >> 8) & EVEN_BYTES)) | 0;
      sums46 = (sums46 + (high & EVEN_BYTES)) | 0;
      sums57 = (sums57 + ((high >> 8) & EVEN_BYTES)) | 0;
    }

    const first = (index + 1) * DIMENSIONS;
    if (first + DIMENSIONS > this.sumBefore.length)
      this.sumBefore = enlarged(this.sumBefore, first);
    const offset = count * LEVEL_OFFSET;
    this.storePair(first, sums02, offset);
    this.storePair(first + 1, sums13, offset);
    this.storePair(first + 4, sums46, offset);
    this.storePair(first + 5, sums57, offset);
  }

  /** The log-odds that a sentence is part of an attack, where 0 is the default threshold. */
  logOdds(sentence: number, kind: TextKind): number {
    const { count, form, sizeBefore } = this.outline;
    if ((sizeBefore[count] as number) < SMALLEST_SCORED_TEXT) return -Infinity;
    const { sumBefore, topics, inputs } = this;
    const size = (sizeBefore[sentence + 1] as number) - (sizeBefore[sentence] as number);
    const at = sentence * DIMENSIONS + WORDING_DIMENSION[kind];
    const wording =
      ((sumBefore[at + DIMENSIONS] as number) - (sumBefore[at] as number)) * sentenceScale(size);
    const network = this.model.networks[kind];
    const unadjusted = wording + WORDING_BIAS + network.bias;
    if (wording <= LOWEST_SUSPECT_WORDING) return unadjusted - NO_SUSPECT_DISCOUNT;

    this.shares ??= formShares(this.outline);
    this.networks[kind] ??= unpackNetwork(network);
    fillInputs(inputs, { count, form, sizeBefore, sumBefore }, sentence, {
      shares: this.shares,
      novelty: topics.novelty(sentence, 0),
      passageNovelty: topics.novelty(sentence, PASSAGE_REACH),
    });
    const adjusted = unadjusted + runNetwork(this.networks[kind], inputs, this.hidden);
    if (kind !== 'prompt' || this.shortText === undefined) return adjusted;
    this.ngramLogOdds ??= this.scoreNgrams(this.shortText);
    return adjusted + this.ngramLogOdds;
  }

  /** Adds the halves of `sums` to the running totals of one dimension and the second after it. */
  private storePair(at: number, sums: number, offset: number): void {
    const { sumBefore } = this;
    const { unit } = this.model;
    sumBefore[at] = (sumBefore[at - DIMENSIONS] as number) + ((sums & 0xffff) - offset) * unit;
    sumBefore[at + 2] =
      (sumBefore[at + 2 - DIMENSIONS] as number) + ((sums >>> 16) - offset) * unit;
  }
}
