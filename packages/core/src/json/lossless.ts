import { matchAt } from '../support/text.js';
import { numberFrom, RawNumber } from './raw-number.js';
import { closingQuote, JsonTokens, type Token } from './tokens.js';

/** A value is past the pipeline's limits. */
export class LimitExceeded extends RangeError {}

export const tooDeep = (maxDepth: number) =>
  new LimitExceeded(`The value is nested more than ${maxDepth} levels deep`);

export const tooLong = (maxChars: number) =>
  new LimitExceeded(`The value is longer than ${maxChars} characters`);

export const tooMany = (maxValues: number) =>
  new LimitExceeded(`The value holds more than ${maxValues} JSON values`);

/** The deepest nesting any limit may allow; walking deeper would risk the call stack. */
export const DEPTH_CEILING = 1000;

export interface ParsedJson {
  value: unknown;
  /** A key occurred twice. The source then holds text that `value` lacks, and must not go on. */
  hasDuplicateKeys: boolean;
}

const BARE_TOKEN = /[^\s,\]}]+/y;
const OWN_PROPERTY = { enumerable: true, writable: true, configurable: true };

/** Adds a member as `JSON.parse` would. Assigning to `__proto__` would set the prototype instead. */
export function setMember(members: Record<string, unknown>, key: string, value: unknown): void {
  if (key in members) Object.defineProperty(members, key, { ...OWN_PROPERTY, value });
  else members[key] = value;
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const isList = Array.isArray(value);
  const children = isList ? value : Object.values(value);
  let count = isList ? 0 : children.length;
  for (const child of children) count += countKeys(child);
  return count;
}

/** Whether `value`, which `JSON.parse` made of `source`, has all its keys and numbers and is not too deep. */
function isFaithful(value: unknown, source: string, maxDepth: number): boolean {
  let keys = 0;
  let depth = 0;
  for (let at = 0; at < source.length; at++) {
    const char = source[at] as string;
    if (char === '"') at = closingQuote(source, at);
    else if (char === ':') keys++;
    else if (char === '}' || char === ']') depth--;
    else if (char === '{' || char === '[') {
      if (++depth > maxDepth) return false;
    } else if (char === '-' || (char >= '0' && char <= '9')) {
      const token = matchAt(BARE_TOKEN, source, at) as string;
      if (numberFrom(token) instanceof RawNumber) return false;
      at += token.length - 1;
    }
  }
  return keys === countKeys(value);
}

/**
 * Parses JSON and keeps every number as written. Gives `undefined` if the text is not JSON, and
 * throws `LimitExceeded` if it is nested too deeply.
 *
 * @example
 * const parsed = parseJson('{"id":12345678901234567890}');
 * if (parsed) console.log(parsed.value); // The id is a RawNumber.
 */
export function parseJson(source: string, maxDepth = DEPTH_CEILING): ParsedJson | undefined {
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch {
    return undefined;
  }
  if (isFaithful(value, source, maxDepth)) return { value, hasDuplicateKeys: false };
  return readLosslessly(source, maxDepth);
}

/** Reads text that is known to be valid JSON. */
function readLosslessly(source: string, maxDepth: number): ParsedJson {
  const tokens = new JsonTokens(source);
  let hasDuplicateKeys = false;

  function readValue(token: Token, depth: number): unknown {
    if (token === 'string') return tokens.text;
    if (token === 'number') return numberFrom(tokens.written);
    if (token === 'literal') return JSON.parse(tokens.written);
    if (depth >= maxDepth) throw tooDeep(maxDepth);
    return token === 'array' ? readItems(depth + 1) : readMembers(depth + 1);
  }

  function readItems(depth: number): unknown[] {
    const items = [];
    for (let token = tokens.next(); token !== 'close'; token = tokens.next()) {
      items.push(readValue(token, depth));
    }
    return items;
  }

  function readMembers(depth: number): Record<string, unknown> {
    const members: Record<string, unknown> = {};
    while (tokens.next() === 'key') {
      const key = tokens.text;
      hasDuplicateKeys ||= Object.hasOwn(members, key);
      setMember(members, key, readValue(tokens.next(), depth));
    }
    return members;
  }

  const value = readValue(tokens.next(), 0);
  return { value, hasDuplicateKeys };
}

/** Decodes serialised JSON as a host would. Any other value is given back as it is. */
export function decodeIfJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/**
 * Writes what `parseJson` read, edited or not, with every number as it was.
 *
 * @example
 * stringifyJson(parseJson('[12345678901234567890]')?.value); // '[12345678901234567890]'
 */
export function stringifyJson(value: unknown): string {
  if (value instanceof RawNumber) return value.source;
  if (Array.isArray(value)) return `[${value.map(stringifyJson).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${stringifyJson(member)}`);
  return `{${members.join(',')}}`;
}
