interface Entry<Value> {
  /** The key as it was stored. Keeping an equal string from each lookup would only make garbage. */
  readonly key: string;
  readonly value: Value;
  readonly weight: number;
  readonly expiresAt: number;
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
    this.#put(entry);
    return entry.value;
  }

  set(key: string, value: Value, weight: number, ttlMs = Infinity): void {
    this.#take(key);
    if (weight > this.#maxWeight) return;
    this.#put({ key, value, weight, expiresAt: Date.now() + ttlMs });
    if (this.#weight <= this.#maxWeight) return;
    for (const oldest of this.#entries.keys()) {
      this.#take(oldest);
      if (this.#weight <= this.#maxWeight) break;
    }
  }

  /** Drops the entries that have expired, and gives the number of those that are left. */
  dropExpired(): number {
    const now = Date.now();
    for (const { key, expiresAt } of this.#entries.values()) if (expiresAt <= now) this.#take(key);
    return this.#entries.size;
  }

  #take(key: string): Entry<Value> | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(entry.key);
    this.#weight -= entry.weight;
    return entry;
  }

  #put(entry: Entry<Value>): void {
    this.#entries.set(entry.key, entry);
    this.#weight += entry.weight;
  }
}
