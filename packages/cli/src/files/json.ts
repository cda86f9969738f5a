import { isRecord } from '@banister/core/internal';
import { FileError, pasteMistakeIn } from '@banister/node/internal';
import type { Line, RawRecord } from './records.js';

/** The parser's own message would quote the row, so the error is ours. */
function toRecord(file: string, line: number, source: string, expected: string): RawRecord {
  let fields: unknown;
  try {
    fields = JSON.parse(source);
  } catch {
    const mistake = pasteMistakeIn(source);
    const linesBefore = source.slice(0, mistake?.offset ?? 0).split('\n').length - 1;
    if (mistake) throw new FileError(file, line + linesBefore, mistake.problem);
  }
  if (isRecord(fields)) return { line, fields };
  // A list of messages is a conversation without a label.
  if (Array.isArray(fields) && isRecord(fields[0]) && 'role' in fields[0]) {
    return { line, fields: { messages: fields } };
  }
  throw new FileError(file, line, expected);
}

export async function* jsonLines(
  file: string,
  lines: AsyncIterable<Line>,
): AsyncGenerator<RawRecord> {
  for await (const { line, text } of lines) {
    // Joined files have a byte-order mark at each seam, which `trim` removes.
    const source = text.trim();
    if (source === '' || source === '\x1a') continue;
    yield toRecord(file, line, source, 'expected one JSON object on each line');
  }
}

const PIECE = /"(?:[^"\\]|\\.)*"?|[[\]{},]|[^"[\]{},]+/g;

/** Streams the items of a JSON array. A JSON string cannot hold a line end, so lines are read alone. */
export async function* jsonArrayItems(
  file: string,
  lines: AsyncIterable<Line>,
): AsyncGenerator<RawRecord> {
  let depth = 0;
  let hasEnded = false;
  let item = { line: 1, source: '' };
  for await (const { line, text } of lines) {
    for (const [piece] of text.matchAll(PIECE)) {
      if (item.source === '' && ['', '\x1a'].includes(piece.trim())) continue;
      if (hasEnded) {
        throw new FileError(
          file,
          line,
          pasteMistakeIn(text)?.problem ?? 'there is more text after the array',
        );
      }
      if (piece === ']' || piece === '}') depth--;
      hasEnded = depth === 0 && piece === ']';
      if (hasEnded || (depth === 1 && piece === ',')) {
        if (item.source !== '')
          yield toRecord(file, item.line, item.source, 'expected a JSON object');
        item = { line, source: '' };
      } else if (depth > 0)
        item = { line: item.source ? item.line : line, source: item.source + piece };
      if (piece === '[' || piece === '{') depth++;
    }
    if (item.source !== '') item.source += '\n';
  }
  if (!hasEnded) throw new FileError(file, item.line, 'the array is not closed');
}
