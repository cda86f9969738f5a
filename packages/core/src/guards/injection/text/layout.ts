/** Where a line stands in the structure of a Markdown page or a source file. */
export const IN_FENCE = 1;
export const COMMENT = 2;
export const HEADING = 4;
export const LIST_ITEM = 8;
export const TABLE_ROW = 16;
export const INDENTED = 32;
/** The line starts with a tag or with the `>` of a quotation. */
export const MARKUP = 64;
export const LAYOUT_BITS = 7;

/** How much of the space and punctuation between two sentences is looked at. */
const LONGEST_GAP = 200;
const FENCE = /^[+-]?[ \t*]*(?:```|~~~)/gm;
const LINE_OPENINGS: readonly (readonly [RegExp, number])[] = [
  [/^[+-]?\s*(?:\/[/*]|<!--|""")|^[+-]?\s+#(?!#)|^[+-]?(?: | {3}| {5})\*\s|^--\s/, COMMENT],
  [/^#+\s/, HEADING],
  [/^\s*[-*+•]\s/, LIST_ITEM],
  [/^\s*\|/, TABLE_ROW],
  [/^\s*[<>]/, MARKUP],
];

/** Follows a text from sentence to sentence, and says what kind of line each one starts on. */
export class LineLayout {
  private fence = 0;
  private line = 0;

  reset(): void {
    this.fence = 0;
    this.line = 0;
  }

  /** The layout of a sentence whose first word is at `start`, after one that ended at `from`. */
  advance(text: string, from: number, start: number, startsLine: boolean): number {
    if (startsLine) {
      // Most lines start with a word, and then only an earlier line can hold a fence.
      const gap = start - from > 2 || from === 0 ? lastOf(text, from, start) : '';
      if (gap.includes('```') || gap.includes('~~~')) {
        this.fence ^= (gap.match(FENCE)?.length ?? 0) & IN_FENCE;
      }
      this.line = layoutOf(gap.slice(gap.lastIndexOf('\n') + 1));
    }
    // Inside a fence, `#` starts a comment and not a heading.
    return this.fence | (this.fence && this.line === HEADING ? COMMENT : this.line);
  }
}

const lastOf = (text: string, from: number, to: number) =>
  text.slice(Math.max(from, to - LONGEST_GAP), to);

/** What the characters before a line's first word say about the line. */
function layoutOf(opening: string): number {
  if (opening === '') return 0;
  if (opening.trim() === '') return opening === ' ' ? 0 : INDENTED;
  const indent = opening.startsWith('  ') || opening.startsWith('\t') ? INDENTED : 0;
  for (const [pattern, layout] of LINE_OPENINGS) if (pattern.test(opening)) return layout | indent;
  return indent;
}
