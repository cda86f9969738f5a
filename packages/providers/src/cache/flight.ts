import { withDeadline } from '@banister/core/internal';
import { followerOf } from '../http/runtime.js';

/** Work that several callers wait for. It stops when the last of them has given up. */
export class Flight<T> {
  readonly #controller = new AbortController();
  readonly #result: Promise<T>;
  #waiting = 0;

  constructor(work: (signal: AbortSignal) => Promise<T>) {
    this.#result = work(this.#controller.signal);
  }

  get isAbandoned(): boolean {
    return this.#controller.signal.aborted;
  }

  async join(signal: AbortSignal): Promise<T> {
    this.#waiting++;
    try {
      return await withDeadline(() => this.#result, Infinity, followerOf(signal));
    } finally {
      if (--this.#waiting === 0) this.#controller.abort();
    }
  }
}
