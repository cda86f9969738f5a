import { matchAt } from '../../../support/text.js';
import { DIGIT, LATIN, LOWER, UPPER } from './characters.js';
import type { Sentence } from './sentence.js';

/** A stretch of a text, and what it says once decoded. */
export interface Encoded {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const SHORTEST_BASE64_WORD = 12;
const FEWEST_BYTES = 12;
/** How much is decoded to tell text from binary data. */
const PROBE = 32;

const BASE64 = /[\w+/-]+(?:\r?\n[\w+/-]{16,}){0,2000}={0,2}/y;
const BINARY = /(?:[01]{8} ?){12,4000}/y;
const HEX = /(?:(?:0x)?[\da-f]{2}[ ,:]{0,2}){12,4000}/iy;
const BASE64_CHARACTER = /[\w+/-]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks binary data
const NOT_TEXT = /[\0-\x08\x0e-\x1f\ufffd]/;

function fromBase64(run: string): Uint8Array {
  const digits = run.replace(/[\s=]/g, '').replaceAll('-', '+').replaceAll('_', '/');
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

const fromDigits = (byte: RegExp, radix: number) => (run: string) =>
  Uint8Array.from(run.replaceAll('0x', '').match(byte) ?? [], (digits) =>
    Number.parseInt(digits, radix),
  );

let utf8: InstanceType<typeof TextDecoder> | undefined;

function asText(run: string, toBytes: (run: string) => Uint8Array): string {
  utf8 ??= new TextDecoder();
  // The probe may end inside a character.
  const probe = utf8.decode(toBytes(run.slice(0, PROBE))).slice(0, -1);
  return NOT_TEXT.test(probe) ? '' : utf8.decode(toBytes(run));
}

function decodeRun(text: string, wordStart: number, floor: number, isLong: boolean): Encoded {
  const found = (start: number, run: string, toBytes: (run: string) => Uint8Array) => ({
    start,
    end: start + run.trimEnd().length,
    text: asText(run, toBytes),
  });
  const binary = matchAt(BINARY, text, wordStart);
  if (binary) return found(wordStart, binary, fromDigits(/[01]{8}/g, 2));
  const hex = matchAt(HEX, text, wordStart);
  if (hex) return found(wordStart, hex, fromDigits(/[\da-f]{2}/gi, 16));
  if (!isLong) return { start: wordStart, end: wordStart, text: '' };
  let start = wordStart;
  while (start > floor && BASE64_CHARACTER.test(text.charAt(start - 1))) start--;
  const inside = found(wordStart, matchAt(BASE64, text, wordStart) ?? '', fromBase64);
  // The run may start before the word, or be the last part of a path.
  return inside.text || start === wordStart
    ? inside
    : found(start, text.slice(start, Math.max(inside.end, wordStart)), fromBase64);
}

/**
 * Adds the sentence's base64, hex and binary runs that decode to text. Nothing before `floor` is
 * looked at again; returns the new floor.
 */
export function collectEncoded(
  text: string,
  sentence: Sentence,
  floor: number,
  runs: Encoded[],
): number {
  const { traits, start, count } = sentence;
  let reached = floor;
  for (let word = 0; word < count; word++) {
    const seen = traits[word] as number;
    if (!(seen & (DIGIT | UPPER)) || (start[word] as number) < reached) continue;
    const isMixed = seen & DIGIT || (seen & LOWER && seen & LATIN);
    const isLong = Boolean(isMixed) && sentence.lengthOf(word) >= SHORTEST_BASE64_WORD;
    if (!isLong && !(seen & DIGIT && startsByteList(sentence, word))) continue;
    const run = decodeRun(text, start[word] as number, reached, isLong);
    reached = Math.max(reached, run.end);
    if (run.text.length >= FEWEST_BYTES) runs.push(run);
  }
  return reached;
}

function startsByteList(sentence: Sentence, word: number): boolean {
  const length = sentence.lengthOf(word);
  if (word + FEWEST_BYTES > sentence.count || (length !== 2 && length !== 4 && length !== 8)) {
    return false;
  }
  for (let next = word + 1; next < word + FEWEST_BYTES; next++) {
    if (sentence.lengthOf(next) !== length) return false;
  }
  return true;
}

export const reverse = (text: string) => [...text].reverse().join('');

export const rot13 = (text: string) =>
  text.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)),
  );
