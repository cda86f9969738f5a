import { type Chunk, concat, toBytes } from '../http/bytes.js';
import { tooLarge } from '../problem.js';
import { REPLY_LIMIT } from './head.js';

/** Collects a reply that is checked whole. */
export class Collector {
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  add(chunk: Chunk, last = false): void {
    // Bytes are copied while their writer goes on, since it may reuse the buffer.
    const bytes = typeof chunk === 'string' || last ? toBytes(chunk) : new Uint8Array(chunk);
    this.#size += bytes.length;
    if (this.#size > REPLY_LIMIT) throw tooLarge(REPLY_LIMIT);
    this.#chunks.push(bytes);
  }

  get bytes(): Uint8Array {
    return concat(this.#chunks);
  }
}
