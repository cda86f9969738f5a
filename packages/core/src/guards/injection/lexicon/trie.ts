const SLOT_BITS = 16;
const MAX_NODES = 1 << 15;

/** Maps runs of code units to bytes. Edges sit in one open-addressed table; the root is node 0. */
export class Trie {
  /** Each node's value, 0 for none. */
  readonly values = new Uint8Array(MAX_NODES);
  private readonly edges = new Int32Array(1 << SLOT_BITS);
  private readonly targets = new Uint16Array(1 << SLOT_BITS);
  private nodes = 1;

  /** The node that `letter` leads to, or 0. */
  step(node: number, letter: number): number {
    return this.targets[this.slotOf((node << 16) | letter)] as number;
  }

  /** Keeps an earlier value for the same key. */
  add(key: Iterable<number>, value: number): void {
    let node = 0;
    for (const letter of key) {
      const edge = (node << 16) | letter;
      const slot = this.slotOf(edge);
      if (this.edges[slot] === 0) {
        if (this.nodes === MAX_NODES) throw new RangeError('The lexicon has outgrown its trie');
        this.edges[slot] = edge;
        this.targets[slot] = this.nodes++;
      }
      node = this.targets[slot] as number;
    }
    this.values[node] ||= value;
  }

  private slotOf(edge: number): number {
    const { edges } = this;
    let slot = Math.imul(edge, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (edges[slot] !== edge && edges[slot] !== 0) slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
    return slot;
  }
}
