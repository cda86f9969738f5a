import type { Category, GuardOutput, Span } from '@banister/core';
import { compact, offsetsIn } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict, parseReply } from '../http/reply.js';
import { highest } from '../remote/outputs.js';
import { masked } from '../remote/redaction.js';
import { worstCategories } from '../remote/windows.js';

export const MODEL_ARMOR = 'Model Armor';

// Model Armor gives levels, not numbers. The scores are our own convention.
const LEVELS = new Map(Object.entries({ LOW_AND_ABOVE: 0.33, MEDIUM_AND_ABOVE: 0.66, HIGH: 1 }));

// Protobuf's JSON writes a 64-bit integer as a string, and leaves out a zero.
const offset = z.coerce.number().int().min(0).default(0);
const range = z.object({ start: offset, end: offset });
const matchSchema = z.object({
  matchState: z.string().optional(),
  confidenceLevel: z.string().optional(),
});
const resultSchema = matchSchema.extend({
  executionState: z.string().optional(),
  raiFilterTypeResults: z.record(z.string(), matchSchema).default({}),
  findings: z
    .array(
      z.object({
        infoType: z.string().default('SENSITIVE_DATA'),
        location: z.object({ codepointRange: range.optional() }).optional(),
      }),
    )
    .default([]),
  findingsTruncated: z.boolean().default(false),
  infoTypes: z.array(z.string()).default([]),
  data: z.object({ text: z.string().optional() }).optional(),
});
type FilterResult = z.infer<typeof resultSchema> & { name: string };

// The sensitive data filter nests its results one level deeper than the others do.
const memberSchema = resultSchema.extend({
  inspectResult: resultSchema.optional(),
  deidentifyResult: resultSchema.optional(),
});
const filterSchema = z.record(z.string(), memberSchema);
const replySchema = z.object({
  sanitizationResult: z.object({
    filterMatchState: z.string().optional(),
    invocationResult: z.string(),
    // A map in the API's definition, and a list in some of Google's examples.
    filterResults: z
      .union([z.array(filterSchema), z.record(z.string(), filterSchema).transform(Object.values)])
      .default([]),
  }),
});

/** `piAndJailbreakFilterResult` becomes `pi_and_jailbreak`. */
const filterNameOf = (member: string) =>
  member.replace(/(?:Filter)+Result$/, '').replace(/[A-Z]/g, (one) => `_${one.toLowerCase()}`);

function resultsIn(filter: z.infer<typeof filterSchema>): FilterResult[] {
  return Object.entries(filter).flatMap(([member, { inspectResult, deidentifyResult, ...own }]) => {
    const nested = [inspectResult, deidentifyResult].filter((result) => result !== undefined);
    const name = filterNameOf(member);
    return (nested.length > 0 ? nested : [own]).map((result) => ({ ...result, name }));
  });
}

const isMatch = ({ matchState }: z.infer<typeof matchSchema>) => matchState === 'MATCH_FOUND';

function categoriesOf(result: FilterResult): Category[] {
  const category = (name: string, match: z.infer<typeof matchSchema>): Category => {
    const score = isMatch(match) ? (LEVELS.get(match.confidenceLevel ?? '') ?? 1) : 0;
    return { name, triggered: isMatch(match), score };
  };
  const infoTypes = [...result.findings.map(({ infoType }) => infoType), ...result.infoTypes];
  const details = [
    ...Object.entries(result.raiFilterTypeResults).map(([type, match]) => category(type, match)),
    ...infoTypes.map((infoType) => category(infoType, result)),
  ];
  const isExplained = details.some(({ triggered }) => triggered === isMatch(result));
  return isExplained ? details : [category(result.name, result), ...details];
}

function spansOf({ findings }: FilterResult, text: string): Span[] {
  const { toUtf16 } = offsetsIn(text);
  return findings
    .map(({ infoType: label, location }) => {
      const { start = 0, end = 0 } = location?.codepointRange ?? {};
      return { start: toUtf16(start), end: toUtf16(end), label };
    })
    .filter(({ start, end }) => start < end && end <= text.length);
}

/** The text without its sensitive data, if that is all that matched and none of it is left. */
function repairOf(matched: readonly FilterResult[], text: string): string | undefined {
  if (matched.some(({ name }) => name !== 'sdp')) return undefined;
  const rewrite = matched.find(({ data }) => data?.text !== undefined)?.data?.text;
  if (rewrite !== undefined) return rewrite === text ? undefined : rewrite;
  const [inspected] = matched;
  if (!inspected || inspected.findingsTruncated) return undefined;
  const spans = spansOf(inspected, text);
  const isLocated = spans.length > 0 && spans.length === inspected.findings.length;
  return isLocated ? masked(text, spans) : undefined;
}

export function readModelArmor(raw: unknown, text: string): GuardOutput {
  const { sanitizationResult: reply } = parseReply(MODEL_ARMOR, replySchema, raw);
  const results: FilterResult[] = reply.filterResults.flatMap(resultsIn);
  const skipped = results.filter(({ executionState }) => executionState !== 'EXECUTION_SUCCESS');
  const isRead = skipped.length === 0 && reply.invocationResult === 'SUCCESS';
  const matched = results.filter(isMatch);
  const categories = worstCategories(
    results.filter((result) => isMatch(result) || !skipped.includes(result)).flatMap(categoriesOf),
  );

  // A match stands even if another filter was skipped, or `onError: 'allow'` would let it through.
  if (reply.filterMatchState === 'MATCH_FOUND' || matched.length > 0) {
    const spans = matched.flatMap((result) => spansOf(result, text));
    return compact({
      valid: false,
      score: highest(categories.map(({ score }) => score)) || 1,
      categories,
      spans: spans.length > 0 ? spans : undefined,
      modifiedText: isRead ? repairOf(matched, text) : undefined,
      raw,
    });
  }
  if (!isRead) {
    const names = skipped.map(({ name }) => name).join(', ') || 'which it does not name';
    throw notAVerdict(MODEL_ARMOR, `it skipped a filter (${names})`);
  }
  if (reply.filterMatchState !== 'NO_MATCH_FOUND') {
    throw notAVerdict(MODEL_ARMOR, 'filterMatchState is missing or malformed');
  }
  return { valid: true, score: 0, categories, raw };
}
