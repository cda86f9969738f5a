import type { Match } from '../detector.js';
import { FORMATS, type Format, SHORTEST_TOKEN } from './formats.js';
import { isPlaceholder, looksRandom } from './values.js';
import { isInWord, wordEnd } from './words.js';

// A token starts after anything but a letter or digit, or after an escape such as `\n` or `%3D`.
const LEFT_EDGE = String.raw`(?:\b|(?<=_|\\[nrt]|%[\dA-F]{2}))`;
const RIGHT_EDGE = String.raw`(?![A-Za-z\d])`;
const MONOTONE = /([^xX])\1{15}|(..)\2{7}/;

function looksLikeKey(value: string): boolean {
  // After the prefix, which is spelt from words.
  const body = value.slice(value.slice(0, -16).search(/[^_./-]*$/));
  return (
    looksRandom(body) ||
    (!isPlaceholder(value) &&
      (looksRandom(value) || MONOTONE.test(value) || /[A-Za-z\d]{32}/.test(value)))
  );
}

/** Finds tokens of known formats, in the words from `from` on. */
export function tokenFinder(): (text: string, from: number, matches: Match[]) => void {
  const sources = FORMATS.map(({ pattern }) => pattern.source);
  const anyFormat = new RegExp(`${LEFT_EDGE}(?:${sources.join('|')})${RIGHT_EDGE}`, 'g');
  const whichFormat = new RegExp(`(?:(${sources.join(')|(')}))${RIGHT_EDGE}`, 'y');

  function searchWord(word: string, offset: number, matches: Match[]): void {
    anyFormat.lastIndex = 0;
    for (let found = anyFormat.exec(word); found; found = anyFormat.exec(word)) {
      const [value] = found;
      whichFormat.lastIndex = found.index;
      const groups = whichFormat.exec(word) as RegExpExecArray;
      const { label, loose } = FORMATS[groups.indexOf(value, 1) - 1] as Format;
      if (loose && !looksLikeKey(value)) continue;
      matches.push({ start: offset + found.index, end: offset + anyFormat.lastIndex, label });
    }
  }

  // Reads back from the last character that a token could need, so most of prose is skipped.
  return (text, from, matches) => {
    for (let start = from; start + SHORTEST_TOKEN <= text.length; ) {
      let probe = start + SHORTEST_TOKEN - 1;
      while (probe >= start && isInWord(text.charCodeAt(probe))) probe--;
      if (probe < start) {
        probe = wordEnd(text, start + SHORTEST_TOKEN);
        searchWord(text.slice(start, probe), start, matches);
      }
      start = probe + 1;
    }
  };
}
