export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
}

export const EXIT = { allowed: 0, blocked: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

// What can move the cursor, restyle the screen or reorder a line.
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const toEscape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out control characters, apart from tabs and line ends. */
export const printable = (text: string): string =>
  text
    .replaceAll('\r\n', '\n')
    .replace(CONTROLS, (control) => ('\t\n'.includes(control) ? control : toEscape(control)));

/** The start of someone's text, on one line. */
export function excerpt(text: string, length = 80): string {
  const characters = Array.from(
    text
      .slice(0, length * 8)
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return characters.slice(0, length).join('') + (characters.length > length ? '…' : '');
}

export function printLines(output: Output, ...lines: string[]): void {
  output.write(`${printable(lines.join('\n'))}\n`);
}

/** JSON leaves some controls raw; as escapes they parse to the same text. */
export function printJson(output: Output, value: unknown): void {
  printLines(output, JSON.stringify(value));
}

/** Lines of left-aligned columns. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
}

const BAR_WIDTH = 30;
const REDRAW_MS = 100;

/** A progress bar that shows on a terminal only. */
export function progressBar(output: Output) {
  let drawnAt = -Infinity;
  return {
    update(rows: number, fraction: number | undefined): void {
      if (!output.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      const filled = '█'.repeat(Math.round((fraction ?? 0) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      const bar = fraction === undefined ? '' : `${filled} ${Math.round(fraction * 100)}%  `;
      output.write(`\r${bar}${rows} rows`);
    },
    clear(): void {
      if (drawnAt > -Infinity) output.write('\r\x1b[K');
    },
  };
}
