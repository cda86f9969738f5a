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

export async function* drain(
  gate: Gate,
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string, void, undefined> {
  try {
    for await (const chunk of chunks) {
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
