// The traits of a character, as bits.
export const LOWER = 1 << 16;
export const UPPER = 1 << 17;
export const DIGIT = 1 << 18;
/** Of a script that does not space its words, so each character is read as one. */
export const UNSPACED = 1 << 19;
export const LATIN = 1 << 20;
/** Cyrillic or Greek, where Latin letters have twins. */
export const TWIN_SCRIPT = 1 << 21;
/** Folds to several letters, as a ligature does. */
export const EXPANDS = 1 << 22;
export const INVISIBLE = 1 << 23;
const PUNCTUATION = 1 << 24;
export const IN_WORD = LOWER | UPPER | DIGIT | UNSPACED;

// The marks that may stand in the gap between two words, as bits.
export const SPACE = 1;
export const NEWLINE = 2;
export const STOP = 4;
export const QUESTION = 8;
export const COMMA = 16;
export const COLON = 32;
export const QUOTE = 64;
export const OPEN = 128;
export const CLOSE = 256;
export const BAR = 512;
/** Bullets, headings and rules. */
export const ORNAMENT = 1024;
export const AT = 2048;
export const OPERATOR = 4096;
/** The gap ends a sentence whatever follows. */
export const BREAK = 8192;
/** The gap also ends a paragraph or a field of a record. */
export const PARAGRAPH = 16384;
export const UNDERSCORE = 32768;

const MARKS: readonly (readonly [string, number])[] = [
  ['\n\u2028\u2029\u0085', NEWLINE | SPACE],
  ['.!', STOP],
  ['?؟', STOP | QUESTION],
  ['。।۔', STOP | BREAK],
  [',;،、—–(', COMMA],
  [':', COLON],
  ['"\'`“”„‘’«»「」『』', QUOTE],
  ['<[{【〈《', OPEN],
  ['>]}】〉》', CLOSE],
  ['|▁', BAR],
  ['#*-•', ORNAMENT],
  ['@', AT],
  ['_', UNDERSCORE],
  ['=+/\\', OPERATOR],
];

const TWINS = 'аaвbеeкkмmнhоoрpсcтtуyхxіiѕsјjԁdһhԛqԝwӏlгrпnαaβbεeηnιiκkνvοoρpτtυuχxγyζzμm';
const VARIANTS = 'ıiłlđdøoɡgɑaᴀaʙbᴄcᴅdᴇeꜰfɢgʜhɪiᴊjᴋkʟlᴍmɴnᴏoᴘpʀrꜱsᴛtᴜuᴠvᴡwʏyᴢzىيیيکكةه';

function partnerIn(pairs: string, letter: string): string | undefined {
  const at = pairs.indexOf(letter);
  return at >= 0 && at % 2 === 0 ? pairs[at + 1] : undefined;
}

/** The Latin letter that a folded Cyrillic or Greek one passes for, or the letter itself. */
export function latinTwin(code: number): number {
  return partnerIn(TWINS, String.fromCharCode(code))?.charCodeAt(0) ?? code;
}

const ACCENT = /[\u0300-\u036f\u0640\u064b-\u065f\u093c]/gu;
const HIDDEN = /[\p{Default_Ignorable_Code_Point}\p{Cf}\0]/u;
const NO_SPACES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]/u;

/** A character in lower case, without accents or styling. */
export function foldCharacter(code: number): string {
  // Letters in filled squares and circles have no compatibility form.
  if (code >= 0x1f150 && code < 0x1f18a && (code - 0x1f150) % 32 < 26) {
    return String.fromCharCode(97 + ((code - 0x1f150) % 32));
  }
  const plain = String.fromCodePoint(code).normalize('NFKD').toLowerCase().replace(ACCENT, '');
  return plain === 'ß' ? 'ss' : (partnerIn(VARIANTS, plain) ?? plain.normalize('NFC'));
}

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  const folded = foldCharacter(code);
  if (folded === '' || HIDDEN.test(character)) return INVISIBLE;
  if (!/^[\p{L}\p{M}\p{N}]+$/u.test(folded) || character === '™') {
    const first = folded.charAt(0);
    const mark = MARKS.find(([members]) => members.includes(first))?.[1];
    const wide = '！？'.includes(character) ? BREAK : 0;
    return PUNCTUATION | wide | (mark ?? (/\s/.test(first) ? SPACE : 0));
  }
  const letter = folded.charCodeAt(0);
  if (NO_SPACES.test(folded)) return UNSPACED | letter;
  if (/\p{N}/u.test(folded)) return DIGIT | letter;
  return (
    letter |
    (/\p{Lu}/u.test(character) ? UPPER : LOWER) |
    (letter < 128 ? LATIN : 0) |
    (letter < 128 && folded.length > 1 ? EXPANDS : 0) |
    (/[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(folded) ? TWIN_SCRIPT : 0)
  );
}

const TABLE_SIZE = 0x20000;
let table: Int32Array | undefined;

/** Traits by code point, 0 until `learnCharacter` has seen it. */
export function characterTable(): Int32Array {
  table ??= new Int32Array(TABLE_SIZE);
  return table;
}

/** A character's traits. The low 16 bits hold the folded letter, or the marks of a gap. */
export function learnCharacter(code: number): number {
  if (code >= TABLE_SIZE) return code >= 0xe0000 ? INVISIBLE : UNSPACED | (code & 0xffff);
  const traits = characterTable();
  traits[code] ||= classify(code);
  return traits[code] as number;
}
