import * as z from 'zod/mini';
import { compact, isRecord } from '../support/values.js';
import { GuardError } from './errors.js';
import type { GuardOutput } from './guard.js';
import { optional, safeParse } from './schema.js';

const risk = z.number().check(z.minimum(0), z.maximum(1));
const count = z.int().check(z.minimum(0));

const outputSchema = z.object({
  valid: z.boolean(),
  explanation: optional(z.string()),
  score: optional(risk),
  categories: optional(
    z.array(
      z.object({
        name: z.string(),
        description: optional(z.string()),
        triggered: optional(z.boolean()),
        score: optional(z.number()),
        severity: optional(z.int()),
      }),
    ),
  ),
  spans: optional(
    z.array(
      z.object({
        start: count,
        end: count,
        label: optional(z.string()),
        score: optional(z.number()),
        text: optional(z.string()),
      }),
    ),
  ),
  modifiedText: optional(z.string()),
  action: optional(z.string()),
  extra: optional(z.record(z.string(), z.unknown())),
  raw: optional(z.unknown()),
  usage: optional(
    z.object({
      modelId: optional(z.string()),
      latencyMs: optional(z.number().check(z.minimum(0))),
      promptTokens: optional(count),
      completionTokens: optional(count),
    }),
  ),
});

export function invalidOutput(problem: string): GuardError {
  return new GuardError('invalid_output', `not a valid guard output: ${problem}`);
}

/** Services and judges write `null` for what they leave out. */
function withoutNulls(candidate: unknown): unknown {
  if (!isRecord(candidate)) return candidate;
  const clean = (value: unknown) => (isRecord(value) ? compact(value) : value);
  const cleanEach = (list: unknown) => (Array.isArray(list) ? list.map(clean) : list);
  const { valid, categories, spans, usage } = candidate;
  return compact({
    ...candidate,
    valid,
    categories: cleanEach(categories),
    spans: cleanEach(spans),
    usage: clean(usage),
  });
}

const isBarePass = (candidate: unknown) =>
  isRecord(candidate) &&
  candidate.valid === true &&
  Object.getPrototypeOf(candidate) === Object.prototype &&
  Object.getOwnPropertyNames(candidate).length === 1;

/** Checks what a guard answered about `text`. The error names the field, never its value. */
export function parseOutput(candidate: unknown, text: string): GuardOutput {
  // Most answers are a bare pass, which is not worth a walk through the schema.
  if (isBarePass(candidate)) return { valid: true };
  let parsed = safeParse(outputSchema, candidate);
  if (!parsed.success) parsed = safeParse(outputSchema, withoutNulls(candidate));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw invalidOutput(`${issue?.path.join('.') || 'the answer'}: ${issue?.message}`);
  }
  const stray = parsed.data.spans?.findIndex(({ start, end }) => start > end || end > text.length);
  if (stray !== undefined && stray >= 0) throw invalidOutput(`spans.${stray} is outside the text`);
  return parsed.data;
}

/** Fills in or removes `spans[].text`. */
export function withMatchedText(output: GuardOutput, text: string, include: boolean): GuardOutput {
  if (!output.spans?.some((span) => include || span.text !== undefined)) return output;
  const spans = output.spans.map(({ text: _, ...span }) =>
    include ? { ...span, text: text.slice(span.start, span.end) } : span,
  );
  return { ...output, spans };
}
