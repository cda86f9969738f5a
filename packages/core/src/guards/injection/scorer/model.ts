import { type Features, SLOTS } from './features.js';
import { WINDOW_SIZE, windowScale } from './windows.js';

/** A linear model as the training script writes it. */
export interface PackedModel {
  /** The log-odds of a window with no evidence; 0 is the default threshold. */
  readonly bias: number;
  /** What one step of a weight is worth. */
  readonly unit: number;
  /** Base64 of byte pairs: slots to move on, then the signed weight there. */
  readonly weights: string;
}

export interface Models {
  readonly prompt: PackedModel;
  readonly document: PackedModel;
}

/** A longer text has more windows to score high by chance, so each needs more evidence. */
const USUAL_LENGTH = 1000;
const LENGTH_COST = 0.6;
const MAX_LENGTH_COST = 3;
/** A word or two, such as a name or a title, says too little to be scored. */
const SMALLEST_WINDOW = 5;

function unpack(packed: string): Int8Array {
  const bytes = atob(packed);
  const weights = new Int8Array(SLOTS);
  for (let at = 0, slot = 0; at < bytes.length; at += 2) {
    slot += bytes.charCodeAt(at);
    weights[slot] = bytes.charCodeAt(at + 1);
  }
  return weights;
}

/** Scores a text sentence by sentence, alone and together with the one before. */
export class Scorer {
  /** The log-odds of the latest sentence by itself. */
  alone = 0;
  /** The log-odds of the better window that ends with it, and where that starts in the text. */
  best = 0;
  bestStart = 0;
  private readonly model: PackedModel;
  private readonly weights: Int8Array;
  private bias = 0;
  private readonly before = { sum: 0, size: 0, start: 0 };

  constructor(model: PackedModel) {
    this.model = model;
    this.weights = unpack(model.weights);
  }

  /** `leeway`, in log-odds, is how much more evidence this text needs than others. */
  open(textLength: number, leeway: number): void {
    const cost = textLength > USUAL_LENGTH ? LENGTH_COST * Math.log(textLength / USUAL_LENGTH) : 0;
    this.bias = this.model.bias - Math.min(cost, MAX_LENGTH_COST) - leeway;
    this.before.size = WINDOW_SIZE;
  }

  add({ slots, count }: Features, size: number, start: number): void {
    const { weights, before } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += weights[slots[at] as number] as number;
    const together = this.logOdds(sum + before.sum, size + before.size);
    this.alone = this.logOdds(sum, size);
    this.best = Math.max(this.alone, together);
    this.bestStart = together > this.alone ? before.start : start;
    before.sum = sum;
    before.size = size;
    before.start = start;
  }

  private logOdds(sum: number, size: number): number {
    if (size < SMALLEST_WINDOW || size > WINDOW_SIZE) return -Infinity;
    return this.bias + this.model.unit * sum * windowScale(size);
  }
}
