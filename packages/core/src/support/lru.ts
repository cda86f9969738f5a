interface Entry<Value> {
  value: Value;
  weight: number;
  expiresAt: number;
}

/** A cache that drops its least recently used entries to stay under a total weight. */
export class Lru<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  readonly #maxWeight: number;
  #weight = 0;

  constructor(maxWeight: number) {
    this.#maxWeight = maxWeight;
  }

  get(key: string): Value | undefined {
    const entry = this.#take(key);
    if (!entry || entry.expiresAt <= Date.now()) return undefined;
    this.#put(key, entry);
    return entry.value;
  }

  set(key: string, value: Value, weight: number, ttlMs = Infinity): void {
    this.#take(key);
    if (weight > this.#maxWeight) return;
    this.#put(key, { value, weight, expiresAt: Date.now() + ttlMs });
    for (const oldest of this.#entries.keys()) {
      if (this.#weight <= this.#maxWeight) break;
      this.#take(oldest);
    }
  }

  #take(key: string): Entry<Value> | undefined {
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    this.#weight -= entry?.weight ?? 0;
    return entry;
  }

  #put(key: string, entry: Entry<Value>): void {
    this.#entries.set(key, entry);
    this.#weight += entry.weight;
  }
}
