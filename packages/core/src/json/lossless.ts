/** A JSON number that a JavaScript number would not write back the same, such as a 64-bit id. */
export class RawNumber {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** A JSON number as a JavaScript number, if that writes back the same. */
function numberFrom(source: string): number | RawNumber {
  const number = Number(source);
  return String(number) === source ? number : new RawNumber(source);
}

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
const LITERALS: Record<string, unknown> = { true: true, false: false, null: null };

/** Adds a member as `JSON.parse` would. Assigning to `__proto__` would set the prototype instead. */
export function setMember(members: Record<string, unknown>, key: string, value: unknown): void {
  if (key in members) Object.defineProperty(members, key, { ...OWN_PROPERTY, value });
  else members[key] = value;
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
  try {
    // Syntax is left to the platform, so the reader below may assume it.
    JSON.parse(source);
  } catch {
    return undefined;
  }
  let at = 0;
  let hasDuplicateKeys = false;

  function skipSeparators(): string | undefined {
    while (source.charCodeAt(at) <= 0x20 || source[at] === ',' || source[at] === ':') at++;
    return source[at];
  }

  function isEscaped(index: number): boolean {
    let backslashes = 0;
    while (source[index - backslashes - 1] === '\\') backslashes++;
    return backslashes % 2 === 1;
  }

  function readString(): string {
    const start = at;
    do at = source.indexOf('"', at + 1);
    while (isEscaped(at));
    const inner = source.slice(start + 1, at++);
    return inner.includes('\\') ? JSON.parse(source.slice(start, at)) : inner;
  }

  function readBare(): unknown {
    BARE_TOKEN.lastIndex = at;
    const token = BARE_TOKEN.exec(source)?.[0] ?? '';
    at += token.length;
    if (token in LITERALS) return LITERALS[token];
    return numberFrom(token);
  }

  function readValue(depth: number): unknown {
    const opener = skipSeparators();
    if (opener === '"') return readString();
    if (opener !== '[' && opener !== '{') return readBare();
    if (depth >= maxDepth) throw tooDeep(maxDepth);
    at++;
    const value = opener === '[' ? readItems(depth + 1) : readMembers(depth + 1);
    at++;
    return value;
  }

  function readItems(depth: number): unknown[] {
    const items = [];
    while (skipSeparators() !== ']') items.push(readValue(depth));
    return items;
  }

  function readMembers(depth: number): Record<string, unknown> {
    const members: Record<string, unknown> = {};
    while (skipSeparators() !== '}') {
      const key = readString();
      hasDuplicateKeys ||= Object.hasOwn(members, key);
      setMember(members, key, readValue(depth));
    }
    return members;
  }

  const value = readValue(0);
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
