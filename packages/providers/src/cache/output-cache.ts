import type { GuardOutput } from '@banister/core';
import { compact, digest, Lru } from '@banister/core/internal';
import { Flight } from './flight.js';
import { SharedStore, type Subject, type VerdictStore } from './shared-store.js';

/** Gets fresh outputs, in the order of the texts. */
export type Ask = (texts: readonly string[], signal: AbortSignal) => Promise<GuardOutput[]>;

type Outputs = Map<string, GuardOutput>;

// The version changes with the form of an entry, or with a prompt or rule behind an output.
const KEY_PREFIX = 'banister:v2:';
const MEMORY_CHARACTERS = 8_000_000;

/** An output for reuse. It has no `raw`, which may quote the text, and no token counts. */
function forReuse({ raw: _, usage, ...output }: GuardOutput): GuardOutput {
  return { ...output, usage: compact({ modelId: usage?.modelId, latencyMs: 0 }) };
}

/** Answers from memory, from a check under way or from the shared store before it asks. */
export class OutputCache {
  // Kept as JSON, so that no caller can change what the next one gets.
  readonly #memory = new Lru<string>(MEMORY_CHARACTERS);
  readonly #flights = new Map<string, Flight<Outputs>>();
  readonly #shared: SharedStore | undefined;
  readonly #ttlMs: number;

  constructor(store: VerdictStore | undefined, ttlMs: number) {
    this.#shared = store && new SharedStore(store, ttlMs);
    this.#ttlMs = ttlMs;
  }

  /** The outputs on distinct texts. `scope` is everything else that they depend on. */
  async outputs(
    scope: unknown,
    texts: readonly string[],
    ask: Ask,
    signal: AbortSignal,
  ): Promise<GuardOutput[]> {
    const scopeHash = await digest(scope);
    const subjects = await Promise.all(
      texts.map(async (text) => ({ text, key: KEY_PREFIX + (await digest([scopeHash, text])) })),
    );
    signal.throwIfAborted();

    const remembered = subjects.map(({ key }) => this.#memory.get(key));
    const unknown = subjects.filter((_, index) => !remembered[index]);
    const unasked = unknown.filter(({ key }) => this.#flights.get(key)?.isAbandoned ?? true);
    const own = unasked.length > 0 ? this.#start(unasked, ask) : undefined;

    const fresh: Outputs = new Map();
    const flights = new Set(unknown.flatMap(({ key }) => this.#flights.get(key) ?? []));
    await Promise.all(
      Array.from(flights, async (flight) => {
        for (const [key, output] of await flight.join(signal)) {
          fresh.set(key, flight === own ? output : structuredClone(forReuse(output)));
        }
      }),
    );
    return subjects.map(({ key }, index) => {
      const entry = remembered[index];
      return entry ? JSON.parse(entry) : fresh.get(key);
    });
  }

  #start(subjects: readonly Subject[], ask: Ask): Flight<Outputs> {
    const flight: Flight<Outputs> = new Flight((signal) =>
      this.#obtain(subjects, ask, signal).finally(() => {
        for (const { key } of subjects) {
          if (this.#flights.get(key) === flight) this.#flights.delete(key);
        }
      }),
    );
    for (const { key } of subjects) this.#flights.set(key, flight);
    return flight;
  }

  async #obtain(subjects: readonly Subject[], ask: Ask, signal: AbortSignal): Promise<Outputs> {
    const outputs: Outputs = (await this.#shared?.read(subjects)) ?? new Map();
    for (const [key, output] of outputs) this.#remember(key, output);
    const missing = subjects.filter(({ key }) => !outputs.has(key));
    if (missing.length === 0) return outputs;

    const texts = missing.map(({ text }) => text);
    const answers = await ask(texts, signal);
    const reusable = missing.map((subject, index) => {
      const answer = answers[index] as GuardOutput;
      outputs.set(subject.key, answer);
      return { ...subject, output: forReuse(answer) };
    });
    for (const { key, output } of reusable) this.#remember(key, output);
    await this.#shared?.write(reusable);
    return outputs;
  }

  #remember(key: string, output: GuardOutput): void {
    const entry = JSON.stringify(output);
    this.#memory.set(key, entry, key.length + entry.length, this.#ttlMs);
  }
}
