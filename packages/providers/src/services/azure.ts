import { type ClientSettings, createClient } from '../http/client.js';
import type { TimeBudget } from '../http/retry.js';
import {
  apiKeyOption,
  type PackingOptions,
  packCharsOption,
  type RemoteOptions,
  urlOption,
} from '../remote/options.js';

export interface AzureOptions extends RemoteOptions, PackingOptions {
  /** The resource's address, such as `https://<resource>.cognitiveservices.azure.com`. */
  readonly endpoint: string;
  readonly apiKey: string;
}

export const AZURE_TEXT_LIMIT = 10_000;
const API_VERSION = '2024-09-01';

export const azureShape = {
  endpoint: urlOption.describe('The address of the Content Safety resource'),
  apiKey: apiKeyOption.describe('A key of the resource'),
  packChars: packCharsOption(AZURE_TEXT_LIMIT),
};

/** Calls one text operation of a Content Safety resource, and gives the reply's body. */
export function azureOperation(
  service: string,
  operation: 'analyze' | 'shieldPrompt',
  settings: ClientSettings & { endpoint: string; apiKey: string },
): (body: object, budget: TimeBudget) => Promise<unknown> {
  const baseUrl = settings.endpoint.replace(/\/contentsafety$/, '');
  const headers = { 'ocp-apim-subscription-key': settings.apiKey };
  const send = createClient({ service, baseUrl, headers }, settings);
  const path = `/contentsafety/text:${operation}?api-version=${API_VERSION}`;
  return async (body, budget) => (await send({ path, body }, budget)).body;
}
