import * as z from 'zod/mini';
import type { Guard, GuardInput, GuardOutput, MaybePromise, Span } from '../../contract/guard.js';
import { guardOption, guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import { invalidOutput, parseOutput } from '../../contract/output.js';
import { optional, withDefault } from '../../contract/schema.js';
import { byStartThenLongest } from '../../contract/span-order.js';
import { isPromise } from '../../support/values.js';
import { replaceMatches } from '../detector-guard.js';
import { type RedactionOptions, redactionOf, redactionShape } from './redaction.js';

export interface RedactSpansOptions extends RedactionOptions {
  /** The labels to redact. Default: all. */
  readonly labels?: readonly string[];
  /** Spans that score lower are left alone. Default 0. */
  readonly minScore?: number;
}

const OWNER = 'redactSpans';
const UNLABELLED = 'PII';

const redactSpansOptions = guardOptions({
  labels: optional(
    z.array(z.string().check(z.minLength(1))).check(z.minLength(1)),
    'The labels to redact',
  ),
  minScore: withDefault(
    z.number().check(z.minimum(0), z.maximum(1)),
    0,
    'The lowest score that is redacted',
  ),
  ...redactionShape,
});

/** A model's `phone number` and a user's `PHONE_NUMBER` are one label. */
const labelOf = (name: string | undefined) =>
  name?.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '_') || UNLABELLED;

/** Redacting a part of `[EMAIL_1]` would keep its value from being restored. */
function isInPlaceholder({ start, end }: Span, { text, vault }: GuardInput): boolean {
  const before = text.slice(Math.max(0, start - 64), start + 1);
  const opening = start + 1 - before.length + before.lastIndexOf('[');
  const [placeholder] = /^\[\w+\]/.exec(text.slice(opening, opening + 64)) ?? [];
  if (!placeholder || end > opening + placeholder.length) return false;
  return vault ? vault.restore(placeholder) !== placeholder : /^\[[A-Z_]+_\d+\]$/.test(placeholder);
}

const then = <T, U>(value: MaybePromise<T>, next: (value: T) => U): MaybePromise<U> =>
  isPromise(value) ? Promise.resolve(value).then(next) : next(value as T);

/**
 * Redacts the spans that any guard reports, with the replacements and the vault of `piiRedactor`.
 *
 * @example
 * redactSpans(nameFinder, { labels: ['PERSON'], minScore: 0.6, reversible: true });
 */
export function redactSpans(guard: Guard, options?: RedactSpansOptions): Guard {
  parseOptions(OWNER, z.object({ guard: guardOption }), { guard });
  const parsed = parseOptions(OWNER, redactSpansOptions, options);
  const { reversible, replace, isAllowed } = redactionOf(OWNER, parsed, labelOf);
  const wanted = parsed.labels && new Set(parsed.labels.map(labelOf));

  function isWanted(span: Span, input: GuardInput): boolean {
    if (span.end === span.start || (span.score ?? 1) < parsed.minScore) return false;
    if (wanted && !wanted.has(labelOf(span.label))) return false;
    return !isAllowed?.(input.text.slice(span.start, span.end)) && !isInPlaceholder(span, input);
  }

  function redact(answer: unknown, input: GuardInput): GuardOutput {
    const { modifiedText: _, ...output } = parseOutput(answer, input.text);
    // A finding without spans cannot be repaired, so it blocks.
    if (output.valid || !output.spans?.length) return output;
    const spans = output.spans.filter((span) => isWanted(span, input)).sort(byStartThenLongest);
    if (spans.length === 0) return { valid: true, usage: output.usage };
    const modifiedText = replaceMatches(input.text, spans, (value, { label }) =>
      replace(value, labelOf(label), input),
    );
    return { ...output, spans, modifiedText };
  }

  // The vault holds the values of the whole conversation, and the wrapped guard has no need of it.
  const withoutVault = (input: GuardInput): GuardInput => ({ ...input, vault: undefined });
  const askAll = guard.validateBatch?.bind(guard);

  return {
    ...policyOf(parsed, { ...policyOf(guard, { name: guard.name }), onFail: 'fix' }),
    stages: guard.stages,
    rememberHistory: options?.rememberHistory ?? guard.rememberHistory,
    reversible,
    validate: (input) =>
      then(guard.validate(withoutVault(input)), (answer) => redact(answer, input)),
    validateBatch:
      askAll &&
      ((inputs) =>
        then(askAll(inputs.map(withoutVault)), (answers) => {
          if (!Array.isArray(answers) || answers.length !== inputs.length) {
            throw invalidOutput(`expected a list of ${inputs.length}`);
          }
          return inputs.map((input, index) => redact(answers[index], input));
        })),
  };
}
