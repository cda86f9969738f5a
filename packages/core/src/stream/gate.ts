import type { MaybePromise } from '../contract/guard.js';

/**
 * Lets one streamed reply through. Each call gives the text now safe to release, often `""`, and
 * must be awaited before the next if it gives a promise. A block throws `GuardrailBlockedError`.
 */
export interface Gate {
  push(chunk: string): MaybePromise<string>;
  /** Releases what was held back. */
  end(): MaybePromise<string>;
  /** Gives up: what was held back is dropped, and what was found so far is reported. */
  cancel(): void;
}

/** Takes a chunk and gives what may go on. With `last`, it holds nothing back. */
export type Step = (chunk: string, last: boolean) => MaybePromise<string>;

/** Joins steps into one, which makes no promise unless one of them does. */
export function chain(steps: readonly Step[]): Step {
  function feed(chunk: string, last: boolean, from = 0): MaybePromise<string> {
    let text = chunk;
    for (let index = from; index < steps.length && (last || text !== ''); index++) {
      const released = (steps[index] as Step)(text, last);
      if (typeof released !== 'string') return released.then((late) => feed(late, last, index + 1));
      text = released;
    }
    return text;
  }
  return feed;
}

/** The chunks, ending with the signal's reason as soon as it aborts, even if the source is silent. */
async function* untilAborted(chunks: AsyncIterable<string>, signal: AbortSignal) {
  const iterator = chunks[Symbol.asyncIterator]();
  let interrupt: ((reason: unknown) => void) | undefined;
  const onAbort = () => interrupt?.(signal.reason);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await new Promise<IteratorResult<string>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(iterator.next()).then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    // A silent source closes only after its next chunk, so an abort does not wait for that.
    const closing = Promise.resolve(iterator.return?.()).catch(() => {});
    if (!signal.aborted) await closing;
  }
}

/** Pushes every chunk of a stream through a gate, and yields what the gate releases. */
export async function* drain(
  gate: Gate,
  chunks: AsyncIterable<string> | Iterable<string>,
  signal?: AbortSignal,
): AsyncGenerator<string, void, undefined> {
  const isAsync = typeof chunks === 'object' && Symbol.asyncIterator in chunks;
  try {
    for await (const chunk of signal && isAsync ? untilAborted(chunks, signal) : chunks) {
      const pushed = gate.push(chunk);
      const released = typeof pushed === 'string' ? pushed : await pushed;
      if (released !== '') yield released;
    }
    const rest = await gate.end();
    if (rest !== '') yield rest;
  } finally {
    gate.cancel();
  }
}
