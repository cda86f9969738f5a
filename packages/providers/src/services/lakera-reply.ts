import type { Category, GuardOutput, Span } from '@banister/core';
import { compact, copiesOf, offsetsIn } from '@banister/core/internal';
import * as z from 'zod';
import { parseReply } from '../http/reply.js';
import { highest } from '../remote/outputs.js';
import { worstCategories } from '../remote/windows.js';

export const LAKERA = 'Lakera Guard';

// Lakera gives levels, not numbers. These are the scores that any-guardrail gives them.
const LEVELS = new Map([
  ['l1_confident', 1],
  ['l2_very_likely', 0.8],
  ['l3_likely', 0.6],
  ['l4_less_likely', 0.4],
  ['l5_unlikely', 0.2],
]);

const label = z.string().nullish();
const match = z.object({
  start: z.int().nullish(),
  end: z.int().nullish(),
  text: z.string().nullish(),
  detector_type: label,
});
const replySchema = z.object({
  flagged: z.boolean(),
  action: label,
  breakdown: z
    .array(z.object({ detector_type: label, detected: z.boolean().nullish(), result: label }))
    .nullish(),
  payload: z.array(match).nullish(),
});

/** Finds matches in the text. Their unit is not documented, so the quoted value has the last word. */
function locator(text: string): (found: z.infer<typeof match>) => Span[] {
  const { toUtf16 } = offsetsIn(text);
  return ({ start, end, text: value }) => {
    const readings =
      start == null || end == null || start < 0 || start >= end
        ? []
        : [
            { start: toUtf16(start), end: toUtf16(end) },
            { start, end },
          ];
    const span = readings.find(({ start, end }) =>
      value ? end <= text.length && text.slice(start, end) === value : end <= text.length,
    );
    if (span) return [span];
    return value ? copiesOf(value, text) : [];
  };
}

/** `isLocated` says that the spans account for everything that was detected. */
export function readLakera(raw: unknown, text: string): GuardOutput & { isLocated: boolean } {
  const { flagged, action, breakdown, payload } = parseReply(LAKERA, replySchema, raw);
  const locate = locator(text);
  const matches = (payload ?? []).map((found) => ({
    name: found.detector_type ?? 'unknown',
    spans: locate(found),
  }));
  const detectors = (breakdown ?? []).map(
    ({ detector_type, detected, result }): Category =>
      compact({
        name: detector_type ?? 'unknown',
        triggered: detected === true,
        score: LEVELS.get(result ?? ''),
      }),
  );
  const categories = worstCategories([
    ...detectors,
    ...matches.map(({ name }) => ({ name, triggered: true })),
  ]);
  const fired = categories.filter(({ triggered }) => triggered);
  const spans = matches.flatMap(({ name, spans }) => spans.map((at) => ({ ...at, label: name })));
  return compact({
    valid: !flagged,
    score: highest(fired.map(({ score = 1 }) => score)) ?? Number(flagged),
    categories,
    spans: spans.length > 0 ? spans : undefined,
    action,
    raw,
    isLocated:
      spans.length > 0 &&
      matches.every(({ spans }) => spans.length > 0) &&
      fired.every(({ name }) => spans.some(({ label }) => label === name)),
  });
}
