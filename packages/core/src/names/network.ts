import { HIDDEN_UNITS, type Network } from './model.js';

/** The tags. A word is outside any name, begins one, or continues the name before it. */
export const OUTSIDE = 0;
export const BEGINS = 1;
export const CONTINUES = 2;
export const TAG_COUNT = 3;

/** Adds up the given rows of weights into `hidden`, and sets the negative sums to 0. */
export function activate(
  weights: Float32Array,
  rows: Int32Array,
  count: number,
  hidden: Float64Array,
): void {
  // Eight sums at a time stay in registers.
  for (let unit = 0; unit < HIDDEN_UNITS; unit += 8) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let e = 0;
    let f = 0;
    let g = 0;
    let h = 0;
    for (let index = 0; index < count; index++) {
      const at = (rows[index] as number) * HIDDEN_UNITS + unit;
      a += weights[at] as number;
      b += weights[at + 1] as number;
      c += weights[at + 2] as number;
      d += weights[at + 3] as number;
      e += weights[at + 4] as number;
      f += weights[at + 5] as number;
      g += weights[at + 6] as number;
      h += weights[at + 7] as number;
    }
    hidden[unit] = Math.max(a, 0);
    hidden[unit + 1] = Math.max(b, 0);
    hidden[unit + 2] = Math.max(c, 0);
    hidden[unit + 3] = Math.max(d, 0);
    hidden[unit + 4] = Math.max(e, 0);
    hidden[unit + 5] = Math.max(f, 0);
    hidden[unit + 6] = Math.max(g, 0);
    hidden[unit + 7] = Math.max(h, 0);
  }
}

/** Fills `chances` with the probability of each tag. */
export function predict({ output }: Network, hidden: Float64Array, chances: Float64Array): void {
  let highest = -Infinity;
  for (let tag = 0; tag < TAG_COUNT; tag++) {
    let score = 0;
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      score += (hidden[unit] as number) * (output[tag * HIDDEN_UNITS + unit] as number);
    }
    chances[tag] = score;
    highest = Math.max(highest, score);
  }
  let sum = 0;
  for (let tag = 0; tag < TAG_COUNT; tag++) {
    chances[tag] = Math.exp((chances[tag] as number) - highest);
    sum += chances[tag] as number;
  }
  for (let tag = 0; tag < TAG_COUNT; tag++) chances[tag] = (chances[tag] as number) / sum;
}

/** The probability from which a word counts as part of a name. A miss leaks, so it is below a half. */
const THRESHOLD = 0.45;

export function likeliestTag(chances: Float64Array): number {
  if (1 - (chances[OUTSIDE] as number) < THRESHOLD) return OUTSIDE;
  return (chances[CONTINUES] as number) > (chances[BEGINS] as number) ? CONTINUES : BEGINS;
}
