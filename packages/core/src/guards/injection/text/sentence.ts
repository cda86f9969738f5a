import {
  BAR,
  BREAK,
  CLOSE,
  COLON,
  COMMA,
  IN_WORD,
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
  UNSPACED,
  UPPER,
} from './characters.js';
import { characterAt, codeOf, widthOf } from './escapes.js';
import { MAX_SIZE, Words } from './words.js';

const LONE_WORD = /[a-z]{1,20}[.!](?!\w)/iy;
const FIELD_NAME = /[\w-]{1,30}:/y;

/** Reads a text one sentence at a time. A sentence longer than `MAX_SIZE` comes in parts. */
export class Sentence extends Words {
  private text = '';
  private at = 0;
  private marks = 0;

  open(text: string): void {
    this.text = text;
    this.at = 0;
    this.marks = NEWLINE | BREAK | PARAGRAPH;
  }

  /** Moves to the next sentence; `false` at the end of the text. */
  next(): boolean {
    const { text, table } = this;
    let { at, marks } = this;
    this.count = 0;
    this.size = 0;
    while (at < text.length) {
      const character = characterAt(text, at);
      const traits = table[codeOf(character)] || learnCharacter(codeOf(character));
      if (!(traits & IN_WORD)) {
        marks = marks === 0 ? traits & 0xffff : addMark(marks, traits & 0xffff);
        at += widthOf(character);
        continue;
      }
      // An apostrophe.
      if (marks === QUOTE && !(traits & UNSPACED)) marks = 0;
      if (marks > SPACE && this.count > 0 && this.endsBefore(at, marks, traits)) break;
      if (this.size >= MAX_SIZE) return this.overlap(marks);
      this.gap[this.count] = marks;
      marks = 0;
      at = this.readPlainWords(text, this.readWord(text, at));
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
    // The dot of `~/.ssh` or `.env`.
    const lead = this.text.slice(at - 2, at);
    if (next & LOWER && (lead === '/.' || lead === ' .')) return false;
    const last = this.count - 1;
    // "One. Word. At. A. Time."
    if (marks === (STOP | SPACE) && (last === 0 || (this.gap[last] as number) & STOP)) {
      LONE_WORD.lastIndex = at;
      if (LONE_WORD.test(this.text)) return false;
    }
    const isInitial = this.lengthOf(last) === 1 && (this.traits[last] as number) & LATIN;
    return !isInitial && (marks & SPACE || next & (UPPER | UNSPACED)) !== 0;
  }
}

function addMark(marks: number, mark: number): number {
  const blankLine = mark & marks & NEWLINE;
  // As in `": "`, `", "` and `"}`.
  const nextField = marks & QUOTE && (mark & QUOTE ? marks & (COLON | COMMA) : mark & CLOSE);
  return marks | mark | (blankLine || nextField ? BREAK | PARAGRAPH : 0);
}
