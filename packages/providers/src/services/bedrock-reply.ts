import type { Category, GuardOutput, Span } from '@banister/core';
import { compact, copiesOf } from '@banister/core/internal';
import * as z from 'zod';
import { notAVerdict, parseReply } from '../http/reply.js';
import { highest } from '../remote/outputs.js';
import { worstCategories } from '../remote/windows.js';

export const BEDROCK = 'Bedrock Guardrails';

// Bedrock gives levels, not numbers. The scores are our own convention.
const LEVELS = new Map(Object.entries({ NONE: 0, LOW: 0.33, MEDIUM: 0.66, HIGH: 1 }));

const entrySchema = z.object({
  action: z.string().optional(),
  type: z.string().optional(),
  name: z.string().optional(),
  match: z.string().optional(),
  confidence: z.string().optional(),
});
type Entry = z.infer<typeof entrySchema>;

const entries = z.array(entrySchema).optional();
const assessmentSchema = z.object({
  contentPolicy: z.object({ filters: entries }).optional(),
  topicPolicy: z.object({ topics: entries }).optional(),
  wordPolicy: z.object({ customWords: entries, managedWordLists: entries }).optional(),
  sensitiveInformationPolicy: z.object({ piiEntities: entries, regexes: entries }).optional(),
  contextualGroundingPolicy: z.object({ filters: entries }).optional(),
});
const replySchema = z.object({
  action: z.enum(['NONE', 'GUARDRAIL_INTERVENED']),
  outputs: z.array(z.object({ text: z.string().optional() })).default([]),
  assessments: z.array(assessmentSchema).default([]),
  guardrailCoverage: z
    .object({ textCharacters: z.object({ guarded: z.int(), total: z.int() }).partial().optional() })
    .optional(),
});

/** The entries of all policies. Each is named for its category, never for the matched value. */
function entriesIn(assessment: z.infer<typeof assessmentSchema>): (Entry & { name: string })[] {
  const named = (list: Entry[] = [], nameOf = ({ type }: Entry) => type) =>
    list.map((entry) => ({ ...entry, name: nameOf(entry) ?? 'UNKNOWN' }));
  return [
    ...named(assessment.contentPolicy?.filters),
    ...named(assessment.topicPolicy?.topics, ({ name }) => `topic:${name}`),
    ...named(assessment.wordPolicy?.customWords, () => 'CUSTOM_WORD'),
    ...named(assessment.wordPolicy?.managedWordLists),
    ...named(assessment.sensitiveInformationPolicy?.piiEntities),
    ...named(assessment.sensitiveInformationPolicy?.regexes, ({ name }) => name),
    ...named(assessment.contextualGroundingPolicy?.filters),
  ];
}

const isInsideWord = (text: string, index: number) =>
  index > 0 && /^[a-z\d]{2}$/i.test(text.slice(index - 1, index + 1));

/** Bedrock gives no offsets, so every copy of the value counts. Whole words are preferred. */
function spansOf(value: string, label: string, text: string): Span[] {
  const copies = copiesOf(value, text).map((copy) => ({ ...copy, label }));
  const words = copies.filter(
    ({ start, end }) => !isInsideWord(text, start) && !isInsideWord(text, end),
  );
  return words.length > 0 ? words : copies;
}

export interface BedrockFinding extends GuardOutput {
  /** True if Bedrock did nothing but mask, and the spans cover every value that it masked. */
  readonly spansRepair?: boolean;
}

export function readBedrock(raw: unknown, text: string): BedrockFinding {
  const { action, outputs, assessments, guardrailCoverage } = parseReply(BEDROCK, replySchema, raw);
  const isEnforced = (entry: Entry) => entry.action !== undefined && entry.action !== 'NONE';
  const all = assessments.flatMap(entriesIn);
  const enforced = all.filter(isEnforced);
  const categories = worstCategories(
    all.map(
      (entry): Category =>
        compact({
          name: entry.name,
          triggered: isEnforced(entry),
          score: LEVELS.get(entry.confidence ?? ''),
        }),
    ),
  );
  const { guarded = 0, total = 0 } = guardrailCoverage?.textCharacters ?? {};
  const isRead = guarded >= total;
  if (action === 'NONE' && enforced.length === 0) {
    if (!isRead) throw notAVerdict(BEDROCK, `it guarded only ${guarded} of ${total} characters`);
    return { valid: true, score: 0, categories, action, raw };
  }

  const values = new Map(enforced.flatMap(({ match, name }) => (match ? [[match, name]] : [])));
  const copies = Array.from(values, ([value, label]) => spansOf(value, label, text));
  const spans = copies.flat();
  // After a block, `outputs` holds the guardrail's refusal, which is no repair of the text.
  const isOnlyMasked =
    isRead && enforced.length > 0 && enforced.every((entry) => entry.action === 'ANONYMIZED');
  const rewrite = outputs.length === 1 ? outputs[0]?.text : undefined;
  return compact({
    valid: false,
    score: highest(enforced.map(({ confidence = '' }) => LEVELS.get(confidence) ?? 1)) ?? 1,
    categories,
    spans: spans.length > 0 ? spans : undefined,
    modifiedText: isOnlyMasked && rewrite !== text ? rewrite : undefined,
    action,
    raw,
    spansRepair:
      isOnlyMasked && enforced.every(({ match }) => match) && copies.every(({ length }) => length),
  });
}
