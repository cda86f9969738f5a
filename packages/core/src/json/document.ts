import { type JsonKey, JsonKeys } from './keys.js';
import { Labeller } from './labels.js';
import { tooDeep, tooLong, tooMany } from './lossless.js';
import { HIDDEN_STEP, keyNamer, pathStep, ROOT_PATH } from './path.js';
import { RawNumber } from './raw-number.js';

export interface Limits {
  /** The most characters in one value, all its keys and strings together. Default 4,000,000. */
  readonly maxChars: number;
  /** The deepest nesting of JSON. Default 128. */
  readonly maxDepth: number;
  /** The most strings, numbers, literals, arrays and objects in one value. Default 1,000,000. */
  readonly maxValues: number;
}

/** An edit that is applied to every key and string when a document is rebuilt. */
export type TextEdit = (text: string) => string;

/** Takes a value apart in steps. It yields after each step but the last, so that other work can run. */
export type Opening = Generator<void, JsonDocument, void>;

export const NODES_PER_STEP = 100_000;

// The kinds of node. The first three are fields: they have a text for the guards to check.
export const STRING = 0;
export const NUMBER = 1;
export const KEY = 2;
export const ARRAY = 3;
export const OBJECT = 4;
/** `true`, `false`, `null`, and whatever else has no text, such as binary data. */
export const OTHER = 5;

export const NO_PARENT = -1;

const KIND_MASK = 7;
const DROPPED = 8;
const EDITED = 16;
const POSITION_SHIFT = 5;
const CELLS_PER_NODE = 2;

/** About as many characters as a number has, and never more. Writing it out would take too long. */
function lengthOfNumber(value: number | bigint | RawNumber): number {
  if (typeof value !== 'number')
    return (value instanceof RawNumber ? value.source : `${value}`).length;
  let length = 1;
  if (value < 1e21) for (let bound = 10; value >= bound; bound *= 10) length++;
  return length;
}

/**
 * A string or a JSON value, taken apart for guarding. Its keys and values are nodes, numbered in the
 * order in which they are written. A node takes 16 bytes and no object, and its path is worked out
 * only when someone asks for it.
 */
export abstract class JsonDocument {
  /** How many nodes there are. */
  size = 0;
  /** How many of them are values, not keys. */
  valueCount = 0;
  readonly #limits: Limits;
  /** For each node: its `JsonKey`, its string, its number, or the caller's own object. */
  readonly #contents: unknown[] = [];
  /** For each node: its parent, and then its kind, its flags and its position in the parent. */
  #cells = new Int32Array(8 * CELLS_PER_NODE);
  #edits: Map<number, string> | undefined;
  #labels: (string | undefined)[] | undefined;
  #hiddenKeys: Set<number> | undefined;
  #hasDrops = false;

  // These are used while the nodes are being added.
  #keys: JsonKeys | undefined;
  #labeller: Labeller | undefined;
  #characters = 0;
  #depth = 0;
  #parent = NO_PARENT;
  #position = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The value with its fields as they now stand. What is untouched keeps its identity. */
  abstract rebuild(edit?: TextEdit): unknown;

  kindOf(node: number): number {
    return this.#flagsOf(node) & KIND_MASK;
  }

  parentOf(node: number): number {
    return this.#cells[node * CELLS_PER_NODE] as number;
  }

  /** Whether the node is a key, a string or a number that has not been dropped. */
  isField(node: number): boolean {
    return (this.#flagsOf(node) & (KIND_MASK | DROPPED)) <= KEY;
  }

  isDropped(node: number): boolean {
    return (this.#flagsOf(node) & DROPPED) !== 0;
  }

  /** The text that a guard gave the field, if one did. */
  editOf(field: number): string | undefined {
    return this.#flagsOf(field) & EDITED ? this.#edits?.get(field) : undefined;
  }

  /** What the node held when it was added. */
  contentOf(node: number): unknown {
    return this.#contents[node];
  }

  /** A field's text as the guards so far have left it. */
  textOf(field: number): string {
    return this.editOf(field) ?? this.#originalTextOf(field);
  }

  partOf(field: number): 'key' | 'number' | undefined {
    const kind = this.kindOf(field);
    if (kind === STRING) return undefined;
    return kind === KEY ? 'key' : 'number';
  }

  keyAt(node: number): JsonKey {
    return this.#contents[node] as JsonKey;
  }

  /** The nearest key above a value. Its text is the one from before any guard changed it. */
  keyAbove(field: number): JsonKey | undefined {
    if (this.kindOf(field) === KEY) return undefined;
    for (let node = field; node > 0; node = this.parentOf(node)) {
      if (this.kindOf(node - 1) === KEY) return this.keyAt(node - 1);
    }
    return undefined;
  }

  labelOf(field: number): string | undefined {
    return this.#labels?.[field];
  }

  /** The node's path. Keys that a guard objected to are hidden in it, unless `showsAll` is set. */
  pathOf(node: number, showsAll = false): string {
    if (node === 0) return ROOT_PATH;
    const parent = this.parentOf(node);
    const above = this.pathOf(parent, showsAll);
    if (this.kindOf(parent) === ARRAY) return `${above}[${this.#flagsOf(node) >>> POSITION_SHIFT}]`;
    const key = this.kindOf(node) === KEY ? node : node - 1;
    if (!showsAll && this.#hiddenKeys?.has(key)) return above + HIDDEN_STEP;
    const shared = this.keyAt(key);
    shared.step ??= pathStep(shared.text);
    return above + shared.step;
  }

  /** The first node after this one and everything in it. A key includes its value. */
  endOf(node: number): number {
    const value = this.kindOf(node) === KEY ? node + 1 : node;
    let end = value + 1;
    while (end < this.size && this.parentOf(end) >= value) end++;
    return end;
  }

  /** The texts of all fields that have not been dropped. */
  *texts(): Generator<string> {
    for (let node = 0; node < this.size; node++) if (this.isField(node)) yield this.textOf(node);
  }

  edit(field: number, text: string): void {
    this.#edits ??= new Map();
    this.#edits.set(field, text);
    this.#addFlag(field, EDITED);
  }

  /** Drops a string or a number. For a key, it drops the whole member. */
  drop(field: number): void {
    this.#hasDrops = true;
    const end = this.endOf(field);
    for (let node = field; node < end; node++) this.#addFlag(node, DROPPED);
  }

  /** Takes a key that a guard objected to out of every path that passes through it. */
  hideKey(key: number): void {
    this.#hiddenKeys ??= new Set();
    this.#hiddenKeys.add(key);
  }

  /** The items of an array, or the keys of an object. */
  protected childrenOf(container: number): number[] {
    const children = [];
    let node = container + 1;
    for (; node < this.size && this.parentOf(node) === container; node = this.endOf(node)) {
      children.push(node);
    }
    return children;
  }

  /** Gives an object's edited keys names that differ from each other and from its other keys. */
  protected keyNamerFor(object: number, changes: ReadonlyMap<number, unknown>): TextEdit {
    const unchanged = this.childrenOf(object).filter((key) => !changes.has(key));
    return keyNamer(unchanged.map((key) => this.keyAt(key).text));
  }

  /** Each node that differs from the original, in order, with its new text or `null` if dropped. */
  protected changes(edit: TextEdit | undefined): Map<number, string | null> {
    const changes = new Map<number, string | null>();
    if (!edit && !this.#edits && !this.#hasDrops) return changes;
    for (let node = 0; node < this.size; node++) {
      if (this.isDropped(node)) {
        // A member goes as a whole, so it is listed under its key.
        changes.set(node > 0 && this.kindOf(node - 1) === KEY ? node - 1 : node, null);
        node = this.endOf(node) - 1;
      } else if (this.isField(node)) {
        const isEditable = edit !== undefined && this.kindOf(node) !== NUMBER;
        const text = isEditable ? edit(this.textOf(node)) : this.editOf(node);
        if (text !== undefined && text !== this.#originalTextOf(node)) changes.set(node, text);
      }
    }
    return changes;
  }

  /** The methods that add nodes throw `LimitExceeded`. */
  protected addKey(text: string): JsonKey {
    this.#keys ??= new JsonKeys();
    const key = this.#keys.get(text);
    this.#add(KEY, key, text.length);
    this.#labeller?.key(key.text, key.role);
    return key;
  }

  protected addString(text: string): void {
    this.#label(this.#add(STRING, text, text.length), text);
  }

  protected addNumber(value: number | bigint | RawNumber): void {
    this.#label(this.#add(NUMBER, value, lengthOfNumber(value)));
  }

  protected addOther(value: unknown): void {
    this.#add(OTHER, value, 1);
    this.#labeller?.endValue(undefined);
  }

  protected open(kind: typeof ARRAY | typeof OBJECT, content: unknown): void {
    const { maxDepth } = this.#limits;
    if (this.#depth++ >= maxDepth) throw tooDeep(maxDepth);
    this.#parent = this.#add(kind, content, 1);
    this.#position = 0;
    this.#labeller ??= new Labeller((field, label) => this.#setLabel(field, label));
    this.#labeller.open(kind === ARRAY);
  }

  protected close(): void {
    this.#labeller?.close();
    this.#depth--;
    this.#position = (this.#flagsOf(this.#parent) >>> POSITION_SHIFT) + 1;
    this.#parent = this.parentOf(this.#parent);
  }

  /** Refuses an array that is known to be too long before any of it is read. */
  protected expectValues(count: number): void {
    const { maxValues } = this.#limits;
    if (this.valueCount + count > maxValues) throw tooMany(maxValues);
  }

  /** Makes room for an estimate of the nodes to come, which saves copying the arrays as they grow. */
  protected expectNodes(count: number): void {
    const { maxChars, maxValues } = this.#limits;
    const capacity = Math.min(this.size + Math.ceil(count), maxChars, 2 * maxValues);
    if (capacity * CELLS_PER_NODE > this.#cells.length) this.#grow(capacity);
  }

  #add(kind: number, content: unknown, length: number): number {
    const { maxChars, maxValues } = this.#limits;
    // Everything counts as a character, or shared references could make a small object endless work.
    this.#characters += length || 1;
    if (this.#characters > maxChars) throw tooLong(maxChars);
    if (kind !== KEY && ++this.valueCount > maxValues) throw tooMany(maxValues);
    const node = this.size++;
    if (node * CELLS_PER_NODE === this.#cells.length) this.#grow(node + 128);
    this.#contents[node] = content;
    this.#cells[node * CELLS_PER_NODE] = this.#parent;
    this.#cells[node * CELLS_PER_NODE + 1] = (this.#position++ << POSITION_SHIFT) | kind;
    return node;
  }

  #grow(nodes: number): void {
    const capacity = Math.max(nodes, Math.ceil((this.#cells.length / CELLS_PER_NODE) * 1.5));
    const cells = new Int32Array(capacity * CELLS_PER_NODE);
    cells.set(this.#cells);
    this.#cells = cells;
    this.#contents.length = capacity;
  }

  #label(field: number, text?: string): void {
    const labeller = this.#labeller;
    if (!labeller) return;
    labeller.beginValue();
    this.#setLabel(field, labeller.label);
    labeller.endValue(field, text);
  }

  #setLabel(field: number, label: string | undefined): void {
    if (!label) return;
    this.#labels ??= [];
    while (this.#labels.length < field) this.#labels.push(undefined);
    this.#labels[field] = label;
  }

  #originalTextOf(field: number): string {
    const content = this.#contents[field];
    if (typeof content === 'string') return content;
    if (this.kindOf(field) === KEY) return (content as JsonKey).text;
    return content instanceof RawNumber ? content.source : String(content);
  }

  #flagsOf(node: number): number {
    return this.#cells[node * CELLS_PER_NODE + 1] as number;
  }

  #addFlag(node: number, flag: number): void {
    this.#cells[node * CELLS_PER_NODE + 1] = this.#flagsOf(node) | flag;
  }
}
