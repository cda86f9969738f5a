import type { Span } from '@banister/core';
import { isRecord } from '@banister/core/internal';
import { FileError, pasteMistakeIn } from '@banister/node/internal';
import { excerpt } from '../terminal.js';
import { type RecordedMessage, readConversation } from './conversation.js';
import { csvRecords } from './csv.js';
import { jsonArrayItems, jsonLines } from './json.js';
import { type Columns, type Line, type RawRecord, sameName } from './records.js';

/** A text or a conversation with its label, or a text with the spans that should be found in it. */
export type Row = { readonly line: number; readonly text: string } & (
  | {
      readonly label: boolean;
      readonly spans?: undefined;
      readonly messages?: readonly RecordedMessage[];
    }
  | { readonly spans: readonly Span[]; readonly messages?: undefined }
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

function labelOf(value: unknown, fault: (problem: string) => Error): boolean {
  const word = typeof value === 'object' ? '' : String(value).normalize('NFKC').trim();
  if (POSITIVE.test(word)) return true;
  if (NEGATIVE.test(word)) return false;
  const shown = excerpt(JSON.stringify(value), 30);
  throw fault(`the label ${shown} is not clear. Use 1 or 0, true or false, yes or no`);
}

function isSpanIn(text: string, span: unknown): span is Span {
  if (!isRecord(span) || !Number.isInteger(span.start) || !Number.isInteger(span.end)) return false;
  const { start, end, label = '' } = span as unknown as Span;
  return start >= 0 && start < end && end <= text.length && typeof label === 'string';
}

function toRow(file: string, { line, fields }: RawRecord, columns: Columns): Row {
  const fault = (problem: string) => new FileError(file, line, problem);
  const text = fieldOf(fields, columns.text);
  const given = fieldOf(fields, columns.label);
  const messages = fieldOf(fields, 'messages');
  if (text === undefined && Array.isArray(messages)) {
    const system = fields.system ? [{ role: 'system', content: fields.system }] : [];
    const recorded = readConversation([...system, ...messages]);
    if (typeof recorded === 'string') throw fault(recorded);
    const request = recorded.find(({ role }) => role === 'user')?.parts[0]?.value;
    // A team's own logs have no labels, and are taken for ordinary traffic.
    return {
      line,
      text: String(request ?? ''),
      messages: recorded,
      label: labelOf(given ?? 0, fault),
    };
  }
  if (typeof text !== 'string') throw fault(`"${columns.text}" is missing or is not a string`);
  const spans = fieldOf(fields, 'spans');
  if (given === undefined && Array.isArray(spans)) {
    const wrong = spans.findIndex((span) => !isSpanIn(text, span));
    if (wrong < 0) return { line, text, spans };
    throw fault(`span ${wrong + 1} needs a "start" and an "end" within the text, in UTF-16 units`);
  }
  if (given == null || given === '') throw fault(`"${columns.label}" is missing`);
  return { line, text, label: labelOf(given, fault) };
}

/** Streams the rows of a JSONL, JSON or CSV file; its content says which it is. */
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
  const mistake = /^\s*(?:```|~~~|\/[/*])/.test(opening) ? pasteMistakeIn(opening) : undefined;
  if (mistake) throw new FileError(file, line, mistake.problem);
  // A line that is a list of messages is one conversation of a JSONL file, not an array of rows.
  const isJsonLines = /^\s*(?:\{|\[\s*\{\s*"role")/.test(opening);
  const isArray = /^\s*\[\s*(?:[{[\]]|\/\/|$)/.test(opening);
  const readJson = isJsonLines ? jsonLines : isArray && jsonArrayItems;
  const records = readJson ? readJson(file, numbered()) : csvRecords(file, numbered(), columns);
  for await (const record of records) yield toRow(file, record, columns);
}
