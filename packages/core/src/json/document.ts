import { RawNumber, tooDeep, tooLong } from './lossless.js';
import { HIDDEN_STEP, keyNamer, pathStep, ROOT_PATH } from './path.js';

export interface Limits {
  /** The most characters in one value, all its keys and strings together. Default 4,000,000. */
  readonly maxChars: number;
  /** The deepest nesting of JSON. Default 128. */
  readonly maxDepth: number;
}

/** One string, key or number of a value. Guards edit `text` or set `dropped`. */
export interface Field {
  text: string;
  path: string;
  dropped: boolean;
  readonly original: string;
  readonly key: string | undefined;
  readonly part: 'key' | 'number' | undefined;
  /** For a key: the range of fields that its member takes up, itself included. */
  member?: { start: number; end: number };
}

/** A value taken apart for guarding. */
export interface GuardedDocument {
  readonly fields: readonly Field[];
  /** The value with its fields as they now stand. What is untouched keeps its identity. */
  rebuild(edit?: (text: string) => string): unknown;
}

const DROPPED = Symbol('dropped');
type Rebuild = (edit?: (text: string) => string) => unknown;

export function createField(text: string, path: string, key?: string, part?: Field['part']): Field {
  return { text, path, dropped: false, original: text, key, part };
}

/** A field's text after a last edit, which numbers are spared. */
export const finalText = ({ text, part }: Field, edit?: (text: string) => string): string =>
  edit && part !== 'number' ? edit(text) : text;

const isBinary = (value: object) =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob;

/** What a host would serialise in the object's place. */
function jsonView(value: object): unknown {
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Error) return { ...value, name: value.name, message: value.message };
  return value instanceof String || value instanceof Number ? value.valueOf() : value;
}

/** Takes a string or a JSON value apart. Throws `LimitExceeded`, also for a cycle. */
export function openDocument(root: unknown, { maxChars, maxDepth }: Limits): GuardedDocument {
  const fields: Field[] = [];
  let size = 0;

  function count(characters: number): void {
    size += characters;
    if (size > maxChars) throw tooLong(maxChars);
  }

  function add(text: string, path: string, key?: string, part?: Field['part']): Field {
    count(text.length || 1);
    const field = createField(text, path, key, part);
    fields.push(field);
    return field;
  }

  function leaf(value: unknown, field: Field): Rebuild {
    return (edit) => {
      if (field.dropped) return DROPPED;
      const text = finalText(field, edit);
      return text === field.original ? value : text;
    };
  }

  function list(items: readonly unknown[], path: string, depth: number, key?: string): Rebuild {
    const children = Array.from(items, (item, index) =>
      walk(item, `${path}[${index}]`, depth, key),
    );
    return (edit) => {
      const built = children.map((child) => child(edit));
      const same = built.every((item, index) => Object.is(item, items[index]));
      return same ? items : built.filter((item) => item !== DROPPED);
    };
  }

  function record(object: object, path: string, depth: number): Rebuild {
    const members = Object.entries(object).map(([key, value]) => {
      const start = fields.length;
      const name = add(key, path + pathStep(key), undefined, 'key');
      const child = walk(value, name.path, depth, key);
      name.member = { start, end: fields.length };
      return { key, value, name, child };
    });
    return (edit) => {
      const built = members.map(({ key, value, name, child }) => ({
        key,
        value,
        newKey: finalText(name, edit),
        newValue: name.dropped ? DROPPED : child(edit),
      }));
      const kept = built.filter(({ key, newKey }) => key === newKey);
      const sameKeys = kept.length === built.length;
      if (sameKeys && built.every(({ value, newValue }) => Object.is(value, newValue)))
        return object;
      const rename = keyNamer(kept.map(({ key }) => key));
      return Object.fromEntries(
        built
          .filter(({ newValue }) => newValue !== DROPPED)
          .map(({ key, newKey, newValue }) => [key === newKey ? key : rename(newKey), newValue]),
      );
    };
  }

  function walk(
    value: unknown,
    path: string,
    depth: number,
    key?: string,
    viewed = false,
  ): Rebuild {
    if (typeof value === 'string') return leaf(value, add(value, path, key));
    if (typeof value === 'number' || typeof value === 'bigint' || value instanceof RawNumber) {
      const text = value instanceof RawNumber ? value.source : String(value);
      return leaf(value, add(text, path, key, 'number'));
    }
    // Containers count too, or shared references could make a small object endless work.
    count(1);
    if (typeof value !== 'object' || value === null || isBinary(value)) return () => value;
    const view = viewed ? value : jsonView(value);
    if (view !== value) {
      const rebuild = walk(view, path, depth, key, true);
      return (edit) => {
        const built = rebuild(edit);
        return built === view ? value : built;
      };
    }
    if (depth >= maxDepth) throw tooDeep(maxDepth);
    return Array.isArray(value)
      ? list(value, path, depth + 1, key)
      : record(value, path, depth + 1);
  }

  const rebuild = walk(root, ROOT_PATH, 0);
  return {
    fields,
    rebuild(edit) {
      const built = rebuild(edit);
      return built === DROPPED ? '' : built;
    },
  };
}

const fieldsUnder = (document: GuardedDocument, field: Field) =>
  field.member ? document.fields.slice(field.member.start, field.member.end) : [field];

/** Drops a string or a number; for a key, its whole member. */
export function dropField(document: GuardedDocument, field: Field): void {
  for (const inner of fieldsUnder(document, field)) inner.dropped = true;
}

/** Takes a key that a guard objected to out of every path that passes through it. */
export function hideKey(document: GuardedDocument, key: Field): void {
  const { path } = key;
  if (path.endsWith(HIDDEN_STEP)) return;
  const hidden = path.slice(0, -pathStep(key.original).length) + HIDDEN_STEP;
  for (const inner of fieldsUnder(document, key))
    inner.path = hidden + inner.path.slice(path.length);
}
