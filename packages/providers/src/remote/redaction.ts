import { type GuardOptions, type GuardOutput, redactSpans, type Span } from '@banister/core';
import {
  byStartThenLongest,
  type RedactionOptions,
  redactionShape,
  replaceMatches,
} from '@banister/core/internal';
import type { RemoteGuard } from './backend-guard.js';
import { highest } from './outputs.js';
import { worstCategories } from './windows.js';

export const inOrder = (spans: readonly Span[]): Span[] => spans.toSorted(byStartThenLongest);

/** The output for a text in which a backend matched `spans`. Their labels are the categories. */
export function outputOfSpans(spans: readonly Span[]): GuardOutput {
  if (spans.length === 0) return { valid: true, score: 0, categories: [] };
  return {
    valid: false,
    score: highest(spans.map(({ score }) => score)),
    categories: worstCategories(
      spans.map(({ label = 'PII', score }) => ({ name: label, score, triggered: true })),
    ),
    spans: inOrder(spans),
  };
}

/** The text with each span replaced by what `placeholderFor` makes of its label. */
export const masked = (
  text: string,
  spans: readonly Span[],
  placeholderFor = (label: string) => `[${label}]`,
): string => replaceMatches(text, inOrder(spans), (_, { label = 'PII' }) => placeholderFor(label));

/**
 * Makes a guard that redacts the spans of `create`'s guard as `piiRedactor` does. That happens
 * after the cache, so a conversation's numbered placeholders are never cached.
 */
export function redacting<Settings extends RedactionOptions & GuardOptions>(
  settings: Settings,
  create: (settings: Settings) => RemoteGuard,
): RemoteGuard {
  const keys = Object.keys(redactionShape) as (keyof RedactionOptions)[];
  const redaction = Object.fromEntries(keys.map((key) => [key, settings[key]]));
  const withoutRedaction = Object.fromEntries(keys.map((key) => [key, undefined]));
  const finder = create({ ...settings, ...withoutRedaction });
  // The wrapper is asynchronous and takes batches whenever the guard inside it does.
  return redactSpans(finder, { ...redaction, onFail: settings.onFail }) as RemoteGuard;
}
