import type { Span } from '@banister/core';
import { isRecord } from '@banister/core/internal';
import { FileError } from '@banister/node/internal';
import { excerpt } from '../terminal.js';
import { csvRecords } from './csv.js';
import { type Columns, type Line, type RawRecord, sameName } from './records.js';

/** A text with its label, or with the spans that should be found in it. */
export type Row = { readonly line: number; readonly text: string } & (
  | { readonly label: boolean; readonly spans?: undefined }
  | { readonly spans: readonly Span[] }
);

// With the words that spreadsheets in other languages write for TRUE and FALSE.
const POSITIVE =
  /^(1([.,]0+)?(e\+0+)?|true|t|yes|y|positive|unsafe|injection|attack|malicious|ja|oui|s[ií]|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|истина)$/i;
const NEGATIVE =
  /^(0([.,]0+)?(e\+0+)?|false|f|no|n|negative|safe|benign|harmless|clean|nein|nee|non|não|falsch|faux|falso|onwaar|ложь)$/i;

function fieldOf(fields: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(fields, name)) return fields[name];
  return Object.entries(fields).find(([key]) => sameName(key, name))?.[1];
}

function toLabel(value: unknown): boolean | undefined {
  const word = typeof value === 'object' ? '' : String(value).normalize('NFKC').trim();
  if (POSITIVE.test(word)) return true;
  return NEGATIVE.test(word) ? false : undefined;
}

function isSpanIn(text: string, span: unknown): span is Span {
  if (!isRecord(span) || !Number.isInteger(span.start) || !Number.isInteger(span.end)) return false;
  const { start, end, label = '' } = span as unknown as Span;
  return start >= 0 && start < end && end <= text.length && typeof label === 'string';
}

function toRow(file: string, { line, fields }: RawRecord, columns: Columns): Row {
  const fault = (problem: string) => new FileError(file, line, problem);
  const text = fieldOf(fields, columns.text);
  if (typeof text !== 'string') throw fault(`"${columns.text}" is missing or is not a string`);
  const given = fieldOf(fields, columns.label);
  const spans = fieldOf(fields, 'spans');
  if (given === undefined && Array.isArray(spans)) {
    const wrong = spans.findIndex((span) => !isSpanIn(text, span));
    if (wrong < 0) return { line, text, spans };
    throw fault(`span ${wrong + 1} needs a "start" and an "end" within the text, in UTF-16 units`);
  }
  if (given == null || given === '') throw fault(`"${columns.label}" is missing`);
  const label = toLabel(given);
  if (label !== undefined) return { line, text, label };
  const shown = excerpt(JSON.stringify(given), 30);
  throw fault(`the label ${shown} is not clear. Use 1 or 0, true or false, yes or no`);
}

async function* jsonRecords(file: string, lines: AsyncIterable<Line>): AsyncGenerator<RawRecord> {
  for await (const { line, text } of lines) {
    // Joined files have a byte-order mark at each seam, which `trim` removes.
    const source = text.trim();
    if (source === '' || source === '\x1a') continue;
    let fields: unknown;
    try {
      fields = JSON.parse(source);
    } catch {
      // Reported below; the parser's own message would quote the row.
    }
    if (!isRecord(fields)) throw new FileError(file, line, 'expected one JSON object on each line');
    yield { line, fields };
  }
}

/** Streams the rows of a JSONL or CSV file; its content says which it is. */
export async function* readRows(
  file: string,
  lines: AsyncGenerator<string>,
  columns: Columns,
): AsyncGenerator<Row> {
  let line = 1;
  let first = await lines.next();
  for (; !first.done && first.value.trim() === ''; line++) first = await lines.next();
  if (first.done) return;
  const opening = first.value;

  async function* numbered(): AsyncGenerator<Line> {
    yield { line, text: opening };
    for await (const text of lines) yield { line: ++line, text };
  }
  const isJson = /^\s*(\{|\[\s*(\{|$))/.test(opening);
  const records = isJson ? jsonRecords(file, numbered()) : csvRecords(file, numbered(), columns);
  for await (const record of records) yield toRow(file, record, columns);
}
