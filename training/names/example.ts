export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A text and the names in it. */
export interface Example {
  readonly text: string;
  readonly names: readonly Span[];
  /** Stretches that may or may not be names. Nothing is learned from them. */
  readonly unsure?: readonly Span[];
  /** The JSON key and path of the text, if it is a value of a parsed object. */
  readonly key?: string;
  readonly path?: string;
}

/** Examples of one origin. Evaluation leaves out a whole source at a time. */
export interface Source {
  readonly name: string;
  readonly examples: readonly Example[];
}

/** Marks a name in a text that `fromMarked` will read. */
export const marked = (name: string) => `⟦${name}⟧`;

/** Reads a text in which the names stand between ⟦ and ⟧. */
export function fromMarked(written: string): Example {
  const names: Span[] = [];
  let text = '';
  for (const [index, piece] of written.split(/[⟦⟧]/).entries()) {
    if (index % 2 === 1) names.push({ start: text.length, end: text.length + piece.length });
    text += piece;
  }
  return { text, names };
}

/** The text with its names between ⟦ and ⟧, each changed by `edit`. */
export function toMarked({ text, names }: Example, edit = (name: string) => name): string {
  let written = '';
  let copied = 0;
  for (const { start, end } of names) {
    written += text.slice(copied, start) + marked(edit(text.slice(start, end)));
    copied = end;
  }
  return written + text.slice(copied);
}
