// Reads JSON text without building its value, so that a huge body costs little memory.
import { LimitExceeded, parseJson } from '@banister/core/adapter';
import { MOST_JSON_VALUES } from './limits.js';

const DEEPEST_JSON = 1000;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** The index just after the string that opens at `start`. */
function endOfString(source: string, start: number): number {
  for (let at = source.indexOf('"', start + 1); at >= 0; at = source.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (source.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return source.length + 1;
}

/** Whether a text is one JSON string, or the start of one. */
export function mayBeJsonString(opening: string): boolean {
  const text = opening.trim();
  return text.startsWith('"') && endOfString(text, 0) >= text.length;
}

/** Whether the text has too many values to be parsed. */
export function hasTooManyValues(source: string): boolean {
  if (source.length <= MOST_JSON_VALUES) return false;
  let count = 0;
  for (let at = 0; at < source.length && count <= MOST_JSON_VALUES; at++) {
    const code = source.charCodeAt(at);
    if (code === QUOTE) at = endOfString(source, at) - 1;
    else if (code === 0x2c || code === 0x5b || code === 0x7b) count++;
  }
  return count > MOST_JSON_VALUES;
}

/** Parses a body, keeping its numbers as they were written. Gives nothing if it is not JSON. */
export function parseBody(source: string): ReturnType<typeof parseJson> {
  if (!hasTooManyValues(source)) return parseJson(source);
  throw new LimitExceeded(`The body holds more than ${MOST_JSON_VALUES} values`);
}

/** A string in JSON text. `key` is the nearest key above it, or `""` if the string is itself a key. */
export type StringVisitor = (key: string, text: string, start: number, end: number) => void;

/** Calls `visit` for each string and key. Tells whether all of them could be decoded. */
export function visitStrings(source: string, visit: StringVisitor): boolean {
  const outerKeys: string[] = [];
  let key = '';
  for (let at = 0; at < source.length; at++) {
    const char = source[at];
    if (char === '{' || char === '[') {
      if (outerKeys.push(key) <= DEEPEST_JSON) continue;
      throw new LimitExceeded(`The value is nested more than ${DEEPEST_JSON} levels deep`);
    }
    if (char === '}' || char === ']') key = outerKeys.pop() ?? '';
    if (char !== '"') continue;
    const end = endOfString(source, at);
    const text = end > source.length ? undefined : decodeString(source, at, end);
    if (text === undefined) return false;
    let next = end;
    while (source.charCodeAt(next) <= 0x20) next++;
    const isKey = source[next] === ':';
    visit(isKey ? '' : key, text, at, end);
    if (isKey) key = text;
    at = end - 1;
  }
  return true;
}

function decodeString(source: string, start: number, end: number): string | undefined {
  const inner = source.slice(start + 1, end - 1);
  try {
    return inner.includes('\\') ? JSON.parse(source.slice(start, end)) : inner;
  } catch {
    return undefined;
  }
}
