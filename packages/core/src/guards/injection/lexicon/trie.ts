const MAX_NODES = 1 << 15;
const ROW_BITS = 5;
const SLOT_BITS = 15;
const FIRST_NON_LATIN = 0x370;

/** A space or a to z: the letters whose low five bits tell them apart. */
const isCommon = (letter: number) => (letter >= 97 && letter <= 122) || letter === 32;

/** Maps runs of code units to bytes. The root is node 0. */
export class Trie {
  /** Each node's value, 0 for none. */
  readonly values = new Uint8Array(MAX_NODES);
  // Common letters index a row for each node; the rest share an open-addressed table after the rows.
  private readonly targets = new Uint16Array((MAX_NODES << ROW_BITS) + (1 << SLOT_BITS));
  private readonly rareEdges = new Int32Array(1 << SLOT_BITS);
  private nodes = 1;
  /** Adds the keys in other scripts than Latin. It is called when such a letter is first looked up. */
  addOtherScripts: (() => void) | undefined = undefined;

  /** The node that `letter` leads to, or 0. */
  step(node: number, letter: number): number {
    if (letter >= FIRST_NON_LATIN && this.addOtherScripts) {
      this.addOtherScripts();
      this.addOtherScripts = undefined;
    }
    return this.targets[this.placeOf(node, letter)] as number;
  }

  /** Keeps an earlier value for the same key. */
  add(key: Uint16Array, length: number, value: number): void {
    let node = 0;
    for (let at = 0; at < length; at++) {
      const letter = key[at] as number;
      const place = this.placeOf(node, letter);
      if (this.targets[place] === 0) {
        if (this.nodes === MAX_NODES) throw new RangeError('The lexicon has outgrown its trie');
        if (!isCommon(letter)) this.rareEdges[this.slotOf(node, letter)] = (node << 16) | letter;
        this.targets[place] = this.nodes++;
      }
      node = this.targets[place] as number;
    }
    this.values[node] ||= value;
  }

  private placeOf(node: number, letter: number): number {
    if (isCommon(letter)) return (node << ROW_BITS) | (letter & 31);
    return (MAX_NODES << ROW_BITS) + this.slotOf(node, letter);
  }

  private slotOf(node: number, letter: number): number {
    const { rareEdges } = this;
    const edge = (node << 16) | letter;
    let slot = Math.imul(edge, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (rareEdges[slot] !== edge && rareEdges[slot] !== 0) {
      slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
    }
    return slot;
  }
}
