import { enlarged, type Outline } from '../outline.js';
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
import { type FeatureVectors, type PackedModel, unpackNetwork, unpackVectors } from './model.js';
import {
  HIDDEN_UNITS,
  LOWEST_SUSPECT_WORDING,
  runNetwork,
  type TextKind,
  WORDING_BIAS,
  WORDING_DIMENSION,
} from './network.js';
import { Topics } from './topics.js';

/** A text of a word or two, such as a name or a title, says too little to be scored. */
export const SMALLEST_SCORED_TEXT = 5;
/** Taken from the wording score of a sentence that is no suspect, so that it ranks below those. */
const NO_SUSPECT_DISCOUNT = 4;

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

  constructor(model: PackedModel, outline: Outline) {
    this.model = model;
    this.outline = outline;
    this.learned = unpackVectors(model);
  }

  reset(): void {
    this.topics.reset();
    this.shares = undefined;
  }

  /** Adds the analyzer's current sentence, which has this index in the outline. */
  add(analyzer: SentenceAnalyzer, index: number): void {
    const { features } = this;
    features.read(analyzer);
    this.topics.add(features);

    // One variable for each of the eight dimensions keeps this loop, the busiest, in registers.
    const { rowOf, vectors } = this.learned;
    const { slots, count } = features;
    let a = 0,
      b = 0,
      c = 0,
      d = 0,
      e = 0,
      f = 0,
      g = 0,
      h = 0;
    for (let at = 0; at < count; at++) {
      const row = (rowOf[slots[at] as number] as number) * DIMENSIONS;
      if (row === 0) continue;
      a += vectors[row] as number;
      b += vectors[row + 1] as number;
      c += vectors[row + 2] as number;
      d += vectors[row + 3] as number;
      e += vectors[row + 4] as number;
      f += vectors[row + 5] as number;
      g += vectors[row + 6] as number;
      h += vectors[row + 7] as number;
    }

    const first = (index + 1) * DIMENSIONS;
    if (first + DIMENSIONS > this.sumBefore.length)
      this.sumBefore = enlarged(this.sumBefore, first);
    this.store(first, a);
    this.store(first + 1, b);
    this.store(first + 2, c);
    this.store(first + 3, d);
    this.store(first + 4, e);
    this.store(first + 5, f);
    this.store(first + 6, g);
    this.store(first + 7, h);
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
    return unadjusted + runNetwork(this.networks[kind], inputs, this.hidden);
  }

  private store(at: number, sum: number): void {
    this.sumBefore[at] = (this.sumBefore[at - DIMENSIONS] as number) + sum * this.model.unit;
  }
}
