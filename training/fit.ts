// Fits the feature vectors and the two networks by stochastic gradient descent. It uses only
// + - * / and Math.sqrt, which IEEE 754 fixes, so every engine arrives at the same bits.
import { SLOTS } from '../packages/core/src/guards/injection/scorer/features.js';
import { DIMENSIONS } from '../packages/core/src/guards/injection/scorer/inputs.js';
import { TEXT_KINDS } from '../packages/core/src/guards/injection/scorer/network.js';
import { Learner, type Parameters } from './learner.js';
import { randomFrom, shuffle } from './random.js';
import type { Sample } from './samples.js';

export interface Fitted extends Parameters {
  /** The slot of each row of `vectors`, in ascending order. Row 0 is not used. */
  readonly slots: readonly number[];
}

const PASSES = 12;
/** After this many passes, only the `MOST_FEATURES` with the largest vectors are kept. */
const PASSES_BEFORE_PRUNING = PASSES / 3;
/** The result is the mean of the last passes, which is steadier than the last alone. */
const AVERAGED_PASSES = PASSES / 2;
const MOST_FEATURES = 43_000;
/** What is left of a vector after each pass. */
const DECAY = 0.88;
/** A feature is learned if its count reaches this. An attack counts for more than other text. */
const LOWEST_COUNT = 12;
const countInAttack = (weight: number) => 3 * Math.min(1.5, 0.5 + weight);
/** Long documents hold most of the words, and would otherwise fill the model with their own. */
const countInHarmless = (weight: number, sentences: number) => (sentences < 8 ? 2 * weight : 0.5);

function frequentSlots(samples: readonly Sample[]): number[] {
  const counts = new Float32Array(SLOTS);
  for (const { text, label, weight } of samples) {
    const [first, last] = label === 1 ? text.passage : [0, text.count];
    const worth = label === 1 ? countInAttack(weight) : countInHarmless(weight, text.count);
    for (let at = text.bounds[2 * first] as number; at < (text.bounds[2 * last] as number); at++) {
      const slot = text.slots[at] as number;
      counts[slot] = (counts[slot] as number) + worth;
    }
  }
  const slots = [-1];
  for (let slot = 0; slot < SLOTS; slot++)
    if ((counts[slot] as number) >= LOWEST_COUNT) slots.push(slot);
  return slots;
}

/** The rows with the largest vectors, in ascending order, after row 0. */
function strongestRows(vectors: Float32Array): number[] {
  const sizes = new Float64Array(vectors.length / DIMENSIONS);
  vectors.forEach((value, at) => {
    const row = Math.floor(at / DIMENSIONS);
    sizes[row] = (sizes[row] as number) + value * value;
  });
  const least = sizes.slice().sort().at(-MOST_FEATURES) ?? 0;
  return [...sizes.keys()].filter((row) => row === 0 || (sizes[row] as number) > least);
}

/** The samples with the rows of their features in place of slots, less those that have no row. */
function renumbered(samples: readonly Sample[], oldNumbers: readonly number[]): Sample[] {
  const rowOf = new Int32Array(SLOTS);
  oldNumbers.forEach((old, row) => {
    if (row > 0) rowOf[old] = row;
  });
  return samples.map((sample) => {
    const { slots, bounds } = sample.text;
    const rows = new Int32Array(slots.length);
    const newBounds = new Int32Array(bounds.length);
    let length = 0;
    for (let bound = 1, at = 0; bound < bounds.length; bound++) {
      for (; at < (bounds[bound] as number); at++) {
        const row = rowOf[slots[at] as number] as number;
        if (row > 0) rows[length++] = row;
      }
      newBounds[bound] = length;
    }
    return {
      ...sample,
      text: { ...sample.text, slots: rows.subarray(0, length), bounds: newBounds },
    };
  });
}

function addShare(total: Float32Array | Float64Array, part: ArrayLike<number>, share: number) {
  for (let at = 0; at < total.length; at++)
    total[at] = (total[at] as number) + share * (part[at] as number);
}

export function fitModel(allSamples: readonly Sample[]): Fitted {
  const random = randomFrom(7);
  let slots = frequentSlots(allSamples);
  let samples = renumbered(allSamples, slots);
  const learner = new Learner(slots.length, random);
  let mean: Parameters | undefined;

  for (let pass = 0; pass < PASSES; pass++) {
    if (pass === PASSES_BEFORE_PRUNING) {
      const kept = strongestRows(learner.vectors);
      learner.keepRows(kept);
      samples = renumbered(samples, kept);
      slots = kept.map((row) => slots[row] as number);
    }
    const shown = samples.flatMap((sample) =>
      Array(Math.floor(sample.weight + random())).fill(sample),
    );
    shuffle(shown, random);
    for (const sample of shown) learner.learn(sample, 1 - (0.7 * pass) / PASSES);

    if (pass >= PASSES - AVERAGED_PASSES) {
      mean ??= {
        vectors: new Float32Array(learner.vectors.length),
        networks: {
          prompt: new Float64Array(learner.networks.prompt.length),
          document: new Float64Array(learner.networks.document.length),
        },
      };
      addShare(mean.vectors, learner.vectors, 1 / AVERAGED_PASSES);
      for (const kind of TEXT_KINDS)
        addShare(mean.networks[kind], learner.networks[kind], 1 / AVERAGED_PASSES);
    }
    learner.decay(DECAY);
  }
  return { ...(mean as Parameters), slots };
}
