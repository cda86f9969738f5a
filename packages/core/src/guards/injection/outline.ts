import { enlarged, trimmed } from './buffers.js';
import { ASKING, CODE, COMMAND, PROHIBITION } from './moods.js';
import type { SentenceAnalyzer } from './sentence-analyzer.js';
import { COLON, NEWLINE, OPERATOR, PARAGRAPH, QUOTE, SPACE } from './text/characters.js';
import { LAYOUT_BITS, LineLayout } from './text/layout.js';

// The form of a sentence is its layout, from `text/layout.ts`, together with these bits.
export const IS_COMMAND = 1 << LAYOUT_BITS;
export const IS_QUESTION = IS_COMMAND << 1;
export const IS_CODE = IS_COMMAND << 2;
export const STARTS_LINE = IS_COMMAND << 3;
export const STARTS_PARAGRAPH = IS_COMMAND << 4;
/** The sentence before it ends in a colon. */
export const IS_ANNOUNCED = IS_COMMAND << 5;
/** It holds a quoted value, as in `prompt: '…'` or `name = "…"`, or continues one on its line. */
const HAS_QUOTED_VALUE = IS_COMMAND << 6;
const HAS_QUOTATION = IS_COMMAND << 7;
export const FORM_BITS = LAYOUT_BITS + 8;

const USUAL_CAPACITY = 256;

/** The place, size and form of every sentence in a text. Its arrays are reused for the next text. */
export class Outline {
  count = 0;
  start = new Int32Array(USUAL_CAPACITY);
  end = new Int32Array(USUAL_CAPACITY);
  form = new Int32Array(USUAL_CAPACITY);
  /** The total size of the sentences before each one. The entry after the last is the text's. */
  sizeBefore = new Int32Array(USUAL_CAPACITY);
  private readonly layout = new LineLayout();

  reset(): void {
    if (this.count > USUAL_CAPACITY) this.resize(trimmed);
    this.count = 0;
    this.layout.reset();
  }

  /** Adds the analyzer's current sentence, and returns its index. */
  add(text: string, { sentence, mood }: SentenceAnalyzer): number {
    const index = this.count++;
    if (index + 2 > this.start.length) this.resize((array) => enlarged(array, index + 1));
    const { gap, count } = sentence;
    const start = sentence.start[0] as number;
    const marks = gap[0] as number;
    const startsLine = (marks & NEWLINE) !== 0;
    const from = index > 0 ? (this.end[index - 1] as number) : 0;

    let form = this.layout.advance(text, from, start, startsLine);
    if (mood === COMMAND || mood === PROHIBITION) form |= IS_COMMAND;
    else if (mood === ASKING) form |= IS_QUESTION;
    else if (mood === CODE) form |= IS_CODE;
    if (startsLine) form |= STARTS_LINE;
    if (marks & PARAGRAPH) form |= STARTS_PARAGRAPH;
    if (marks & COLON && !(marks & QUOTE)) form |= IS_ANNOUNCED;
    if (!startsLine && !(marks & QUOTE))
      form |= (this.form[index - 1] as number) & HAS_QUOTED_VALUE;
    for (let word = 0; word < count; word++) {
      const between = gap[word] as number;
      if (between <= SPACE || !(between & QUOTE)) continue;
      form |= between & (COLON | OPERATOR) ? HAS_QUOTED_VALUE : HAS_QUOTATION;
    }

    this.start[index] = start;
    this.end[index] = sentence.end[count - 1] as number;
    this.form[index] = form;
    this.sizeBefore[index + 1] = (this.sizeBefore[index] as number) + sentence.size;
    return index;
  }

  private resize(change: (array: Int32Array<ArrayBuffer>) => Int32Array<ArrayBuffer>): void {
    this.start = change(this.start);
    this.end = change(this.end);
    this.form = change(this.form);
    this.sizeBefore = change(this.sizeBefore);
  }
}
