import { isPromise } from '../support/values.js';
import { GuardError } from './errors.js';
import type { MaybePromise } from './guard.js';

// Timers overflow beyond this and would fire at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Its signal is made when first read, which on Node costs more than most synchronous checks. */
export type Deadline = Pick<AbortController, 'signal'>;

/**
 * Calls `work` with a signal that aborts with the caller's, or when time is up. A promise is
 * rejected then too, whether or not the work listens.
 */
export function withDeadline<T>(
  work: (deadline: Deadline) => MaybePromise<T>,
  timeoutMs: number,
  callerSignal?: AbortSignal,
): MaybePromise<T> {
  callerSignal?.throwIfAborted();
  const controller = new AbortController();
  const result = work(controller);
  if (!isPromise(result)) return result;

  return new Promise<T>((resolve, reject) => {
    function stop(reason: unknown): void {
      release();
      reject(reason);
      controller.abort(reason);
    }
    function release(): void {
      clearTimeout(timer);
      callerSignal?.removeEventListener('abort', onAbort);
    }
    const onAbort = () => stop(callerSignal?.reason);
    const timer =
      timeoutMs > LONGEST_TIMER_MS
        ? undefined
        : setTimeout(
            () => stop(new GuardError('timeout', `no answer within ${timeoutMs} ms`)),
            timeoutMs,
          );
    Promise.resolve(result).then(resolve, reject).finally(release);
    if (callerSignal?.aborted) onAbort();
    else callerSignal?.addEventListener('abort', onAbort);
  });
}
