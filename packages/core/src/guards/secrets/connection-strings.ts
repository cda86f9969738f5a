import { lineBefore } from '../reading/line-prefix.js';
import { isPlaceholder } from './placeholders.js';
import { addSecret, type SecretSearch } from './search.js';
import { isGeneratedPassword, isPasswordByPosition, isToken } from './values.js';
import { WORD_BREAK, wordStart } from './words.js';

// The `Password=…;` of ODBC and ADO.NET has a label, and is found with the other labelled values.

const LABEL = 'URL_PASSWORD';
const BEFORE_HOST = '@(?=[\\w[$<{%/])';

// Up to the last `@`, as URL parsers read it. People leave `#` and `?` in passwords unescaped.
const USER_INFO = new RegExp(
  `://([^${WORD_BREAK}/:?#'<>,]*)(?::([^${WORD_BREAK}/]+))?${BEFORE_HOST}`,
  'y',
);
/** They leave `/` unescaped too, although a parser then takes the password for a port and a path. */
const USER_INFO_WITH_SLASH = new RegExp(
  `://([\\w.%+@-]*):((?:(?!://)[^${WORD_BREAK}]){1,128})@(?=[\\w[$<{])`,
  'y',
);
// `host:8080?to=kit@example.org` has a port, not a password.
const PORT = /^\d{1,5}[?#,;'|)\]]/;
/** What stands before the `@` is a port or a host, and then a path or a query. */
const PATH_BEFORE_SIGN =
  /^(?:\d{2,5}|port|PORT|\*|[$<{][^/]*)\/|@(?:localhost|[\w-]+(?:\.[\w-]+)*(?:\.[a-z]{2,}|\.\d+|:\d+))\/|[?&;][a-z_]{2,}=|\/$/;

const isUrlPassword = (password: string, user: string) =>
  password !== user &&
  ((!PORT.test(password) && !isPlaceholder(password)) ||
    (isGeneratedPassword(password) && !/^\d{2,5}\W/.test(password)));

/** The password of the URL whose `://` is at `at`, if it has a slash in it. */
function passwordWithSlash(
  text: string,
  at: number,
): { user: string; password: string } | undefined {
  USER_INFO_WITH_SLASH.lastIndex = at;
  const [, user, password] = USER_INFO_WITH_SLASH.exec(text) ?? [];
  if (user === undefined || !password?.includes('/')) return undefined;
  const isDrive = user.length === 1 && password[0] === '/';
  // Only a web address is likely to have an `@` in its path.
  const isWeb = /(?:https?|wss?)$/i.test(text.slice(Math.max(0, at - 5), at));
  const isPath =
    PATH_BEFORE_SIGN.test(password) &&
    (isWeb || !isGeneratedPassword(password) || /\?\w+=/.test(password));
  return isDrive || isPath ? undefined : { user, password };
}

/** Finds the password of `scheme://user:password@host`, or a token in the place of the user. */
function findInUrl(search: SecretSearch, at: number): void {
  const { text } = search;
  USER_INFO.lastIndex = at;
  const [, plainUser, plainPassword] = USER_INFO.exec(text) ?? [];
  const { user, password } = passwordWithSlash(text, at) ?? {
    user: plainUser,
    password: plainPassword,
  };
  if (user === undefined) return;
  const userStart = at + '://'.length;
  if (password === undefined) {
    // A Sentry DSN has a public key of 32 hex digits there.
    const isPublic = /^[\da-f]{32}$/.test(user) || /[.@]/.test(user);
    if (!isPublic && isToken(user)) addSecret(search, userStart, user, LABEL);
  } else if (isUrlPassword(password, user)) {
    addSecret(search, userStart + user.length + 1, password, LABEL);
  }
}

/** What follows the password in the address of Go's MySQL driver. */
const GO_ADDRESS = /@(?:(?:tcp6?|unix|cloudsql)?\([\w/[$%:{]|\/\w)/y;
const GO_USER = /^(?:[\w.-]+[=(])*'?(?:[a-z]+:\/\/)?[\w.@-]+:/;
const ORACLE_USER =
  /(?:jdbc:oracle:\w+:|\b(?:sqlplus|expdp|impdp|rman target)(?: -\w)? )\w+\/([!#-.0-_a-~]+)$/;

/** Finds a password that ends at the `@` at `sign`, in Go's `user:…@tcp(host)` or Oracle's `user/…@host`. */
function findBeforeSign(search: SecretSearch, sign: number): void {
  const { text } = search;
  const floor = Math.max(0, sign - 200);
  GO_ADDRESS.lastIndex = sign;
  let password: string | undefined;
  if (GO_ADDRESS.test(text)) {
    const word = text.slice(wordStart(text, sign, floor), sign);
    const user = GO_USER.exec(word)?.[0];
    password = user && word.slice(user.length);
  } else if (text.slice(Math.max(0, sign - 64), sign).includes('/')) {
    password = ORACLE_USER.exec(lineBefore(text, sign, 200) ?? text.slice(floor, sign))?.[1];
  }
  if (password && sign - password.length >= search.from && isPasswordByPosition(password)) {
    addSecret(search, sign - password.length, password, LABEL);
  }
}

export function findInConnectionStrings(search: SecretSearch): void {
  const { text, from } = search;
  if (!text.includes('@', from)) return;
  for (let at = text.indexOf('://', from); at >= 0; at = text.indexOf('://', at + 3)) {
    findInUrl(search, at);
  }
  for (let at = text.indexOf('@', from); at >= 0; at = text.indexOf('@', at + 1)) {
    findBeforeSign(search, at);
  }
}
