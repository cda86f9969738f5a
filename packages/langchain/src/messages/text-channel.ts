import type { Exchange, Gate } from '@banister/core/internal';
import { isUndecided, opensAsJson } from './shapes.js';

/** One streamed text. Its first characters decide whether it is guarded as prose or as JSON. */
export class TextChannel implements Gate {
  readonly #exchange: Exchange;
  #gate: Gate | undefined;
  #received = '';
  #released = '';

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  /** Meaningful once the text has ended. */
  get isEdited(): boolean {
    return this.#received !== this.#released;
  }

  async push(chunk: string): Promise<string> {
    this.#received += chunk;
    if (this.#gate) return this.#note(await this.#gate.push(chunk));
    // Only white space leaves the question open, so a long run of it is not searched again.
    return /\S/.test(chunk) && !isUndecided(this.#received) ? this.#open() : '';
  }

  async end(): Promise<string> {
    if (this.#received === '') return '';
    const opening = this.#gate ? '' : await this.#open();
    return opening + this.#note(await (this.#gate as Gate).end());
  }

  cancel(): void {
    this.#gate?.cancel();
  }

  async #open(): Promise<string> {
    const exchange = this.#exchange;
    this.#gate = opensAsJson(this.#received) ? exchange.openJson() : exchange.openText();
    return this.#note(await this.#gate.push(this.#received));
  }

  #note(released: string): string {
    this.#released += released;
    return released;
  }
}
