// Tells a value from something that a person wrote around a value.
import { wordSet } from '../../support/names.js';
import { mailAddressesIn, plain } from './addresses.js';

const LONGEST_FIELD = 300;
const SHORTEST_SENTENCE = 7;
const SHORTEST_PHRASE = 2;
const MOST_WORDS_IN_A_NAME = 5;
/** About this many characters make a word in a script that has no spaces. */
const CHARACTERS_PER_WORD = 3;

// `spotlight` may put U+02C6 in place of each space.
const WORD = /(?<![^\s"'(\u02c6])\p{L}+(?=[,.:;!?]?(?:[\s\u02c6]|$))/gu;
/** Words in lower case that belong in a list of people. */
const BESIDE_A_NAME = /* @__PURE__ */ wordSet(`
  van von de der den da di del la le bin al el and mailto work home personal primary
  accepted declined tentative pending optional required organizer organiser owner
`);

/** The words that are made of letters only, so that addresses, paths and ids are left out. */
const wordsIn = (text: string): string[] => text.match(WORD) ?? [];
const caselessWordsIn = (text: string) =>
  (text.match(/\p{Lo}/gu)?.length ?? 0) / CHARACTERS_PER_WORD;
const isLowerCase = (word: string) => /^\p{Ll}/u.test(word) && !BESIDE_A_NAME.has(word);

export const isSentence = (text: string): boolean =>
  text.length > LONGEST_FIELD || wordsIn(text).length + caselessWordsIn(text) >= SHORTEST_SENTENCE;

/** Whether a text reads as a part of a sentence, as "send it to" does and "Dana Reyes" does not. */
export function isPhrase(text: string): boolean {
  const words = wordsIn(text);
  return words.length > SHORTEST_PHRASE
    ? words.some(isLowerCase) || isSentence(text)
    : words.filter(isLowerCase).length === SHORTEST_PHRASE || isSentence(text);
}

/** Whether the words around an address are no more than its owner's name. */
function isNameAndAddress(entry: string): boolean {
  const addresses = mailAddressesIn(plain(entry)).join(' ');
  const name = entry.replace(/(?<![^\s<(:])[^\s<(:@]+(?:@|%40)[^\s>)]+/g, ' ');
  const words = name.match(/\p{L}+/gu) ?? [];
  return (
    words.length <= MOST_WORDS_IN_A_NAME &&
    caselessWordsIn(name) < MOST_WORDS_IN_A_NAME - 1 &&
    words.every((word) => word.length < 2 || !isLowerCase(word) || addresses.includes(word))
  );
}

/** The addresses of a text that is an address, `Name <address>` or a list of those, and nothing else. */
export function listedAddresses(text: string): string[] {
  const addresses = mailAddressesIn(plain(text));
  return addresses.length > 0 && text.split(/[,;\n]/).every(isNameAndAddress) ? addresses : [];
}
