import { OptionsError } from '@banister/core/internal';
import * as z from 'zod';
import type { ClientSettings } from '../http/client.js';
import type { Access } from '../remote/access.js';
import { apiKeyOption, hasMethod, type RemoteOptions, urlOption } from '../remote/options.js';
import type { Chat } from './chat.js';
import { type AiSdkModel, aiSdkChat, type LangChainModel, langChainChat } from './host-chat.js';
import { httpChat } from './http-chat.js';
import { MODEL_NAME, PROVIDER_NAMES } from './model-names.js';

/** A name such as `openai/gpt-4.1-mini`, an AI SDK language model or a LangChain chat model. */
export type JudgeModel = string | AiSdkModel | LangChainModel;

export interface JudgeOptions extends RemoteOptions {
  /** Default `anthropic/claude-haiku-4-5-20251001`. */
  readonly model?: JudgeModel;
  /** For a model given by name. Default: the provider's variable, such as `OPENAI_API_KEY`. */
  readonly apiKey?: string;
  /** For a model given by name: a compatible server, such as Ollama or LiteLLM. */
  readonly baseUrl?: string;
}

const EXPECTED = `expected "<provider>/<model>", an OpenAI model's id, an AI SDK model or a \
LangChain chat model. The providers are ${PROVIDER_NAMES.join(', ')}. For any other server that \
speaks OpenAI's protocol, use "hosted_vllm/<model>" with baseUrl`;

export const modelOption = z.union(
  [
    z.string().regex(MODEL_NAME, EXPECTED),
    z.custom<AiSdkModel | LangChainModel>(
      (one) => hasMethod(one, 'doGenerate') || hasMethod(one, 'invoke'),
    ),
  ],
  { error: EXPECTED },
);

export const judgeShape = {
  model: modelOption
    .default('anthropic/claude-haiku-4-5-20251001')
    .describe('The judge, as <provider>/<model>'),
  apiKey: apiKeyOption
    .optional()
    .describe("The API key; by default the provider's variable, such as OPENAI_API_KEY"),
  baseUrl: urlOption.optional().describe('A compatible server, such as Ollama or LiteLLM'),
};

export type ModelSettings = Access & ClientSettings & { readonly model: JudgeModel };

export function chatFor(owner: string, settings: ModelSettings): Chat {
  const { model } = settings;
  if (typeof model === 'string') return httpChat(owner, model, settings);
  for (const option of ['apiKey', 'baseUrl', 'headers', 'fetch'] as const) {
    if (settings[option] === undefined) continue;
    throw new OptionsError(owner, [option], 'it has no effect on a model object. Set it there');
  }
  return 'doGenerate' in model ? aiSdkChat(model, settings) : langChainChat(model, settings);
}
