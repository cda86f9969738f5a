import type { GuardOutput } from '@banister/core';
import { compact } from '@banister/core/internal';
import * as z from 'zod';
import { parseReply } from '../http/reply.js';
import { highest } from '../remote/outputs.js';

export const LLM_GUARD = 'LLM Guard';

/** The scanners that can be configured to take out what they object to. */
const SANITIZERS = new Set([
  'Anonymize',
  'BanCompetitors',
  'BanSubstrings',
  'InvisibleText',
  'Regex',
  'Secrets',
  'Sensitive',
]);

const replySchema = z.object({
  is_valid: z.boolean(),
  scanners: z.record(z.string(), z.number()),
  sanitized_prompt: z.string().nullish(),
  sanitized_output: z.string().nullish(),
});

/**
 * Reads the reply about `text`. There is a category for each scanner that ran. `modifiedText` is
 * the server's rewrite, which may still hold what the server objected to.
 */
export function readLlmGuard(raw: unknown, text: string, isOutput: boolean): GuardOutput {
  const reply = parseReply(LLM_GUARD, replySchema, raw);
  const { is_valid: valid } = reply;
  const scores = Object.entries(reply.scanners);
  // A score above 0 hints at the cause. Relevance often passes with one, so it is blamed last.
  const suspects = valid ? [] : scores.filter(([, score]) => score > 0).map(([name]) => name);
  const categories = scores.map(([name, score]) => ({
    name,
    score,
    triggered: suspects.includes(name) && (name !== 'Relevance' || suspects.length === 1),
  }));
  const fired = categories.filter(({ triggered }) => triggered);
  const sanitized = isOutput ? reply.sanitized_output : reply.sanitized_prompt;
  // Masking an address must not let the injection beside it through.
  const mayRepair = sanitized !== text && fired.every(({ name }) => SANITIZERS.has(name));
  return compact({
    valid,
    score: valid ? 0 : highest(fired.map(({ score }) => Math.min(score, 1))),
    categories,
    modifiedText: mayRepair ? sanitized : undefined,
    raw,
  });
}
