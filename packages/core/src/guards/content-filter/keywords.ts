import { isAsciiLetter } from '../../support/text.js';
import type { Detector, Match } from '../detector.js';
import { afterLinePrefix, LONGEST_LINE_PREFIX } from '../reading/line-prefix.js';
import { isWordEdge, traitsOf } from './characters.js';
import { DEAD_END, ROOT, Trie } from './trie.js';

export interface KeywordMatch extends Match {
  /** Tells keywords apart without naming them. */
  keyword: number;
}

export function foldKeyword(keyword: string): string {
  const folded = Array.from(keyword, (char) => traitsOf(char.codePointAt(0) as number).folded);
  return folded.join('').replace(/ +/g, ' ').trim();
}

/** Hashes a word without its case. It stays within the integers that engines store unboxed. */
const withLetter = (hash: number, unit: number) =>
  (Math.imul(hash, 31) + (unit | 0x20)) & 0x3fffffff;

function hashOfFirstWord(keyword: string): number {
  const [word = ''] = /^[a-z]*/.exec(keyword) ?? [];
  return Array.from(word).reduce((hash, letter) => withLetter(hash, letter.charCodeAt(0)), 0);
}

const LINE_FEED = 0x0a;

/** Whether too little of a line has arrived to tell where its prefix ends. */
const mayGrowIntoPrefix = (text: string, lineStart: number) =>
  text.length - lineStart <= LONGEST_LINE_PREFIX && !text.includes('\n', lineStart);

function isReported(matches: KeywordMatch[] | undefined, start: number, end: number): boolean {
  const latest = matches?.at(-1);
  return latest?.start === start && latest.end >= end;
}

/** Finds folded keywords at word edges, overlapping ones included. */
export function keywordDetector(keywords: readonly string[]): Detector<KeywordMatch> {
  const trie = new Trie(keywords);
  const firstWords = new Set(keywords.map(hashOfFirstWord));

  /**
   * Follows the trie from `start`. True if text yet to come could change what it found. With
   * `skipsPrefixes`, a phrase goes on after the line number or other prefix of the next line.
   */
  function follow(
    text: string,
    start: number,
    matches?: KeywordMatch[],
    skipsPrefixes = false,
  ): boolean {
    let node = ROOT;
    let afterSpace = false;
    let crossedLine = false;
    for (let index = start; index < text.length; ) {
      const codePoint = text.codePointAt(index) as number;
      const { folded } = traitsOf(codePoint);
      index += codePoint > 0xffff ? 2 : 1;
      if (folded === '' && node === ROOT) return false;
      if (folded !== '' && !(folded === ' ' && afterSpace)) {
        afterSpace = folded === ' ';
        node = trie.step(node, folded);
        if (node === DEAD_END) {
          return crossedLine && !skipsPrefixes && follow(text, start, matches, true);
        }
        const keyword = trie.wordAt(node);
        // The second reading reports only what the first could not reach.
        const isNew = keyword >= 0 && !(skipsPrefixes && isReported(matches, start, index));
        if (isNew && matches && isWordEdge(text, index)) {
          matches.push({ start, end: index, label: 'KEYWORD', keyword });
        } else if (isNew && !matches && index === text.length - 1 && text[index] === '_') {
          return true;
        }
      }
      if (codePoint !== LINE_FEED) continue;
      crossedLine = true;
      if (!skipsPrefixes) continue;
      if (!matches && mayGrowIntoPrefix(text, index)) return true;
      index = afterLinePrefix(text, index);
    }
    return true;
  }

  /** Collects into `matches`; without it, stops at the first start that is still open. */
  function walk(text: string, from: number, matches?: KeywordMatch[]): number {
    for (let index = from; index < text.length; ) {
      const start = index;
      let hash = 0;
      for (let unit = text.charCodeAt(index); isAsciiLetter(unit); ) {
        hash = withLetter(hash, unit);
        unit = ++index < text.length ? text.charCodeAt(index) : 0;
      }
      if (index === start) {
        const codePoint = text.codePointAt(index) as number;
        index += codePoint > 0xffff ? 2 : 1;
        if (codePoint === 0x20) continue;
      } else if (index < text.length && text.charCodeAt(index) < 0x80 && !firstWords.has(hash)) {
        // A whole plain word that starts no keyword: one look-up, however many there are.
        continue;
      }
      if (isWordEdge(text, start) && follow(text, start, matches) && !matches) return start;
    }
    return text.length;
  }

  return {
    lookbehind: 3,
    find(text, from) {
      const matches: KeywordMatch[] = [];
      walk(text, from, matches);
      return matches;
    },
    stableUntil: (text, from) => walk(text, from),
  };
}
