import { latinTwin } from './characters.js';

/** The letters that the digits 0 to 9 stand for in leetspeak. */
const LEET = 'oi2eas6tbg';
const ONE = 49;
const L = 108;

export const mixLetter = (hash: number, letter: number) => Math.imul(hash ^ letter, 0x01000193);

export function hashOf(letters: Uint16Array, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++) hash = mixLetter(hash, letters[at] as number);
  return hash;
}

/** The letter that a digit stands for; any other character is kept. */
export function fromLeet(letter: number, before: number): number {
  if (letter < 48 || letter > 57) return letter;
  // After a vowel or an l, as in `ru1es` and `a11`, a 1 is seldom an i.
  if (letter === ONE && 'aeiul'.includes(String.fromCharCode(before))) return L;
  return LEET.charCodeAt(letter - 48);
}

/** Rewrites the digits and look-alike letters in a word that also has Latin letters. */
export function undisguise(letters: Uint16Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const letter = letters[at] as number;
    letters[at] = letter > 127 ? latinTwin(letter) : fromLeet(letter, letters[at - 1] ?? 0);
  }
}
