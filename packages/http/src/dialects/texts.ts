import type { Gate } from '@banister/core/internal';
import type { Call } from '../call.js';

/** A gate for a text that may turn out to be JSON, which then stays JSON. */
export function openGate(call: Call): Gate {
  let gate: Gate | undefined;
  let blank = '';
  return {
    push(chunk) {
      if (gate) return gate.push(chunk);
      blank += chunk;
      if (chunk.trim() === '') return '';
      gate = call.startsJson(blank) ? call.exchange.openJson() : call.exchange.openText();
      return gate.push(blank);
    },
    end: () => (gate ? gate.end() : blank),
    cancel: () => gate?.cancel(),
  };
}

/** The texts of one reply that are under way, each behind its own gate. */
export class Texts {
  readonly #call: Call;
  readonly #open = new Map<string, { gate: Gate; sendRest: (text: string) => void }>();

  constructor(call: Call) {
    this.#call = call;
  }

  /** Gives what may be released. `sendRest` gets what is still held when the text closes. */
  push(key: string, chunk: string, sendRest: (text: string) => void): string | Promise<string> {
    let text = this.#open.get(key);
    if (!text) {
      text = { gate: openGate(this.#call), sendRest };
      this.#open.set(key, text);
    }
    return text.gate.push(chunk);
  }

  async close(key: string): Promise<void> {
    const text = this.#open.get(key);
    if (!text) return;
    const rest = await text.gate.end();
    this.#open.delete(key);
    if (rest !== '') text.sendRest(rest);
  }

  async closeAll(prefix = ''): Promise<void> {
    for (const key of this.#open.keys()) if (key.startsWith(prefix)) await this.close(key);
  }

  cancel(): void {
    for (const { gate } of this.#open.values()) gate.cancel();
    this.#open.clear();
  }
}
