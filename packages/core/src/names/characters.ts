export const OTHER = 1;
export const LOWER = 2;
export const UPPER = 3;
/** A letter of a script that has no capitals. */
export const CASELESS = 4;
/** A digit or an underscore, which makes a word an identifier. */
export const DIGIT = 5;
/** An accent or an invisible character. It belongs to its word but does not count. */
export const IGNORED = 6;

// Both tables are filled as characters are met.
let kinds: Uint8Array | undefined;
let plainUnits: Uint16Array;

function learn(unit: number): number {
  if (!kinds) {
    kinds = new Uint8Array(0x10000);
    plainUnits = new Uint16Array(0x10000);
  }
  const character = String.fromCharCode(unit);
  let kind = OTHER;
  if (/\p{Ll}/u.test(character)) kind = LOWER;
  else if (/[\p{Lu}\p{Lt}]/u.test(character)) kind = UPPER;
  else if (/\p{L}/u.test(character)) kind = CASELESS;
  else if (/[\p{Nd}_]/u.test(character)) kind = DIGIT;
  else if (/[\p{M}\u00ad\u200b-\u200d\u2060]/u.test(character)) kind = IGNORED;
  const isCased = kind === LOWER || kind === UPPER;
  plainUnits[unit] = isCased ? character.normalize('NFKD').toLowerCase().charCodeAt(0) : unit;
  kinds[unit] = kind;
  return kind;
}

/** What kind of character a UTF-16 unit is. Past the end of a text it is `OTHER`. */
export const kindOf = (unit: number): number => (unit >= 0 ? kinds?.[unit] || learn(unit) : OTHER);

export const isLetter = (kind: number): boolean => kind >= LOWER && kind <= CASELESS;

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x2c1b3c6d) + 0x6b43a9b5;
  return product ^ (product >>> 15);
}

/** The hash under which the lexicon keeps two words that stand together, such as "Wells Fargo". */
export const hashOfPair = (first: number, second: number): number =>
  mix(mix(1, first), second) >>> 2;

/** A hash of a word, or of a piece of it, in which case, accents and punctuation do not count. */
export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0x1f3d5b79;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    const kind = kindOf(unit);
    if (kind !== OTHER && kind !== IGNORED) hash = mix(hash, plainUnits[unit] as number);
  }
  // Thirty bits fit the small integers that JavaScript engines keep without allocating.
  return hash >>> 2;
}
