import * as z from 'zod/mini';
import type { GuardInput, GuardOptions } from '../contract/guard.js';
import {
  functionOption,
  guardOptions,
  objectOption,
  parseOptions,
  policyOf,
} from '../contract/options.js';
import { invalidOutput } from '../contract/output.js';
import type { LocalGuard } from '../contract/scan.js';
import { optional, withDefault } from '../contract/schema.js';
import { byStart } from '../contract/span-order.js';
import type { Detector, Match } from './detector.js';
import { detectorGuard } from './detector-guard.js';

export interface StreamingGuardOptions extends GuardOptions {
  readonly name: string;
  /** Finds the matches, and says how much of a growing text is final. */
  readonly detector: Detector;
  /** Says what was found, for people. It is the same for every text, so it can never quote one. */
  readonly explanation?: string;
  /** Gives what takes a match's place with `onFail: 'fix'`. Default: its label in brackets. */
  readonly replace?: (value: string, match: Match, input: GuardInput) => string;
  /** Gives the detector `input.conversation`. */
  readonly readsConversation?: boolean;
}

const streamingGuardOptions = guardOptions({
  name: z.string().check(z.minLength(1)),
  detector: objectOption<Detector>('find', 'a detector').check(
    z.refine(
      (detector) => typeof detector?.stableUntil === 'function' && detector.lookbehind >= 0,
      'expected { lookbehind, find, stableUntil }',
    ),
  ),
  explanation: withDefault(z.string(), 'The text holds something that is not allowed'),
  replace: optional(functionOption<NonNullable<StreamingGuardOptions['replace']>>()),
  readsConversation: optional(z.boolean()),
});

/** The engine trusts a local guard's answers, so a wrong one must throw here and count as broken. */
function validated(detector: Detector): Detector {
  const isWithin = (index: number, from: number, text: string) =>
    Number.isInteger(index) && index >= from && index <= text.length;
  return {
    lookbehind: detector.lookbehind,
    find(text, from, input) {
      const matches = detector.find(text, from, input);
      const isMatch = ({ start, end, label }: Match) =>
        isWithin(start, from, text) && isWithin(end, start + 1, text) && typeof label === 'string';
      if (Array.isArray(matches) && matches.every(isMatch)) return matches.toSorted(byStart);
      throw invalidOutput('find must give a list of { start, end, label } within the text');
    },
    stableUntil(text, from, input) {
      const index = detector.stableUntil(text, from, input);
      if (isWithin(index, 0, text)) return index;
      throw invalidOutput('stableUntil must give an index within the text');
    },
  };
}

/**
 * Makes a guard of your own that streams exactly, as the built-in ones do: text flows on, and only
 * what could still become a match is held back.
 *
 * @example
 * streamingGuard({ name: 'tickets', onFail: 'fix', detector: patternDetector('TICKET', /\bT-\d{6}\b/) });
 */
export function streamingGuard(given: StreamingGuardOptions): LocalGuard {
  const { detector, explanation, replace, readsConversation, ...options } = parseOptions(
    'streamingGuard',
    streamingGuardOptions,
    given,
  );
  return detectorGuard(
    // The user's detector may read a list that changes, so it is called on every turn.
    { ...policyOf(options, { name: options.name }), readsConversation, rememberHistory: false },
    {
      detector: validated(detector),
      explanation,
      replace(value, match, input) {
        const replacement: unknown = replace ? replace(value, match, input) : `[${match.label}]`;
        if (typeof replacement === 'string') return replacement;
        throw invalidOutput('replace must give a string');
      },
    },
  );
}
