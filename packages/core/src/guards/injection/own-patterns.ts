import { escapeRegExp } from '../../support/text.js';
import type { Finding } from './findings.js';

/** A copy that finds every match. A string, as a policy file gives it, ignores case. */
function everyMatch(pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern, 'gi');
  return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
}

/** Finds a user's own patterns, each a certain finding under its label. */
export function patternFinder(
  patterns: Readonly<Record<string, RegExp | string>>,
): (text: string) => Finding[] {
  const compiled = Object.entries(patterns).map(([label, pattern]) => ({
    label,
    pattern: everyMatch(pattern),
  }));
  return (text) => {
    const findings: Finding[] = [];
    for (const { label, pattern } of compiled) {
      for (const { index, 0: match } of text.matchAll(pattern)) {
        if (match) findings.push({ start: index, end: index + match.length, label, score: 1 });
      }
    }
    return findings;
  };
}

/** Blanks out allowed passages and keeps every offset, so that the rest is still judged. */
export function allowListMask(allow: readonly (RegExp | string)[]): (text: string) => string {
  const compiled = allow.map((entry) =>
    everyMatch(typeof entry === 'string' ? escapeRegExp(entry) : entry),
  );
  const blank = (match: string) => ' '.repeat(match.length);
  return (text) => compiled.reduce((masked, pattern) => masked.replace(pattern, blank), text);
}
