import { parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions } from '../remote/options.js';
import { withoutEchoes } from '../remote/outputs.js';
import { windowsOf } from '../remote/windows.js';
import { judgeGuard } from './judge.js';
import { type JudgeOptions, judgeShape } from './model.js';
import { PASSAGE_LIMIT } from './questionnaire.js';

export interface LlmJudgeOptions extends JudgeOptions {
  /** The rule, in plain words. */
  readonly policy: string;
}

export const llmJudgeOptions = remoteOptions({
  policy: z
    .string('expected the rule in plain words')
    .trim()
    .min(1, 'expected the rule in plain words')
    .describe('The rule, in plain words'),
  ...judgeShape,
});

const taskFor = (policy: string) => `You decide whether texts break this policy:

<policy>
${policy}
</policy>

An item may be a message, or one key or value of a JSON document. It violates the policy only by \
what it says itself; a bare label or number that says nothing on the matter does not. If the \
document has a "prompt", the items answer it: use it to understand them, and do not judge it. \
For a violation, add a "reason": one short sentence that names the rule broken and does not quote the text.`;

const answer = z.object({ violates: z.boolean(), reason: z.string().nullish() });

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
    question: {
      task: taskFor(settings.policy),
      example: '{"id":1,"violates":false},{"id":2,"violates":true,"reason":"..."}',
      answer,
    },
    split: (text) => windowsOf(text, PASSAGE_LIMIT),
    conclude(judged, _, shown) {
      const violation = judged.find(({ answer }) => answer.violates)?.answer;
      const score = violation ? 1 : 0;
      const categories = [{ name: 'policy_violation', triggered: score === 1, score }];
      if (!violation) return { valid: true, score, categories };
      const reason = withoutEchoes(violation.reason ?? '', shown);
      const explanation = `Breaks the policy${reason ? `: ${reason}` : ''}`;
      return { valid: false, explanation, score, categories };
    },
  });
}
