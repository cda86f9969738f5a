import { SLOTS } from './features.js';
import { DIMENSIONS } from './inputs.js';
import type { TextKind } from './network.js';

/** The model as `training/train.ts` writes it. */
export interface PackedModel {
  /**
   * Base64 of one byte for each feature: how many slots it lies after the feature before. A zero
   * moves on by `LONGEST_STEP` slots and stands for no feature.
   */
  readonly slots: string;
  /** Base64 of the features' vectors. Each half of a byte, low half first, indexes `LEVELS`. */
  readonly vectors: string;
  /** What 1 in `LEVELS` is worth. */
  readonly unit: number;
  readonly networks: Readonly<Record<TextKind, PackedNetwork>>;
}

export interface PackedNetwork {
  /** Added to the log-odds, so that 0 falls on the default threshold. */
  readonly bias: number;
  /** Base64 of signed 16-bit weights, low byte first, in steps of `NETWORK_UNIT`. */
  readonly weights: string;
}

export const LONGEST_STEP = 255;
/** The values that a number in a vector can take. Most are small, so the small ones lie closest. */
export const LEVELS = [0, 1, 2, 4, 7, 11, 17, 26, 38, -1, -2, -4, -7, -11, -17, -26] as const;
export const NETWORK_UNIT = 1 / 2048;

export interface FeatureVectors {
  /** The row of `vectors` for each slot. Row 0 is for the features that were not learned. */
  readonly rowOf: Uint16Array;
  readonly vectors: Int8Array;
}

export function unpackVectors(model: PackedModel): FeatureVectors {
  const steps = atob(model.slots);
  const rowOf = new Uint16Array(SLOTS);
  for (let at = 0, slot = -1, row = 1; at < steps.length; at++) {
    const step = steps.charCodeAt(at);
    slot += step || LONGEST_STEP;
    if (step) rowOf[slot] = row++;
  }
  const bytes = atob(model.vectors);
  const levels = Int8Array.from(LEVELS);
  const vectors = new Int8Array(DIMENSIONS + bytes.length * 2);
  for (let at = 0, to = DIMENSIONS; at < bytes.length; at++) {
    const byte = bytes.charCodeAt(at);
    vectors[to++] = levels[byte & 15] as number;
    vectors[to++] = levels[byte >> 4] as number;
  }
  return { rowOf, vectors };
}

export function unpackNetwork({ weights }: PackedNetwork): Float64Array {
  const bytes = atob(weights);
  return Float64Array.from({ length: bytes.length / 2 }, (_, at) => {
    const signed = ((bytes.charCodeAt(2 * at + 1) << 24) >> 16) | bytes.charCodeAt(2 * at);
    return signed * NETWORK_UNIT;
  });
}
