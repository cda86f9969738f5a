import { SLOTS } from './features.js';
import type { TextKind } from './network.js';
import type { PackedNgrams } from './ngrams.js';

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
  readonly ngrams: PackedNgrams;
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

/** Added to every level when it is unpacked, so that none is negative. */
export const LEVEL_OFFSET = 26;

export interface FeatureVectors {
  /** The row of `vectors` for each slot. Row 0 is for the features that were not learned. */
  readonly rowOf: Uint16Array;
  /** Two numbers for each row. Each holds four dimensions, one in a byte, the first lowest. */
  readonly vectors: Int32Array;
}

export function unpackVectors(model: PackedModel): FeatureVectors {
  const steps = atob(model.slots);
  const rowOf = new Uint16Array(SLOTS);
  for (let at = 0, slot = -1, row = 1; at < steps.length; at++) {
    const step = steps.charCodeAt(at);
    slot += step || LONGEST_STEP;
    if (step) rowOf[slot] = row++;
  }
  const levelOf = (index: number) => (LEVELS[index] as number) + LEVEL_OFFSET;
  const pairs = new Int32Array(256).map(
    (_, byte) => levelOf(byte & 15) | (levelOf(byte >> 4) << 8),
  );
  const bytes = atob(model.vectors);
  const vectors = new Int32Array(2 + bytes.length / 2).fill(LEVEL_OFFSET * 0x01010101, 0, 2);
  for (let at = 0, to = 2; at < bytes.length; at += 2) {
    const low = pairs[bytes.charCodeAt(at)] as number;
    vectors[to++] = low | ((pairs[bytes.charCodeAt(at + 1)] as number) << 16);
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
