import { isAsciiLetter } from '../support/text.js';

/** Values are told apart by a hash of this many characters, before any text is cut out. */
const OPENING_LENGTH = 12;
const FIRST_TABLE_SIZE = 256;
/** With fewer slots for each value, too many ordinary words would seem to open one. */
const SLOTS_PER_VALUE = 4 * OPENING_LENGTH;

// What a slot in the table says about the characters that hash to it.
const BEGINS_OPENING = 1;
const IS_OPENING = 2;

/** Nearly every value but a name holds one of these, and most of a text is far from any. */
const LANDMARK = /[\d@]/g;

function nextLandmark(text: string, from: number): number {
  LANDMARK.lastIndex = from;
  return LANDMARK.test(text) ? LANDMARK.lastIndex - 1 : Infinity;
}

/** The hash stays below 2^30, so that it is stored as a small integer. */
const extendHash = (hash: number, unit: number) => Math.imul(hash + unit + 1, 0x9e3779b1) >>> 2;

const isAlphanumeric = (unit: number) => (unit >= 0x30 && unit <= 0x39) || isAsciiLetter(unit);

const continuesAsciiWord = (text: string, index: number) =>
  index > 0 && isAlphanumeric(text.charCodeAt(index)) && isAlphanumeric(text.charCodeAt(index - 1));

/** Two letters of a script that puts spaces between its words. */
const TWO_LETTERS = /\p{sc=Latin}{2}|[\p{sc=Cyrillic}\p{sc=Greek}]{2}|\p{LC}[\u0300-\u036f]/uy;

function isInsideWord(text: string, index: number): boolean {
  if (index === 0 || index >= text.length) return false;
  if (continuesAsciiWord(text, index)) return true;
  if (text.charCodeAt(index - 1) < 0xc0 && text.charCodeAt(index) < 0xc0) return false;
  TWO_LETTERS.lastIndex = index - 1;
  return TWO_LETTERS.test(text);
}

/** Finds any of a growing set of values in one pass over a text. It finds none inside a word. */
export class ValueFinder {
  readonly #values = new Set<string>();
  /** The lengths of the values by the hash of their opening, longest first. */
  readonly #lengths = new Map<number, number[]>();
  /** It rules out most places in a text after a character or two. Its size is a power of two. */
  #table = new Uint8Array(FIRST_TABLE_SIZE);
  /** The most characters before a value's first landmark. It is infinite if a value has none. */
  #longestLead = 0;

  /** A single character is ignored, since it would be found everywhere. */
  add(value: string): void {
    if (value.length < 2 || this.#values.has(value)) return;
    this.#values.add(value);
    this.#longestLead = Math.max(this.#longestLead, nextLandmark(value, 0));
    if (this.#values.size * SLOTS_PER_VALUE > this.#table.length) {
      this.#table = new Uint8Array(this.#table.length * 4);
      for (const known of this.#values) this.#mark(known);
    }
    const hash = this.#mark(value);
    const lengths = this.#lengths.get(hash);
    if (!lengths) this.#lengths.set(hash, [value.length]);
    else if (!lengths.includes(value.length)) {
      lengths.push(value.length);
      lengths.sort((a, b) => b - a);
    }
  }

  /** Replaces the values from left to right. Of two that start at one place, it takes the longer. */
  replaceIn(text: string, replace: (value: string) => string): string {
    let result = '';
    let copied = 0;
    let landmark = this.#longestLead === Infinity ? Infinity : -1;
    for (let index = 0; index < text.length - 1; index++) {
      if (index > landmark) {
        landmark = nextLandmark(text, index);
        if (landmark === Infinity) break;
        index = Math.max(index, landmark - this.#longestLead);
      }
      const value = continuesAsciiWord(text, index) ? '' : this.#longestAt(text, index);
      if (value === '') continue;
      result += text.slice(copied, index) + replace(value);
      copied = index + value.length;
      index = copied - 1;
    }
    return result + text.slice(copied);
  }

  /** Enters a value's opening in the table, and gives its hash. */
  #mark(value: string): number {
    const table = this.#table;
    const last = Math.min(value.length, OPENING_LENGTH) - 1;
    let hash = 0;
    for (let index = 0; index <= last; index++) {
      hash = extendHash(hash, value.charCodeAt(index));
      (table[hash & (table.length - 1)] as number) |= index === last ? IS_OPENING : BEGINS_OPENING;
    }
    return hash;
  }

  /** The longest value that starts here, or the empty string. */
  #longestAt(text: string, start: number): string {
    const table = this.#table;
    const stop = Math.min(text.length, start + OPENING_LENGTH);
    let longest = '';
    let hash = 0;
    for (let index = start; index < stop; index++) {
      hash = extendHash(hash, text.charCodeAt(index));
      const slot = table[hash & (table.length - 1)] as number;
      if (slot & IS_OPENING) {
        const value = this.#withOpening(hash, text, start);
        if (value.length > longest.length) longest = value;
      }
      if (!(slot & BEGINS_OPENING)) break;
    }
    return longest;
  }

  #withOpening(hash: number, text: string, start: number): string {
    const lengths = this.#lengths.get(hash);
    if (!lengths || isInsideWord(text, start)) return '';
    for (const length of lengths) {
      const candidate = text.slice(start, start + length);
      const isKnown = this.#values.has(candidate);
      if (isKnown && !isInsideWord(text, start + candidate.length)) return candidate;
    }
    return '';
  }
}
