import {
  ARRAY,
  JsonDocument,
  KEY,
  type Limits,
  NODES_PER_STEP,
  OBJECT,
  type Opening,
  type TextEdit,
} from './document.js';
import type { JsonKey } from './keys.js';
import { LimitExceeded, parseJson, stringifyJson, tooLong } from './lossless.js';
import { isJson, JsonTokens, opensLikeJson } from './tokens.js';
import { ValueDocument } from './value-document.js';

/** The size of a long text is estimated from this many nodes. */
const SAMPLE_NODES = 128;

/** Notices a key that occurs twice in one object, without making a set for each object. */
class RepeatedKeys {
  wasFound = false;
  readonly #objects: number[] = [];
  /** The keys of the open objects, each with the outer object that it had before. */
  readonly #keys: JsonKey[] = [];
  readonly #outerObjects: number[] = [];

  open(node: number): void {
    this.#objects.push(node);
  }

  add(key: JsonKey): void {
    const object = this.#objects[this.#objects.length - 1] as number;
    if (key.object === object) {
      this.wasFound = true;
      return;
    }
    this.#keys.push(key);
    this.#outerObjects.push(key.object);
    key.object = object;
  }

  close(): void {
    const object = this.#objects.pop();
    const keys = this.#keys;
    while (keys.length > 0 && keys[keys.length - 1]?.object === object) {
      (keys.pop() as JsonKey).object = this.#outerObjects.pop() as number;
    }
  }
}

/** Where each node starts and ends in a valid JSON text. */
function locateNodes(source: string, size: number): { starts: Int32Array; ends: Int32Array } {
  const [starts, ends] = [new Int32Array(size), new Int32Array(size)];
  const tokens = new JsonTokens(source);
  const containers: number[] = [];
  let node = 0;
  for (let token = tokens.next(); token !== 'end'; token = tokens.next()) {
    if (token === 'close') ends[containers.pop() as number] = tokens.end;
    else {
      if (token === 'array' || token === 'object') containers.push(node);
      starts[node] = tokens.start;
      ends[node++] = tokens.end;
    }
  }
  return { starts, ends };
}

/** Serialised JSON as a document. Edits are written into the source, which keeps its layout. */
class TextDocument extends JsonDocument {
  isValid = false;
  readonly repeatedKeys = new RepeatedKeys();
  readonly #source: string;
  readonly #tokens: JsonTokens;
  #latestKey: JsonKey | undefined;

  constructor(source: string, limits: Limits) {
    super(limits);
    this.#source = source;
    this.#tokens = new JsonTokens(source);
  }

  rebuild(edit?: TextEdit): string {
    const source = this.#source;
    const changes = this.changes(edit);
    if (changes.size === 0) return source;
    if (changes.get(0) === null) return '';
    const { starts, ends } = locateNodes(source, this.size);
    const namers = new Map<number, TextEdit>();
    /** The child that has become the first of its container, since those before it were dropped. */
    let newFirst = -1;
    let result = '';
    let copied = 0;

    for (const [node, text] of changes) {
      const parent = this.parentOf(node);
      const isKey = this.kindOf(node) === KEY;
      let start = starts[node] as number;
      let end = ends[isKey && text === null ? node + 1 : node] as number;
      let written = '';
      if (text === null) {
        // One comma goes with it: the one before it or, for a first child, the one after it.
        const next = this.endOf(node);
        if (node !== parent + 1 && node !== newFirst) start = source.lastIndexOf(',', start);
        else if (next < this.size && this.parentOf(next) === parent) {
          end = starts[next] as number;
          newFirst = next;
        }
      } else if (isKey) {
        const rename = namers.get(parent) ?? this.keyNamerFor(parent, changes);
        namers.set(parent, rename);
        written = JSON.stringify(rename(text));
      } else written = JSON.stringify(text);
      result += source.slice(copied, start) + written;
      copied = end;
    }
    return result + source.slice(copied);
  }

  /** Adds about this many more nodes, and says whether the JSON has ended or turned out invalid. */
  read(nodes: number): boolean {
    const tokens = this.#tokens;
    for (const stop = this.size + nodes; this.size < stop; ) {
      if (this.size === SAMPLE_NODES) {
        this.expectNodes((this.#source.length / tokens.end) * SAMPLE_NODES * 1.05 - SAMPLE_NODES);
      }
      const token = tokens.next(this.#latestKey?.next?.text);
      if (token === 'key') {
        this.#latestKey = this.addKey(tokens.text);
        this.repeatedKeys.add(this.#latestKey);
      } else if (token === 'string') this.addString(tokens.text);
      else if (token === 'number') this.addNumber(tokens.number);
      else if (token === 'literal') this.addOther(undefined);
      else if (token === 'array' || token === 'object') {
        this.repeatedKeys.open(this.size);
        this.open(token === 'array' ? ARRAY : OBJECT, undefined);
      } else if (token === 'close') {
        this.repeatedKeys.close();
        this.close();
      } else {
        this.isValid = token === 'end';
        return true;
      }
    }
    return false;
  }
}

/**
 * Opens a text that may be serialised JSON. Any other text is one string. Throws `LimitExceeded`.
 *
 * Parsers disagree on which of two equal keys counts, so a tool could read other arguments than a
 * guard has judged. Only the last of them is kept, unless `keepsRepeatedKeys` is set.
 */
export function* openJsonText(source: string, limits: Limits, keepsRepeatedKeys = false): Opening {
  if (source.length > limits.maxChars) throw tooLong(limits.maxChars);
  if (!opensLikeJson(source)) return new ValueDocument(source, limits);
  const document = new TextDocument(source, limits);
  try {
    while (!document.read(NODES_PER_STEP)) yield;
  } catch (error) {
    if (!(error instanceof LimitExceeded) || isJson(source)) throw error;
  }
  if (!document.isValid) return new ValueDocument(source, limits);
  if (keepsRepeatedKeys || !document.repeatedKeys.wasFound) return document;
  return yield* openJsonText(stringifyJson(parseJson(source)?.value), limits, true);
}
