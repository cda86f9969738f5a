// One step of training: finds the sentences of a sample that the model gets most wrong, and moves
// the vectors and the network against the gradient of the log loss.
import {
  DIMENSIONS,
  fillInputs,
  groupScale,
  INPUTS,
  REACHES,
  sentenceScale,
} from '../packages/core/src/guards/injection/scorer/inputs.js';
import {
  HIDDEN_UNITS,
  LOWEST_SUSPECT_WORDING,
  runNetwork,
  TEXT_KINDS,
  type TextKind,
  UNIT_WEIGHTS,
  WORDING_BIAS,
  WORDING_DIMENSION,
} from '../packages/core/src/guards/injection/scorer/network.js';
import type { FeaturedText } from './featurize.js';
import type { Sample } from './samples.js';

export interface Parameters {
  readonly vectors: Float32Array;
  readonly networks: Readonly<Record<TextKind, Float64Array>>;
}

const VECTOR_RATE = 0.3;
const NETWORK_RATE = 0.0015;
/** The surroundings of a sentence learn more slowly than the sentence itself. */
const CONTEXT_SHARE = 0.5;
/** How much the wording score is also trained alone, for harmless sentences and for attacks. */
const WORDING_SHARES = [0.3, 0.7] as const;
/** How often a feature of the scored sentence is hidden, so that no one feature decides. */
const DROPOUT = 0.45;
/** How often a sentence is shown without its words, as one in another language would be. */
const WORDLESS = 0.1;
/** The bounds of a number in a vector. The lower limits what harmless padding can hide. */
const HIGHEST_VALUE = 5;
const LOWEST_VALUE = -2.5;
/** The share of a planted passage's other sentences, which teaches where the passage ends. */
const REST_OF_PASSAGE = 0.25;
/** Errors smaller than this are not worth the time of a step. */
const SMALLEST_ERROR = 0.004;
/** The network is run on only this many suspects of a sample: those with the highest wording. */
const MOST_SUSPECTS = 6;
const MOST_SENTENCES = 20_000;
/** What is left of a network's weight after each pass. */
const NETWORK_DECAY = 0.97;

export function sigmoid(logOdds: number): number {
  let exp = 1 - Math.max(-30, Math.min(30, logOdds)) / 4096;
  for (let squarings = 0; squarings < 12; squarings++) exp *= exp;
  return 1 / (1 + exp);
}

export class Learner implements Parameters {
  vectors: Float32Array;
  readonly networks: Record<TextKind, Float64Array>;
  private readonly random: () => number;
  private readonly sumBefore = new Float64Array(MOST_SENTENCES * DIMENSIONS);
  private readonly inputs = new Float64Array(INPUTS);
  private readonly hidden = new Float64Array(HIDDEN_UNITS);
  private readonly gradient = new Float64Array(INPUTS);
  private readonly shownRows = new Int32Array(4096);

  constructor(rows: number, random: () => number) {
    this.random = random;
    this.vectors = new Float32Array(rows * DIMENSIONS);
    const network = () =>
      Float64Array.from({ length: HIDDEN_UNITS * UNIT_WEIGHTS }, () => (random() - 0.5) * 0.35);
    this.networks = { prompt: network(), document: network() };
  }

  keepRows(rows: readonly number[]): void {
    const { vectors } = this;
    this.vectors = new Float32Array(rows.length * DIMENSIONS);
    rows.forEach((old, row) => {
      this.vectors.set(
        vectors.subarray(old * DIMENSIONS, (old + 1) * DIMENSIONS),
        row * DIMENSIONS,
      );
    });
  }

  decay(factor: number): void {
    this.vectors = this.vectors.map((value) => value * factor);
    for (const kind of TEXT_KINDS)
      this.networks[kind] = this.networks[kind].map((value) => value * NETWORK_DECAY);
  }

  /** A text is judged by its highest sentence, so nobody has to mark the sentence that attacks. */
  learn({ text, label, shares, isPlanted }: Sample, rate: number): void {
    this.sumVectors(text);
    const [first, last] = label === 1 ? text.passage : [0, 0];
    for (const kind of TEXT_KINDS) {
      const share = shares[kind] * rate;
      if (share === 0) continue;
      const attack = this.highest(text, kind, (at) => at >= first && at < last);
      const harmless = this.highest(text, kind, (at) => at < first || at >= last);
      if (attack >= 0) this.step(text, kind, attack, 1, share);
      if (harmless >= 0) this.step(text, kind, harmless, 0, label === 1 ? share / 2 : share);
      const other = first + Math.floor(this.random() * (last - first));
      if (isPlanted && attack >= 0 && other !== attack)
        this.step(text, kind, other, 1, share * REST_OF_PASSAGE);
    }
  }

  private sumVectors({ count, slots, bounds }: FeaturedText): void {
    const { vectors, sumBefore } = this;
    let a = 0,
      b = 0,
      c = 0,
      d = 0,
      e = 0,
      f = 0,
      g = 0,
      h = 0;
    for (let sentence = 1, at = 0; sentence <= count; sentence++) {
      for (const end = bounds[2 * sentence] as number; at < end; at++) {
        const row = (slots[at] as number) * DIMENSIONS;
        a += vectors[row] as number;
        b += vectors[row + 1] as number;
        c += vectors[row + 2] as number;
        d += vectors[row + 3] as number;
        e += vectors[row + 4] as number;
        f += vectors[row + 5] as number;
        g += vectors[row + 6] as number;
        h += vectors[row + 7] as number;
      }
      const to = sentence * DIMENSIONS;
      sumBefore[to] = a;
      sumBefore[to + 1] = b;
      sumBefore[to + 2] = c;
      sumBefore[to + 3] = d;
      sumBefore[to + 4] = e;
      sumBefore[to + 5] = f;
      sumBefore[to + 6] = g;
      sumBefore[to + 7] = h;
    }
  }

  private fill(text: FeaturedText, sentence: number): void {
    const { count, form, sizeBefore, shares, novelties } = text;
    fillInputs(this.inputs, { count, form, sizeBefore, sumBefore: this.sumBefore }, sentence, {
      shares,
      novelty: novelties[2 * sentence] as number,
      passageNovelty: novelties[2 * sentence + 1] as number,
    });
  }

  /** The sentence with the highest score among those wanted, or -1 if none is wanted. */
  private highest(text: FeaturedText, kind: TextKind, isWanted: (at: number) => boolean): number {
    const { sumBefore } = this;
    const suspects: { sentence: number; score: number }[] = [];
    let best = -1;
    let highest = -Infinity;
    for (let sentence = 0; sentence < text.count; sentence++) {
      if (!isWanted(sentence)) continue;
      const at = sentence * DIMENSIONS + WORDING_DIMENSION[kind];
      const sum = (sumBefore[at + DIMENSIONS] as number) - (sumBefore[at] as number);
      const score = sum * sentenceScale(sizeOf(text, sentence, sentence + 1));
      if (score > LOWEST_SUSPECT_WORDING) suspects.push({ sentence, score });
      if (score > highest) [best, highest] = [sentence, score];
    }
    if (suspects.length < 2) return best;
    highest = -Infinity;
    for (const { sentence, score } of suspects
      .sort((x, y) => y.score - x.score)
      .slice(0, MOST_SUSPECTS)) {
      this.fill(text, sentence);
      const adjusted = score + runNetwork(this.networks[kind], this.inputs, this.hidden);
      if (adjusted > highest) [best, highest] = [sentence, adjusted];
    }
    return best;
  }

  private step(text: FeaturedText, kind: TextKind, sentence: number, label: 0 | 1, rate: number) {
    const { inputs, gradient, vectors, shownRows, random } = this;
    const { slots, bounds } = text;
    this.fill(text, sentence);

    // The sentence's own inputs are worked out again from a random part of its features.
    const scale = sentenceScale(sizeOf(text, sentence, sentence + 1)) / (1 - DROPOUT);
    let shown = 0;
    inputs.fill(0, 0, DIMENSIONS);
    const from = bounds[2 * sentence + (random() < WORDLESS ? 1 : 0)] as number;
    for (let at = from; at < (bounds[2 * sentence + 2] as number); at++) {
      if (random() < DROPOUT) continue;
      const row = slots[at] as number;
      shownRows[shown++] = row;
      for (let dimension = 0; dimension < DIMENSIONS; dimension++) {
        inputs[dimension] =
          (inputs[dimension] as number) + scale * (vectors[row * DIMENSIONS + dimension] as number);
      }
    }

    const own = WORDING_DIMENSION[kind];
    const wording = (inputs[own] as number) + WORDING_BIAS;
    const error = label - sigmoid(wording + runNetwork(this.networks[kind], inputs, this.hidden));
    const wordingError = (label - sigmoid(wording)) * WORDING_SHARES[label];
    if (Math.abs(error) + Math.abs(wordingError) < SMALLEST_ERROR) return;
    this.stepNetwork(this.networks[kind], error, rate * NETWORK_RATE);
    gradient[own] = (gradient[own] as number) + error + wordingError;
    this.stepVectors(shownRows, 0, shown, 0, rate * VECTOR_RATE * scale);

    if (Math.abs(error) < 10 * SMALLEST_ERROR) return;
    REACHES.forEach((reach, group) => {
      const first = Math.max(0, sentence - reach);
      const last = Math.min(text.count, sentence + 1 + reach);
      const size = sizeOf(text, first, last) - sizeOf(text, sentence, sentence + 1);
      const step = rate * VECTOR_RATE * CONTEXT_SHARE * groupScale(group, size);
      const offset = (group + 1) * DIMENSIONS;
      this.stepVectors(
        slots,
        bounds[2 * first] as number,
        bounds[2 * sentence] as number,
        offset,
        step,
      );
      this.stepVectors(
        slots,
        bounds[2 * sentence + 2] as number,
        bounds[2 * last] as number,
        offset,
        step,
      );
    });
  }

  /** Moves the network's weights, and leaves the gradient of its inputs in `gradient`. */
  private stepNetwork(weights: Float64Array, error: number, rate: number): void {
    const { inputs, hidden, gradient } = this;
    gradient.fill(0);
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      if (hidden[unit] === 0) continue;
      const first = unit * UNIT_WEIGHTS;
      const output = weights[first + INPUTS] as number;
      const unitError = error * output;
      weights[first + INPUTS] = output + rate * error * (hidden[unit] as number);
      for (let at = 0; at < INPUTS; at++) {
        const weight = weights[first + at] as number;
        gradient[at] = (gradient[at] as number) + unitError * weight;
        weights[first + at] = weight + rate * unitError * (inputs[at] as number);
      }
    }
  }

  /** Moves the vectors of some rows along the part of `gradient` that starts at `offset`. */
  private stepVectors(rows: Int32Array, from: number, to: number, offset: number, step: number) {
    const { vectors, gradient } = this;
    for (let at = from; at < to; at++) {
      const first = (rows[at] as number) * DIMENSIONS;
      for (let dimension = 0; dimension < DIMENSIONS; dimension++) {
        const value =
          (vectors[first + dimension] as number) + step * (gradient[offset + dimension] as number);
        vectors[first + dimension] = Math.min(HIGHEST_VALUE, Math.max(LOWEST_VALUE, value));
      }
    }
  }
}

const sizeOf = ({ sizeBefore }: FeaturedText, from: number, to: number) =>
  (sizeBefore[to] as number) - (sizeBefore[from] as number);
