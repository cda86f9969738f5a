import type { Refusal } from '../contract/errors.js';
import type { Stage } from '../contract/guard.js';
import type { LimitExceeded } from '../json/lossless.js';
import { type Decision, refusalFor } from './decision.js';
import { type DecisionRecord, ROOT_PLACE } from './decision-log.js';
import type { Runner } from './engine.js';

/**
 * Reports a value past the limits as the decision of a guard named `limits`. It only observes if
 * all the stage's guards do.
 */
export function overLimit(
  runners: readonly Runner[],
  stage: Stage,
  exceeded: LimitExceeded,
): { record: DecisionRecord; refusal: Refusal | undefined } {
  const runner: Runner = {
    ...(runners[0] as Runner),
    name: 'limits',
    isLocal: true,
    observes: runners.length > 0 && runners.every(({ observes }) => observes),
  };
  const output = { valid: false, explanation: exceeded.message };
  const decision: Decision = { outcome: 'block', output };
  const refusal = refusalFor(runner, decision, stage, '');
  return {
    record: {
      runner,
      decision,
      text: '',
      place: ROOT_PLACE,
      toolName: undefined,
      timing: undefined,
    },
    refusal: refusal && { ...refusal, code: 'guardrail_limit' },
  };
}
