import type { GuardOutput } from '@banister/core';
import { parseOutput, withDeadline } from '@banister/core/internal';
import * as z from 'zod';
import { follow, recipeFor } from './recipe.js';

/** Where several processes keep verdicts. A Keyv instance fits as it is. */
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
  verdict: z.unknown(),
  recipe: z.array(z.union([z.string(), z.tuple([offset, offset])])).optional(),
});

function encode({ modifiedText, ...verdict }: GuardOutput, text: string): string | undefined {
  if (modifiedText === undefined) return JSON.stringify({ verdict });
  const recipe = recipeFor(text, modifiedText, verdict.spans);
  return recipe && JSON.stringify({ verdict, recipe });
}

function decode(stored: unknown, text: string): GuardOutput | undefined {
  if (typeof stored !== 'string') return undefined;
  const { verdict, recipe } = entrySchema.parse(JSON.parse(stored));
  return { ...parseOutput(verdict, text), ...(recipe && { modifiedText: follow(recipe, text) }) };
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
      const verdict = decode(await this.#store.get(key), text);
      if (verdict) found.set(key, verdict);
    });
    // A copy, which late answers cannot change.
    return new Map(found);
  }

  write(verdicts: readonly (Subject & { verdict: GuardOutput })[]): Promise<void> {
    return this.#forEach(verdicts, async ({ key, text, verdict }) => {
      const entry = encode(verdict, text);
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
