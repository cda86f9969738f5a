import * as z from 'zod/mini';
import type { GuardInput } from '../../contract/guard.js';
import { functionOption, optionsObject, parseOptions } from '../../contract/options.js';
import { optional } from '../../contract/schema.js';
import { type Detector, detectInStream, shifted } from '../detector.js';
import { patternDetector, refineDetector } from '../pattern-detector.js';
import type { EntityDefinition } from './custom-entity.js';

export interface PatternEntityOptions {
  /** Names the entity in placeholders, results, `replace` and policy files. */
  readonly label: string;
  /** Finds the candidates. */
  readonly pattern: RegExp;
  /** Says whether a candidate is a real value, for example by its checksum. */
  readonly validate?: (value: string) => boolean;
  /** If given, one of these must occur in the 60 characters before the value, or in its JSON key. */
  readonly keywords?: readonly string[];
}

const KEYWORD_REACH = 60;

const patternEntityOptions = optionsObject({
  label: z.string().check(z.minLength(1)),
  pattern: z.instanceof(RegExp, { error: 'expected a RegExp' }),
  validate: optional(functionOption<(value: string) => boolean>()),
  keywords: optional(
    z.array(z.string().check(z.regex(/[\p{L}\p{N}]/u, 'expected a word'))).check(z.minLength(1)),
  ),
});

/** `staffNumber`, `staff_number` and "Staff number:" all become " staff number ". */
function asWords(text: string): string {
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})|\p{sc=Han}/gu, ' $& ').toLowerCase();
  return ` ${spaced} `.replace(/[^\p{L}\p{N}]+/gu, ' ');
}

/**
 * Defines an entity by a regular expression, with an optional check and keywords. It streams.
 *
 * @example
 * const staffId = patternEntity({ label: 'STAFF_ID', pattern: /\b\d{6}\b/, keywords: ['staff'] });
 * piiRedactor({ extraEntities: [staffId] });
 */
export function patternEntity(options: PatternEntityOptions): EntityDefinition {
  const { label, pattern, validate, keywords } = parseOptions(
    'patternEntity',
    patternEntityOptions,
    options,
  );
  const candidates = patternDetector(label, pattern);
  const wanted = keywords?.map(asWords);

  function isValid(value: string): boolean {
    const answer: unknown = validate ? validate(value) : true;
    if (typeof answer === 'boolean') return answer;
    throw new TypeError(`the "validate" function for ${label} must return true or false`);
  }

  function isAnnounced(text: string, start: number, input: GuardInput): boolean {
    if (!wanted) return true;
    const words = asWords(
      `${input.label ?? input.key ?? ''} ${text.slice(Math.max(0, start - KEYWORD_REACH), start)}`,
    );
    return wanted.some((keyword) => words.includes(keyword));
  }

  const detectorFor = (input: GuardInput): Detector => ({
    ...refineDetector(candidates, (match, text) =>
      isAnnounced(text, match.start, input) && isValid(text.slice(match.start, match.end))
        ? [match]
        : [],
    ),
    lookbehind: Math.max(candidates.lookbehind, KEYWORD_REACH),
  });

  return {
    label,
    find: (input) => detectorFor(input).find(input.text, 0, input),
    openStream(input) {
      const read = detectInStream(detectorFor(input), input);
      let stableUntil = 0;
      return (chunk, last) => {
        const segment = read(chunk, last);
        const matches = shifted(segment?.matches ?? [], stableUntil);
        stableUntil += segment?.text.length ?? 0;
        return { matches, stableUntil };
      };
    },
  };
}
