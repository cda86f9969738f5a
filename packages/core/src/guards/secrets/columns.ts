import { type ColumnReader, visitCells } from '../labels/table.js';
import { afterLinePrefix, lineBefore } from '../reading/line-prefix.js';
import { findInEnclosed } from './enclosed.js';
import { KEYWORD, kindNamedBy, type SecretKind, SUFFIX } from './labels.js';
import { keepUnbroken, type SecretSearch } from './search.js';

/** How far from the end of its header the name of a secret's column may stand. */
const NAME_REACH = 600;

const COLUMN_NAME = new RegExp(
  `(?:${KEYWORD})${SUFFIX}["'\`*\\]]{0,2}(?: {0,60}[,;|│\\t\\r\\n)]| {2})`,
  'gi',
);
const OPENING = /\n|values\s{0,8}\(/gi;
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
export function findInColumns(search: SecretSearch): void {
  const { text, from } = search;
  if (!text.includes('\n', from) && !text.includes('(', from)) return;
  // The openings before this index have been tried.
  let tried = from;
  COLUMN_NAME.lastIndex = Math.max(0, from - NAME_REACH);
  for (let name = COLUMN_NAME.exec(text); name; name = COLUMN_NAME.exec(text)) {
    const nearStart = Math.max(name.index, tried - 'values'.length - 8);
    const near = text.slice(nearStart, name.index + NAME_REACH);
    // A header ends with its line, while the rows of an INSERT may start on the next.
    for (const { 0: mark, index } of near.matchAll(OPENING)) {
      const opening = nearStart + index + mark.length - 1;
      if (opening >= tried) tried = Math.max(opening + 1, findInTable(search, opening));
    }
    tried = Math.max(tried, Math.min(text.length, name.index + NAME_REACH));
  }
}
