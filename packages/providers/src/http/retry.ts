import { GuardError } from '@banister/core';
import { followerOf } from './runtime.js';

/** The time limit shared by all requests and retries of one check. */
export interface TimeBudget {
  readonly signal: AbortSignal;
  /** When the check times out, on the clock of `performance.now()`. */
  readonly endsAt: number;
}

/** A failure that may pass if the request is sent again. */
export class TransientFailure extends Error {
  readonly retryAfterMs: number;
  /** The code of the `GuardError` that it becomes when no retry is left. */
  readonly code: GuardError['code'];

  constructor(message: string, retryAfterMs = 0, code: GuardError['code'] = 'failed') {
    super(message);
    this.retryAfterMs = retryAfterMs;
    this.code = code;
  }
}

const FIRST_BACKOFF_MS = 200;
const LONGEST_BACKOFF_MS = 4000;

function sleep(ms: number, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop);
      resolve();
    }, ms);
    function stop(): void {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', stop, { once: true });
  });
}

/** Repeats `attempt` after each `TransientFailure`, while retries and time are left. */
export async function withRetries<T>(
  maxRetries: number,
  { signal, endsAt }: TimeBudget,
  attempt: () => Promise<T>,
): Promise<T> {
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (failure) {
      if (!(failure instanceof TransientFailure)) throw failure;
      const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** retries, LONGEST_BACKOFF_MS);
      const wait = failure.retryAfterMs + backoff * (0.5 + Math.random() / 2);
      if (retries >= maxRetries || performance.now() + wait >= endsAt) {
        const attempts = retries > 0 ? ` (${retries + 1} attempts)` : '';
        throw new GuardError(failure.code, failure.message + attempts);
      }
      await sleep(wait, followerOf(signal));
    }
  }
}
