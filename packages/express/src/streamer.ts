import type { Chunk, HttpExchange, StreamedReply } from '@banister/http';
import type { Callback, Tap } from './tap.js';
import type { NodeResponse } from './types.js';

/** As much as Node lets a stream buffer before it asks the writer to wait. */
const HIGH_WATER_MARK = 16 * 1024;

interface Connection {
  readonly exchange: HttpExchange;
  readonly tap: Tap;
  readonly response: NodeResponse;
  /** Answers a failure in the handler's place. */
  answer(error: unknown): void;
}

/** Takes a handler's writes through a guarded stream in order, and passes backpressure on. */
export class Streamer {
  readonly #stream: StreamedReply;
  readonly #connection: Connection;
  #pending = '';
  #callbacks: Callback[] = [];
  #isEnding = false;
  #isPumping = false;
  #isCongested = false;
  #owesDrain = false;
  #isOver = false;
  #pauseTimer: NodeJS.Timeout | undefined;
  #isPauseDue = false;

  constructor(stream: StreamedReply, connection: Connection) {
    this.#stream = stream;
    this.#connection = connection;
  }

  /** Gives `false` if the handler should wait for `drain`. */
  write(chunk: Chunk, done: Callback | undefined, last: boolean): boolean {
    if (this.#isOver) {
      if (done) queueMicrotask(done);
      return true;
    }
    clearTimeout(this.#pauseTimer);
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
    clearTimeout(this.#pauseTimer);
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
        (this.#pending !== '' || this.#callbacks.length > 0 || this.#isEnding || this.#isPauseDue)
      ) {
        await this.#forward();
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#isPumping = false;
    this.#watchForPause();
    if (!this.#owesDrain || (this.#isCongested && !this.#isOver)) return;
    this.#owesDrain = false;
    this.#connection.response.emit('drain');
  }

  #watchForPause(): void {
    const { pauseMs } = this.#stream;
    clearTimeout(this.#pauseTimer);
    if (pauseMs === undefined || this.#isOver) return;
    this.#pauseTimer = setTimeout(() => {
      this.#isPauseDue = true;
      if (!this.#isPumping) void this.#pump();
    }, pauseMs);
  }

  async #forward(): Promise<void> {
    const { tap, response } = this.#connection;
    const [text, last, count] = [this.#pending, this.#isEnding, this.#callbacks.length];
    this.#pending = '';
    const isPause = this.#isPauseDue && text === '' && !last;
    this.#isPauseDue = false;
    const output = await (isPause ? this.#stream.pause() : this.#stream.push(text, last));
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
    } else if (!this.#stream.isPlainText && !tap.hasBegun) tap.send('flushHeaders');
    if (count === 0) return;
    if (this.#isCongested) response.once('drain', done);
    else queueMicrotask(done);
  }

  #fail(error: unknown): void {
    const { exchange, tap, response, answer } = this.#connection;
    if (this.#stream.isPlainText && !tap.hasBegun && !this.#isForErrorHandler(error)) answer(error);
    else if (!response.destroyed) {
      try {
        tap.send('end', this.#stream.stop(error));
      } catch (failure) {
        response.destroy(failure as Error);
      }
    }
    this.cancel();
    exchange.abort();
  }

  /** An error handler cannot take over from a handler that is still writing, so the stream ends. */
  #isForErrorHandler(error: unknown): boolean {
    try {
      return this.#connection.exchange.refusalFor(error, 'output').isThrown;
    } catch {
      return false;
    }
  }
}
