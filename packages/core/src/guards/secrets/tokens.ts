import { lazily } from '../lazily.js';
import { FORMATS, SHORTEST_RUN, type TokenFormat } from './formats.js';
import { isSampleKey } from './placeholders.js';
import { looksRandom, shareOfWords } from './randomness.js';
import { addSecret, type SecretSearch } from './search.js';
import { wordEnd, wordStart } from './words.js';

// A token starts after anything but a letter or digit, or after an escape such as `\n` or `%3D`.
const LEFT_EDGE = String.raw`(?<![A-Za-z\d](?<!\\[nrt]|%[\dA-F]{2}))`;
const RIGHT_EDGE = String.raw`(?![A-Za-z\d])`;

const PLACEHOLDER = /x{10}|X{10}|[_/-](?:[Yy]our|YOUR)|(?:[_-](?:[a-z]{2,12}|[A-Z]{2,12})){4}$/;
const LONG_RUN = /[A-Za-z\d]{20}/;

function isLookalike(value: string, { unless }: TokenFormat): boolean {
  if (isSampleKey(value)) return true;
  if (unless === undefined) return false;
  return PLACEHOLDER.test(value) || (unless === 'name' && isName(value));
}

function isName(value: string): boolean {
  const body = value.replace(/^[a-z]+[_.-]/, '');
  return (
    !looksRandom(body) &&
    (!LONG_RUN.test(body) || (/[a-z][A-Z]/.test(body) && shareOfWords(body) > 0.85))
  );
}

function isInRun(unit: number): boolean {
  if (unit >= 0x61) return unit <= 0x7a || unit === 0x7e;
  if (unit >= 0x41) return unit <= 0x5a || unit === 0x5f;
  return unit >= 0x2f ? unit <= 0x39 : unit === 0x2d || unit === 0x2b;
}

/** How much of the data on either side of a token is looked at. */
const DATA_REACH = 200;
const DATA_BEFORE = /(?<=([\w+/-]*))/y;
const STANDARD_BASE64 = /^[A-Za-z\d+/]+$/;
/** One more than a slash and an AWS secret key, which are often written after the key's id. */
const LEAST_DATA = 42;

/** Whether the token is a chance part of a longer run of base64, such as an image. */
function isInsideData(word: string, start: number, token: string): boolean {
  const end = start + token.length;
  if (!/^[\w+/-]+$/.test(token) || token.length > DATA_REACH) return false;
  const near = word.slice(Math.max(0, start - DATA_REACH), start);
  DATA_BEFORE.lastIndex = near.length;
  const before = DATA_BEFORE.exec(near)?.[1] ?? '';
  const data = before + (/^[\w+/-]*/.exec(word.slice(end, end + DATA_REACH))?.[0] ?? '');
  // A wrapped line of base64 is short. Anything else must be longer than the ids in a path are.
  const least = STANDARD_BASE64.test(token + data) ? LEAST_DATA : DATA_REACH;
  if (data.length < least || data.includes(token.slice(0, 4))) return false;
  return (
    /[a-z]/.test(data) && /[A-Z]/.test(data) && shareOfWords(data.replace(/A{4,}/g, '0')) < 0.65
  );
}

const formatPatterns = lazily(() => {
  const sources = FORMATS.map(({ pattern }) => pattern.source);
  return {
    anyFormat: new RegExp(`${LEFT_EDGE}(?:${sources.join('|')})${RIGHT_EDGE}`, 'g'),
    whichFormat: new RegExp(`(?:(${sources.join(')|(')}))${RIGHT_EDGE}`, 'y'),
  };
});

function findInWord(search: SecretSearch, word: string, offset: number): void {
  const { anyFormat, whichFormat } = formatPatterns();
  anyFormat.lastIndex = 0;
  for (let found = anyFormat.exec(word); found; found = anyFormat.exec(word)) {
    const { 0: value, index } = found;
    whichFormat.lastIndex = index;
    const groups = whichFormat.exec(word) as RegExpExecArray;
    const format = FORMATS[groups.indexOf(value, 1) - 1] as TokenFormat;
    if (isLookalike(value, format) || isInsideData(word, index, value)) continue;
    addSecret(search, offset + index, value, format.label);
  }
}

/** Finds tokens of known formats. */
export function findTokens(search: SecretSearch): void {
  const { text, from } = search;
  // It reads back from the last character that a run would need, so most of prose is skipped.
  for (let next = from; next + SHORTEST_RUN <= text.length; ) {
    let probe = next + SHORTEST_RUN - 1;
    while (probe >= next && isInRun(text.charCodeAt(probe))) probe--;
    if (probe < next) {
      const start = wordStart(text, next, from);
      probe = wordEnd(text, next + SHORTEST_RUN);
      findInWord(search, text.slice(start, probe), start);
    }
    next = probe + 1;
  }
}
