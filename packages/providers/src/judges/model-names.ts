import { OptionsError } from '@banister/core/internal';
import { bearer } from '../http/client.js';
import { environmentVariable } from '../http/runtime.js';
import { type Access, keyFor, withApiPath } from '../remote/access.js';
import { urlOption } from '../remote/options.js';

/** Where and how to reach the model that a name such as `groq/llama-3.3-70b-versatile` stands for. */
export interface ModelAddress {
  readonly protocol: 'anthropic' | 'openai';
  /** The name that the provider knows the model by. */
  readonly model: string;
  readonly baseUrl: string;
  readonly headers: Record<string, string>;
  /** Added to every path. It is empty, or starts with `?`. */
  readonly query: string;
}

interface Provider {
  readonly keyVariable: string;
  readonly defaultUrl?: string;
  /** Set for a provider whose address differs from user to user. */
  readonly urlVariable?: string;
}

const ollama: Provider = {
  keyVariable: 'OLLAMA_API_KEY',
  urlVariable: 'OLLAMA_API_BASE',
  defaultUrl: 'http://localhost:11434',
};

// The prefixes and the variables are those of LiteLLM.
const PROVIDERS: Readonly<Record<string, Provider>> = {
  anthropic: { keyVariable: 'ANTHROPIC_API_KEY', defaultUrl: 'https://api.anthropic.com' },
  openai: { keyVariable: 'OPENAI_API_KEY', defaultUrl: 'https://api.openai.com/v1' },
  azure: { keyVariable: 'AZURE_API_KEY', urlVariable: 'AZURE_API_BASE' },
  gemini: {
    keyVariable: 'GEMINI_API_KEY',
    defaultUrl: 'https://generativelanguage.googleapis.com/v1beta/openai',
  },
  groq: { keyVariable: 'GROQ_API_KEY', defaultUrl: 'https://api.groq.com/openai/v1' },
  hosted_vllm: { keyVariable: 'HOSTED_VLLM_API_KEY', urlVariable: 'HOSTED_VLLM_API_BASE' },
  mistral: { keyVariable: 'MISTRAL_API_KEY', defaultUrl: 'https://api.mistral.ai/v1' },
  ollama,
  ollama_chat: ollama,
  openrouter: { keyVariable: 'OPENROUTER_API_KEY', defaultUrl: 'https://openrouter.ai/api/v1' },
};

export const PROVIDER_NAMES = Object.keys(PROVIDERS);

/** A provider's prefix and its model, or the id of one of OpenAI's models by itself. */
export const MODEL_NAME = new RegExp(
  `^(?:(${PROVIDER_NAMES.join('|')})/|(?=gpt-|chatgpt-|o\\d|ft:))(\\S+)$`,
);

function baseUrlFor(owner: string, { urlVariable, defaultUrl }: Provider, access: Access): string {
  const given = access.baseUrl ?? (urlVariable && environmentVariable(urlVariable));
  const baseUrl = urlOption.safeParse(given ?? defaultUrl).data;
  if (baseUrl) return baseUrl;
  const problem = `expected an http or https address here or in ${urlVariable}`;
  throw new OptionsError(owner, ['baseUrl'], problem);
}

/** Azure's v1 API takes the deployment as the model. Its dated versions take it in the path. */
function azureLocation(baseUrl: string, deployment: string) {
  const resource = baseUrl.replace(/\/openai(?:\/v1)?$/, '');
  const version = environmentVariable('AZURE_API_VERSION');
  if (!version || !/^\d{4}-/.test(version)) return { baseUrl: `${resource}/openai/v1` };
  return {
    baseUrl: `${resource}/openai/deployments/${encodeURIComponent(deployment)}`,
    query: `?api-version=${encodeURIComponent(version)}`,
  };
}

/** Resolves a name that matches `MODEL_NAME`. A provider is sent only its own key. */
export function addressOf(owner: string, name: string, access: Access): ModelAddress {
  const [, prefix = 'openai', model = ''] = MODEL_NAME.exec(name) ?? [];
  const provider = PROVIDERS[prefix] as Provider;
  const baseUrl = baseUrlFor(owner, provider, access);
  const ownServer = provider.urlVariable ? baseUrl : access.baseUrl;
  const key = keyFor(owner, provider.keyVariable, { apiKey: access.apiKey, baseUrl: ownServer });
  const common = { protocol: 'openai', model, query: '' } as const;
  if (prefix === 'anthropic') {
    const headers = { 'anthropic-version': '2023-06-01', ...(key && { 'x-api-key': key }) };
    return { ...common, protocol: 'anthropic', baseUrl: baseUrl.replace(/\/v1$/, ''), headers };
  }
  if (prefix === 'azure') {
    return { ...common, ...azureLocation(baseUrl, model), headers: key ? { 'api-key': key } : {} };
  }
  return { ...common, baseUrl: withApiPath(baseUrl), headers: bearer(key) };
}
