// Tells what a machine has drawn at random from what a person has spelt with words. A value may be
// megabytes long, so nothing here copies it or keeps a list of its parts.

import { isAsciiLetter, isDigit } from '../../support/text.js';

const PIECE = /[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|[A-Z]{3,}(?![a-z])/g;
// Five consonants in a row, or no vowel at all, is rare in a word and common in a key.
const UNSPEAKABLE = /^[^aeiouy]+$|[^aeiouy]{5}/i;
const HEX = /^(?:[\da-f-]+|[\dA-F-]+)$/;
/** Digits between letters, and capitals that start no word, are rare in names. */
const ODDITY = /[A-Za-z]\d+(?=[A-Za-z])|[a-z](?=[A-Z][a-z]?[A-Z\d])/g;
const FEWEST_DISTINCT = 7;

const isAlphanumeric = (unit: number) => isAsciiLetter(unit) || isDigit(unit);

/** How much of the value's letters and digits could be read aloud, from 0 to 1. */
export function shareOfWords(value: string): number {
  let inWords = 0;
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(value); piece; piece = PIECE.exec(value)) {
    if (!UNSPEAKABLE.test(piece[0])) inWords += piece[0].length;
  }
  let all = 0;
  for (let at = 0; at < value.length; at++) if (isAlphanumeric(value.charCodeAt(at))) all++;
  return inWords / (all || 1);
}

function hasVariedAlphanumerics(value: string): boolean {
  const seen: number[] = [];
  for (let at = 0; at < value.length && seen.length < FEWEST_DISTINCT; at++) {
    const unit = value.charCodeAt(at);
    if (isAlphanumeric(unit) && !seen.includes(unit)) seen.push(unit);
  }
  return seen.length === FEWEST_DISTINCT;
}

/** Whether the value's letters and digits were made by a machine. */
export function looksRandom(value: string): boolean {
  if (!/[A-Za-z]/.test(value) || !hasVariedAlphanumerics(value)) return false;
  if (HEX.test(value)) return true;
  let oddities = 0;
  ODDITY.lastIndex = 0;
  while (oddities < 3 && ODDITY.test(value)) oddities++;
  if (oddities === 3) return shareOfWords(value) < 0.8;
  return /[A-Za-z\d]{12}/.test(value) && shareOfWords(value) < (oddities > 0 ? 0.7 : 0.55);
}

const KINDS = [/[a-z]/, /[A-Z]/, /\d/, /[!-,/:-@[-^`{-~]/];

/** Whether the value mixes kinds of character as a password generator does. */
export function mixesCharacters(value: string): boolean {
  const kinds = KINDS.filter((kind) => kind.test(value));
  return kinds.length >= 3 && new Set(value).size >= FEWEST_DISTINCT;
}
