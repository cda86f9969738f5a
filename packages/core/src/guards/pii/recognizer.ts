import { isDigit } from '../../support/text.js';
import type { Detector, Match } from '../detector.js';
import { patternDetector } from '../pattern-detector.js';
import type { Context } from './context/context.js';

/** A `Detector` that is told the context of its candidates. */
export interface Recognizer {
  find(text: string, from: number, context: Context): Match[];
  stableUntil: Detector['stableUntil'];
}

/** One way in which an entity is written. */
export interface EntityRule {
  readonly label: string;
  /** Finds a candidate. Whatever matters after the value must be read here, in a look-ahead. */
  readonly pattern: RegExp;
  /** The fewest and the most digits that a candidate opens with. It only saves time. */
  readonly opensWith?: readonly [number, number];
  /** What must follow those digits. It only saves time. */
  readonly thenComes?: string;
  /** Whether the candidate is a value, or how many of its first characters are. */
  accept(candidate: RegExpExecArray, context: Context): boolean | number;
}

/** Ways to pass over text without trying the rules on it. They only save time. */
export interface Shortcuts {
  /** The first place at or after `from` where a rule may match, or -1. */
  next(text: string, from: number): number;
  /** What `stableUntil` would say, if that is plain to see. */
  stableUntil?(text: string, from: number): number | undefined;
}

const MAX_OPENING_DIGITS = 20;

/** Joins the parts of a pattern that is too long to read as one. */
export function pattern(parts: readonly RegExp[], flags = ''): RegExp {
  return new RegExp(parts.map(({ source }) => source).join(''), flags);
}

/** The first of the choices that matches, as a part of a `pattern`. */
export function anyOf(...choices: RegExp[]): RegExp {
  return new RegExp(`(?:${choices.map(({ source }) => source).join('|')})`);
}

export const captured = (...parts: RegExp[]): RegExp => new RegExp(`(${pattern(parts).source})`);

/**
 * Tries the rules at each place in turn. The first to accept wins, and the search goes on after
 * its value. No decision depends on an earlier one, so a stream can resume anywhere between values.
 */
export function ruleRecognizer(rules: readonly EntityRule[], shortcuts: Shortcuts): Recognizer {
  const compiled = rules.map(
    ({ label, pattern, accept, opensWith = [0, Infinity], thenComes }) => ({
      label,
      accept,
      opensWith,
      nextUnit: thenComes?.charCodeAt(0) ?? 0,
      sticky: new RegExp(pattern.source, `${pattern.flags}y`),
    }),
  );
  const byOpeningDigits = Array.from({ length: MAX_OPENING_DIGITS + 1 }, (_, digits) =>
    compiled.filter(({ opensWith }) => digits >= opensWith[0] && digits <= opensWith[1]),
  );
  let candidates: Detector[] | undefined;

  function matchAt(text: string, start: number, context: Context): Match | undefined {
    context.moveTo(start);
    const limit = Math.min(MAX_OPENING_DIGITS, text.length - start);
    let digits = 0;
    while (digits < limit && isDigit(text.charCodeAt(start + digits))) digits++;
    for (const { label, sticky, accept, nextUnit } of byOpeningDigits[digits] ?? []) {
      if (nextUnit !== 0 && text.charCodeAt(start + digits) !== nextUnit) continue;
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
      for (let start = shortcuts.next(text, from); start >= 0; ) {
        const match = matchAt(text, start, context);
        if (match) matches.push(match);
        start = shortcuts.next(text, match ? match.end : start + 1);
      }
      return matches;
    },
    stableUntil(text, from, input) {
      const plain = shortcuts.stableUntil?.(text, from);
      if (plain !== undefined) return plain;
      candidates ??= rules.map((rule) =>
        patternDetector(rule.label, rule.pattern, { overlapping: true }),
      );
      let cut = text.length;
      for (const detector of candidates)
        cut = Math.min(cut, detector.stableUntil(text, from, input));
      return cut;
    },
  };
}

/** A recognizer that makes a pass of its own for one rule. */
export function soleRecognizer(rule: EntityRule): Recognizer {
  const search = new RegExp(rule.pattern.source, `${rule.pattern.flags}g`);
  function next(text: string, from: number): number {
    search.lastIndex = from;
    return search.exec(text)?.index ?? -1;
  }
  return ruleRecognizer([rule], { next });
}
