import { ARRAY, JsonDocument, type Limits, NO_PARENT, OBJECT, type TextEdit } from './document.js';
import { RawNumber } from './lossless.js';
import { keyNamer } from './path.js';

/** The size of a long array is estimated from this many items. */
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

/** A string or a JavaScript value as a document. It throws `LimitExceeded`, also for a cycle. */
export class ValueDocument extends JsonDocument {
  /** The caller's objects that were read through `jsonView`, by the node of that view. */
  #viewed: Map<number, unknown> | undefined;

  constructor(value: unknown, limits: Limits) {
    super(limits);
    this.#addValue(value);
  }

  rebuild(edit?: TextEdit): unknown {
    const changes = this.changes(edit);
    if (changes.size === 0) return this.#originalOf(0);
    if (changes.has(0)) return changes.get(0) ?? '';
    const changedContainers = new Set<number>();
    for (const node of changes.keys()) {
      let above = this.parentOf(node);
      for (; above !== NO_PARENT && !changedContainers.has(above); above = this.parentOf(above)) {
        changedContainers.add(above);
      }
    }

    const build = (node: number): unknown => {
      if (!changedContainers.has(node)) return changes.get(node) ?? this.#originalOf(node);
      const children = this.#childrenOf(node).filter((child) => changes.get(child) !== null);
      if (this.kindOf(node) === ARRAY) return children.map(build);
      const keyAt = (key: number) => this.keyAt(key).text;
      const rename = keyNamer(children.filter((key) => !changes.has(key)).map(keyAt));
      return Object.fromEntries(
        children.map((key) => {
          const edited = changes.get(key);
          return [typeof edited === 'string' ? rename(edited) : keyAt(key), build(key + 1)];
        }),
      );
    };
    return build(0);
  }

  /** The items of an array, or the keys of an object. */
  #childrenOf(container: number): number[] {
    const children = [];
    let node = container + 1;
    for (; node < this.size && this.parentOf(node) === container; node = this.endOf(node)) {
      children.push(node);
    }
    return children;
  }

  #originalOf(node: number): unknown {
    return this.#viewed?.get(node) ?? this.contentOf(node);
  }

  #addValue(value: unknown, isView = false): void {
    if (typeof value === 'string') this.addString(value);
    else if (typeof value === 'number' || typeof value === 'bigint') this.addNumber(value);
    else if (typeof value !== 'object' || value === null) this.addOther(value);
    else if (isPlainContainer(value)) this.#addContainer(value);
    else if (value instanceof RawNumber) this.addNumber(value);
    else if (isBinary(value)) this.addOther(value);
    else this.#addThroughView(value, isView ? value : jsonView(value));
  }

  #addThroughView(value: object, view: unknown): void {
    if (view === value) {
      this.#addContainer(value);
      return;
    }
    this.#viewed ??= new Map();
    this.#viewed.set(this.size, value);
    this.#addValue(view, true);
  }

  #addContainer(container: object): void {
    if (Array.isArray(container)) {
      this.open(ARRAY, container);
      this.expectValues(container.length);
      const start = this.size;
      for (let index = 0; index < container.length; index++) {
        if (index === SAMPLE_ITEMS) {
          this.expectNodes(((this.size - start) / index) * (container.length - index) + 16);
        }
        this.#addValue(container[index]);
      }
    } else {
      this.open(OBJECT, container);
      for (const key of Object.keys(container)) {
        this.addKey(key);
        this.#addValue((container as Record<string, unknown>)[key]);
      }
    }
    this.close();
  }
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
