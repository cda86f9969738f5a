import type { Detector, Match } from '../detector.js';
import { patternDetector } from '../pattern-detector.js';
import type { Context } from './context/context.js';

/** A `Detector` that is told the context of its candidates. */
export interface Recognizer {
  find(text: string, from: number, context: Context): Match[];
  settled: Detector['settled'];
}

/** One way in which an entity is written. */
export interface Rule {
  readonly label: string;
  /** Finds a candidate. Whatever matters after the value must be read here, in a look-ahead. */
  readonly pattern: RegExp;
  /** Whether the candidate is a value, or how many of its first characters are. */
  accept(candidate: RegExpExecArray, context: Context): boolean | number;
}

/** The first place at or after `from` where a rule may match, or -1. It only saves time. */
export type Skip = (text: string, from: number) => number;

/** Joins the parts of a pattern that is too long to read as one. */
export function pattern(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map(({ source }) => source).join(''), flags);
}

/** The first of the choices that matches, as a part of a `pattern`. */
export function anyOf(...choices: RegExp[]): RegExp {
  return new RegExp(`(?:${choices.map(({ source }) => source).join('|')})`);
}

export const captured = (...parts: RegExp[]): RegExp => new RegExp(`(${pattern(parts).source})`);

function searchFor({ source, flags }: RegExp): Skip {
  const search = new RegExp(source, `${flags}g`);
  return (text, from) => {
    search.lastIndex = from;
    return search.exec(text)?.index ?? -1;
  };
}

/**
 * Tries the rules at each place in turn. The first to accept wins, and the search goes on after
 * its value. No decision depends on an earlier one, so a stream can resume anywhere between values.
 */
export function ruleRecognizer(rules: readonly Rule[], skip: Skip): Recognizer {
  const compiled = rules.map(({ label, pattern, accept }) => ({
    label,
    accept,
    sticky: new RegExp(pattern.source, `${pattern.flags}y`),
  }));
  let candidates: Detector[] | undefined;

  function matchAt(text: string, start: number, context: Context): Match | undefined {
    context.moveTo(start);
    for (const { label, sticky, accept } of compiled) {
      sticky.lastIndex = start;
      const candidate = sticky.exec(text);
      const accepted = candidate && accept(candidate, context);
      if (!accepted) continue;
      return { start, end: start + (accepted === true ? candidate[0].length : accepted), label };
    }
    return undefined;
  }

  return {
    find(text, from, context) {
      const matches: Match[] = [];
      for (let start = skip(text, from); start >= 0; ) {
        const match = matchAt(text, start, context);
        if (match) matches.push(match);
        start = skip(text, match ? match.end : start + 1);
      }
      return matches;
    },
    settled(text, from, input) {
      candidates ??= rules.map((rule) =>
        patternDetector(rule.label, rule.pattern, { overlapping: true }),
      );
      let cut = text.length;
      for (const detector of candidates) cut = Math.min(cut, detector.settled(text, from, input));
      return cut;
    },
  };
}

/** A recognizer that makes a pass of its own for one rule. */
export const soleRecognizer = (rule: Rule): Recognizer =>
  ruleRecognizer([rule], searchFor(rule.pattern));
