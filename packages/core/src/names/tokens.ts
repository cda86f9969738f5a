import { hashOf, mix } from './characters.js';
import { type Field, FieldReader, Relation } from './fields.js';
import { COMMON, GIVEN, isListed, read, SURNAME } from './traits.js';
import { Shape, type Word, WordReader } from './words.js';

/** A word with everything that is known about it from the text up to it. */
export interface Token extends Word {
  readonly traits: number;
  readonly field: Field;
  /** Whether it may be part of a name. Only such words are put to the network or held back. */
  readonly isCandidate: boolean;
  /** One bit for each of the words before it, the nearest lowest, set if it has a capital. */
  readonly capitals: number;
  /** The hash of the first word of its line. */
  readonly lineOpening: number;
  /** How many words stand before it in its line. */
  readonly placeInLine: number;
}

export const NO_TOKEN: Token = {
  text: '',
  start: 0,
  hash: hashOf(''),
  shape: Shape.none,
  gap: '',
  traits: 0,
  field: {
    label: [],
    outerLabel: [],
    relation: Relation.none,
    offset: 0,
    column: 0,
    isHeader: false,
  },
  isCandidate: false,
  capitals: 0,
  lineOpening: 0,
  placeInLine: 0,
};

/** The label of a placeholder, as in `[EMAIL]`, `PERSON\_1` or `[Person 1]`. */
const isPlaceholder = ({ gap, text }: Word) =>
  text === 'PERSON' ||
  (gap.endsWith('[') && /^(?:Person|EMAIL|PHONE|SSN|IBAN|SECRET|PASSPORT)$/.test(text));

function isCandidate(word: Word, traits: number, before: Token): boolean {
  if (word.shape > Shape.caseless) return false;
  // A hashtag, a decorator or a handle is no name, but "@Maria" in a chat is.
  const mark = word.gap.at(-1);
  if (mark === '#' || mark === '@')
    return mark === '@' && read(traits, GIVEN) > 1 && read(traits, COMMON) < 3;
  if (word.shape !== Shape.lower) return !isPlaceholder(word);
  if (isListed(traits, 'particle')) return true;
  if (word.text.length < 2) return false;
  const common = read(traits, COMMON);
  if (isListed(traits, 'function')) return read(traits, GIVEN) > 1 && before.text === 'is';
  if (common < 2 || read(traits, GIVEN) > 0) return true;
  if (read(traits, SURNAME) === 0) return false;
  // An everyday word in lower case needs something that leads up to a surname.
  const followsName = before.isCandidate && read(before.traits, GIVEN) > 0;
  const opensField = word.gap !== ' ' && /name/i.test(before.text);
  return followsName || opensField || isListed(before.traits, 'title');
}

/** Where a text sits in a JSON value. */
export interface Place {
  readonly key?: string;
  /** What a sibling field or a column's header calls the text. It outranks the key. */
  readonly label?: string;
  readonly path?: string;
}

/** The key that encloses the nearest one: the `patient` of `$.patient.names[0]`. */
const outerKeyOf = (path = '') => path.match(/\p{L}[\p{L}\d_ -]*/gu)?.at(-2);

/** Reads a stream and reports each token. The last one has the shape `none`. */
export function tokenReader(
  { key, label, path }: Place,
  traitsOf: (hash: number) => number,
  onToken: (token: Token) => void,
): WordReader {
  const fields = new FieldReader(label ?? key, key === undefined ? undefined : outerKeyOf(path));
  let before = NO_TOKEN;
  return new WordReader((word) => {
    const { text, start, hash, shape, gap } = word;
    const traits = shape <= Shape.caseless ? traitsOf(hash) : 0;
    const opensLine = before === NO_TOKEN || (gap !== ' ' && gap.includes('\n'));
    const hadCapital = before.shape >= Shape.capitalised && before.shape <= Shape.innerCapital;
    before = {
      text,
      start,
      hash: shape === Shape.number ? mix(0, text.length) : hash,
      shape,
      gap,
      traits,
      field: fields.read(word),
      isCandidate: isCandidate(word, traits, before),
      capitals: ((before.capitals << 1) | Number(hadCapital)) & 0xfff,
      lineOpening: opensLine ? hash : before.lineOpening,
      placeInLine: opensLine ? 0 : before.placeInLine + 1,
    };
    onToken(before);
  });
}
