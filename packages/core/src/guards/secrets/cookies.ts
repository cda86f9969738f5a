import { matchAt } from '../../support/text.js';
import { FRAMEWORK_COOKIE } from './labels.js';
import { isPlaceholder, isStockPassword } from './placeholders.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { isToken } from './values.js';

const VALUE = String.raw`[!#-&(-+\--:<-[\]-_a-~]`;

const IS_FRAMEWORK_COOKIE = new RegExp(`^(?:${FRAMEWORK_COOKIE})$`);
const WHOLE_VALUE = new RegExp(`^${VALUE}+$`);

/** A header, an assignment, a header that is set in code, or an option of curl. */
const HEADER =
  /cookies?(?:\\?["']\]?)?(?: ?[:=]|=>|,| (?=["']|[\w.-]{1,24}=)) {0,4}\[?(?:\\?["'])?/iy;
const NAME_BEFORE_VALUE = new RegExp(`[\\w.]{1,10}(?<=(${FRAMEWORK_COOKIE}))=`, 'y');
/** The fields of a cookie jar that stand before the name. */
const JAR_FIELDS = /\t(?:TRUE|FALSE)\t\d{1,11}\t/g;
const LONGEST_JAR_FIELDS = 20;
const PAIR = new RegExp(
  String.raw`([\w.$!#%*+|~-]{1,80})(?:([=\t](?:\\?")?)(${VALUE}*)(?:\\?"(?=;))?)?(?:; {0,2})?`,
  'y',
);

const LOGIN_NAME =
  /sess|sid(?![a-z])|auth|token|jwt|login|logged|remember|secret|identity|[cx]srf/i;
/** Attributes, and the cookies of analytics, consent banners and load balancers. */
const HARMLESS_NAME =
  /^(?:path|domain|expires|max-age|samesite|_g(?:a|id|at|cl)|_fb[pc]|_hj|_pk_|__utm|utm_|ajs_|amp_|mp_|optanon|awsalb)|consent/i;

export const isCookieHeader = (name: string): boolean => /cookies?$/i.test(name);

function isLoginCookie(name: string, value: string): boolean {
  if (value.length < 8 || HARMLESS_NAME.test(name)) return false;
  if (isToken(value)) return true;
  const isMadeUp = isPlaceholder(value) || isStockPassword(value);
  return LOGIN_NAME.test(name) && !isMadeUp && /\d/.test(value) && !/[([]/.test(value);
}

/** Whether a JSON value and its name are one of the cookies that frameworks keep a login in. */
export const isSessionCookie = (name: string, value: string): boolean =>
  IS_FRAMEWORK_COOKIE.test(name) && WHOLE_VALUE.test(value) && isToken(value);

/** Reads `name=value; name=value` from `start`, and gives the index where the list ends. */
export function findCookiePairs(search: SecretSearch, start: number): number {
  const { text } = search;
  let end = start;
  for (let goesOn = true; goesOn; ) {
    PAIR.lastIndex = end;
    const [pair, name = '', sign = '', value = ''] = PAIR.exec(text) ?? [];
    if (!pair) break;
    if (isLoginCookie(name, value)) {
      addSecret(search, end + name.length + sign.length, value, 'COOKIE');
    }
    end += pair.length;
    goesOn = /; *$/.test(pair.slice(-3));
  }
  // A quote may yet turn out to open a value, or to close one that another pair follows.
  const quote = matchAt(/\\?"?/y, text, end) ?? '';
  if (end > start) keepUnbroken(search, start, end + quote.length);
  return end;
}

/** Where the list of cookies starts that the word at `trigger` announces, or -1. */
function listAfter(text: string, trigger: number): number {
  HEADER.lastIndex = trigger;
  if (HEADER.test(text)) return HEADER.lastIndex;
  NAME_BEFORE_VALUE.lastIndex = trigger;
  const name = NAME_BEFORE_VALUE.exec(text)?.[1];
  return name ? NAME_BEFORE_VALUE.lastIndex - name.length - 1 : -1;
}

/** Finds the cookies that keep a user logged in. Preferences and counters are left alone. */
export function findInCookies(search: SecretSearch, triggers: readonly number[]): void {
  let covered = search.from;
  for (const trigger of triggers) {
    const start = listAfter(search.text, trigger);
    if (start >= covered) covered = findCookiePairs(search, start);
  }
}

/** Finds the same cookies in the file that curl and wget keep them in. */
export function findInCookieJars(search: SecretSearch): void {
  const { text, from } = search;
  const earliest = Math.max(0, from - LONGEST_JAR_FIELDS);
  if (!text.includes('\t', earliest)) return;
  JAR_FIELDS.lastIndex = earliest;
  while (JAR_FIELDS.test(text)) {
    if (JAR_FIELDS.lastIndex >= from) findCookiePairs(search, JAR_FIELDS.lastIndex);
  }
}
