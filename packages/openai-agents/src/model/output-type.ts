import { type GuardEvent, GuardrailBlockedError } from '@banister/core';
import { isAppliedEdit } from '@banister/core/adapter';
import type { Agent } from '@openai/agents';
import type { Item } from '../items/draft.js';

function answerIn(items: readonly Item[]): string {
  const content = items.findLast(({ role }) => role === 'assistant')?.content;
  return Array.isArray(content) ? content.map(({ text = '' }) => text).join('') : '';
}

function fits(agent: Agent, answer: string): boolean {
  try {
    agent.processFinalOutput(answer);
    return true;
  } catch {
    return false;
  }
}

/**
 * Blocks a reply whose answer fitted the agent's `outputType` until a guard changed it, as `[EMAIL]`
 * does not fit `z.email()`. The SDK's own error would blame the model.
 */
export function assertStillFits(
  agent: Agent,
  written: readonly Item[],
  guarded: readonly Item[],
  findings: readonly GuardEvent[],
): void {
  const [before, after] = [answerIn(written), answerIn(guarded)];
  if (before === after || fits(agent, after) || !fits(agent, before)) return;
  const edits = findings.filter((event) => event.stage === 'output' && isAppliedEdit(event));
  if (!edits[0]) return;
  const paths = [...new Set(edits.map(({ path }) => path))].join(', ');
  throw new GuardrailBlockedError({
    code: 'guardrail_blocked',
    policy: 'block',
    stage: 'output',
    blockedBy: edits[0].guard,
    reason: `After the change to ${paths}, the answer no longer fits the agent's outputType`,
  });
}
