import { OptionsError } from '@banister/core/internal';
import { bearer } from '../http/client.js';
import { environmentVariable } from '../http/runtime.js';
import { apiKeyOption } from './options.js';

export interface Access {
  readonly apiKey?: string;
  readonly baseUrl?: string;
}

/** The key from the options or the environment. Only a server of the user's own may go without. */
export function keyFor(owner: string, variable: string, { apiKey, baseUrl }: Access) {
  const key = apiKey ?? environmentVariable(variable);
  if (key === undefined ? baseUrl : apiKeyOption.safeParse(key).success) return key;
  throw new OptionsError(owner, ['apiKey'], `expected an API key here or in ${variable}`);
}

/** Adds `/v1` to an address that has no path. */
export const withApiPath = (baseUrl: string): string =>
  new URL(baseUrl).pathname === '/' ? `${baseUrl}/v1` : baseUrl;

/** The address and headers of OpenAI's API, or of a server that imitates it. */
export function openaiAccess(owner: string, access: Access) {
  const { baseUrl = 'https://api.openai.com' } = access;
  return {
    baseUrl: withApiPath(baseUrl),
    headers: bearer(keyFor(owner, 'OPENAI_API_KEY', access)),
  };
}
