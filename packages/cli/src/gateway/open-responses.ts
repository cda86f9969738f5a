import type { ServerResponse } from 'node:http';

/**
 * The responses that are under way. They are not kept in a `Set`: one that changes with every request
 * leaves a chain of old tables behind, and those keep finished requests alive until a full collection.
 */
export class OpenResponses {
  readonly #slots: (ServerResponse | undefined)[] = [];
  readonly #freeSlots: number[] = [];

  get size(): number {
    return this.#slots.length - this.#freeSlots.length;
  }

  /** Keeps a response until it closes, and then calls `onClosed`. */
  add(response: ServerResponse, onClosed: () => void): void {
    const slot = this.#freeSlots.pop() ?? this.#slots.length;
    this.#slots[slot] = response;
    response.once('close', () => {
      this.#slots[slot] = undefined;
      this.#freeSlots.push(slot);
      onClosed();
    });
  }

  /** Each response that has not begun will tell its client not to use the connection again. */
  stopKeepAlive(): void {
    for (const response of this.#slots) if (response) response.shouldKeepAlive = false;
  }
}
