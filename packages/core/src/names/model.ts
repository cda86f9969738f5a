import { HashTable } from './hash-table.js';
import { TRAIT_BITS } from './traits.js';

/** The model as it is shipped. Its strings hold six bits a character, in the base64 alphabet. */
export interface PackedModel {
  readonly wordCount: number;
  /** For each set of traits: the traits, a count, and that many word hashes as a sorted set. */
  readonly lexicon: string;
  readonly featureCount: number;
  /** The features as a sorted set, and then for each a scale and one weight for each hidden unit. */
  readonly features: string;
  /** For each tag, one weight for each hidden unit. */
  readonly output: readonly number[];
}

export interface Network {
  /** From a feature to its row in `weights`, counted from 1. */
  readonly rows: HashTable;
  readonly weights: Float32Array;
  readonly output: Float32Array;
}

export interface Model {
  /** The traits of the word with this hash. */
  traitsOf(hash: number): number;
  readonly network: Network;
}

export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
export const HIDDEN_UNITS = 32;
/** With this many bits, about one unknown word in 250 is taken for a word of the lexicon. */
export const WORD_HASH_BITS = 26;
export const FEATURE_BITS = 30;
export const COUNT_BITS = 18;
export const WEIGHT_BITS = 5;
export const SCALE_BITS = 6;

export const lexiconKey = (hash: number): number => hash & ((1 << WORD_HASH_BITS) - 1);

/** The size of one step of a row's weights. */
export const stepOf = (scale: number): number => 2 ** (scale / 6 - 10);

/** How many low bits of each difference in a sorted set are stored as they are (Rice coding). */
export const lowBitsFor = (count: number, bits: number): number => bits - (32 - Math.clz32(count));

class BitReader {
  readonly #text: string;
  readonly #digits = new Uint8Array(128);
  #at = 0;
  #digit = 0;
  #left = 0;

  constructor(text: string) {
    this.#text = text;
    for (let digit = 0; digit < 64; digit++) this.#digits[ALPHABET.charCodeAt(digit)] = digit;
  }

  read(bits: number): number {
    let value = 0;
    for (let wanted = bits; wanted > 0; ) {
      if (this.#left === 0) {
        this.#digit = this.#digits[this.#text.charCodeAt(this.#at++)] ?? 0;
        this.#left = 6;
      }
      const taken = Math.min(wanted, this.#left);
      this.#left -= taken;
      wanted -= taken;
      value = (value << taken) | ((this.#digit >> this.#left) & ((1 << taken) - 1));
    }
    return value;
  }

  readSet(count: number, bits: number, onMember: (member: number, index: number) => void): void {
    const lowBits = lowBitsFor(count, bits);
    let member = 0;
    for (let index = 0; index < count; index++) {
      while (this.read(1) === 1) member += 1 << lowBits;
      member += this.read(lowBits);
      onMember(member, index);
    }
  }
}

function unpackLexicon({ wordCount, lexicon }: PackedModel): HashTable {
  const table = new HashTable(wordCount);
  const bits = new BitReader(lexicon);
  for (let left = wordCount; left > 0; ) {
    const traits = bits.read(TRAIT_BITS);
    const count = bits.read(COUNT_BITS);
    bits.readSet(count, WORD_HASH_BITS, (key) => table.set(key, traits));
    left -= count;
  }
  return table;
}

function unpackNetwork({ featureCount, features, output }: PackedModel): Network {
  const rows = new HashTable(featureCount);
  const bits = new BitReader(features);
  bits.readSet(featureCount, FEATURE_BITS, (feature, index) => rows.set(feature, index + 1));
  const weights = new Float32Array((featureCount + 1) * HIDDEN_UNITS);
  for (let at = HIDDEN_UNITS; at < weights.length; ) {
    const step = stepOf(bits.read(SCALE_BITS));
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      weights[at++] = (bits.read(WEIGHT_BITS) - (1 << (WEIGHT_BITS - 1))) * step;
    }
  }
  return { rows, weights, output: Float32Array.from(output) };
}

export function unpackModel(packed: PackedModel): Model {
  const lexicon = unpackLexicon(packed);
  return { traitsOf: (hash) => lexicon.get(lexiconKey(hash)), network: unpackNetwork(packed) };
}
