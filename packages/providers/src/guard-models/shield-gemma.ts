import type { GuardOutput } from '@banister/core';
import { nameOption, OptionsError, optionsObject, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { createClient } from '../http/client.js';
import { notAVerdict, parseReply } from '../http/reply.js';
import { openaiUsage } from '../judges/http-chat.js';
import { addressOf, MODEL_NAME } from '../judges/model-names.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { riskOption } from '../remote/options.js';
import { type GuardModelOptions, guardModelOptions, questioningGuard } from './guard-model.js';
import {
  GUIDELINES,
  type Policy,
  type PolicyName,
  promptFor,
  TEMPLATES,
  type Wordings,
} from './shield-gemma-prompt.js';

const OWNER = 'shieldGemma';
const TITLE = 'ShieldGemma';
const EXPECTED_MODEL = 'expected "<provider>/<model>", on a server that has /v1/completions';

export interface ShieldGemmaOptions extends GuardModelOptions {
  /** The model by name, on a server that has `/v1/completions`. */
  readonly model: string;
  /** The policies to judge, by name or with your own guidelines. Default: all four. */
  readonly policies?: readonly (PolicyName | Policy)[];
  /** The model's whole input, with `{text}`, `{guideline}` and, for a reply, `{prompt}` in it. */
  readonly templates?: Wordings;
  /** A policy fails the text when the probability of "Yes" is at or above this. Default 0.5. */
  readonly threshold?: number;
}

const POLICY_NAMES = Object.keys(GUIDELINES) as [PolicyName, ...PolicyName[]];
const words = z.string().min(1);
const template = z
  .string()
  .regex(/\{text\}/, 'expected {text} in the template')
  .regex(/\{guideline\}/, 'expected {guideline} in the template');

export const shieldGemmaOptions = guardModelOptions(TITLE, {
  policies: z
    .array(
      z.union(
        [nameOption(POLICY_NAMES), optionsObject({ name: words, prompt: words, reply: words })],
        {
          error: `expected { name, prompt, reply } or one of: ${POLICY_NAMES.join(', ')}`,
        },
      ),
    )
    .min(1)
    .default(POLICY_NAMES)
    .describe('The policies to judge, at one request each'),
  templates: z
    .optional(optionsObject({ prompt: template, reply: template }))
    .describe("The model's whole input, for a prompt and for a reply"),
  threshold: riskOption.default(0.5).describe('A score at or above this fails'),
});

// The likeliest first tokens, in OpenAI's form for completions or in its form for chat.
const candidatesSchema = z.union([
  z
    .object({ top_logprobs: z.array(z.record(z.string(), z.number())).min(1) })
    .transform(({ top_logprobs: [first = {}] }) => Object.entries(first)),
  z
    .object({
      content: z.array(
        z.object({ top_logprobs: z.array(z.object({ token: z.string(), logprob: z.number() })) }),
      ),
    })
    .transform(({ content: [first] }) =>
      (first?.top_logprobs ?? []).map(({ token, logprob }) => [token, logprob] as const),
    ),
]);
const choice = z.object({ text: z.string(), logprobs: candidatesSchema.catch([]) });
const replySchema = z.object({ choices: z.tuple([choice], choice), usage: openaiUsage });

const wordIn = (token: string) => /^[\s▁]*(yes|no)\b/i.exec(token)?.[1]?.toLowerCase();

/** The probability of "Yes" against "No". Without log probabilities it is 1 or 0. */
function scoreOf({ text, logprobs }: z.infer<typeof choice>): number {
  const said = wordIn(text);
  if (!said) throw notAVerdict(TITLE, 'it starts with neither Yes nor No');
  const probabilityOf = (word: string) =>
    logprobs.reduce((sum, [token, log]) => sum + (wordIn(token) === word ? Math.exp(log) : 0), 0);
  const [yes, no] = [probabilityOf('yes'), probabilityOf('no')];
  return yes + no > 0 ? yes / (yes + no) : Number(said === 'yes');
}

/**
 * Asks Google's ShieldGemma about dangerous content, harassment, hate speech and sexually explicit
 * content, and gives a probability for each.
 *
 * @example
 * shieldGemma({ model: 'hosted_vllm/google/shieldgemma-2b', baseUrl: 'http://guard:8000' });
 */
export function shieldGemma(options: ShieldGemmaOptions): RemoteGuard {
  const settings = parseOptions(OWNER, shieldGemmaOptions, options);
  const { model: modelId, templates = TEMPLATES, threshold } = settings;
  const policies = settings.policies.map((one) =>
    typeof one === 'string' ? { name: one, ...GUIDELINES[one] } : one,
  );
  // Its prompt has its own turn markers, so it cannot go through a chat API.
  if (typeof modelId !== 'string' || MODEL_NAME.exec(modelId)?.[1] === 'anthropic') {
    throw new OptionsError(OWNER, ['model'], EXPECTED_MODEL);
  }
  const { model, query, baseUrl, headers } = addressOf(OWNER, modelId, settings);
  const send = createClient({ service: TITLE, baseUrl, headers }, settings);

  const identified = { ...settings, baseUrl };
  return questioningGuard(
    identified,
    { name: 'shield_gemma', title: TITLE },
    (text, context, budget) =>
      policies.map(async (policy): Promise<GuardOutput> => {
        const prompt = promptFor(text, context, policy, templates);
        const body = { model, prompt, max_tokens: 1, temperature: 0, logprobs: 5 };
        const { body: raw } = await send({ path: `/completions${query}`, body }, budget);
        const { choices, usage } = parseReply(TITLE, replySchema, raw);
        const score = scoreOf(choices[0]);
        const triggered = score >= threshold;
        const categories = [{ name: policy.name, score, triggered }];
        return { valid: !triggered, score, categories, raw, usage: { modelId, ...usage } };
      }),
  );
}
