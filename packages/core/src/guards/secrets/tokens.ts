import type { Match } from '../detector.js';
import { FORMATS, type Format, SHORTEST_RUN } from './formats.js';
import { looksRandom, shareOfWords } from './values.js';
import { wordEnd, wordStart } from './words.js';

// A token starts after anything but a letter or digit, or after an escape such as `\n` or `%3D`.
const LEFT_EDGE = String.raw`(?<![A-Za-z\d](?<!\\[nrt]|%[\dA-F]{2}))`;
const RIGHT_EDGE = String.raw`(?![A-Za-z\d])`;

const PLACEHOLDER = /x{10}|X{10}|[_/-](?:[Yy]our|YOUR)|(?:[_-](?:[a-z]{2,12}|[A-Z]{2,12})){4}$/;
const LONG_RUN = /[A-Za-z\d]{20}/;

function isLookalike(value: string, { unless }: Format): boolean {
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
      const format = FORMATS[groups.indexOf(value, 1) - 1] as Format;
      if (isLookalike(value, format)) continue;
      const start = offset + found.index;
      matches.push({ start, end: start + value.length, label: format.label });
    }
  }

  // Reads back from the last character that a run would need, so most of prose is skipped.
  return (text, from, matches) => {
    for (let next = from; next + SHORTEST_RUN <= text.length; ) {
      let probe = next + SHORTEST_RUN - 1;
      while (probe >= next && isInRun(text.charCodeAt(probe))) probe--;
      if (probe < next) {
        const start = wordStart(text, next, from);
        probe = wordEnd(text, next + SHORTEST_RUN);
        searchWord(text.slice(start, probe), start, matches);
      }
      next = probe + 1;
    }
  };
}
