import { Readable } from 'node:stream';
import { FileError } from '@banister/node/internal';
import { CsvError, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { type Columns, type Line, type RawRecord, sameName } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;
// Stops a quote that is never closed from pulling the rest of a large file into memory.
const MAX_ROW_BYTES = 32 * 2 ** 20;

const dialect = (delimiter: string) => ({
  delimiter,
  record_delimiter: '\n',
  relax_quotes: true,
  relax_column_count: true,
  ltrim: true,
});

interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly names: string[];
}

function cellsOf(text: string, delimiter: string): string[] {
  try {
    return parseAtOnce(text, dialect(delimiter))[0] ?? [];
  } catch {
    return [];
  }
}

/** Skips titles and notes. The header is the line that names both columns, and sets the delimiter. */
async function findHeader(file: string, lines: AsyncGenerator<Line>, columns: Columns) {
  for (let tried = 0; tried < MAX_TITLE_LINES; tried++) {
    const next = await lines.next();
    if (next.done) break;
    for (const delimiter of DELIMITERS) {
      const names = cellsOf(next.value.text, delimiter);
      const has = (column: string) => names.some((name) => sameName(name, column));
      if (has(columns.text) && has(columns.label))
        return { line: next.value.line, delimiter, names };
    }
  }
  const problem = `found no header with the columns "${columns.text}" and "${columns.label}". Add one, or name yours with --text-column and --label-column`;
  throw new FileError(file, 1, problem);
}

function indexOf(file: string, { line, names }: Header, column: string): number {
  const index = names.findIndex((name) => sameName(name, column));
  if (names.findLastIndex((name) => sameName(name, column)) === index) return index;
  throw new FileError(file, line, `two columns are called "${column}"`);
}

export async function* csvRecords(
  file: string,
  lines: AsyncGenerator<Line>,
  columns: Columns,
): AsyncGenerator<RawRecord> {
  const header = await findHeader(file, lines, columns);
  const [textAt, labelAt] = [
    indexOf(file, header, columns.text),
    indexOf(file, header, columns.label),
  ];

  // Counted as the parser goes, since it may fail while earlier rows still wait to be read.
  let nextLine = header.line + 1;
  const parser = parse({
    ...dialect(header.delimiter),
    max_record_size: MAX_ROW_BYTES,
    on_record(cells, { lines: read }) {
      const line = nextLine;
      nextLine = header.line + read + 1;
      return [String(line), ...cells];
    },
  });
  const input = Readable.from(lines).map(({ text }: Line) => `${text}\n`);
  input.on('error', (error) => parser.destroy(error)).pipe(parser);

  try {
    for await (const [place, ...cells] of parser as AsyncIterable<string[]>) {
      const line = Number(place);
      const [text, label] = [cells[textAt], cells[labelAt]];
      const isBlank = (cell: string) => cell.trim() === '' || cell === '\x1a';
      const repeatsHeader =
        sameName(label ?? '', columns.label) && sameName(text ?? '', columns.text);
      if (cells.every(isBlank) || repeatsHeader) continue;
      if (!cells.slice(header.names.length).every(isBlank)) {
        const problem = `more cells than the header has. Put quotes around a text that holds ${JSON.stringify(header.delimiter)}`;
        throw new FileError(file, line, problem);
      }
      yield { line, fields: { [columns.text]: text, [columns.label]: label } };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new FileError(file, nextLine, 'a quote opens in this row and is not closed properly');
  } finally {
    input.destroy();
  }
}
