import { hashOf } from './characters.js';
import { COMMON, isListed, read, WRITTEN } from './traits.js';

/** Words that would be hidden far more often as themselves than as a name: Will, May, Van, Jr. */
const NEVER_ALONE = ['function', 'date', 'particle', 'suffix', 'title'] as const;

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

/**
 * The spellings by which a name may return: the whole of it and each of its words, as written,
 * capitalised and in capitals. Lower case is added unless that is an ordinary word, such as "rose".
 */
export function partsOfName(name: string, traitsOf: (hash: number) => number): string[] {
  const words = name.match(/[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu) ?? [];
  const parts = new Set<string>();
  if (words.length > 1) {
    parts.add(name.toLowerCase()).add(name.toUpperCase());
    parts.add(name.replace(/[\p{L}\p{M}]+/gu, capitalised));
  }
  for (const word of words) {
    const traits = traitsOf(hashOf(word));
    if (word.length < 2 || NEVER_ALONE.some((list) => isListed(traits, list))) continue;
    parts.add(capitalised(word));
    if (word !== word.toLowerCase() && word !== word.toUpperCase()) parts.add(word);
    // A short word in capitals is usually an abbreviation.
    if (word.length > 3) parts.add(word.toUpperCase());
    const isOrdinary = read(traits, COMMON) > 1 || read(traits, WRITTEN) === 1;
    if (word.length > 2 && !isOrdinary) parts.add(word.toLowerCase());
  }
  parts.delete(name);
  return [...parts];
}
