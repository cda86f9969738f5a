import type { GuardOutput } from '@banister/core';
import { parseOutput, withDeadline } from '@banister/core/internal';
import * as z from 'zod';
import { follow, recipeFor } from './recipe.js';

/** Where several processes keep outputs. A Keyv instance fits as it is. */
export interface VerdictStore {
  get(key: string): unknown;
  set(key: string, value: string, ttlMs?: number): unknown;
}

export interface Subject {
  readonly key: string;
  readonly text: string;
}

/** The longest wait for a read, and for a write. */
export const STORE_WAIT_MS = 500;
const REST_AFTER_HANG_MS = 5000;

const offset = z.int().min(0);
const entrySchema = z.object({
  output: z.unknown(),
  recipe: z.array(z.union([z.string(), z.tuple([offset, offset])])).optional(),
});

function encode({ modifiedText, ...output }: GuardOutput, text: string): string | undefined {
  if (modifiedText === undefined) return JSON.stringify({ output });
  const recipe = recipeFor(text, modifiedText, output.spans);
  return recipe && JSON.stringify({ output, recipe });
}

function decode(stored: unknown, text: string): GuardOutput | undefined {
  if (typeof stored !== 'string') return undefined;
  const { output, recipe } = entrySchema.parse(JSON.parse(stored));
  return { ...parseOutput(output, text), ...(recipe && { modifiedText: follow(recipe, text) }) };
}

/** A store whose failures, delays and unreadable entries all count as misses. */
export class SharedStore {
  readonly #store: VerdictStore;
  readonly #ttlMs: number;
  #restsUntil = 0;

  constructor(store: VerdictStore, ttlMs: number) {
    this.#store = store;
    this.#ttlMs = ttlMs;
  }

  async read(subjects: readonly Subject[]): Promise<Map<string, GuardOutput>> {
    const found = new Map<string, GuardOutput>();
    await this.#forEach(subjects, async ({ key, text }) => {
      const output = decode(await this.#store.get(key), text);
      if (output) found.set(key, output);
    });
    // A copy, which late answers cannot change.
    return new Map(found);
  }

  write(outputs: readonly (Subject & { output: GuardOutput })[]): Promise<void> {
    return this.#forEach(outputs, async ({ key, text, output }) => {
      const entry = encode(output, text);
      if (entry) await this.#store.set(key, entry, this.#ttlMs);
    });
  }

  async #forEach<T>(items: readonly T[], operate: (item: T) => Promise<void>): Promise<void> {
    if (performance.now() < this.#restsUntil) return;
    try {
      await withDeadline(() => Promise.allSettled(items.map(operate)), STORE_WAIT_MS);
    } catch {
      this.#restsUntil = performance.now() + REST_AFTER_HANG_MS;
    }
  }
}
