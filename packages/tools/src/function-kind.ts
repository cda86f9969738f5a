import { isRecord } from '@banister/core/adapter';

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isRecord(value) && Symbol.asyncIterator in value;

/**
 * A wrapper must choose between a promise and a stream before the arguments are cleared, so before
 * the function may run. Only the function's kind can tell.
 */
export function kindOf(fn: object): 'generator' | 'async' | 'unknown' {
  const tag = Reflect.get(fn, Symbol.toStringTag);
  if (tag === 'AsyncGeneratorFunction') return 'generator';
  return tag === 'AsyncFunction' ? 'async' : 'unknown';
}

/** The items of the stream that `start` resolves to, or else its one value. */
export async function* itemsOf(start: () => Promise<unknown>): AsyncGenerator<unknown, unknown> {
  const result = await start();
  return yield* isAsyncIterable(result) ? result : [result];
}
