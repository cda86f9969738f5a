import { abandon, type Chunk } from '../body/bytes.js';
import { settlesWithin } from '../body/settles-within.js';

type NextChunk = Promise<Chunk | undefined>;

/** A reply's body, with a look at the chunks that come next. `undefined` stands for its end. */
export class Source {
  readonly #reader: ReadableStreamDefaultReader<Chunk>;
  readonly #ahead: NextChunk[] = [];

  constructor(body: ReadableStream<Chunk>) {
    this.#reader = body.getReader();
  }

  /** The next chunk, or with `skip` a later one. It stays to be read. */
  peek(skip = 0): NextChunk {
    while (this.#ahead.length <= skip) {
      const next = this.#reader.read().then(({ done, value }) => (done ? undefined : value));
      // A failure is thrown to whoever reads this chunk, and nobody may.
      next.catch(() => {});
      this.#ahead.push(next);
    }
    return this.#ahead[skip] as NextChunk;
  }

  read(): NextChunk {
    const next = this.peek();
    this.#ahead.shift();
    return next;
  }

  /** Whether the next chunk, or the end, arrives within this time. */
  arrivesWithin(ms: number, skip = 0): Promise<boolean> {
    return settlesWithin(this.peek(skip), ms);
  }

  /** Whether the body ends right after its next chunk, as one that was made from a string does. */
  async hasOneChunk(): Promise<boolean> {
    return (await this.arrivesWithin(0, 1)) && (await this.peek(1)) === undefined;
  }

  cancel(): void {
    abandon(this.#reader);
  }
}
