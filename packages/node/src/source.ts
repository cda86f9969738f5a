import { open } from 'node:fs/promises';
import { type DecodeOptions, decode, FileError } from './decode.js';

export const STANDARD_INPUT = '-';

/** A text file, or standard input, being read. */
export interface Source {
  readonly name: string;
  readonly text: AsyncGenerator<string>;
  /** In bytes, where it is known. */
  readonly size: number | undefined;
}

const PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'it may not be read',
};

export async function openFile(path: string, options: DecodeOptions): Promise<Source> {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    throw new FileError(path, undefined, PROBLEMS[error.code ?? ''] ?? error.message);
  });
  const stats = await file.stat();
  if (stats.isDirectory()) {
    await file.close();
    throw new FileError(path, undefined, 'this is a folder');
  }
  return {
    name: path,
    size: stats.size || undefined,
    text: decode(path, file.createReadStream(), options),
  };
}

export async function openSource(
  path: string,
  stdin: AsyncIterable<Uint8Array>,
  options: DecodeOptions,
): Promise<Source> {
  if (path !== STANDARD_INPUT) return openFile(path, options);
  return { name: '<stdin>', size: undefined, text: decode('<stdin>', stdin, options) };
}

export async function readAll({ text }: Source): Promise<string> {
  let all = '';
  for await (const piece of text) all += piece;
  return all;
}

/** The lines of a text, whatever ends them. */
export async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<string> {
  let open = '';
  let afterReturn = false;
  for await (const piece of text) {
    if (piece === '') continue;
    const lines = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n|[\r\n]/);
    afterReturn = piece.endsWith('\r');
    lines[0] = open + lines[0];
    open = lines.pop() as string;
    yield* lines;
  }
  if (open !== '') yield open;
}
