import { type Branches, parsePattern, type Term, Unpredictable } from './syntax.js';

/** How far an expression reads on either side of the place where it is tried. */
export interface Reach {
  /** The most UTF-16 units it reads before that place. */
  readonly lookbehind: number;
  /**
   * The same expression, except that each part also succeeds at the end of the text. It tries the
   * same paths in the same order, so a match that stops short of the end is a real and final one,
   * and a match that runs to the end marks an attempt that more text could change.
   */
  readonly unfinished: RegExp;
}

const END = '(?![\\s\\S])';
// A stream copies its context for every word, so a longer one is better not streamed.
const MAX_LOOKBEHIND = 4096;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function print(branches: Branches, printTerm: (term: Term) => string): string {
  return branches.map((branch) => branch.map(printTerm).join('')).join('|');
}

/** Without captures, whose names could not stand twice. */
function plain(term: Term): string {
  return 'branches' in term
    ? `${term.opener}${print(term.branches, plain)})${term.quantifier}`
    : term.source + term.quantifier;
}

/**
 * An optional turn of a loop fails if it is empty, as all are at the end of the text. It must not
 * begin there, or every way of being empty would be tried, and there are exponentially many.
 */
function repeated(group: string, { min, max, quantifier }: Term): string {
  const required = min > 0 ? `${group}{${min}}` : '';
  if (max === min) return required;
  const lazy = /.\?$/.test(quantifier) ? '?' : '';
  return `${required}(?:(?!${END})${group}){0,${max === Infinity ? '' : max - min}}${lazy}`;
}

function orEnd(term: Term): string {
  switch (term.kind) {
    case 'character': {
      // A loop over one character stays one, so that the platform runs it without a stack.
      if (term.min === 0) return plain(term);
      const tooFew = term.min > 1 ? `${term.source}{0,${term.min - 1}}` : '';
      return `(?:${plain(term)}|${tooFew}${END})`;
    }
    case 'group':
      return repeated(`${term.opener}${print(term.branches, orEnd)})`, term);
    case 'lookahead':
      return `(?:(?:${print(term.branches, orEnd)})${END}|${plain(term)})`;
    default:
      return `(?:${END}|${plain(term)})`;
  }
}

/** The most characters that the inside of a look-behind can span. */
function width(branches: Branches): number {
  const widthOf = (term: Term): number => {
    // From inside a look-behind, it could read up to the end unnoticed.
    if (term.kind === 'lookahead') throw new Unpredictable();
    if (term.kind === 'assertion') return 0;
    const once = 'branches' in term ? width(term.branches) : 1;
    return once === 0 || term.max === 0 ? 0 : once * term.max;
  };
  return Math.max(...branches.map((branch) => sum(branch.map(widthOf))));
}

function charactersBehind(branches: Branches): number {
  const behind = (term: Term): number => {
    if (!('branches' in term)) return 0;
    return term.kind === 'lookbehind' ? width(term.branches) : charactersBehind(term.branches);
  };
  return Math.max(0, ...branches.flat().map(behind));
}

/** Nothing, if the reach cannot be told safely. */
export function reachOf(pattern: RegExp): Reach | undefined {
  try {
    const branches = parsePattern(pattern);
    // One more for `^` and `\b`, and two units for each character.
    const lookbehind = (charactersBehind(branches) + 1) * 2;
    if (lookbehind > MAX_LOOKBEHIND) return undefined;
    return { lookbehind, unfinished: new RegExp(print(branches, orEnd), pattern.flags) };
  } catch (error) {
    if (error instanceof Unpredictable) return undefined;
    throw error;
  }
}
