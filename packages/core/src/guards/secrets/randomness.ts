// Tells what a machine has drawn at random from what a person has spelt with words.

const PIECE = /[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|[A-Z]{3,}(?![a-z])/g;
// Five consonants in a row, or no vowel at all, is rare in a word and common in a key.
const UNSPEAKABLE = /^[^aeiouy]+$|[^aeiouy]{5}/i;
const HEX = /^(?:[\da-f-]+|[\dA-F-]+)$/;

const alphanumeric = (value: string) => value.replace(/[^A-Za-z\d]/g, '');

/** How much of the value's letters and digits could be read aloud, from 0 to 1. */
export function shareOfWords(value: string): number {
  const words = (value.match(PIECE) ?? []).filter((piece) => !UNSPEAKABLE.test(piece));
  return words.join('').length / (alphanumeric(value).length || 1);
}

/** Whether the value's letters and digits were made by a machine. */
export function looksRandom(value: string): boolean {
  if (!/[A-Za-z]/.test(value) || new Set(alphanumeric(value)).size < 7) return false;
  if (HEX.test(value)) return true;
  // Digits between letters, and capitals that start no word, are rare in names.
  const oddities = value.match(/[A-Za-z]\d+(?=[A-Za-z])|[a-z](?=[A-Z][a-z]?[A-Z\d])/g)?.length ?? 0;
  if (oddities >= 3) return shareOfWords(value) < 0.8;
  return /[A-Za-z\d]{12}/.test(value) && shareOfWords(value) < (oddities > 0 ? 0.7 : 0.55);
}

const KINDS = [/[a-z]/, /[A-Z]/, /\d/, /[!-,/:-@[-^`{-~]/];

/** Whether the value mixes kinds of character as a password generator does. */
export function mixesCharacters(value: string): boolean {
  return KINDS.filter((kind) => kind.test(value)).length >= 3 && new Set(value).size >= 7;
}
