/** Text from a user or a model, with nothing left that a terminal would obey. */
export const printable = (text: string): string =>
  text
    .replace(/\r\n/g, '\n')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Bidi_Control}]/gu, '�');

function wrap(text: string, width: number): string[] {
  const line = new RegExp(`.{1,${width}}(?= |$)|.{${width}}`, 'gu');
  return printable(text)
    .split('\n')
    .flatMap((paragraph) => paragraph.match(line) ?? [''])
    .map((piece) => piece.trim());
}

/** Two texts in columns that fit the terminal. */
export function sideBySide(left: string, right: string): string {
  const width = Math.max(10, Math.floor((Math.min(process.stdout.columns || 80, 120) - 3) / 2));
  const [lefts, rights] = [wrap(left, width), wrap(right, width)];
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, row) =>
    `${(lefts[row] ?? '').padEnd(width)} │ ${rights[row] ?? ''}`.trimEnd(),
  ).join('\n');
}
