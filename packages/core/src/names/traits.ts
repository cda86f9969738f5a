// What the lexicon knows about a word, packed into one integer. An unknown word has 0.

/** Where a trait lies in that integer. */
export interface Trait {
  readonly shift: number;
  readonly mask: number;
}

const trait = (shift: number, bits: number): Trait => ({ shift, mask: (1 << bits) - 1 });

/** How well attested it is as a given name, from 0 to 3. */
export const GIVEN = trait(0, 2);
/** How well attested it is as a surname, from 0 to 3. */
export const SURNAME = trait(2, 2);
/** How common it is as an ordinary English word, from 0 to 3. */
export const COMMON = trait(4, 2);
/** In subtitles: 1 mostly in lower case, 2 capitalised, 3 capitalised and frequent. */
export const SPOKEN = trait(6, 2);
/** Inside written sentences: 1 mostly in lower case, 2 mixed, 3 mostly capitalised. */
export const WRITTEN = trait(8, 2);
/** 1 a town, 2 a city, 3 a large city, region or country. */
export const PLACE = trait(10, 2);
/** As a proper noun in the dictionary: 1 a person, 2 a place, 3 something else. */
export const PROPER = trait(12, 2);
/** The broad class of its commonest meaning, such as a person or a verb of speaking. */
export const SENSE = trait(14, 4);
/** Which of `WORD_LISTS` it is in, counted from 1. */
export const LIST = trait(18, 5);

/** For a pair of words: 1 in a person's name, 2 in a place's, 3 in another proper name. */
export const PAIR = trait(23, 2);

export const TRAIT_BITS = 25;

export const WORD_LISTS = [
  'function',
  'title',
  'particle',
  'date',
  'suffix',
  'name-label',
  'role',
  'relative',
  'greeting',
  'organisation',
  'location',
  'thing',
  'brand',
  'medical',
  'people',
  'eponym-head',
] as const;

export const read = (traits: number, { shift, mask }: Trait): number => (traits >> shift) & mask;

export const isListed = (traits: number, list: (typeof WORD_LISTS)[number]): boolean =>
  WORD_LISTS[read(traits, LIST) - 1] === list;
