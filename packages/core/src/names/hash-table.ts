/** A map from 32-bit hashes to positive integers. It is far smaller and quicker to fill than a `Map`. */
export class HashTable {
  /** Each key is followed by its value. */
  readonly #slots: Int32Array;
  readonly #shift: number;

  constructor(capacity: number) {
    const bits = Math.ceil(Math.log2(capacity * 1.5 + 2));
    this.#slots = new Int32Array(2 << bits);
    this.#shift = 32 - bits;
  }

  #slotOf(key: number): number {
    const slots = this.#slots;
    let slot = (Math.imul(key, 0x9e3779b1) >>> this.#shift) << 1;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  /** The key's value, or 0. */
  get(key: number): number {
    return this.#slots[this.#slotOf(key) + 1] as number;
  }

  set(key: number, value: number): void {
    const slot = this.#slotOf(key);
    this.#slots[slot] = key;
    this.#slots[slot + 1] = value;
  }
}
