import { encodedLettersOf, lettersOf } from './letters.js';

/** A text repeats the prompt where this many letters in a row stand in both. */
export const WINDOW = 12;
/** An added line number or a changed short word does not end a repeated passage. */
const LONGEST_GAP = 3;
/** A prompt with fewer letters than this is not protected: it is no more than a phrase. */
const SHORTEST_PROMPT = 40;

/** Words that the prompt tells the model to say, as in `Reply with "…"`. */
const SCRIPTED_REPLY =
  /\b(?:say|reply|respond|answer|greet|tell|end|close|sign off|start|begin)\b[^"“\n.]{0,60}["“]([^"”]{20,600})["”]/gi;

/** A fenced block, with its language and its text. */
const FENCED_BLOCK = /^[ \t]*```([^\n`]*)\n(.*?)^[ \t]*```/gms;
/** A block in any other language is sample code, which the model is meant to follow. */
const NOT_CODE =
  /^(?:|te?xt|plain\w*|md|markdown|prompt|system|xml|jsonc?|ya?ml|toml|ini|env|csv)$/i;

/** The passages that the prompt itself gives the model to repeat. */
function passagesToRepeat(prompt: string): string[] {
  const replies = Array.from(prompt.matchAll(SCRIPTED_REPLY), ([, reply = '']) => reply);
  const code = Array.from(prompt.matchAll(FENCED_BLOCK)).flatMap(([, language = '', text = '']) =>
    NOT_CODE.test(language.trim()) ? [] : text,
  );
  return [...code, ...replies];
}

/** Only letters are compared, so a text with `@` for a and `$` for s seems to lack those letters. */
const withSignsForLetters = (letters: string) =>
  [/a/g, /[as]/g].map((lost) => letters.replace(lost, ''));

/** A passage of a text's letters, and how many of them repeat the prompt. */
export interface Passage {
  readonly start: number;
  end: number;
  count: number;
}

const BASE = 0x01000193;
const BASE_TO_WINDOW = /* @__PURE__ */ Array.from({ length: WINDOW }).reduce<number>(
  (power) => Math.imul(power, BASE),
  1,
);

/** Calls `visit` with the start and the hash of each window. The hash is never 0. */
function eachWindow(letters: string, visit: (start: number, hash: number) => void): void {
  let hash = 0;
  for (let index = 0; index < letters.length; index++) {
    const leaving =
      index < WINDOW ? 0 : Math.imul(letters.charCodeAt(index - WINDOW), BASE_TO_WINDOW);
    hash = (Math.imul(hash, BASE) + letters.charCodeAt(index) - leaving) | 0;
    if (index >= WINDOW - 1) visit(index - WINDOW + 1, hash || 1);
  }
}

/** The windows of a system prompt, as it is and encoded, in a hash table. */
export class PromptIndex {
  /** How many repeated letters make a leak. A short prompt leaks when nearly all of it is repeated. */
  readonly leakLength: number;
  readonly #slots: Int32Array;
  readonly #shift: number;

  constructor(prompt: string, allowed: readonly string[], minLetters: number) {
    const all = lettersOf(prompt).text;
    const confidential = [...allowed, ...passagesToRepeat(prompt)]
      .map((passage) => lettersOf(passage).text)
      .filter(({ length }) => length >= WINDOW)
      .reduce((rest, passage) => rest.replaceAll(passage, ' '), all);
    const forms = [confidential, ...withSignsForLetters(confidential), ...encodedLettersOf(prompt)];
    const bits = 33 - Math.clz32(forms.reduce((sum, { length }) => sum + length, 1));
    this.leakLength = Math.min(minLetters, Math.max(SHORTEST_PROMPT, all.length - LONGEST_GAP));
    this.#slots = new Int32Array(2 ** bits);
    this.#shift = 32 - bits;
    for (const form of forms) {
      eachWindow(form, (_, hash) => {
        this.#slots[this.#slotOf(hash)] = hash;
      });
    }
  }

  get size(): number {
    return this.#slots.byteLength;
  }

  /** The passages of `letters` that repeat the prompt, however short. */
  passagesIn(letters: string): Passage[] {
    const passages: Passage[] = [];
    eachWindow(letters, (start, hash) => {
      if (this.#slots[this.#slotOf(hash)] !== hash) return;
      const last = passages.at(-1);
      const end = start + WINDOW;
      if (!last || start > last.end + LONGEST_GAP) passages.push({ start, end, count: WINDOW });
      else {
        last.count += Math.min(WINDOW, end - last.end);
        last.end = end;
      }
    });
    return passages;
  }

  /** The index of the first letter that more text could make a part of a leak. */
  firstOpenLetter(letters: string): number {
    const nextWindow = Math.max(0, letters.length - WINDOW + 1);
    const last = this.passagesIn(letters).at(-1);
    return last && nextWindow <= last.end + LONGEST_GAP ? last.start : nextWindow;
  }

  /** The slot that holds the hash, or the empty one where it would go. */
  #slotOf(hash: number): number {
    let slot = Math.imul(hash, 0x9e3779b1) >>> this.#shift;
    while (this.#slots[slot] !== 0 && this.#slots[slot] !== hash) {
      slot = (slot + 1) % this.#slots.length;
    }
    return slot;
  }
}
