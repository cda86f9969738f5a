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

/** After a vowel or an l, as in `ru1es` and `a11`, a 1 is seldom an i. */
const comesBeforeL = (letter = 0) => 'aeiul'.includes(String.fromCharCode(letter));

/** Rewrites the digits and look-alike letters in a word that also has Latin letters. */
export function undisguise(letters: Uint16Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const letter = letters[at] as number;
    if (letter === ONE && at > from && comesBeforeL(letters[at - 1])) letters[at] = L;
    else if (letter >= 48 && letter <= 57) letters[at] = LEET.charCodeAt(letter - 48);
    else if (letter > 127) letters[at] = latinTwin(letter);
  }
}
