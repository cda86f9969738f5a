import { withDeadline } from '@banister/core/internal';
import { followerOf } from './runtime.js';

export type Limiter = <T>(
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
) => Promise<T>;

/** Runs at most `slots` pieces of work at once, in the order they came. */
export function createLimiter(slots: number): Limiter {
  const waiting = new Set<() => void>();
  let free = slots;

  function release(): void {
    const [next] = waiting;
    if (!next) free++;
    else if (waiting.delete(next)) next();
  }

  return async (signal, work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.add(resolve));
    try {
      // Work that ignores its signal must not keep the slot.
      return await withDeadline((deadline) => work(deadline.signal), Infinity, followerOf(signal));
    } finally {
      release();
    }
  };
}
