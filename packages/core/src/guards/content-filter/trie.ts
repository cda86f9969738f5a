export const ROOT = 0;
export const DEAD_END = -1;

/** A trie in one flat hash table, so that a step costs the same however many words it holds. */
export class Trie {
  /** Triples of parent node, UTF-16 unit and child node. A child of 0 marks an empty slot. */
  readonly #edges: Int32Array;
  readonly #shift: number;
  readonly #wordAt: Int32Array;

  constructor(words: readonly string[]) {
    const maxNodes = words.reduce((sum, word) => sum + word.length, 1);
    const bits = Math.max(8, Math.ceil(Math.log2(maxNodes * 2)));
    this.#edges = new Int32Array(3 << bits);
    this.#shift = 32 - bits;
    this.#wordAt = new Int32Array(maxNodes).fill(-1);
    let nodes = 1;
    words.forEach((word, wordIndex) => {
      let node = ROOT;
      for (let index = 0; index < word.length; index++) {
        const unit = word.charCodeAt(index);
        const slot = this.#slot(node, unit);
        if (this.#edges[slot + 2] === 0) this.#edges.set([node, unit, nodes++], slot);
        node = this.#edges[slot + 2] as number;
      }
      this.#wordAt[node] = wordIndex;
    });
  }

  /** The node reached from `node` by reading `units`, or `DEAD_END`. */
  step(node: number, units: string): number {
    let reached = node;
    for (let index = 0; index < units.length; index++) {
      reached = this.#edges[this.#slot(reached, units.charCodeAt(index)) + 2] as number;
      if (reached === 0) return DEAD_END;
    }
    return reached;
  }

  /** The index of the word that ends at `node`, or -1. */
  wordAt(node: number): number {
    return this.#wordAt[node] as number;
  }

  #slot(node: number, unit: number): number {
    const edges = this.#edges;
    let slot = 3 * (Math.imul(Math.imul(node, 65599) + unit, 0x9e3779b1) >>> this.#shift);
    while (edges[slot + 2] !== 0 && (edges[slot] !== node || edges[slot + 1] !== unit)) {
      slot = slot + 3 === edges.length ? 0 : slot + 3;
    }
    return slot;
  }
}
