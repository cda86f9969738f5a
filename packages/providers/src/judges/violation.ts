import type { GuardOutput } from '@banister/core';
import * as z from 'zod';
import { withoutEchoes } from '../remote/outputs.js';
import type { Judged } from './judge.js';
import type { Question } from './questionnaire.js';

const violationSchema = z.object({ violates: z.boolean(), reason: z.string().nullish() });
export type Violation = z.infer<typeof violationSchema>;

/** A question that the judge answers with yes or no, and a reason for yes. */
export const violationQuestion = (task: string): Question<Violation> => ({
  task,
  example: '{"id":1,"violates":false},{"id":2,"violates":true,"reason":"..."}',
  answer: violationSchema,
});

/** Fails a text if any of its parts violates. `shown` is all that the judge could have quoted. */
export function outputOfViolations(
  judged: readonly Judged<Violation>[],
  shown: string,
  { category, summary }: { category: string; summary: string },
): GuardOutput {
  const violation = judged.find(({ answer }) => answer.violates)?.answer;
  const score = violation ? 1 : 0;
  const categories = [{ name: category, triggered: score === 1, score }];
  if (!violation) return { valid: true, score, categories };
  const reason = withoutEchoes(violation.reason ?? '', shown);
  return {
    valid: false,
    explanation: reason ? `${summary}: ${reason}` : summary,
    score,
    categories,
  };
}
