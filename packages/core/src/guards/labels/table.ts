import { afterLinePrefix, lineBefore } from '../reading/line-prefix.js';

// Follows CSV, TSV, Markdown tables, the tables of database clients and other commands, and SQL
// INSERTs. Every step looks only backwards, so a stream can follow a table as it arrives.

/** The longest header, or column list of an INSERT, that is read. */
export const HEADER_REACH = 1000;

/**
 * Says what each name of a header means to a guard, or nothing if none means anything. The cells
 * of an aligned table are told apart by spaces, so an empty cell shifts those after it.
 */
export type ColumnReader<Column> = (
  names: readonly string[],
  isAligned: boolean,
) => readonly (Column | undefined)[] | undefined;

interface Table<Column> {
  readonly columns: readonly (Column | undefined)[];
  readonly delimiter: string;
  readonly isSql: boolean;
  /** The number of a line's first cell. It is negative if the line prefix holds delimiters. */
  readonly firstCell: number;
}

/** A place in a text, as far as tables go. It is all that a stream keeps of earlier rows. */
export interface PlaceInTable<Column> {
  readonly table?: Table<Column>;
  readonly cell: number;
  readonly quote?: string;
  /** The quotation has run over a line's end. It may never close, so it speaks for no column. */
  readonly isWrapped?: boolean;
  /** Open brackets in an INSERT; its rows are at 1. */
  readonly depth: number;
}

export const NO_TABLE: PlaceInTable<never> = { cell: 0, depth: 0 };

const ALIGNED = '  ';
const DELIMITERS = ['|', '│', '\t', ';', ',', ALIGNED];
const COLUMN_NAME = /^\s*["'`*[]*(?:[\p{L}#_][^\s@:=]*(?: [^\s@:=]+){0,4})?\s*$/u;
const INSERT = /\(([^()]+)\)\s*values\s*$/i;
/** The end of a line that is drawn under a header. */
const RULER = /[-=─]{2}[-=─+┤┐┘ ]\r?$/;

/**
 * A line that ends like a sentence or a greeting is prose, even with a comma in it. Some exports end
 * a header with a comma too, but put no space after the one before it.
 */
const SENTENCE_END = /(?<=(?:[:?!]|(?<!\S,\w{1,40}),|\w{4}\.| [a-mo-z][a-z]{0,2}\.)[ \t\r]{0,8})/y;
const HAS_DELIMITER = /[|│\t;,]| {2}/;

const TABLE_MARKS = /[\n()"',;|│\t]/g;
const ALIGNED_MARKS = /[\n ]/g;

const areColumnNames = (names: readonly string[]) =>
  names.every((name) => COLUMN_NAME.test(name) && !/\d{3}/.test(name));

const cellsOf = (line: string, delimiter: string) =>
  delimiter === ALIGNED ? line.trim().split(/ {2,}/) : line.split(delimiter);

/** The table whose header is the line that ends at `end`. */
function headerEndingAt<Column>(
  text: string,
  end: number,
  readColumns: ColumnReader<Column>,
): Table<Column> | undefined {
  SENTENCE_END.lastIndex = end;
  if (SENTENCE_END.test(text)) return undefined;
  const whole = lineBefore(text, end, HEADER_REACH - 1);
  if (whole === undefined || !HAS_DELIMITER.test(whole)) return undefined;
  const prefix = whole.slice(0, afterLinePrefix(whole, 0));
  const line = whole.slice(prefix.length);
  const delimiter = DELIMITERS.find((one) => line.includes(one));
  if (!delimiter) return undefined;
  const names = cellsOf(line, delimiter);
  if (names.length < 2 || !areColumnNames(names)) return undefined;
  const columns = readColumns(names, delimiter === ALIGNED);
  const firstCell = 1 - cellsOf(`${prefix}x`, delimiter).length;
  return columns && { columns, delimiter, isSql: false, firstCell };
}

/** The table of an INSERT whose first row opens at `at`. */
function insertOpeningAt<Column>(
  text: string,
  at: number,
  readColumns: ColumnReader<Column>,
): Table<Column> | undefined {
  if (!/values\s*$/i.test(text.slice(Math.max(0, at - 24), at))) return undefined;
  const names = INSERT.exec(text.slice(Math.max(0, at - HEADER_REACH), at))?.[1]?.split(',');
  const columns = names && areColumnNames(names) ? readColumns(names, false) : undefined;
  return columns && { columns, delimiter: ',', isSql: true, firstCell: 0 };
}

function afterLine<Column>(
  { table, cell }: PlaceInTable<Column>,
  text: string,
  at: number,
  readColumns: ColumnReader<Column>,
): PlaceInTable<Column> {
  let next = table;
  if (!table || cell !== table.columns.length - 1) {
    // A row that is short of cells, or has too many, does not end its table; a plain line does.
    const goesOn = table && (cell > 0 || RULER.test(text.slice(Math.max(0, at - 4), at)));
    next = headerEndingAt(text, at, readColumns) ?? (goesOn ? table : undefined);
  }
  return next ? { table: next, cell: next.firstCell, depth: 0 } : NO_TABLE;
}

function afterSqlMark<Column>(place: PlaceInTable<Column>, mark: string): PlaceInTable<Column> {
  const { cell, depth } = place;
  if (mark === "'" || mark === '"') return depth > 0 ? { ...place, quote: mark } : NO_TABLE;
  if (mark === '(') return { ...place, cell: depth === 0 ? 0 : cell, depth: depth + 1 };
  if (mark === ')') return depth > 0 ? { ...place, depth: depth - 1 } : NO_TABLE;
  if (mark === ',' && depth === 1) return { ...place, cell: cell + 1 };
  return mark === ';' ? NO_TABLE : place;
}

function afterMark<Column>(
  place: PlaceInTable<Column>,
  text: string,
  at: number,
  readColumns: ColumnReader<Column>,
): PlaceInTable<Column> {
  const mark = text[at] as string;
  const { table, quote, cell, depth } = place;
  if (quote) {
    if (mark === '\n') return { ...place, isWrapped: true };
    const closes = mark === quote && !(table?.isSql && text[at - 1] === '\\');
    return closes ? { table, cell, depth } : place;
  }
  if (mark === '(') {
    const insert = insertOpeningAt(text, at, readColumns);
    if (insert) return { table: insert, cell: 0, depth: 1 };
  }
  if (table?.isSql) return afterSqlMark(place, mark);
  if (mark === '\n') return afterLine(place, text, at, readColumns);
  if (!table) return place;
  if (table.delimiter === ALIGNED) {
    const opensGap = text[at - 1] === ' ' && text.charCodeAt(at - 2) > 0x20;
    return opensGap ? { table, cell: cell + 1, depth } : place;
  }
  // Only a cell's first character opens a quotation, or the second of a doubled quote: 12" is none.
  if (mark === '"' && !'|│'.includes(table.delimiter) && /[\n,;\t "]/.test(text[at - 1] ?? '')) {
    return { ...place, quote: mark };
  }
  return mark === table.delimiter ? { table, cell: cell + 1, depth } : place;
}

/** The index of the next character that could change a place in a table, or -1. */
function nextMark({ delimiter }: Table<unknown>, text: string, from: number): number {
  const marks = delimiter === ALIGNED ? ALIGNED_MARKS : TABLE_MARKS;
  marks.lastIndex = from;
  return marks.test(text) ? marks.lastIndex - 1 : -1;
}

/** Follows tables from one place in a text to a later one. */
export function followTables<Column>(
  start: PlaceInTable<Column>,
  text: string,
  from: number,
  to: number,
  readColumns: ColumnReader<Column>,
): PlaceInTable<Column> {
  const stretch = text.slice(from, to);
  let place = start;
  // Outside a table only a line's end and a bracket matter, and `indexOf` finds those fastest.
  let bracket = stretch.indexOf('(');
  let lineEnd = stretch.indexOf('\n');
  for (let at = 0; ; at++) {
    if (place.table) at = nextMark(place.table, stretch, at);
    else {
      if (bracket >= 0 && bracket < at) bracket = stretch.indexOf('(', at);
      if (lineEnd >= 0 && lineEnd < at) lineEnd = stretch.indexOf('\n', at);
      at = bracket < 0 || (lineEnd >= 0 && lineEnd < bracket) ? lineEnd : bracket;
    }
    if (at < 0) break;
    place = afterMark(place, text, from + at, readColumns);
  }
  return place;
}

export function columnAt<Column>(place: PlaceInTable<Column>): Column | undefined {
  const { table, cell, depth, isWrapped } = place;
  return isWrapped || cell < 0 || (table?.isSql && depth === 0) ? undefined : table?.columns[cell];
}

/**
 * Visits the cells of the table that opens at `opening`, which is the end of a header or the
 * bracket of an INSERT's first row. Gives the index where the table ends, which is the length of
 * the text if it may go on, or `opening` if no table opens there.
 */
export function visitCells<Column>(
  text: string,
  opening: number,
  readColumns: ColumnReader<Column>,
  visit: (column: Column, start: number, end: number) => void,
): number {
  let place = afterMark<Column>(NO_TABLE, text, opening, readColumns);
  const { table } = place;
  if (!table) return opening;
  let cellStart = opening + 1;

  function finishCell(end: number, endsLine: boolean): void {
    const column = columnAt(place);
    // A line with no delimiter is no row.
    if (column !== undefined && !(endsLine && place.cell === 0)) visit(column, cellStart, end);
    cellStart = end + 1;
  }

  for (let at = nextMark(table, text, cellStart); at >= 0; at = nextMark(table, text, at + 1)) {
    const next = afterMark(place, text, at, readColumns);
    const endsLine = text[at] === '\n' && !table.isSql && !place.quote;
    const leavesCell = next.cell !== place.cell || (next.depth === 0) !== (place.depth === 0);
    if (endsLine || leavesCell) finishCell(at, endsLine);
    if (next.table !== table) return at;
    place = next;
  }
  finishCell(text.length, !table.isSql);
  return text.length;
}
