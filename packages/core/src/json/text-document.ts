import { ARRAY, JsonDocument, KEY, type Limits, OBJECT, type TextEdit } from './document.js';
import { LimitExceeded, numberFrom, parseJson, stringifyJson, tooLong } from './lossless.js';
import { keyNamer } from './path.js';
import { isJson, JsonTokens } from './tokens.js';
import { ValueDocument } from './value-document.js';

/** One copy of a key that many objects have, and the latest object that had it. */
interface KnownKey {
  readonly text: string;
  object: number;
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
  readonly isValid: boolean;
  hasRepeatedKeys = false;
  readonly #source: string;

  constructor(source: string, limits: Limits) {
    super(limits);
    this.#source = source;
    this.isValid = this.#addTokens();
  }

  rebuild(edit?: TextEdit): string {
    const source = this.#source;
    const changes = this.changes(edit);
    if (changes.size === 0) return source;
    if (changes.get(0) === null) return '';
    const { starts, ends } = locateNodes(source, this.size);
    const namers = new Map<number, (wanted: string) => string>();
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
        const rename = namers.get(parent) ?? keyNamer(this.#unchangedKeysOf(parent, changes));
        namers.set(parent, rename);
        written = JSON.stringify(rename(text));
      } else written = JSON.stringify(text);
      result += source.slice(copied, start) + written;
      copied = end;
    }
    return result + source.slice(copied);
  }

  *#unchangedKeysOf(object: number, changes: ReadonlyMap<number, unknown>): Generator<string> {
    let key = object + 1;
    for (; key < this.size && this.parentOf(key) === object; key = this.endOf(key)) {
      if (!changes.has(key)) yield this.contentOf(key) as string;
    }
  }

  #addTokens(): boolean {
    const tokens = new JsonTokens(this.#source);
    const containers: number[] = [];
    const keysByDepth: Map<string, KnownKey>[] = [];
    for (;;) {
      const token = tokens.next();
      if (token === 'key') {
        const keys = keysByDepth[containers.length] ?? new Map();
        keysByDepth[containers.length] = keys;
        this.#addKeyOnce(tokens.text, containers[containers.length - 1] as number, keys);
      } else if (token === 'string') this.addString(tokens.text);
      else if (token === 'number') {
        this.addNumber(numberFrom(this.#source.slice(tokens.start, tokens.end)));
      } else if (token === 'literal') this.addOther(undefined);
      else if (token === 'array' || token === 'object') {
        containers.push(this.size);
        this.open(token === 'array' ? ARRAY : OBJECT, undefined);
      } else if (token === 'close') {
        containers.pop();
        this.close();
      } else return token === 'end';
    }
  }

  #addKeyOnce(text: string, object: number, keys: Map<string, KnownKey>): void {
    const known = keys.get(text);
    if (known) {
      this.hasRepeatedKeys ||= known.object === object;
      known.object = object;
    } else keys.set(text, { text, object });
    this.addKey(known?.text ?? text);
  }
}

/**
 * Opens a text that may be serialised JSON. Any other text is one string. Throws `LimitExceeded`.
 *
 * Parsers disagree on which of two equal keys counts, so a tool could read other arguments than a
 * guard has judged. Only the last of them is kept, unless `keepsRepeatedKeys` is set.
 */
export function openJsonText(
  source: string,
  limits: Limits,
  keepsRepeatedKeys = false,
): JsonDocument {
  if (source.length > limits.maxChars) throw tooLong(limits.maxChars);
  if (!/^\s*["[{]/.test(source)) return new ValueDocument(source, limits);
  try {
    const document = new TextDocument(source, limits);
    if (document.isValid && (keepsRepeatedKeys || !document.hasRepeatedKeys)) return document;
    if (document.isValid) return new TextDocument(stringifyJson(parseJson(source)?.value), limits);
  } catch (error) {
    if (!(error instanceof LimitExceeded) || isJson(source)) throw error;
  }
  return new ValueDocument(source, limits);
}
