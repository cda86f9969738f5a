import { type ColumnReader, visitCells } from '../labels/table.js';
import { afterLinePrefix, lineBefore } from '../reading/line-prefix.js';
import { findInEnclosed } from './enclosed.js';
import { KEYWORD, kindNamedBy, type SecretKind, SUFFIX } from './labels.js';
import { keepUnbroken, type SecretSearch } from './search.js';
import { COLUMN_NAME_REACH } from './triggers.js';

const COLUMN_NAME = new RegExp(
  `(?:${KEYWORD})${SUFFIX}["'\`*\\]]{0,2}(?: {0,60}[,;|│\\t\\r\\n)]| {2})`,
  'iy',
);
const INSERT_ROWS = /\)\s{0,40}values\s{0,8}\(/iy;
const CELL = /^(\s*(?:N?'|["`]|\*\*)?)(.*?)(?:['"`]|\*\*)?$/s;
/** A type, a call or a parameter, as in a table that describes a schema or in an INSERT. */
const CALL = /^[A-Za-z_]{3,}\d?\(|^[:@]\w+$/;

const readColumns: ColumnReader<SecretKind> = (names) => {
  const kinds = names.map((name) => {
    const words = name.replace(/["'`*[\]]/g, '').trim();
    return words.split(' ').length <= 3 ? kindNamedBy(words) : undefined;
  });
  return kinds.some(Boolean) ? kinds : undefined;
};

function findInTable(search: SecretSearch, opening: number): number {
  const { text } = search;
  const end = visitCells(text, opening, readColumns, (kind, cellStart, cellEnd) => {
    const opensLine = lineBefore(text, cellStart, 0) === '';
    const start = opensLine ? Math.min(cellEnd, afterLinePrefix(text, cellStart)) : cellStart;
    const [, padding = '', value = ''] = CELL.exec(text.slice(start, cellEnd).trimEnd()) ?? [];
    if (!CALL.test(value)) findInEnclosed(search, start + padding.length, value, kind);
  });
  // A stream would forget the header, so it holds a table that has a column of secrets.
  if (end > opening) keepUnbroken(search, opening, Math.min(end + 1, text.length));
  return end;
}

/** Finds the values below a header such as `password` or `api_key`. */
export function findInColumns(search: SecretSearch, triggers: readonly number[]): void {
  const { text, from } = search;
  // The openings before this index have been tried.
  let tried = from;
  for (const trigger of triggers) {
    COLUMN_NAME.lastIndex = trigger;
    if (!COLUMN_NAME.test(text)) continue;
    const reach = Math.min(text.length, trigger + COLUMN_NAME_REACH);
    const start = Math.max(trigger, tried);
    const near = text.slice(start, reach);
    // A header ends with its line. The list of columns of an INSERT may run over several.
    const lineEnd = near.indexOf('\n');
    if (lineEnd >= 0 && !text.slice(trigger, start).includes('\n')) {
      tried = Math.max(start + lineEnd + 1, findInTable(search, start + lineEnd));
    }
    const listLength = text.slice(trigger, reach).indexOf(')');
    INSERT_ROWS.lastIndex = trigger + listLength;
    const bracket = listLength >= 0 && INSERT_ROWS.test(text) ? INSERT_ROWS.lastIndex - 1 : -1;
    if (bracket >= tried) tried = Math.max(bracket + 1, findInTable(search, bracket));
  }
}
