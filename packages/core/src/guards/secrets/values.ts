// Tells a real value from a name, a reference or a placeholder.

const TEMPLATE =
  /^[$%][A-Z_][A-Z\d_]*%?$|^\$[a-z_]+$|^[$#%]\(|[$#]\{|\{\{|\{[\w.:[\]'-]*\}|^<.*>$|^\[.*\]$|^%[sdv]$|^\$env:/;
const MASK = /\*{3}|\.{3}|x{5}|X{5}|#{4}|^(.)\1*$/;
const INSTRUCTION =
  /your|example|sample|placeholder|change[_-]?(?:me|this|it)|replace|redacted|dummy|fake|insert|[_-]here$/i;
const STOCK_PASSWORD = /^(?:my|the|db|user|new|old)?[_-]?(?:p|pw|pwd|pass|passwd|password)$/i;
const COUNTING = /abcdefg|1234567/i;

const PIECE = /[A-Z]?[a-z]{3,}|[A-Z][a-z]{2}|[A-Z]{3,}(?![a-z])/g;
// Five consonants in a row, or no vowel at all, is rare in a word and common in a key.
const UNSPEAKABLE = /^[^aeiouy]+$|[^aeiouy]{5}/i;
const HEX = /^(?:[\da-f-]+|[\dA-F-]+)$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Ids, addresses on a blockchain and encoded cursors are called tokens and keys too. */
export function isIdentifier(value: string): boolean {
  return UUID.test(value) || /^(?:0x[\da-fA-F]{40}$|eyJ)/.test(value);
}

/** A variable, a template slot, or a value that is already hidden. */
const isBlank = (value: string): boolean => TEMPLATE.test(value) || MASK.test(value);

export function isPlaceholder(value: string): boolean {
  return isBlank(value) || INSTRUCTION.test(value) || STOCK_PASSWORD.test(value);
}

const alphanumeric = (value: string) => value.replace(/[^A-Za-z\d]/g, '');

/** How much of the value could be read aloud, from 0 to 1. */
export function shareOfWords(value: string): number {
  const words = (value.match(PIECE) ?? []).filter((piece) => !UNSPEAKABLE.test(piece));
  return words.join('').length / alphanumeric(value).length;
}

/** Made by a machine, as opposed to spelt from words as names and placeholders are. */
export function looksRandom(value: string): boolean {
  if (!/[A-Za-z]/.test(value) || new Set(alphanumeric(value)).size < 7) return false;
  if (HEX.test(value)) return true;
  // Digits between letters, and capitals that start no word, are rare in names.
  const oddities = value.match(/[A-Za-z]\d+(?=[A-Za-z])|[a-z](?=[A-Z][a-z]?[A-Z\d])/g)?.length ?? 0;
  if (oddities >= 3) return shareOfWords(value) < 0.8;
  return /[A-Za-z\d]{12}/.test(value) && shareOfWords(value) < (oddities > 0 ? 0.7 : 0.55);
}

/** A key or token of no known format. */
export function isToken(value: string): boolean {
  if (value.length < 16 || isBlank(value) || !looksRandom(value)) return false;
  return !(INSTRUCTION.test(value) && COUNTING.test(value));
}

const BASE64 = /^(?:[A-Za-z\d+/]{4}){2,128}[A-Za-z\d+/]{2}(?:==|[A-Za-z\d+/][A-Za-z\d+/=])$/;

/** `user:password` in base64, as HTTP Basic authentication sends it. */
export function isBasicCredential(value: string): boolean {
  const password = BASE64.test(value) ? /^[ -9;-~]+:([ -~]*)$/.exec(atob(value))?.[1] : undefined;
  return password !== undefined && !isPlaceholder(password);
}

const TEST_PASSWORD = /^(?:my|test|new|old|wrong)?[_-]?(?:pass(?:word)?|secret|test)[_-]?\d*!?$/i;
const PASSWORD_HASH =
  /^\$(?:2[abxy]|argon2\w*|scrypt|pbkdf2[\w-]*|[156y])\$|^(?:pbkdf2|scrypt)[_:]/;
const LOCATION =
  /^(?:[a-z][\w+]*:\/\/|arn:|[.~]{0,2}\/[\w.-]+\/|[A-Z]:\\|\^)|^[\w.+-]+@[\w-]+\.[a-z.]+$/;
const EXPRESSION = /^[!(]*[A-Za-z_$@][\w$]*(?:[?!]?\.[#\w$]+[(.[]?|[([<]|->|::|=>)|^[([{]/;
const NAME = /^[A-Za-z_$][\w$]*$/;
// `hunter2024` is a password, while `password2` and `asBase64` are variables.
const WORD_AND_NUMBER = /^[^_]+\d\d$/;
const SIZE = /(?:int|float|utf|base|sha|bytes|char|string|str)\d+$/i;

/** A password that a person may have chosen. Without quotes it could also be a piece of code. */
export function isPassword(value: string, quoted: boolean): boolean {
  if (value.length < 8 || isPlaceholder(value) || TEST_PASSWORD.test(value)) return false;
  if (PASSWORD_HASH.test(value) || LOCATION.test(value) || !/[A-Za-z]/.test(value)) return false;
  if (looksRandom(value) && /^[\w+/=-]+$/.test(value)) return true;
  if (!quoted && EXPRESSION.test(value)) return false;
  if (!quoted && NAME.test(value)) {
    const digitInside = /[a-z]\d+[a-z]|\d[A-Za-z]+\d/.test(value);
    return digitInside || (WORD_AND_NUMBER.test(value) && !SIZE.test(value));
  }
  if (/^\d+[+-]?[a-z-]+$|^[\^~<>=v]*\d+\.\d+\./.test(value)) return false;
  return (
    /\d/.test(value) || (/[A-Z]/.test(value) && /[a-z]/.test(value) && /.[!@#$%^&*]./.test(value))
  );
}
