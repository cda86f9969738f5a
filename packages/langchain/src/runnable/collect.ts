import { concat } from '@langchain/core/utils/stream';

/** A JSON parser streams ever fuller copies of one value; other steps stream parts to be joined. */
function continues(earlier: unknown, later: unknown): boolean {
  const opening = JSON.stringify(earlier)?.replace(/["\]}]+$/, '');
  return typeof later === 'object' && JSON.stringify(later).startsWith(opening ?? '');
}

/** The one value that a stream of chunks stands for. */
export async function collect(chunks: AsyncIterable<unknown>): Promise<unknown> {
  const all: unknown[] = [];
  for await (const chunk of chunks) all.push(chunk);
  // Most rather than all: a copy that ends inside an escape is not continued by the next.
  const extensions = all.slice(1).filter((chunk, index) => continues(all[index], chunk));
  const areCopies = extensions.length * 2 > all.length - 1;
  return areCopies
    ? all.at(-1)
    : all.reduce((joined, chunk) => concat(joined as object, chunk as object));
}
