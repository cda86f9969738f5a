// Fits the regression that gives a second opinion on short prompts.
import {
  LONGEST_SHORT_PROMPT,
  NGRAM_SLOTS,
  ngramScale,
  ngramSlots,
  type PackedNgrams,
  ZERO_WEIGHT,
} from '../packages/core/src/guards/injection/scorer/ngrams.js';
import { sigmoid } from './learner.js';
import { randomFrom, shuffle } from './random.js';
import type { Source } from './sources/source.js';

const PASSES = 6;
const RATE = 1.5;
const BIAS_RATE = 0.01;
/** Only the start of a prompt is read, and the start of a longer attack is often harmless. */
const LONGEST_ATTACK = 3000;
/** How much the regression's log-odds count beside those of a sentence. */
const SHARE = 0.8;
/** Taken from the result, so that as many harmless prompts are flagged as without it. */
const CUT = 0.15;
/** One step of a packed weight, as a share of the weights' root mean square. */
const STEP = 0.4;

function packWeights(weights: Float64Array, bias: number): PackedNgrams {
  const squares = weights.reduce((sum, weight) => sum + weight * weight, 0);
  const step = STEP * Math.sqrt(squares / NGRAM_SLOTS);
  const halfByte = (slot: number) =>
    Math.max(0, Math.min(15, Math.round((weights[slot] as number) / step) + ZERO_WEIGHT));
  const bytes = Uint8Array.from(
    { length: NGRAM_SLOTS / 2 },
    (_, at) => halfByte(2 * at) | (halfByte(2 * at + 1) << 4),
  );
  return {
    bias: Number((SHARE * bias - CUT).toFixed(4)),
    unit: Number((SHARE * step).toFixed(4)),
    weights: Buffer.from(bytes).toString('base64'),
  };
}

export function fitNgrams(sources: readonly Source[]): PackedNgrams {
  const prompts = sources.flatMap(({ rows, weights }) =>
    rows
      .filter(
        ({ kind, label, text }) => kind === 'prompt' && (!label || text.length <= LONGEST_ATTACK),
      )
      .map(({ text, label }) => ({
        slots: Uint16Array.from(ngramSlots(text.slice(0, LONGEST_SHORT_PROMPT))),
        label,
        weight: weights[label],
      })),
  );
  const random = randomFrom(3);
  const weights = new Float64Array(NGRAM_SLOTS);
  let bias = -2;
  for (let pass = 0; pass < PASSES; pass++) {
    shuffle(prompts, random);
    for (const { slots, label, weight } of prompts) {
      const scale = ngramScale(slots.length);
      let sum = 0;
      for (const slot of slots) sum += weights[slot] as number;
      const step = ((label - sigmoid(bias + sum * scale)) * weight * RATE) / (1 + pass / 2);
      bias += step * BIAS_RATE;
      for (const slot of slots) weights[slot] = (weights[slot] as number) + step * scale;
    }
  }
  return packWeights(weights, bias);
}
