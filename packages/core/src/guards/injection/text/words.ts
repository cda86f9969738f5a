import {
  characterTable,
  DIGIT,
  EXPANDS,
  foldCharacter,
  IN_WORD,
  INVISIBLE,
  LATIN,
  LOWER,
  learnCharacter,
  SPACE,
  TWIN_SCRIPT,
  UNSPACED,
  UPPER,
} from './characters.js';
import { hashOf, mixLetter, undisguise } from './disguises.js';
import { characterAt, codeOf, widthOf } from './escapes.js';

/** The most that the buffers hold. A word counts 2, or 1 if it is a single character. */
export const MAX_SIZE = 96;
export const WORD_END = 32;

const MAX_WORD_LETTERS = 80;
/** The hash of every number. */
const NUMBER = 0x2f1c9a55;

/** Folded words with their offsets in the text, in buffers that are used again and again. */
export class Words {
  count = 0;
  size = 0;
  /** The folded words, each followed by `WORD_END`. */
  readonly letters = new Uint16Array((MAX_SIZE + 1) * (MAX_WORD_LETTERS + 8));
  /** Where each word starts in `letters`; the entry after the last is the end. */
  readonly from = new Int32Array(MAX_SIZE + 2);
  readonly start = new Int32Array(MAX_SIZE + 1);
  readonly end = new Int32Array(MAX_SIZE + 1);
  readonly hash = new Int32Array(MAX_SIZE + 1);
  /** The traits of each word's characters, together. */
  readonly traits = new Int32Array(MAX_SIZE + 1);
  /** The marks before each word; the entry after the last holds those that follow it. */
  readonly gap = new Int32Array(MAX_SIZE + 2);
  /** Where in `letters` each word's last capital after a small letter is, as in `userName`, or 0. */
  readonly hump = new Int32Array(MAX_SIZE + 1);
  protected readonly table = characterTable();

  lengthOf(word: number): number {
    return (this.from[word + 1] as number) - (this.from[word] as number) - 1;
  }

  /** Whether a word, once folded, ends in these letters. With `whole`, it may have no others. */
  endsWith(word: number, ending: string, whole = false): boolean {
    if (word < 0 || word >= this.count) return false;
    const spare = this.lengthOf(word) - ending.length;
    if (spare < 0 || (whole && spare > 0)) return false;
    const from = (this.from[word] as number) + spare;
    for (let at = 0; at < ending.length; at++) {
      if (this.letters[from + at] !== ending.charCodeAt(at)) return false;
    }
    return true;
  }

  /** Adds the word at `start`, and returns where it ends. */
  protected readWord(text: string, start: number): number {
    const { table, letters, count } = this;
    const from = this.from[count] as number;
    let to = from;
    let at = start;
    let seen = 0;
    let before = 0;
    let hump = 0;
    let humps = 0;
    while (at < text.length) {
      const character = characterAt(text, at);
      const traits = table[codeOf(character)] || learnCharacter(codeOf(character));
      if (!(traits & (IN_WORD | INVISIBLE)) || (traits & UNSPACED && to > from)) break;
      at += widthOf(character);
      seen |= traits;
      if (traits & UPPER && before & LOWER) {
        hump = to;
        humps++;
      }
      before = traits;
      if (traits & INVISIBLE || to - from >= MAX_WORD_LETTERS) continue;
      if (traits & EXPANDS) {
        for (const letter of foldCharacter(codeOf(character))) letters[to++] = letter.charCodeAt(0);
      } else {
        letters[to++] = traits & 0xffff;
      }
      if (traits & UNSPACED) break;
    }
    if (seen & LATIN && seen & (DIGIT | TWIN_SCRIPT)) undisguise(letters, from, to);
    letters[to] = WORD_END;
    this.from[count + 1] = to + 1;
    this.start[count] = start;
    this.end[count] = at;
    this.hash[count] = (seen & IN_WORD) === DIGIT ? NUMBER : hashOf(letters, from, to);
    this.traits[count] = seen;
    // Capitals that come as often as in `iGnOrE` are a disguise, not the parts of a name.
    this.hump[count] = humps * 5 <= to - from && to - hump > 1 ? hump : 0;
    this.size += to - from > 1 ? 2 : 1;
    this.count++;
    return at;
  }

  /**
   * The fast path of `readWord`: adds words of a to z for as long as each has one space before it
   * and a space, comma or full stop after. Returns where the last one ends.
   */
  protected readPlainWords(text: string, after: number): number {
    const { letters, from, start, end, hash, traits, gap, hump } = this;
    let { count, size } = this;
    let to = from[count] as number;
    let done = after;
    // Keeps every read inside the text, which spares the loop a check.
    const last = text.length - 1;
    let code = done < last ? text.charCodeAt(done) : 0;
    while (code === 32 && size < MAX_SIZE && done < last) {
      const limit = Math.min(last, done + MAX_WORD_LETTERS);
      let at = done + 1;
      let mixed = 0;
      for (code = text.charCodeAt(at); code >= 97 && code <= 122 && at < limit; ) {
        letters[to++] = code;
        mixed = mixLetter(mixed, code);
        code = text.charCodeAt(++at);
      }
      const length = at - done - 1;
      if (length === 0 || (code !== 32 && code !== 44 && code !== 46)) break;
      letters[to++] = WORD_END;
      gap[count] = SPACE;
      start[count] = done + 1;
      end[count] = at;
      hash[count] = mixed;
      traits[count] = LOWER | LATIN;
      hump[count] = 0;
      from[++count] = to;
      size += length > 1 ? 2 : 1;
      done = at;
    }
    this.count = count;
    this.size = size;
    return done;
  }
}
