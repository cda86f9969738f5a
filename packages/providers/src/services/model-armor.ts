import { GuardError } from '@banister/core';
import { functionOption, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { bearer, createClient } from '../http/client.js';
import { backendGuard, type RemoteGuard } from '../remote/backend-guard.js';
import {
  apiKeyOption,
  type PackingOptions,
  packCharsOption,
  type RemoteOptions,
  remoteOptions,
  urlOption,
} from '../remote/options.js';
import { explained } from '../remote/outputs.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { endOfPrompt, inWindows } from '../remote/windows.js';
import { MODEL_ARMOR, readModelArmor } from './model-armor-reply.js';

// A filter is skipped above 65,536 tokens, and a token is at least one byte.
const WINDOW = { size: 60_000, unit: 'utf8' } as const;

type TokenSource = () => string | null | undefined | Promise<string | null | undefined>;

export interface ModelArmorOptions extends RemoteOptions, PackingOptions {
  /** The template's full name: `projects/<project>/locations/<location>/templates/<template>`. */
  readonly template: string;
  /** An OAuth token. Tokens expire, so a server gives a function, which is called for each check. */
  readonly accessToken: string | TokenSource;
  /** Default: the regional endpoint of the template's location. */
  readonly baseUrl?: string;
}

const TEMPLATE = /^projects\/[\w.:-]+\/locations\/([a-z\d-]+)\/templates\/[\w-]+$/;
const TEMPLATE_FORM = 'projects/<project>/locations/<location>/templates/<template>';

export const modelArmorOptions = remoteOptions({
  template: z
    .string(`expected ${TEMPLATE_FORM}`)
    .regex(TEMPLATE, `expected ${TEMPLATE_FORM}`)
    .describe(`The template, as ${TEMPLATE_FORM}`),
  accessToken: z
    .union([apiKeyOption, functionOption<TokenSource>()], {
      error: 'expected an OAuth token, or a function that gives one',
    })
    .describe('An OAuth token; code can give a function that renews it'),
  baseUrl: urlOption.optional().describe("The address; by default that of the template's region"),
  packChars: packCharsOption(8000),
});

async function tokenFrom(source: string | TokenSource): Promise<string> {
  try {
    return apiKeyOption.parse(typeof source === 'string' ? source : await source());
  } catch {
    // What the function threw may hold a credential.
    throw new GuardError('failed', `the option accessToken gave no token for ${MODEL_ARMOR}`);
  }
}

/**
 * Applies a template of Google Cloud Model Armor. A filter that the service skipped is an error.
 * With `onFail: 'fix'`, sensitive data is masked; any other match still blocks.
 *
 * @example
 * modelArmor({
 *   template: 'projects/shop/locations/europe-west4/templates/chat',
 *   accessToken: () => googleAuth.getAccessToken(),
 * });
 */
export function modelArmor(options: ModelArmorOptions): RemoteGuard {
  const { accessToken, ...settings } = parseOptions('modelArmor', modelArmorOptions, options);
  const { template } = settings;
  const [, location] = TEMPLATE.exec(template) ?? [];
  const baseUrl = settings.baseUrl ?? `https://modelarmor.${location}.rep.googleapis.com`;
  const send = createClient({ service: MODEL_ARMOR, baseUrl, headers: {} }, settings);

  const checkOne: CheckOne = async (whole, { stage, prompt }, budget) => {
    const headers = bearer(await tokenFrom(accessToken));
    const userPrompt = prompt ? endOfPrompt(prompt) : undefined;
    const output = await inWindows(whole, WINDOW, async (text) => {
      const [method, body] =
        stage === 'output'
          ? ['sanitizeModelResponse', { modelResponseData: { text }, userPrompt }]
          : ['sanitizeUserPrompt', { userPromptData: { text } }];
      const reply = await send({ path: `/v1/${template}:${method}`, body, headers }, budget);
      return readModelArmor(reply.body, text);
    });
    return explained(MODEL_ARMOR, output);
  };
  return backendGuard(settings, {
    defaults: { name: 'model_armor' },
    sendsPrompt: true,
    checkAll: packed(settings.packChars, checkOne),
  });
}
