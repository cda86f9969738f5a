import { isDigit } from '../support/text.js';
import { RawNumber } from './raw-number.js';

/** `literal` is `true`, `false` or `null`. `end` and `invalid` are the last token of a text. */
export type Token =
  'array' | 'object' | 'close' | 'key' | 'string' | 'number' | 'literal' | 'end' | 'invalid';

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
const PLAIN_STRING = /"[^"\\\x00-\x1f]*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;

const SHORT_STRING = 16;

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
/** A closing bracket or brace comes this many code points after the opening one. */
const TO_CLOSER = 2;

/** The index of the quote that closes the string which opens at `start`, or -1 if there is none. */
export function closingQuote(source: string, start: number): number {
  for (let at = source.indexOf('"', start + 1); at >= 0; at = source.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (source.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return -1;
}

/** Reads a whole JSON text token by token, as strictly as `JSON.parse`, without building a value. */
export class JsonTokens {
  /** Where the latest token starts and ends in the source. */
  start = 0;
  end = 0;
  readonly #source: string;
  readonly #closers: number[] = [];
  #previous: Token | undefined;
  #decoded: string | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  /** The latest token as it stands in the source. */
  get written(): string {
    return this.#source.slice(this.start, this.end);
  }

  /** The decoded text of the latest key or string. */
  get text(): string {
    return this.#decoded ?? this.#source.slice(this.start + 1, this.end - 1);
  }

  /** The latest number. Only a short whole number is converted, since that writes back the same. */
  get number(): number | RawNumber {
    const source = this.#source;
    let value = 0;
    for (let at = this.start; at < this.end; at++) {
      const digit = source.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9 || value >= 1e8) return new RawNumber(this.written);
      value = value * 10 + digit;
    }
    return value;
  }

  /** `likelyKey` is a guess at the next key. If it is right, no new string has to be made. */
  next(likelyKey?: string): Token {
    this.#previous = this.#read(likelyKey);
    return this.#previous;
  }

  #read(likelyKey: string | undefined): Token {
    const previous = this.#previous;
    const unit = this.#skipSpace(this.end);
    if (previous === undefined) return this.#readValue(unit);
    if (previous === 'key') {
      return unit === COLON ? this.#readValue(this.#skipSpace(this.start + 1)) : 'invalid';
    }
    const closers = this.#closers;
    if (closers.length === 0) return this.start === this.#source.length ? 'end' : 'invalid';
    const closer = closers[closers.length - 1];
    if (unit === closer) {
      closers.pop();
      this.end = this.start + 1;
      return 'close';
    }
    const isFirst = previous === 'array' || previous === 'object';
    if (!isFirst && unit !== COMMA) return 'invalid';
    const first = isFirst ? unit : this.#skipSpace(this.start + 1);
    if (closer !== CLOSE_BRACE) return this.#readValue(first);
    if (first !== QUOTE) return 'invalid';
    return this.#takeString(likelyKey) || this.#readString() ? 'key' : 'invalid';
  }

  /** Takes the string that starts here if it is `text`, written without escapes. */
  #takeString(text: string | undefined): boolean {
    if (text === undefined) return false;
    const source = this.#source;
    const start = this.start + 1;
    const quote = start + text.length;
    if (quote >= source.length || source.charCodeAt(quote) !== QUOTE) return false;
    for (let index = 0; index < text.length; index++) {
      const unit = source.charCodeAt(start + index);
      if (unit !== text.charCodeAt(index)) return false;
      if (unit === QUOTE || unit === BACKSLASH || unit < 0x20) return false;
    }
    this.#decoded = text;
    this.end = quote + 1;
    return true;
  }

  /** Moves `start` past any white space from `index`, and gives the character there. */
  #skipSpace(index: number): number {
    const source = this.#source;
    for (let at = index; ; at++) {
      const unit = at < source.length ? source.charCodeAt(at) : -1;
      if (unit === 0x20 || unit === 0x0a || unit === 0x0d || unit === 0x09) continue;
      this.start = at;
      return unit;
    }
  }

  #readValue(unit: number): Token {
    if (unit === QUOTE) return this.#readString() ? 'string' : 'invalid';
    if (unit === OPEN_BRACKET || unit === OPEN_BRACE) {
      this.#closers.push(unit + TO_CLOSER);
      this.end = this.start + 1;
      return unit === OPEN_BRACKET ? 'array' : 'object';
    }
    if (unit < COLON) return this.#takeDigits() || this.#take(NUMBER) ? 'number' : 'invalid';
    return this.#take(LITERAL) ? 'literal' : 'invalid';
  }

  /** Takes a whole number before a comma, which is quicker than a regular expression. */
  #takeDigits(): boolean {
    const source = this.#source;
    const { start } = this;
    let end = start;
    while (end < source.length && isDigit(source.charCodeAt(end))) end++;
    const hasLeadingZero = end > start + 1 && source[start] === '0';
    if (end === start || hasLeadingZero || source[end] !== ',') return false;
    this.end = end;
    return true;
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.#source)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  #readString(): boolean {
    this.#decoded = undefined;
    const source = this.#source;
    // For a short string, a loop is quicker than a regular expression.
    const stop = Math.min(source.length, this.start + SHORT_STRING);
    for (let at = this.start + 1; at < stop; at++) {
      const unit = source.charCodeAt(at);
      if (unit === BACKSLASH || unit < 0x20) break;
      if (unit !== QUOTE) continue;
      this.end = at + 1;
      return true;
    }
    if (this.#take(PLAIN_STRING)) return true;
    const quote = closingQuote(source, this.start);
    if (quote < 0) return false;
    this.end = quote + 1;
    try {
      this.#decoded = JSON.parse(this.written);
      return true;
    } catch {
      return false;
    }
  }
}

/** Whether a text starts as a JSON string, array or object does. */
export const opensLikeJson = (text: string): boolean => /^\s*["[{]/.test(text);

/** Whether a whole text is valid JSON. */
export function isJson(source: string): boolean {
  const tokens = new JsonTokens(source);
  for (;;) {
    const token = tokens.next();
    if (token === 'end' || token === 'invalid') return token === 'end';
  }
}
