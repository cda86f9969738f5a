import { matchAt } from '../../support/text.js';
import { isSecretOfKind, isTokenOfKind, LONGEST_PASSWORD, TOKEN } from './enclosed.js';
import type { SecretKind } from './labels.js';
import { shareOfWords } from './randomness.js';
import type { SecretSearch } from './search.js';
import { readUpToCloser, readUpToSpace } from './value-ends.js';
import {
  isGeneratedLiteral,
  isGeneratedPassword,
  isPassphrase,
  isPassword,
  isPasswordByPosition,
  isToken,
} from './values.js';
import { WORD_BREAK } from './words.js';

/** What the text before a value says about it, and about where it ends. */
export interface Assignment {
  readonly kind: SecretKind;
  /** The quote that opens the value. */
  readonly quote?: string;
  /** The name opens its line, as in a `.env`, INI or YAML file, so only white space ends the value. */
  readonly isSetting?: boolean;
  /** The name is in capitals, as an environment variable's is. */
  readonly isVariable?: boolean;
  /** It is `NAME=value` with no spaces, as a shell and a `.env` file write it. */
  readonly isEnvironment?: boolean;
  /** It is one of several `name=value` pairs, as in ODBC, where nothing else could follow `Pwd=`. */
  readonly isInConnectionString?: boolean;
  /** It is written without spaces, as minified code is, where a comma starts the next statement. */
  readonly isTerse?: boolean;
}

const LONGEST_UNQUOTED = 128;
const TOKEN_AT = new RegExp(`${TOKEN}(?![\\w+/.~%=(-])`, 'y');
const UP_TO_PUNCTUATION = new RegExp(
  String.raw`(?:(?!&[\w.-]{1,32}=|</|\\n)[^${WORD_BREAK}',;]){1,${LONGEST_UNQUOTED + 1}}`,
  'y',
);
const CLOSING = /(?:[.)\]}]|\*\*){1,3}$/;
const NEXT_NAME = /[;&,]([A-Za-z][\w.-]{0,31})(?:=|:|$)|<\/\w+>|\]\]>|\\n(?=[A-Z_]{3}|$|["'])/g;
const SHORT_NAME = /^(?:db|id|uid|pwd|ssl|tls|dsn|dbq|DB|ID|UID|SSL|DSN|DBQ)$/;

const tokenAt = (text: string, start: number) =>
  (matchAt(TOKEN_AT, text, start) ?? '').replace(/(?<!\.)\.$/, '');

/** Cuts a run where the next pair starts, as at `;User Id=` or `&ssl=`, or where a tag closes. */
function beforeNextName(run: string, isSetting: boolean): string {
  NEXT_NAME.lastIndex = 0;
  for (let found = NEXT_NAME.exec(run); found; found = NEXT_NAME.exec(run)) {
    const { 0: mark, 1: name, index } = found;
    if (name === undefined) return run.slice(0, index);
    const before = run.slice(0, index);
    const isWord = SHORT_NAME.test(name) || shareOfWords(name) > 0.7;
    const isPair = mark.endsWith('=');
    if (isPair && (isWord || /^[\w+/=.-]{12,}$/.test(before))) return before;
    if (isWord && (!isSetting || /^;User$/i.test(mark))) return before;
  }
  return run;
}

/** A value without quotes, read as if any symbol could be part of it. */
function readWithSymbols(search: SecretSearch, start: number, assignment: Assignment): string {
  const { isSetting = false, isEnvironment } = assignment;
  const run = readUpToSpace(search, start);
  if (run.length > LONGEST_PASSWORD) return '';
  let value = beforeNextName(run, isSetting);
  if (!isSetting) value = value.replace(/\\?["`].*|'[,;.)\]}]*$/, '');
  // Punctuation at the end is the sentence's or the statement's, unless the value has more of it.
  const bare = value.replace(isEnvironment ? /[,;]$/ : /(?:[.,;)\]}"]|\*\*){1,3}$/, '');
  const hasSymbols = /[^\w.-]/.test(bare) || bare.length < 8;
  const endsLine = /^[\r\n]?$/.test(search.text.charAt(start + value.length));
  return hasSymbols && endsLine && (isSetting || isEnvironment) ? value : bare;
}

function readUnquoted(search: SecretSearch, start: number, assignment: Assignment): string {
  const { text } = search;
  const { kind, isTerse, isSetting, isEnvironment, isInConnectionString } = assignment;
  const token = tokenAt(text, start);
  if (kind !== 'password' && kind !== 'credential') return isTokenOfKind(token, kind) ? token : '';

  const run = matchAt(UP_TO_PUNCTUATION, text, start) ?? '';
  // Only a token is longer than this.
  if (run.length > LONGEST_UNQUOTED) return isToken(token) ? token : '';
  const short = run.replace(CLOSING, '');
  if (isInConnectionString && kind === 'password') {
    const value = beforeNextName(readUpToSpace(search, start), false).replace(
      /[;"`].*|'[,)]*$/,
      '',
    );
    const isCode = /^\w+[.(][a-z]/.test(value) && !isGeneratedPassword(value);
    return !isCode && isPasswordByPosition(value) ? value : '';
  }
  if (!isTerse) {
    const long = readWithSymbols(search, start, assignment);
    const isLongEnough = kind === 'password' || long.length >= 16;
    if (kind === 'password' && isEnvironment && isGeneratedLiteral(long)) return long;
    if (isLongEnough && /[^\w.-]/.test(long) && isGeneratedPassword(long)) return long;
    const isWholeLine = kind === 'password' && isSetting && isEnvironment && /[,;'"`]./.test(long);
    if (isWholeLine && isPassword(long, false)) return long;
  }
  if (kind === 'password' && short.length >= token.length) {
    return isPassword(short, false) ? short : '';
  }
  if (short.length > token.length && isToken(short) && isPassword(short, false)) return short;
  return isToken(token) ? token : '';
}

function readQuoted(search: SecretSearch, start: number, quote: string, assignment: Assignment) {
  const { kind, isVariable = false, isInConnectionString = false } = assignment;
  if (kind === 'password' || kind === 'credential') {
    const mayHaveSpaces = kind === 'password' && (isVariable || isInConnectionString);
    const value = readUpToCloser(search, start, quote, mayHaveSpaces);
    if (value.includes(' ')) return isPassphrase(value) ? value : '';
    if (isSecretOfKind(value, kind)) return value;
    if (kind === 'password' && isInConnectionString && isPasswordByPosition(value)) return value;
    if (kind === 'password' && value !== '' && value.length <= LONGEST_PASSWORD) return '';
  }
  const token = tokenAt(search.text, start);
  return isTokenOfKind(token, kind) ? token : '';
}

/** In a `.env` file, a quote that the line does not close is a generated password's first symbol. */
function readFromUnclosedQuote(search: SecretSearch, start: number) {
  if (start < search.from) return undefined;
  const value = readUpToSpace(search, start);
  const isUnclosed =
    !/.["'`](?:[,;)}]*|\\n.*|[;#]\w+)$/.test(value) && search.text[start + value.length] !== ' ';
  return isUnclosed && value.length <= LONGEST_PASSWORD && isGeneratedPassword(value)
    ? { start, value }
    : undefined;
}

export interface LabelledValue {
  readonly kind: SecretKind;
  readonly start: number;
  /** The secret, or `""` if the value is none. */
  readonly value: string;
}

/** Reads the value that starts at `start`. */
export function readAssigned(
  search: SecretSearch,
  start: number,
  assignment: Assignment,
): LabelledValue {
  return { kind: assignment.kind, ...readValue(search, start, assignment) };
}

function readValue(search: SecretSearch, start: number, assignment: Assignment) {
  const { quote, isInConnectionString } = assignment;
  if (quote) {
    const mayBeSymbol = assignment.isEnvironment && assignment.isSetting;
    const unquoted = mayBeSymbol && readFromUnclosedQuote(search, start - quote.length);
    return unquoted || { start, value: readQuoted(search, start, quote, assignment) };
  }
  // ODBC puts braces round a value. A single name between them is a template slot.
  if (isInConnectionString && search.text[start] === '{') {
    const value = readUpToCloser(search, start + 1, '}', true);
    const isSlot = /^[A-Za-z_.[\]'"]*\d?$/.test(value);
    return { start: start + 1, value: !isSlot && isPasswordByPosition(value) ? value : '' };
  }
  return { start, value: readUnquoted(search, start, assignment) };
}
