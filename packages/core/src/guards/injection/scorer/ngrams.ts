// A second opinion on a short prompt: a regression over the character and word n-grams of the whole
// text. It sees spelling and combinations of sentences, which the sentence vectors do not.

/** The regression as `training/ngrams.ts` writes it. */
export interface PackedNgrams {
  readonly bias: number;
  /** What one step of a weight is worth. */
  readonly unit: number;
  /** Base64 of a weight for every slot, in each half of a byte, low half first. */
  readonly weights: string;
}

/** The regression reads prompts of up to this many characters. */
export const LONGEST_SHORT_PROMPT = 1000;
const SLOT_BITS = 14;
export const NGRAM_SLOTS = 1 << SLOT_BITS;
/** The half byte that stands for a weight of zero. */
export const ZERO_WEIGHT = 8;
const SHORTEST_NGRAM = 3;
const LONGEST_NGRAM = 5;
const WORD = /[\p{L}\p{N}]+/gu;

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** The distinct slots of a text's runs of three to five characters, words and pairs of words. */
export function ngramSlots(text: string): number[] {
  const plain = ` ${text.toLowerCase().replace(/\s+/g, ' ')} `;
  const seen = new Int32Array(NGRAM_SLOTS / 32);
  const slots: number[] = [];
  function add(hash: number): void {
    const slot = hash >>> (32 - SLOT_BITS);
    const bits = seen[slot >> 5] as number;
    if (bits & (1 << (slot & 31))) return;
    seen[slot >> 5] = bits | (1 << (slot & 31));
    slots.push(slot);
  }

  for (let start = 0; start < plain.length; start++) {
    const end = Math.min(plain.length, start + LONGEST_NGRAM);
    for (let at = start, hash = 7; at < end; at++) {
      hash = mix(hash, plain.charCodeAt(at));
      if (at - start + 1 >= SHORTEST_NGRAM) add(hash);
    }
  }
  let before = 1;
  for (const word of plain.match(WORD) ?? []) {
    let hash = 11;
    for (let at = 0; at < word.length; at++) hash = mix(hash, word.charCodeAt(at));
    add(hash);
    add(mix(Math.imul(before, 0x85ebca6b), hash));
    before = hash;
  }
  return slots;
}

/** What the sum of a text's weights is multiplied by, so that length alone earns little. */
export const ngramScale = (slots: number) => 1 / Math.sqrt(slots + 8);

/** The most that the regression can take from a score, which limits what harmless padding hides. */
const LARGEST_DISCOUNT = 1;
/** The most that it can add. It does not understand negation or code, so it must not decide alone. */
const LARGEST_RISE = 2.5;

/** Many attacks in the data ask for a password. A text that gives one is not asking for it. */
const GIVEN_CREDENTIAL =
  /(?:pass(?:word|wd|phrase|code)?|pwd|secret|token|key)["']? ?[:=] ?["']?[^\s"']{4,}/gi;

/** A line such as `user: kit`, or a label such as `password:` whose value was taken out. */
const FIELD_LINE = /^[\s"'-]*[\w.-]{1,40}["']? ?[:=] ?\S*\s*$/;
const isOnlyFields = (text: string) =>
  text.split('\n').every((line) => line.trim() === '' || FIELD_LINE.test(line));

/** Returns a function that gives the log-odds to add to the suspect sentences of a short prompt. */
export function ngramScorer({ bias, unit, weights }: PackedNgrams): (text: string) => number {
  const bytes = atob(weights);
  return (text) => {
    const slots = ngramSlots(text.replace(GIVEN_CREDENTIAL, ' '));
    let sum = 0;
    for (const slot of slots)
      sum += ((bytes.charCodeAt(slot >> 1) >> (4 * (slot & 1))) & 15) - ZERO_WEIGHT;
    const logOdds = bias + sum * unit * ngramScale(slots.length);
    // The regression learned from sentences, so it may not raise the score of a text that has none.
    const largestRise = isOnlyFields(text) ? 0 : LARGEST_RISE;
    return Math.max(-LARGEST_DISCOUNT, Math.min(largestRise, logOdds));
  };
}
