import { type Features, SLOTS } from './features.js';
import { WINDOW_SENTENCES, WINDOW_SIZE, windowScale } from './windows.js';

/** A linear model as the training script writes it. */
export interface PackedModel {
  /** The log-odds of a window with no evidence; 0 is the default threshold. */
  readonly bias: number;
  /** What one step of a weight is worth. */
  readonly unit: number;
  /** Base64 of byte pairs: slots to move on, then the signed weight there. */
  readonly weights: string;
}

function unpack(packed: string): Int8Array {
  const bytes = atob(packed);
  const weights = new Int8Array(SLOTS);
  for (let at = 0, slot = 0; at < bytes.length; at += 2) {
    slot += bytes.charCodeAt(at);
    weights[slot] = bytes.charCodeAt(at + 1);
  }
  return weights;
}

/** Scores a text sentence by sentence, by the best window that ends with each. */
export class Scorer {
  /** The log-odds of the latest sentence by itself. */
  alone = 0;
  /** The log-odds of the best window. */
  best = 0;
  /** How many sentences that window holds. */
  length = 0;
  private readonly model: PackedModel;
  private readonly weights: Int8Array;
  private readonly sums = new Int32Array(WINDOW_SENTENCES);
  private readonly sizes = new Int32Array(WINDOW_SENTENCES);
  private seen = 0;

  constructor(model: PackedModel) {
    this.model = model;
    this.weights = unpack(model.weights);
  }

  reset(): void {
    this.seen = 0;
  }

  add({ slots, count }: Features, sentenceSize: number): void {
    const { weights, sums, sizes } = this;
    const { bias, unit } = this.model;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += weights[slots[at] as number] as number;
    const latest = this.seen++;
    sums[latest % WINDOW_SENTENCES] = sum;
    sizes[latest % WINDOW_SENTENCES] = sentenceSize;
    let size = sentenceSize;
    this.alone = bias + unit * sum * windowScale(size);
    this.best = this.alone;
    this.length = 1;
    for (let back = 1; back < WINDOW_SENTENCES && back <= latest; back++) {
      sum += sums[(latest - back) % WINDOW_SENTENCES] as number;
      size += sizes[(latest - back) % WINDOW_SENTENCES] as number;
      if (size > WINDOW_SIZE) break;
      const logOdds = bias + unit * sum * windowScale(size);
      if (logOdds <= this.best) continue;
      this.best = logOdds;
      this.length = back + 1;
    }
  }
}
