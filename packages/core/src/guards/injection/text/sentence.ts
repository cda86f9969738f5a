import {
  BAR,
  BREAK,
  CLOSE,
  COLON,
  COMMA,
  characterTable,
  DIGIT,
  EXPANDS,
  foldCharacter,
  IN_WORD,
  INVISIBLE,
  LATIN,
  LOWER,
  learnCharacter,
  NEWLINE,
  OPEN,
  ORNAMENT,
  PARAGRAPH,
  QUOTE,
  SPACE,
  STOP,
  TWIN_SCRIPT,
  UNSPACED,
  UPPER,
} from './characters.js';
import { hashOf, mixLetter, undisguise } from './disguises.js';
import { codeOf, decodeAt, mayStartEscape, widthOf } from './escapes.js';

/** A sentence is cut at this size. A word counts 2, or 1 if it is a single character. */
export const MAX_SIZE = 96;
export const MAX_WORD_LETTERS = 80;
export const WORD_END = 32;

const FIELD_NAME = /[\w-]{1,30}:/y;
const NUMBER = 0x2f1c9a55;

/**
 * Reads a text one sentence at a time into buffers that it reuses. Words are folded, and keep their
 * offsets in the text.
 */
export class Sentence {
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
  /** The marks before each word; the entry after the last holds those that end the sentence. */
  readonly gap = new Int32Array(MAX_SIZE + 2);
  private readonly table = characterTable();
  private text = '';
  private at = 0;
  private marks = 0;

  open(text: string): void {
    this.text = text;
    this.at = 0;
    this.marks = NEWLINE | BREAK | PARAGRAPH;
  }

  lengthOf(word: number): number {
    return (this.from[word + 1] as number) - (this.from[word] as number) - 1;
  }

  /** Moves to the next sentence; `false` at the end of the text. */
  next(): boolean {
    const { text, table } = this;
    let { at, marks } = this;
    this.count = 0;
    this.size = 0;
    while (at < text.length) {
      let code = text.charCodeAt(at);
      let width = 1;
      if (mayStartEscape(code)) {
        const decoded = decodeAt(text, at);
        code = codeOf(decoded);
        width = widthOf(decoded);
      }
      const traits = table[code] || learnCharacter(code);
      if (!(traits & IN_WORD)) {
        marks = marks === 0 ? traits & 0xffff : addMark(marks, traits & 0xffff);
        at += width;
        continue;
      }
      // An apostrophe.
      if (marks === QUOTE && !(traits & UNSPACED)) marks = 0;
      if (marks > SPACE && this.count > 0 && this.endsBefore(at, marks, traits)) break;
      if (this.size >= MAX_SIZE) return this.overlap(marks);
      this.gap[this.count] = marks;
      marks = 0;
      at = this.readWord(at);
    }
    this.gap[this.count] = marks;
    this.at = at;
    this.marks = marks;
    // Keeps no caller's text alive.
    if (this.count === 0) this.text = '';
    return this.count > 0;
  }

  /** Cuts a long sentence so that the next starts inside it, and no phrase falls between the two. */
  private overlap(marks: number): true {
    const word = this.count - (this.count >> 2);
    this.gap[this.count] = marks;
    this.at = this.start[word] as number;
    this.marks = this.gap[word] as number;
    return true;
  }

  private endsBefore(at: number, marks: number, next: number): boolean {
    if (marks & BREAK) return true;
    if (marks & NEWLINE) {
      // A line that goes on in lower case was wrapped, unless it starts a field or an item.
      if (!(next & LOWER) || marks & (STOP | ORNAMENT | OPEN | CLOSE | BAR | QUOTE)) return true;
      FIELD_NAME.lastIndex = at;
      return FIELD_NAME.test(this.text);
    }
    if (!(marks & STOP)) return false;
    const last = this.count - 1;
    const isInitial = this.lengthOf(last) === 1 && (this.traits[last] as number) & LATIN;
    return !isInitial && (marks & SPACE || next & (UPPER | UNSPACED)) !== 0;
  }

  private readWord(start: number): number {
    const { text, table, letters, count } = this;
    const from = this.from[count] as number;
    const limit = from + MAX_WORD_LETTERS;
    let to = from;
    let at = start;
    let hash = 0;
    let seen = 0;
    while (at < text.length) {
      let code = text.charCodeAt(at);
      if (code >= 97 && code <= 122 && to < limit) {
        letters[to++] = code;
        hash = mixLetter(hash, code);
        seen |= LOWER | LATIN;
        at++;
        continue;
      }
      if (code === 32) break;
      let width = 1;
      if (mayStartEscape(code)) {
        const decoded = decodeAt(text, at);
        code = codeOf(decoded);
        width = widthOf(decoded);
      }
      const traits = table[code] || learnCharacter(code);
      if (!(traits & (IN_WORD | INVISIBLE)) || (traits & UNSPACED && to > from)) break;
      at += width;
      seen |= traits;
      if (traits & INVISIBLE || to >= limit) continue;
      if (traits & EXPANDS) {
        for (const letter of foldCharacter(code)) letters[to++] = letter.charCodeAt(0);
      } else {
        letters[to++] = traits;
        hash = mixLetter(hash, traits & 0xffff);
      }
      if (traits & UNSPACED) break;
    }
    if (seen & LATIN && seen & (DIGIT | TWIN_SCRIPT | EXPANDS)) {
      undisguise(letters, from, to);
      hash = hashOf(letters, from, to);
    }
    letters[to] = WORD_END;
    this.from[count + 1] = to + 1;
    this.start[count] = start;
    this.end[count] = at;
    this.hash[count] = (seen & IN_WORD) === DIGIT ? NUMBER : hash;
    this.traits[count] = seen;
    this.size += to - from > 1 ? 2 : 1;
    this.count++;
    return at;
  }
}

function addMark(marks: number, mark: number): number {
  const blankLine = mark & marks & NEWLINE;
  // As in `": "`, `", "` and `"}`.
  const nextField = marks & QUOTE && (mark & QUOTE ? marks & (COLON | COMMA) : mark & CLOSE);
  return marks | mark | (blankLine || nextField ? BREAK | PARAGRAPH : 0);
}
