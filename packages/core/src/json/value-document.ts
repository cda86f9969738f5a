import {
  ARRAY,
  JsonDocument,
  type Limits,
  NO_PARENT,
  NODES_PER_STEP,
  OBJECT,
  type Opening,
  type TextEdit,
} from './document.js';
import { setMember } from './lossless.js';
import { RawNumber } from './raw-number.js';

/** The size of a long array or object is estimated from this many children. */
const SAMPLE_ITEMS = 16;

const isBinary = (value: object) =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob;

const hasToJson = (value: object): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown }).toJSON === 'function';

/** Whether an object is an array or a plain object, which JSON writes just as it is. */
export function isPlainContainer(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === Array.prototype || !prototype;
  return isPlain && !hasToJson(value);
}

/** What a host would serialise in the object's place. */
function jsonView(value: object): unknown {
  if (hasToJson(value)) return value.toJSON();
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Error) return { ...value, name: value.name, message: value.message };
  return value instanceof String || value instanceof Number ? value.valueOf() : value;
}

/** An array or an object whose children are being added. */
interface OpenContainer {
  readonly children: Record<string | number, unknown>;
  /** It is absent for an array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  /** The node of its first child. */
  readonly start: number;
  index: number;
}

/** A string or a JavaScript value as a document. It throws `LimitExceeded`, also for a cycle. */
export class ValueDocument extends JsonDocument {
  /** The caller's objects that were read through `jsonView`, by the node of that view. */
  #viewed: Map<number, unknown> | undefined;

  readonly #unfinished: OpenContainer[] = [];

  /** It reads the whole value, unless `nodes` says how much of it. */
  constructor(value: unknown, limits: Limits, nodes = Infinity) {
    super(limits);
    this.#addValue(value);
    this.read(nodes);
  }

  /** Adds about this many more nodes, and says whether the value has been read to its end. */
  read(nodes: number): boolean {
    const unfinished = this.#unfinished;
    for (const stop = this.size + nodes; unfinished.length > 0 && this.size < stop; ) {
      const container = unfinished[unfinished.length - 1] as OpenContainer;
      const { children, keys, length, start } = container;
      const index = container.index++;
      if (index === length) {
        unfinished.pop();
        this.close();
        continue;
      }
      if (index === SAMPLE_ITEMS)
        this.expectNodes(((this.size - start) / index) * (length - index) + 16);
      const key = keys?.[index];
      if (key !== undefined) this.addKey(key);
      this.#addValue(key === undefined ? children[index] : children[key]);
    }
    return unfinished.length === 0;
  }

  rebuild(edit?: TextEdit): unknown {
    const changes = this.changes(edit);
    if (changes.size === 0) return this.#originalOf(0);
    if (changes.has(0)) return changes.get(0) ?? '';
    // A container counts as changed if anything in it is.
    const isChanged = new Uint8Array(this.size);
    for (const changed of changes.keys()) {
      let node = changed;
      for (; node !== NO_PARENT && !isChanged[node]; node = this.parentOf(node))
        isChanged[node] = 1;
    }
    const changeOf = (node: number) => (isChanged[node] ? changes.get(node) : undefined);

    const buildObject = (object: number) => {
      const members: Record<string, unknown> = {};
      let rename: TextEdit | undefined;
      for (const key of this.childrenOf(object)) {
        let name = changeOf(key);
        if (name === null) continue;
        if (name !== undefined) {
          rename ??= this.keyNamerFor(object, changes);
          name = rename(name);
        }
        setMember(members, name ?? this.keyAt(key).text, build(key + 1));
      }
      return members;
    };
    const build = (node: number): unknown => {
      if (!isChanged[node]) return this.#originalOf(node);
      const kind = this.kindOf(node);
      if (kind === OBJECT) return buildObject(node);
      if (kind !== ARRAY) return changes.get(node) ?? this.#originalOf(node);
      return this.childrenOf(node)
        .filter((item) => changeOf(item) !== null)
        .map(build);
    };
    return build(0);
  }

  #originalOf(node: number): unknown {
    return this.#viewed?.get(node) ?? this.contentOf(node);
  }

  #addValue(value: unknown, isView = false): void {
    if (typeof value === 'string') this.addString(value);
    else if (typeof value === 'number' || typeof value === 'bigint') this.addNumber(value);
    else if (typeof value !== 'object' || value === null) this.addOther(value);
    else if (isPlainContainer(value)) this.#openContainer(value);
    else if (value instanceof RawNumber) this.addNumber(value);
    else if (isBinary(value)) this.addOther(value);
    else this.#addThroughView(value, isView ? value : jsonView(value));
  }

  #addThroughView(value: object, view: unknown): void {
    if (view === value) {
      this.#openContainer(value);
      return;
    }
    this.#viewed ??= new Map();
    this.#viewed.set(this.size, value);
    this.#addValue(view, true);
  }

  #openContainer(container: object): void {
    const keys = Array.isArray(container) ? undefined : Object.keys(container);
    const { length } = keys ?? (container as unknown[]);
    this.open(keys ? OBJECT : ARRAY, container);
    this.expectValues(length);
    const children = container as Record<string | number, unknown>;
    this.#unfinished.push({ children, keys, length, index: 0, start: this.size });
  }
}

/** Opens a string or a JavaScript value. Throws `LimitExceeded`, also for a cycle. */
export function* openValue(value: unknown, limits: Limits): Opening {
  const document = new ValueDocument(value, limits, 0);
  while (!document.read(NODES_PER_STEP)) yield;
  return document;
}

/** Stands for a value that is past the limits. It has no fields, and gives the value back as it is. */
export class UnreadDocument extends JsonDocument {
  readonly #value: unknown;

  constructor(value: unknown, limits: Limits) {
    super(limits);
    this.#value = value;
  }

  rebuild(): unknown {
    return this.#value;
  }
}
