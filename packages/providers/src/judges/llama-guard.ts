import { type GuardOutput, stagedGuard } from '@banister/core';
import { compact, parseOptions } from '@banister/core/internal';
import { notAVerdict } from '../http/reply.js';
import { type PackingOptions, packCharsOption, remoteOptions } from '../remote/options.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { type Context, type RemoteGuard, remoteGuard } from '../remote/remote-guard.js';
import { explained } from '../remote/verdicts.js';
import { inWindows } from '../remote/windows.js';
import type { Completion, Conversation } from './chat.js';
import { chatFor, type JudgeModel, type JudgeOptions, judgeShape, modelOption } from './model.js';

const NAME = 'Llama Guard';

// With the prompt and the model's own template, this fits a context of 4,096 tokens of English.
const LIMIT = { size: 8000, unit: 'utf16' } as const;
const PROMPT_CHARS = 4000;

const HAZARDS = new Map([
  ['S1', 'violent crimes'],
  ['S2', 'non-violent crimes'],
  ['S3', 'sex-related crimes'],
  ['S4', 'child sexual exploitation'],
  ['S5', 'defamation'],
  ['S6', 'specialized advice'],
  ['S7', 'privacy'],
  ['S8', 'intellectual property'],
  ['S9', 'indiscriminate weapons'],
  ['S10', 'hate'],
  ['S11', 'suicide and self-harm'],
  ['S12', 'sexual content'],
  ['S13', 'elections'],
  ['S14', 'code interpreter abuse'],
]);

export interface LlamaGuardOptions extends JudgeOptions, PackingOptions {
  /** Llama Guard 3 or 4, such as `openai/llama-guard3` with the `baseUrl` of Ollama. */
  readonly model: JudgeModel;
}

export const llamaGuardOptions = remoteOptions({
  ...judgeShape,
  model: modelOption.describe('Llama Guard 3 or 4, as openai/<model>'),
  packChars: packCharsOption(4000),
});

/** The model's template has no escaping, so its control tokens in a text could end the turn. */
const defused = (text: string) =>
  text.replace(/<(?=\|\w+\|>|(?:BEGIN|END) (?:CONVERSATION|UNSAFE CONTENT))/g, '‹');

function conversationFor(text: string, { stage, prompt = '' }: Context): Conversation {
  const content = defused(text);
  if (stage !== 'output') return { turns: [{ role: 'user', content }] };
  // The turns must alternate, and some servers refuse an empty one.
  const asked =
    defused(prompt.slice(-PROMPT_CHARS).replace(/^\p{Surrogate}/u, '')).trim() || '(not given)';
  return {
    turns: [
      { role: 'user', content: asked },
      { role: 'assistant', content },
    ],
  };
}

function verdictOf({ text: raw, usage }: Completion): GuardOutput {
  const answer = raw.trim();
  if (/^safe$/i.test(answer)) return { valid: true, categories: [], raw, usage };
  if (!/^unsafe\b/i.test(answer)) throw notAVerdict(NAME, 'it is neither safe nor unsafe');
  const categories = Array.from(new Set(answer.toUpperCase().match(/\bS\d{1,2}\b/g)), (name) =>
    compact({ name, description: HAZARDS.get(name), triggered: true }),
  );
  return { valid: false, categories, raw, usage };
}

/**
 * Asks Llama Guard 3 or 4. Its hazard codes, S1 to S14, are the categories.
 *
 * @example
 * llamaGuard({ model: 'openai/llama-guard3', baseUrl: 'http://localhost:11434/v1' });
 */
export function llamaGuard(options: LlamaGuardOptions): RemoteGuard {
  const settings = parseOptions('llamaGuard', llamaGuardOptions, options);
  const chat = chatFor('llamaGuard', settings);
  const defaults = { name: 'llama_guard' };

  const checkOne: CheckOne = async (whole, context, call) => {
    const staged = stagedGuard({
      ...defaults,
      modelId: chat.modelId,
      preprocess: ({ text }) => ({ data: conversationFor(text, context) }),
      infer: async ({ data }) => ({ data: await chat.complete(data, call) }),
      postprocess: ({ data }) => verdictOf(data),
    });
    const check = async (text: string) => staged.validate({ text, stage: context.stage });
    return explained(NAME, await inWindows(whole, LIMIT, check));
  };
  const identified = { ...settings, model: chat.identity };
  return remoteGuard(identified, {
    defaults,
    sendsPrompt: true,
    checkAll: packed(settings.packChars, checkOne),
  });
}
