import { MATCH_LABELS, type SecretKind } from './labels.js';
import { addSecret, type SecretSearch } from './search.js';
import {
  isBasicCredential,
  isGeneratedLiteral,
  isIdentifier,
  isPassword,
  isToken,
  UUID,
} from './values.js';
import { SPACE } from './words.js';

/** The source of an expression for the word before the credentials in an `Authorization` header. */
export const SCHEME = '(?:bearer|basic|token|bot|api-?key|key|ssws|oauth) ';
/** The source of an expression for the characters of a token. */
export const TOKEN = String.raw`[\w+/.~%-]+(?:[:|][\w+/.~%-]+)?=*`;

const LEADING_SCHEME = new RegExp(`^${SCHEME}`, 'i');
const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`);
const HAS_SPACE = new RegExp(`[${SPACE}]`);

export const LONGEST_PASSWORD = 256;

/** Whether a value that consists of a token's characters is the secret that its name announces. */
export function isTokenOfKind(token: string, kind: SecretKind): boolean {
  if (kind === 'authorization') return isBasicCredential(token) || isToken(token);
  // Logs and analytics call their own ids `sessionid` too, and those are UUIDs.
  if (kind === 'cookie') return isToken(token) && !UUID.test(token);
  return isToken(token) && (kind !== 'hint' || (token.length >= 20 && !isIdentifier(token)));
}

/** Whether a value with clear ends, such as a quoted string, is the secret that its name announces. */
export function isSecretOfKind(value: string, kind: SecretKind): boolean {
  if (value.length < 8 || HAS_SPACE.test(value)) return false;
  const fitsPassword = value.length <= LONGEST_PASSWORD;
  if (kind === 'password' && fitsPassword)
    return isPassword(value, true) || isGeneratedLiteral(value);
  if (WHOLE_TOKEN.test(value)) return isTokenOfKind(value, kind);
  // Some generated keys have a password's punctuation.
  return kind === 'credential' && fitsPassword && isToken(value) && isPassword(value, true);
}

/** Judges a whole JSON value or table cell that starts at `start`. */
export function findInEnclosed(
  search: SecretSearch,
  start: number,
  enclosed: string,
  kind: SecretKind,
): void {
  const skipped = LEADING_SCHEME.exec(enclosed)?.[0].length ?? 0;
  const value = enclosed.slice(skipped);
  if (isSecretOfKind(value, kind)) addSecret(search, start + skipped, value, MATCH_LABELS[kind]);
}
