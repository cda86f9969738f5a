import type { GuardInput, GuardOutput } from '../contract/guard.js';
import { digest } from '../support/digest.js';
import { Lru } from '../support/lru.js';
import { isRecord } from '../support/values.js';

const MAX_CHARACTERS = 4_000_000;
const ENTRY_OVERHEAD = 200;
const LIFETIME_MS = 60 * 60 * 1000;

/** Stops at anything JSON would flatten, since two different contexts must never share a key. */
function requirePlain(_key: string, value: unknown): unknown {
  const isExotic = isRecord(value) && Object.getPrototypeOf(value) !== Object.prototype;
  if (isExotic || typeof value === 'function') throw new TypeError('not plain data');
  return value;
}

/** What an asynchronous guard said about a conversation's messages, which hosts keep resending. */
export class VerdictMemory {
  /** Set once the guard has answered with a promise. A synchronous guard is simply asked again. */
  isCostly = false;
  readonly #outputs = new Lru<GuardOutput>(MAX_CHARACTERS);

  /** Gives `undefined` for an input that cannot be told apart from others by its JSON form. */
  async keyOf({ signal: _, ...input }: GuardInput): Promise<string | undefined> {
    try {
      return await digest(JSON.stringify(input, requirePlain));
    } catch {
      return undefined;
    }
  }

  recall(key: string | undefined): GuardOutput | undefined {
    return key === undefined ? undefined : this.#outputs.get(key);
  }

  remember(key: string | undefined, { raw: _, usage: __, ...output }: GuardOutput): void {
    if (key === undefined) return;
    const weight = ENTRY_OVERHEAD * (1 + (output.spans?.length ?? 0));
    this.#outputs.set(key, output, weight + (output.modifiedText?.length ?? 0), LIFETIME_MS);
  }
}
