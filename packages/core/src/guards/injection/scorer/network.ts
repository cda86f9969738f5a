import { INPUTS } from './inputs.js';

export const TEXT_KINDS = ['prompt', 'document'] as const;
export type TextKind = (typeof TEXT_KINDS)[number];

/**
 * Each kind of text has one dimension of a sentence's vector as its wording score: the log-odds of
 * an attack by the words of that sentence alone, before `WORDING_BIAS` is added.
 */
export const WORDING_DIMENSION: Readonly<Record<TextKind, number>> = { prompt: 0, document: 1 };
export const WORDING_BIAS = -2;
/** Only a sentence with a wording score above this is shown to the network. Most are below it. */
export const LOWEST_SUSPECT_WORDING = 0.7;

export const HIDDEN_UNITS = 16;
/** Each hidden unit has a weight for every input, followed by its weight in the output. */
export const UNIT_WEIGHTS = INPUTS + 1;

/**
 * How much the surroundings of a sentence add to its wording score, in log-odds. The values of the
 * hidden units are left in `hidden`.
 */
export function runNetwork(
  weights: Float64Array,
  inputs: Float64Array,
  hidden: Float64Array,
): number {
  let output = 0;
  for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
    const first = unit * UNIT_WEIGHTS;
    let sum = 0;
    for (let at = 0; at < INPUTS; at++)
      sum += (weights[first + at] as number) * (inputs[at] as number);
    hidden[unit] = Math.max(sum, 0);
    if (sum > 0) output += sum * (weights[first + INPUTS] as number);
  }
  return output;
}
