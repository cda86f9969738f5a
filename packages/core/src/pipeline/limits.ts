import type { Refusal } from '../contract/errors.js';
import type { Stage } from '../contract/guard.js';
import type { LimitExceeded } from '../json/lossless.js';
import { type Decision, refusalFor } from './decision.js';
import { type DecisionRecord, ROOT_PLACE } from './decision-log.js';
import type { StageGuard } from './engine.js';

/**
 * Reports a value past the limits as the decision of a guard named `limits`. It only observes if
 * all the stage's guards do.
 */
export function overLimit(
  guards: readonly StageGuard[],
  stage: Stage,
  exceeded: LimitExceeded,
): { record: DecisionRecord; refusal: Refusal | undefined } {
  const guard: StageGuard = {
    ...(guards[0] as StageGuard),
    name: 'limits',
    isLocal: true,
    observes: guards.length > 0 && guards.every(({ observes }) => observes),
  };
  const output = { valid: false, explanation: exceeded.message };
  const decision: Decision = { outcome: 'block', output };
  const refusal = refusalFor(guard, decision, stage, '');
  return {
    record: {
      guard,
      decision,
      text: '',
      place: ROOT_PLACE,
      toolName: undefined,
      timing: undefined,
    },
    refusal: refusal && { ...refusal, code: 'guardrail_limit' },
  };
}
