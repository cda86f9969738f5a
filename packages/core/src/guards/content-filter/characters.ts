import { splitsPair } from '../../support/offsets.js';

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const MARK = /\p{M}/u;
const WORD = /[\p{L}\p{N}\p{M}]/u;
// These scripts put no space between words, or attach particles, so a keyword may sit anywhere.
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

const UNDERSCORE = 0x5f;

export interface Traits {
  /** The character without case or compatibility form: `""` if invisible, `" "` for any space. */
  folded: string;
  isWord: boolean;
  isMark: boolean;
}

function describe(codePoint: number): Traits {
  const character = String.fromCodePoint(codePoint);
  if (INVISIBLE.test(character)) return { folded: '', isWord: false, isMark: false };
  const isMark = MARK.test(character);
  // Through upper case, so that ß meets ss and ς meets σ.
  const folded = /\s/.test(character)
    ? ' '
    : character
        .normalize('NFKD')
        .toLowerCase()
        .toUpperCase()
        .toLowerCase()
        .replace('i\u0307', 'i')
        .replace('\u2019', "'");
  return { folded, isWord: WORD.test(character) && (isMark || !UNSPACED.test(character)), isMark };
}

let basicPlane: (Traits | undefined)[] | undefined;

export function traitsOf(codePoint: number): Traits {
  if (codePoint > 0xffff) return describe(codePoint);
  basicPlane ??= new Array(0x10000).fill(undefined);
  basicPlane[codePoint] ??= describe(codePoint);
  return basicPlane[codePoint];
}

const traitsAt = (text: string, index: number): Traits =>
  traitsOf(text.codePointAt(splitsPair(text, index) ? index - 1 : index) ?? 0x20);

/** An underscore joins two words, as in `drop_shadow`, but `_drop_` is only emphasis. */
function continuesWord(text: string, index: number, step: 1 | -1): boolean {
  return traitsAt(text, text.charCodeAt(index) === UNDERSCORE ? index + step : index).isWord;
}

/** True if a keyword may start or end at `index`. Reads three units back and three ahead. */
export function isWordEdge(text: string, index: number): boolean {
  if (traitsAt(text, index).isMark) return index === 0;
  if (!continuesWord(text, index, 1) || !continuesWord(text, index - 1, -1)) return true;
  // Vowel signs of unspaced scripts are marks, yet a new word may follow them.
  return text.charCodeAt(index - 1) > 0x7f && UNSPACED.test(text.charAt(index - 1));
}
