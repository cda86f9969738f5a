import type { Call, Chunk, GuardedStream } from '@banister/http/internal';
import { policyOf } from '@banister/http/internal';
import type { Callback, Tap } from './tap.js';
import type { NodeResponse } from './types.js';

/** As much as Node lets a stream buffer before it asks the writer to wait. */
const HIGH_WATER_MARK = 16 * 1024;

interface Ends {
  readonly call: Call;
  readonly tap: Tap;
  readonly response: NodeResponse;
  /** The head waits for the first text, so that a block before it can get a status. */
  readonly holdsHead: boolean;
  /** Answers a failure in the handler's place. */
  answer(error: unknown): void;
}

/** Takes a handler's writes through a guarded stream in order, and passes backpressure on. */
export class Streamer {
  readonly #stream: GuardedStream;
  readonly #ends: Ends;
  #pending = '';
  #callbacks: Callback[] = [];
  #isEnding = false;
  #isPumping = false;
  #isCongested = false;
  #owesDrain = false;
  #isOver = false;

  constructor(stream: GuardedStream, ends: Ends) {
    this.#stream = stream;
    this.#ends = ends;
  }

  /** Gives `false` if the handler should wait for `drain`. */
  write(chunk: Chunk, done: Callback | undefined, last: boolean): boolean {
    if (this.#isOver) {
      if (done) queueMicrotask(done);
      return true;
    }
    this.#pending += this.#stream.decode(chunk);
    if (done) this.#callbacks.push(done);
    this.#isEnding = last;
    const hasRoom = !this.#isCongested && this.#pending.length < HIGH_WATER_MARK;
    this.#owesDrain ||= !hasRoom;
    if (!this.#isPumping) void this.#pump();
    return hasRoom;
  }

  drained(): void {
    this.#isCongested = false;
  }

  /** Drops what is held. Later writes are swallowed, since a write after the end is an error. */
  cancel(): void {
    this.#isOver = true;
    this.#pending = '';
    this.#stream.cancel();
    for (const done of this.#callbacks.splice(0)) queueMicrotask(done);
  }

  async #pump(): Promise<void> {
    this.#isPumping = true;
    try {
      // Writes made in the same tick are guarded and sent together.
      await undefined;
      while (
        !this.#isOver &&
        (this.#pending !== '' || this.#callbacks.length > 0 || this.#isEnding)
      ) {
        await this.#forward();
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#isPumping = false;
    if (!this.#owesDrain || (this.#isCongested && !this.#isOver)) return;
    this.#owesDrain = false;
    this.#ends.response.emit('drain');
  }

  async #forward(): Promise<void> {
    const { tap, response } = this.#ends;
    const [text, last, count] = [this.#pending, this.#isEnding, this.#callbacks.length];
    this.#pending = '';
    const output = await this.#stream.push(text, last);
    if (this.#isOver) return;
    const callbacks = this.#callbacks.splice(0, count);
    const done = () => {
      for (const callback of callbacks) callback();
    };
    this.#isOver = last;
    // `compression()` drops the callbacks of `write` and `end`, so they are not handed on.
    if (last) {
      response.once('finish', done);
      tap.send('end', output);
      return;
    }
    if (output !== '') {
      this.#isCongested = !tap.send('write', output);
      // The handler's own flush came before the text was released.
      response.flush?.();
    } else if (!this.#ends.holdsHead && !tap.hasBegun) tap.send('flushHeaders');
    if (count === 0) return;
    if (this.#isCongested) response.once('drain', done);
    else queueMicrotask(done);
  }

  #fail(error: unknown): void {
    const { call, tap, response, holdsHead, answer } = this.#ends;
    // An error handler cannot take over from a handler that is still writing.
    if (holdsHead && !tap.hasBegun && policyOf(error) !== 'exception') answer(error);
    else if (!response.destroyed) {
      try {
        tap.send('end', this.#stream.stop(error));
      } catch (failure) {
        response.destroy(failure as Error);
      }
    }
    this.cancel();
    call.abort();
  }
}
