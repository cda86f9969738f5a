import { hashOf } from './characters.js';
import { Shape, type Word } from './words.js';

/** How a label relates to a word. */
export const Relation = {
  none: 0,
  /** The word is in the first phrase after the label, or in a cell under it. */
  direct: 1,
  /** It is later on that line, as in a list. */
  sameLine: 2,
  /** It is on a later line. */
  below: 3,
} as const;

/** What a word is called by a form's label, a key or a column's header. */
export interface Field {
  /** The last words of the label, as written. */
  readonly label: readonly string[];
  /** The label before that one, which in JSON may be the enclosing key. */
  readonly outerLabel: readonly string[];
  readonly relation: number;
  /** How many words stand before it in its phrase. */
  readonly offset: number;
  /** The number of its cell in the line, from 0. */
  readonly column: number;
  /** Whether the label is a column's header. */
  readonly isHeader: boolean;
}

const NO_LABEL: readonly string[] = [];
const LABEL_WORDS = 4;
/** A label says nothing about words further away than this. */
const LABEL_REACH = 24;
const LONGEST_HEADER_CELL = 6;
const MOST_COLUMNS = 100;
/** By priority. A space stands for a run of spaces between aligned columns. */
const DELIMITERS = '|\t;, ';

/** The hashes of a label's last words, last first. `patientFirstName` is three words. */
export function hashesOfLabel(label: readonly string[]): number[] {
  const pieces = label.join(' ').split(/[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return pieces
    .filter((piece) => piece !== '' && piece !== 's')
    .slice(-LABEL_WORDS)
    .reverse()
    .map((piece) => hashOf(piece));
}

/** A line, cut into cells by the delimiter of the highest priority that it has shown so far. */
class Line {
  delimiter = '';
  column = 0;
  isQuoted = false;
  /** Its cells, for as long as it could be a header. */
  cells: string[][] | undefined = [[]];
  isEmpty = true;
  /** It has a label of its own in its first cell, so it is no row of a table. */
  hasLabel = false;

  addDelimiter(mark: string): void {
    if (mark !== this.delimiter) {
      if (this.delimiter && DELIMITERS.indexOf(mark) > DELIMITERS.indexOf(this.delimiter)) return;
      this.delimiter = mark;
      this.column = 0;
      if (this.cells) this.cells = [this.cells.flat()];
    }
    this.column++;
    if (this.column < MOST_COLUMNS) this.cells?.push([]);
    else this.cells = undefined;
  }

  addWord({ text, shape }: Word): void {
    this.isEmpty = false;
    const cell = this.cells?.at(-1);
    if (!cell) return;
    const isData = shape === Shape.email || (shape === Shape.number && text.length > 1);
    if (isData || cell.push(text) > LONGEST_HEADER_CELL) this.cells = undefined;
  }
}

/**
 * Follows labels and tables from word to word. It looks back only, so it never holds a stream.
 * The readers in guards/labels say what one value is called. This one gives every word a place
 * relative to a label, which the network is trained on, so any change here needs new weights.
 */
export class FieldReader {
  #phrase: string[] = [];
  #previousPhrase = NO_LABEL;
  #offset = 0;
  #label: readonly string[];
  #outerLabel: readonly string[];
  #relation: number;
  #distance = 0;
  #isInTag = false;
  #line = new Line();
  #header: Line | undefined;
  /** In an SQL INSERT, brackets enclose the rows and single quotes enclose text. */
  #isSql = false;

  /** `key` and `outerKey` are the JSON keys above the text, if any. */
  constructor(key?: string, outerKey?: string) {
    this.#label = key ? [key] : NO_LABEL;
    this.#outerLabel = outerKey ? [outerKey] : NO_LABEL;
    this.#relation = key ? Relation.direct : Relation.none;
  }

  read(word: Word): Field {
    if (word.gap !== ' ') this.#readGap(word.gap);
    const line = this.#line;
    const header = this.#header;
    // Until the row shows the header's delimiter, a word is in its first cell.
    const column = line.delimiter === header?.delimiter ? line.column : 0;
    const heading = header?.cells?.[column];
    // In a form, the label beside a value says more than a header such as "Value".
    const isForm =
      column > 0 &&
      /^(?:values?|details?|answer|information|entry|data)$/i.test(heading?.[0] ?? '');
    const isHeader = heading !== undefined && !isForm && !line.hasLabel;
    if (++this.#distance > LABEL_REACH) this.#relation = Relation.none;
    const field = {
      label: isHeader ? heading : this.#label,
      outerLabel: isHeader ? NO_LABEL : this.#outerLabel,
      relation: isHeader ? Relation.direct : this.#relation,
      offset: this.#offset,
      column: line.column,
      isHeader,
    };
    if (word.shape === Shape.none) return field;
    if (word.text === 'INSERT' || word.text === 'insert') this.#isSql = true;
    // The keyword between the columns and the rows of an INSERT is no row.
    if (!this.#isSql || word.text.toLowerCase() !== 'values') line.addWord(word);
    this.#offset++;
    if (this.#phrase.push(word.text) > LABEL_WORDS) this.#phrase.shift();
    return field;
  }

  #readGap(gap: string): void {
    for (let at = 0; at < gap.length; at++) {
      const mark = gap[at] as string;
      const line = this.#line;
      if (mark === '"' || (mark === "'" && this.#isSql)) line.isQuoted = !line.isQuoted;
      else if (mark === '\n') this.#endLine(gap[at - 1] === '\n');
      else if (mark === ':' || mark === '=' || (mark === '>' && this.#isInTag)) {
        line.cells = undefined;
        line.hasLabel ||= line.column === 0 && !/^\d/.test(this.#phrase.at(-1) ?? '');
        this.#startField();
      } else if (mark === '<') {
        this.#endPhrase();
        this.#isInTag = gap[at + 1] !== '/';
      } else if (this.#isSql && !line.isQuoted && (mark === '(' || mark === ')')) {
        if (mark === ')') this.#endLine(false);
        this.#line = new Line();
      } else if (
        mark === ' '
          ? gap[at - 1] === ' ' && gap[at - 2] !== ' ' && !line.isEmpty
          : DELIMITERS.includes(mark)
      ) {
        this.#readDelimiter(mark);
      } else if (
        '{}();!?'.includes(mark) ||
        (mark === '.' && (this.#phrase.at(-1)?.length ?? 0) > 4)
      ) {
        this.#endPhrase();
      }
    }
  }

  #readDelimiter(mark: string): void {
    const line = this.#line;
    if (line.isQuoted) return;
    // A table with two columns is often a form, with the labels in the first.
    const followsLabel = mark !== ',' && mark !== ';' && this.#relation !== Relation.direct;
    if (followsLabel && this.#phrase.length > 0) this.#startField();
    else this.#endPhrase();
    if (mark === ';') this.#isSql = false;
    // The bar that opens a row of a Markdown table starts no second cell.
    if (mark === '|' && line.isEmpty && !line.delimiter) line.delimiter = mark;
    else line.addDelimiter(mark);
  }

  #startField(): void {
    this.#isInTag = false;
    if (this.#phrase.length === 0) return;
    // { "field": "Patient", "value": … } is one field written as two.
    const isValue = this.#phrase.length === 1 && this.#phrase[0]?.toLowerCase() === 'value';
    this.#outerLabel = this.#label;
    this.#label = isValue && this.#previousPhrase.length > 0 ? this.#previousPhrase : this.#phrase;
    this.#relation = Relation.direct;
    this.#phrase = [];
    this.#offset = 0;
    this.#distance = 0;
  }

  #endPhrase(): void {
    if (this.#phrase.length === 0) return;
    this.#previousPhrase = this.#phrase;
    this.#phrase = [];
    this.#offset = 0;
    if (this.#relation === Relation.direct) this.#relation = Relation.sameLine;
  }

  #endLine(isBlank: boolean): void {
    const line = this.#line;
    this.#line = new Line();
    this.#isInTag = false;
    this.#endPhrase();
    if (this.#relation === Relation.sameLine) this.#relation = Relation.below;
    if (isBlank && this.#relation === Relation.below) this.#relation = Relation.none;
    if (isBlank) this.#header = undefined;
    if (line.isEmpty) return;
    if (this.#header && line.delimiter === this.#header.delimiter && line.column > 0) return;
    // A line that ends in its only comma is a greeting.
    const filled = line.cells?.filter((cell) => cell.length > 0).length ?? 0;
    this.#header = filled >= 2 || (filled === 1 && line.delimiter === '|') ? line : undefined;
  }
}
