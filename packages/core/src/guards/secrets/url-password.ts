import type { Match } from '../detector.js';
import { isPlaceholder, isToken } from './values.js';
import { WORD_BREAK } from './words.js';

// Up to the last `@`, as URL parsers read it. People leave `#` and `?` in passwords unescaped.
const USER_INFO = new RegExp(
  `://([^${WORD_BREAK}/:?#'<>,]*)(?::([^${WORD_BREAK}/]+))?@(?=[\\w[$<{%/])`,
  'y',
);
// `host:8080?to=kit@example.org` has a port, not a password.
const PORT = /^\d{1,5}[?#,;'|)\]]/;

/** Finds the password of `scheme://user:password@host`, or a token in the place of the user. */
export function findUrlPasswords(text: string, from: number, matches: Match[]): void {
  for (let at = text.indexOf('://', from); at >= 0; at = text.indexOf('://', at + 3)) {
    USER_INFO.lastIndex = at;
    const [, user, password] = USER_INFO.exec(text) ?? [];
    if (user === undefined) continue;
    const end = USER_INFO.lastIndex - 1;
    if (password === undefined) {
      // A Sentry DSN has a public key of 32 hex digits there.
      const isPublic = /^[\da-f]{32}$/.test(user) || /[.@]/.test(user);
      if (!isPublic && isToken(user)) matches.push({ start: at + 3, end, label: 'URL_PASSWORD' });
    } else if (password !== user && !PORT.test(password) && !isPlaceholder(password)) {
      matches.push({ start: end - password.length, end, label: 'URL_PASSWORD' });
    }
  }
}
