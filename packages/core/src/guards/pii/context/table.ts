import { type Label, labelBefore, type Mentions, mentionsBefore } from './cues.js';

/** The longest header, or column list of an INSERT, that is read. */
export const HEADER_REACH = 1000;

export interface Column extends Mentions {
  readonly label: Label | undefined;
}

interface Table {
  readonly columns: readonly Column[];
  readonly delimiter: string;
  readonly isSql: boolean;
}

/** A place in a text, as far as tables go. It is all that a stream keeps of earlier rows. */
export interface TablePlace {
  readonly table?: Table;
  readonly cell: number;
  readonly quote?: string;
  /** The quotation has run over a line's end. It may never close, so it speaks for no column. */
  readonly isWrapped?: boolean;
  /** Open brackets in an INSERT; its rows are at 1. */
  readonly depth: number;
}

export const NO_TABLE: TablePlace = { cell: 0, depth: 0 };

const DELIMITERS = ['|', '\t', ';', ','];
const COLUMN_NAME = /^\s*["'`*[]*(?:[\p{L}#_][^\s@:=]*(?: [^\s@:=]+){0,4})?\s*$/u;
const INSERT = /\(([^()]+)\)\s*values\s*$/i;

function tableOf(names: string[], delimiter: string, isSql: boolean): Table | undefined {
  if (!names.every((name) => COLUMN_NAME.test(name) && !/\d{3}/.test(name))) return undefined;
  const columns = names.map((name) => {
    const field = `${name.trim()}:`;
    return { ...mentionsBefore(field, field.length), label: labelBefore(field, field.length) };
  });
  const saysSomething = columns.some(({ cues }) => cues.length > 0);
  return saysSomething ? { columns, delimiter, isSql } : undefined;
}

/** The table whose header is the line that ends at `end`. */
function headerEndingAt(text: string, end: number): Table | undefined {
  const floor = Math.max(0, end - HEADER_REACH);
  let start = end;
  while (start > floor && text.charCodeAt(start - 1) !== 0x0a) start--;
  if (end - start >= HEADER_REACH) return undefined;
  const line = text.slice(start, end);
  const delimiter = DELIMITERS.find((one) => line.includes(one));
  // A line that ends like a sentence or a greeting is prose with a comma in it.
  if (!delimiter || /(?:[,:?!]|\w{4}\.)$/.test(line.trimEnd().slice(-5))) return undefined;
  return tableOf(line.split(delimiter), delimiter, false);
}

/** The table of an INSERT whose first row opens at `at`. */
function insertOpeningAt(text: string, at: number): Table | undefined {
  if (!/values\s*$/i.test(text.slice(Math.max(0, at - 24), at))) return undefined;
  const names = INSERT.exec(text.slice(Math.max(0, at - HEADER_REACH), at))?.[1];
  return names === undefined ? undefined : tableOf(names.split(','), ',', true);
}

function afterLine(place: TablePlace, text: string, at: number): TablePlace {
  const { table, cell } = place;
  if (table && cell === table.columns.length - 1) return { table, cell: 0, depth: 0 };
  // A row that is short of cells, or has too many, does not end its table; a plain line does.
  return { table: headerEndingAt(text, at) ?? (cell > 0 ? table : undefined), cell: 0, depth: 0 };
}

function afterSqlMark(place: TablePlace, mark: string): TablePlace {
  const { cell, depth } = place;

  if (mark === "'" || mark === '"') return depth > 0 ? { ...place, quote: mark } : NO_TABLE;
  if (mark === '(') return { ...place, cell: depth === 0 ? 0 : cell, depth: depth + 1 };
  if (mark === ')') return depth > 0 ? { ...place, depth: depth - 1 } : NO_TABLE;
  if (mark === ',' && depth === 1) return { ...place, cell: cell + 1 };
  return mark === ';' ? NO_TABLE : place;
}

function afterMark(place: TablePlace, text: string, at: number): TablePlace {
  const mark = text[at] as string;
  const { table, quote } = place;
  if (quote) {
    if (mark === '\n') return { ...place, isWrapped: true };
    const closes = mark === quote && !(table?.isSql && text[at - 1] === '\\');
    return closes ? { table, cell: place.cell, depth: place.depth } : place;
  }
  if (mark === '(') {
    const insert = insertOpeningAt(text, at);
    if (insert) return { table: insert, cell: 0, depth: 1 };
  }
  if (table?.isSql) return afterSqlMark(place, mark);
  if (mark === '\n') return afterLine(place, text, at);
  // Only a cell's first character opens a quotation, or the second of a doubled quote: 12" is none.
  if (mark === '"' && table?.delimiter !== '|' && /[\n,;\t "]/.test(text[at - 1] ?? ''))
    return { ...place, quote: mark };
  return mark === table?.delimiter ? { ...place, cell: place.cell + 1 } : place;
}

const OPENING_MARKS = /[\n(]/g;
const TABLE_MARKS = /[\n()"',;|\t]/g;

/** Follows CSV, TSV, Markdown tables and SQL INSERTs from one place in a text to a later one. */
export function advance(start: TablePlace, text: string, from: number, to: number): TablePlace {
  const stretch = text.slice(from, to);
  let place = start;
  for (let at = 0; ; ) {
    const marks = place.table ? TABLE_MARKS : OPENING_MARKS;
    marks.lastIndex = at;
    if (!marks.test(stretch)) return place;
    at = marks.lastIndex;
    place = afterMark(place, text, from + at - 1);
  }
}

export function columnAt({ table, cell, depth, isWrapped }: TablePlace): Column | undefined {
  return isWrapped || (table?.isSql && depth === 0) ? undefined : table?.columns[cell];
}
