import * as z from 'zod';
import { compact, isRecord } from '../support/values.js';
import { GuardError } from './errors.js';
import type { GuardOutput } from './guard.js';

const risk = z.number().min(0).max(1);
const count = z.int().min(0);

const outputSchema = z.object({
  valid: z.boolean(),
  explanation: z.string().optional(),
  score: risk.optional(),
  categories: z
    .array(
      z.object({
        name: z.string(),
        description: z.string().optional(),
        triggered: z.boolean().optional(),
        score: z.number().optional(),
        severity: z.int().optional(),
      }),
    )
    .optional(),
  spans: z
    .array(
      z.object({
        start: count,
        end: count,
        label: z.string().optional(),
        score: z.number().optional(),
        text: z.string().optional(),
      }),
    )
    .optional(),
  modifiedText: z.string().optional(),
  action: z.string().optional(),
  extra: z.record(z.string(), z.unknown()).optional(),
  raw: z.unknown().optional(),
  usage: z
    .object({
      modelId: z.string().optional(),
      latencyMs: z.number().min(0).optional(),
      promptTokens: count.optional(),
      completionTokens: count.optional(),
    })
    .optional(),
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

/** Checks what a guard answered about `text`. The error names the field, never its value. */
export function parseOutput(candidate: unknown, text: string): GuardOutput {
  let parsed = outputSchema.safeParse(candidate);
  if (!parsed.success) parsed = outputSchema.safeParse(withoutNulls(candidate));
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
