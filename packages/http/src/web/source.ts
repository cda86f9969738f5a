import { abandon, type Chunk } from '../http/bytes.js';

/** A reply's body, with a look at its next chunk. */
export class Source {
  readonly #reader: ReadableStreamDefaultReader<Chunk>;
  #ahead: Promise<Chunk | undefined> | undefined;

  constructor(body: ReadableStream<Chunk>) {
    this.#reader = body.getReader();
  }

  /** The next chunk, or `undefined` at the end. It stays to be read. */
  peek(): Promise<Chunk | undefined> {
    this.#ahead ??= this.#reader.read().then(({ done, value }) => (done ? undefined : value));
    return this.#ahead;
  }

  read(): Promise<Chunk | undefined> {
    const next = this.peek();
    this.#ahead = undefined;
    return next;
  }

  /** Whether the body is at its end already, as one made from a string is after one chunk. */
  async hasEnded(): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const later = new Promise<false>((resolve) => {
      timer = setTimeout(resolve, 0, false);
    });
    try {
      return (await Promise.race([this.peek(), later])) === undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  cancel(): void {
    abandon(this.#reader);
  }
}
