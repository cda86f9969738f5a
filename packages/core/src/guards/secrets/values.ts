// Says whether a value that has a secret's label is a secret, rather than a name or a piece of code.

import {
  isBlank,
  isCountedOut,
  isPlaceholder,
  isPlainlyBlank,
  isSampleKey,
  isStockPassword,
} from './placeholders.js';
import { looksRandom, mixesCharacters, shareOfWords } from './randomness.js';

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Ids, addresses on a blockchain and encoded cursors are called tokens and keys too. */
export function isIdentifier(value: string): boolean {
  return UUID.test(value) || /^(?:0x[\da-fA-F]{40}$|eyJ)/.test(value);
}

/** A key or token of no known format. */
export function isToken(value: string): boolean {
  if (value.length < 16 || isBlank(value) || !looksRandom(value)) return false;
  return !isCountedOut(value) && !isSampleKey(value);
}

const BASE64 = /^(?:[A-Za-z\d+/]{4}){0,128}[A-Za-z\d+/]{2}(?:==|[A-Za-z\d+/][A-Za-z\d+/=])$/;

/** The printable text that a short value holds in base64, if it does. */
export function decodedText(value: string): string | undefined {
  const decoded = BASE64.test(value) ? atob(value) : '';
  return /^[ -~]+\n?$/.test(decoded) ? decoded.trimEnd() : undefined;
}

/** `user:password` in base64, as HTTP Basic authentication sends it. */
export function isBasicCredential(value: string): boolean {
  const password = value.length >= 12 && /^[^:]+:(.*)$/.exec(decodedText(value) ?? '')?.[1];
  return typeof password === 'string' && !isPlaceholder(password);
}

const SHORTEST_PASSWORD = 8;
const PASSWORD_HASH =
  /^\$(?:2[abxy]|argon2\w*|scrypt|pbkdf2[\w-]*|[156y])\$|^(?:pbkdf2|scrypt)[_:]/;
const LOCATION =
  /^(?:[a-z][\w+]*:\/\/|arn:|[.~]{0,2}\/[\w.-]+\/[\w./@-]*$|[A-Z]:\\[\w .\\-]*$)|^[\w.+-]+@[\w-]+\.[a-z.]{2,}$/;
const REGULAR_EXPRESSION =
  /\[\^?(?:a-z|A-Z|0-9|\\[dsw])|\(\?[=:!]|\\[dswS][+*{]|\.[*+]\)|\{\d+,\d*\}/;
const EXPRESSION = /^[!(&*]*[A-Za-z_$@][\w$]*(?:[?!]?\.[#\w$]+[(.[]?|[([<]|->|::|=>)|^[([{]/;
/** What no programming language writes: a name straight after a bracket, or a stray symbol. */
const NOT_CODE = /[)\]}][A-Za-z\d]|\w[@#^~]|[^\w$]\d+[A-Za-z]{2}|\w!\w|[@#^~%][^\w{(]/;
const NAME = /^[A-Za-z_$][\w$]*$/;
// `hunter2024` is a password, while `password2` and `asBase64` are variables.
const WORD_AND_NUMBER = /^[^_]+\d\d$/;
const SIZE = /(?:int|float|utf|base|sha|bytes|char|string|str)\d+$/i;
const QUANTITY = /^\d+[+-]?[a-z-]+$|^[\^~<>=v]*\d+\.\d+\.|^\d{4}-\d\d-\d\dT/;
/** Short names joined as code joins them, as in `e.pw2[0]` or `r.Xq(t)`. */
const TERSE_CODE = /^(?:[a-z_$]{1,4}\d?\.)+[\w$]+(?:[([][\w$.,"'`]*[)\]]?)*[,;)}]*$/;

const isOtherKindOfValue = (value: string) =>
  PASSWORD_HASH.test(value) || LOCATION.test(value) || REGULAR_EXPRESSION.test(value);

/** Names joined by the punctuation of code, of a path or of a sentence. */
const JOINED_NAMES = /^[!&*([{<'"`]*[$@#]?[A-Za-z_][\w$.,;:?!()[\]{}<>'"`|&*/=+-]*$/;

/** A password from a generator. Its symbols may make it look like code or a template by chance. */
export function isGeneratedPassword(value: string): boolean {
  if (value.length < SHORTEST_PASSWORD || !mixesCharacters(value)) return false;
  const couldBeNames = JOINED_NAMES.test(value) && !NOT_CODE.test(value);
  return shareOfWords(value) < (couldBeNames ? 0.5 : 0.85) && !isOtherThanGenerated(value);
}

function isOtherThanGenerated(value: string): boolean {
  if (isPlainlyBlank(value) || isOtherKindOfValue(value) || isSampleKey(value)) return true;
  return TERSE_CODE.test(value) || QUANTITY.test(value) || /your|example|change.?me/i.test(value);
}

/** A call or a member in code, as in `DB_PASSWORD=os.getenv(`. */
const LOOKUP = /^\$?[a-z_]{2,}(?:[A-Z][a-z]+)*(?:\.[A-Za-z_]{2}|[([](?:["'A-Z)]|[a-z_]+[),\]]))/;

/** What names in code lack: a lone capital, a pair of letters that is no word, a digit or a symbol inside. */
const IRREGULAR =
  /[a-z][A-Z](?![a-z]|[A-Z]{2}|D\b)|(?![IMOU][dfnpsy]|[ADNT][bot]|By)[A-Z\d][a-z](?![a-z])|[a-z]\d+[a-z]|[^\w.:|/-]\w|[A-Z]{2}[a-z]{2}[A-Z]/;

/**
 * A generated password after `NAME=` or between quotes. Code is rare there, so it may have fewer
 * kinds of character, and more that looks like words.
 */
export function isGeneratedLiteral(value: string): boolean {
  if (isGeneratedPassword(value)) return true;
  if (value.length < SHORTEST_PASSWORD || isOtherThanGenerated(value)) return false;
  const hasBothCases = /[a-z]/.test(value) && /[A-Z]/.test(value);
  if (!hasBothCases && !/[!#%&*@^~]/.test(value)) return false;
  if (LOOKUP.test(value) || isPlaceholder(value.replace(/[$#{}[\]<>]/g, ''))) return false;
  return IRREGULAR.test(value) && !/pass|pwd|secret/i.test(value) && shareOfWords(value) < 0.95;
}

/** A password that a person may have chosen. Without quotes it could also be a piece of code. */
export function isPassword(value: string, isQuoted: boolean): boolean {
  if (value.length < SHORTEST_PASSWORD || isStockPassword(value)) return false;
  if (/[^\w.-]/.test(value) && isGeneratedPassword(value)) return true;
  if (isPlaceholder(value) || isOtherKindOfValue(value) || !/[A-Za-z]/.test(value)) return false;
  if (looksRandom(value) && /^[\w+/=-]+$/.test(value)) return true;
  if (!isQuoted && EXPRESSION.test(value) && !NOT_CODE.test(value)) return false;
  if (!isQuoted && NAME.test(value)) {
    const hasDigitInside = /[a-z]\d+[a-z]|\d[A-Za-z]+\d/.test(value);
    return hasDigitInside || (WORD_AND_NUMBER.test(value) && !SIZE.test(value));
  }
  if (QUANTITY.test(value)) return false;
  if (/\d/.test(value)) return true;
  return /[A-Z]/.test(value) && /[a-z]/.test(value) && /.[!@#$%^&*]./.test(value);
}

const DEFAULT_PASSWORD =
  /^(?:root|admin|postgres|mysql|guest|user|none|null|true|false|1234(?:56?)?)$/i;

/** A value in a place that only a password can take, as after `mysql -p`. Even a weak one counts. */
export function isPasswordByPosition(value: string): boolean {
  if (isGeneratedPassword(value)) return true;
  if (isStockPassword(value.replace(/[,.;)]+$/, ''))) return false;
  if (
    value.length < 4 ||
    !/[\p{L}\d]/u.test(value) ||
    /^[-$<[{]|^[:@]\w+$|^[+.&].*[+.&]$/.test(value)
  )
    return false;
  if (isPlaceholder(value) || DEFAULT_PASSWORD.test(value)) return false;
  return !isOtherKindOfValue(value);
}

/** A password with spaces in it, as opposed to a message about passwords. */
export function isPassphrase(value: string): boolean {
  const isMessage = /pass|secret|enter|must|invalid|required|wrong|^\s|\s$|[.:?]$|\s[+.&|]\s/i;
  return value.length >= SHORTEST_PASSWORD && !isMessage.test(value) && !isPlaceholder(value);
}
