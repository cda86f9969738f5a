// Reduces text to its letters and digits, so that case, spacing, punctuation and escapes do not count.
import { toBase64 } from '../../support/text.js';
import { decodePercent } from '../encoded-text.js';
import { decodeHtml } from '../url-policy/escapes.js';

/** A text's letters and digits, and for each one the place in the text that it came from. */
export interface Letters {
  readonly text: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const LIST_NUMBER = String.raw`(?<![^\n])\d{1,2}[.)]`;
const PERCENT_ESCAPE = String.raw`%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%[\da-f]{2}`;
const OTHER_ESCAPE = String.raw`\\(?:u[\da-f]{4}|x[\da-f]{2}|[nrt])|&#?\w{1,8};`;
/** A formatting tag, or the prefix of a hexadecimal number. */
const MARKUP = String.raw`<\/?(?:[biup]|em|strong|span|div|li|br|td|tr|code)>|(?<![\da-z])0x`;
const PIECE = new RegExp(
  String.raw`${LIST_NUMBER}|${PERCENT_ESCAPE}|${OTHER_ESCAPE}|${MARKUP}|[\p{L}\p{N}]`,
  'giu',
);
/** The end of a text that more text could turn into an escape, markup or a list's number. */
export const OPEN_ESCAPE =
  /(?:(?:%[\da-f]{0,2}){1,3}|\\(?:[ux][\da-f]{0,3})?|&#?\w{0,8}|(?<![^\n])\d{1,2}|<\/?[a-z]{0,6}|(?<![\da-z])0)$/i;
/** Digits, and Cyrillic and Greek letters, and below each the Latin letter that it can stand for. */
const LOOK_ALIKES = '013457аеорсухіјѕαεορι';
const LATIN_FORMS = 'oieastaeopcyxijsaeopi';

function unescaped(piece: string): string {
  if (piece[0] === '%') return decodePercent(piece).replace(/%../g, '');
  if (piece[0] === '&') return decodeHtml(piece).replace(/^&.+;$/, '');
  if (piece[0] !== '\\') return /[.)>]$|^0x$/i.test(piece) ? '' : piece;
  return piece.length === 2 ? '' : String.fromCharCode(Number.parseInt(piece.slice(2), 16));
}

function lettersOfPiece(piece: string): string {
  const isAscii = piece.length === 1 && piece < '\x80';
  const bare = isAscii
    ? piece
    : unescaped(piece)
        .normalize('NFKD')
        .replace(/[^\p{L}\p{N}]/gu, '');
  // One Chinese or Japanese character says as much as a few letters do.
  if (!isAscii && /^[\u3040-\u9fff]$/.test(bare)) return bare + bare;
  const letter = bare.toLowerCase();
  return (letter.length === 1 && LATIN_FORMS[LOOK_ALIKES.indexOf(letter)]) || letter;
}

export function lettersOf(text: string, from = 0): Letters {
  let letters = '';
  const starts: number[] = [];
  const ends: number[] = [];
  PIECE.lastIndex = from;
  for (let found = PIECE.exec(text); found; found = PIECE.exec(text)) {
    letters += lettersOfPiece(found[0]);
    while (starts.length < letters.length) {
      starts.push(found.index);
      ends.push(found.index + found[0].length);
    }
  }
  return { text: letters, starts, ends };
}

const rot13 = (text: string) =>
  text.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)),
  );

const toHexadecimal = (text: string) =>
  Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** Base64 depends on where a text starts. The characters that its neighbours affect are left off. */
const base64Forms = (text: string) =>
  [0, 1, 2].map((shift) =>
    toBase64(' '.repeat(shift) + text)
      .slice(shift === 0 ? 0 : shift + 1)
      .replace(/.=+$/, ''),
  );

/** The letters of a text backwards and in ROT13, hexadecimal and base64. */
export const encodedLettersOf = (text: string): string[] =>
  [[...text].reverse().join(''), rot13(text), toHexadecimal(text), ...base64Forms(text)].map(
    (form) => lettersOf(form).text,
  );
