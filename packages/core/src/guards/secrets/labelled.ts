import { matchAt } from '../../support/text.js';
import type { Match } from '../detector.js';
import { KEYWORD, type Meaning, meaningOf, SUFFIX } from './labels.js';
import { isBasicCredential, isIdentifier, isPassword, isToken } from './values.js';
import { WORD_BREAK } from './words.js';

// The most that NAME_BEFORE and LEAD can span.
const LONGEST_NAME = 48;
const LONGEST_LEAD = 112;
export const LABEL_LOOKBEHIND = LONGEST_NAME + LONGEST_LEAD;

const QUOTE = String.raw`\\?["'\x60]`;
const CLOSER = String.raw`(?:${QUOTE}\]?|\*\*)?`;
const TYPE = '(?:: ?&?str(?:ing)?)?';
const ASSIGN = String.raw`${TYPE}[ \t]{0,24}(?::=|=>|[:=：])(?:\*\*)?[ \t]{0,24}`;
// `<password>x`, `set("token", "x")`, `key="token" value="x"`, `the token is x`, `--token x`
const OTHER_LINK = String.raw`>|(?<=["']),[ ]?(?=["'])|(?<=") value=| is:? | (?=["'\x60])|(?<=--[\w-]{3,24}) `;
const SCHEME = '(?:bearer|basic|token|bot|api-?key|key|ssws|oauth) ';
const LEAD = `(?:${KEYWORD})${SUFFIX}(${CLOSER}(?:${ASSIGN}|${OTHER_LINK})(?:${QUOTE})?(?:${SCHEME})?)|bearer |basic `;

const LABEL = new RegExp(LEAD, 'gi');
const NAME_BEFORE = /(?<=((?:[A-Za-z]{1,12} )?[\w.-]{1,35}))/y;
const LEADING_SCHEME = new RegExp(`^(?:${SCHEME})?`, 'i');

// Spares most labels a closer look, as what follows them is too short.
const PROMISING = new RegExp(`[^${WORD_BREAK}]{8}`, 'y');
const TOKEN = /[\w+/.~%-]+(?:[:|][\w+/.~%-]+)?=*(?![\w+/.~%=(-])/y;
const QUOTED = new RegExp(
  String.raw`(?<=")[^${WORD_BREAK}]{8,256}?(?=\\?"|$)|[^${WORD_BREAK}']{8,256}?(?=${QUOTE}|$)`,
  'y',
);
const UNQUOTED = new RegExp(
  String.raw`(?:(?!&[\w.-]{1,32}=|</|\\n)[^${WORD_BREAK}',;]){8,129}`,
  'y',
);
const CLOSING = /(?:[.)\]}]|\*\*){1,3}$/;
const WHOLE = new RegExp(`[^${WORD_BREAK}]{8,256}$`, 'y');

const read = (pattern: RegExp, text: string, start: number) => matchAt(pattern, text, start) ?? '';

const LABELS: Record<Meaning, string> = {
  password: 'PASSWORD',
  credential: 'CREDENTIAL',
  hint: 'CREDENTIAL',
  authorization: 'AUTHORIZATION',
};

/** The secret that starts at `start`, or nothing. `enclosed` reads a value that has clear ends. */
function secretAt(text: string, start: number, meaning: Meaning, enclosed?: RegExp): string {
  const token = read(TOKEN, text, start).replace(/(?<!\.)\.$/, '');
  if (meaning === 'authorization') return isBasicCredential(token) || isToken(token) ? token : '';
  if (meaning === 'hint') {
    return token.length >= 20 && isToken(token) && !isIdentifier(token) ? token : '';
  }

  // With the punctuation that passwords and some generated secrets have.
  const value = enclosed
    ? read(enclosed, text, start)
    : read(UNQUOTED, text, start).replace(CLOSING, '');
  const quoted = enclosed !== undefined;
  if (meaning === 'password' && value.length >= token.length) {
    return isPassword(value, quoted) ? value : '';
  }
  if (value.length > token.length && isToken(value) && isPassword(value, quoted)) return value;
  return isToken(token) ? token : '';
}

/** Finds values that the text before them calls a key, token or password. */
export function findLabelled(text: string, from: number, matches: Match[]): void {
  let covered = from;
  LABEL.lastIndex = Math.max(0, from - LONGEST_LEAD);
  for (let found = LABEL.exec(text); found; found = LABEL.exec(text)) {
    const start = LABEL.lastIndex;
    // The next label may start inside this one, as in `auth: token=…`.
    LABEL.lastIndex = found.index + 1;
    if (start < covered || read(PROMISING, text, start) === '') continue;
    const [lead, link] = found;
    const meaning =
      link === undefined ? 'authorization' : meaningOf(nameBefore(text, start - link.length));
    if (!meaning) continue;
    const value = secretAt(text, start, meaning, /["'`]$/.test(lead) ? QUOTED : undefined);
    if (value === '' || (/^basic $/i.test(lead) && !isBasicCredential(value))) continue;
    covered = start + value.length;
    matches.push({ start, end: covered, label: LABELS[meaning] });
  }
}

function nameBefore(text: string, end: number): string {
  NAME_BEFORE.lastIndex = end;
  const name = NAME_BEFORE.exec(text)?.[1] ?? '';
  // The word before counts in `API key`, and not in `export API_KEY`.
  return /^\w+ [A-Za-z]+$/.test(name) ? name : name.slice(name.indexOf(' ') + 1);
}

/** Finds a JSON value that its key calls a secret. */
export function findUnderKey(text: string, from: number, key: string, matches: Match[]): void {
  const start = read(LEADING_SCHEME, text, 0).length;
  // Once a stream is past this point, `text` may no longer have its beginning.
  if (start < from || read(PROMISING, text, start) === '') return;
  const meaning = meaningOf(key.slice(-LONGEST_NAME));
  const value = meaning && secretAt(text, start, meaning, WHOLE);
  if (value && start + value.length === text.length) {
    matches.push({ start, end: text.length, label: LABELS[meaning] });
  }
}
