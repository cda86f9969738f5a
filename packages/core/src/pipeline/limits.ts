import type { Refusal } from '../contract/errors.js';
import type { Stage } from '../contract/guard.js';
import type { LimitExceeded } from '../json/lossless.js';
import { ROOT_PATH } from '../json/path.js';
import type { Runner } from './engine.js';
import type { Entry } from './report.js';
import { type Ruling, refusalFor } from './ruling.js';

/**
 * Reports a value past the limits as the decision of a guard named `limits`. It only observes if
 * all the stage's guards do.
 */
export function overLimit(
  runners: readonly Runner[],
  stage: Stage,
  exceeded: LimitExceeded,
): { entry: Entry; refusal: Refusal | undefined } {
  const runner: Runner = {
    ...(runners[0] as Runner),
    name: 'limits',
    isLocal: true,
    observes: runners.length > 0 && runners.every(({ observes }) => observes),
  };
  const output = { valid: false, explanation: exceeded.message };
  const ruling: Ruling = { outcome: 'block', output };
  const refusal = refusalFor(runner, ruling, stage, '');
  const place = { path: ROOT_PATH };
  return {
    entry: { runner, ruling, text: '', place, toolName: undefined, timing: undefined },
    refusal: refusal && { ...refusal, code: 'guardrail_limit' },
  };
}
