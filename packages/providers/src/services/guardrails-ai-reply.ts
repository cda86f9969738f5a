import type { GuardOutput } from '@banister/core';
import { compact, isRecord, offsetsIn } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict, parseReply, type Reply } from '../http/reply.js';
import { explained, withoutEchoes } from '../remote/outputs.js';
import { worstCategories } from '../remote/windows.js';

export const GUARDRAILS_AI = 'Guardrails AI';

const FAILED = 'Validation failed for field with errors:';
const exceptionSchema = z.object({ detail: z.string().startsWith(FAILED) });

/** A validator with `on_fail=exception` fails with HTTP 400, which is then a finding. */
export const isException = ({ status, body }: Reply): boolean =>
  status === 400 && exceptionSchema.safeParse(body).success;

/** Server 0.3 writes the summaries in snake case. */
function withCamelCaseKeys(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const camelCase = (key: string) => key.replace(/_([a-z])/g, (_, first) => first.toUpperCase());
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [camelCase(key), one]));
}

const summarySchema = z.object({
  validatorName: z.string(),
  validatorStatus: z.string().nullish(),
  failureReason: z.string().nullish(),
  errorSpans: z.array(z.object({ start: z.int(), end: z.int() })).nullish(),
});
const outcomeSchema = z.preprocess(
  withCamelCaseKeys,
  z.object({
    validationPassed: z.boolean(),
    validatedOutput: z.unknown().optional(),
    error: z.string().nullish(),
    validationSummaries: z.array(z.preprocess(withCamelCaseKeys, summarySchema)).nullish(),
  }),
);

function withReason(output: GuardOutput, reason: string, text: string): GuardOutput {
  const { explanation } = explained(GUARDRAILS_AI, output);
  const detail = explanation && withoutEchoes(reason, text);
  return compact({ ...output, explanation: detail ? `${explanation}. ${detail}` : explanation });
}

export function readGuardrailsAi({ status, body: raw }: Reply, text: string): GuardOutput {
  if (status === 400) {
    const reason = exceptionSchema.parse(raw).detail.slice(FAILED.length);
    return withReason({ valid: false, raw }, reason, text);
  }
  const outcome = parseReply(GUARDRAILS_AI, outcomeSchema, raw);
  const { validationPassed: passed, validatedOutput: validated } = outcome;
  const failures = (outcome.validationSummaries ?? []).filter(
    ({ validatorStatus }) => validatorStatus !== 'pass',
  );
  if (outcome.error && failures.length === 0) {
    throw notAVerdict(GUARDRAILS_AI, 'it reports an error on the server');
  }

  // A guard for structured output gives its JSON back parsed, whether or not it changed it.
  const isFixedJson = validated != null && typeof validated !== 'string' && failures.length > 0;
  const rewrite = isFixedJson ? JSON.stringify(validated) : validated;
  const isFixed = passed && typeof rewrite === 'string' && rewrite !== text;
  const { toUtf16 } = offsetsIn(text);
  const spans = failures
    .flatMap(({ validatorName: label, errorSpans }) =>
      (errorSpans ?? []).map(({ start, end }) => ({
        start: toUtf16(start),
        end: toUtf16(end),
        label,
      })),
    )
    .filter(({ start, end }) => start >= 0 && start < end && end <= text.length);
  const output = {
    valid: isFixed || (passed && failures.length === 0),
    categories: worstCategories(
      failures.map(({ validatorName: name }) => ({ name, triggered: true })),
    ),
    spans: spans.length > 0 ? spans : undefined,
    modifiedText: isFixed ? rewrite : undefined,
    raw,
  };
  const reasons = failures.flatMap(({ failureReason }) => failureReason ?? []);
  return withReason(output, reasons.join('; '), text);
}
