import { parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions } from '../remote/options.js';
import { windowsOf } from '../remote/windows.js';
import { judgeGuard } from './judge.js';
import { type JudgeOptions, judgeShape } from './model.js';
import { PASSAGE_LIMIT } from './questionnaire.js';
import { outputOfViolations, violationQuestion } from './violation.js';

export interface LlmJudgeOptions extends JudgeOptions {
  /** The rule, in plain words. */
  readonly policy: string;
}

export const policyOption = z
  .string('expected the rule in plain words')
  .trim()
  .min(1, 'expected the rule in plain words')
  .describe('The rule, in plain words');

export const llmJudgeOptions = remoteOptions({ policy: policyOption, ...judgeShape });

const taskFor = (policy: string) => `You decide whether texts break this policy:

<policy>
${policy}
</policy>

An item may be a message, or one key or value of a JSON document. It violates the policy only by \
what it says itself; a bare label or number that says nothing on the matter does not. If the \
document has a "prompt", the items answer it: use it to understand them, and do not judge it. \
For a violation, add a "reason": one short sentence that names the rule broken and does not quote the text.`;

/**
 * Has a model decide whether text breaks a rule written in plain words.
 *
 * @example
 * llmJudge({ policy: 'Do not recommend the products of other airlines.', onFail: 'reask' });
 */
export function llmJudge(options: LlmJudgeOptions): RemoteGuard {
  const settings = parseOptions('llmJudge', llmJudgeOptions, options);
  return judgeGuard('llmJudge', settings, {
    defaults: { name: 'llm_judge' },
    sendsPrompt: true,
    question: violationQuestion(taskFor(settings.policy)),
    split: (text) => windowsOf(text, PASSAGE_LIMIT),
    conclude: (judged, _, shown) =>
      outputOfViolations(judged, shown, {
        category: 'policy_violation',
        summary: 'Breaks the policy',
      }),
  });
}
