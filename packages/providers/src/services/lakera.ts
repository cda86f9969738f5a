import type { GuardOutput } from '@banister/core';
import { OptionsError, parseOptions } from '@banister/core/internal';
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
import { inOrder, masked } from '../remote/redaction.js';
import { inWindows } from '../remote/windows.js';
import { LAKERA, readLakera } from './lakera-reply.js';

export interface LakeraOptions extends RemoteOptions, PackingOptions {
  /** Required, except by a self-hosted install. */
  readonly apiKey?: string;
  /** Default `https://api.lakera.ai`. */
  readonly baseUrl?: string;
  /** The project whose policy applies. Without one, Lakera's strict default does. */
  readonly projectId?: string;
}

export const lakeraOptions = remoteOptions({
  apiKey: apiKeyOption.optional().describe('The API key; only a self-hosted install needs none'),
  baseUrl: urlOption.default('https://api.lakera.ai').describe('The address of the service'),
  projectId: z.string().min(1).optional().describe('The project whose policy applies'),
  packChars: packCharsOption(8000),
});

// About 4,000 tokens of English: half of what the free plan is said to take.
const LIMIT = { size: 16_000, unit: 'codePoints' } as const;

/** `pii/credit_card` becomes `[CREDIT_CARD]`. */
function placeholderFor(label: string): string {
  const kind = label.slice(label.lastIndexOf('/') + 1);
  return `[${kind.toUpperCase().replace(/\W+/g, '_')}]`;
}

function repaired(text: string, output: GuardOutput): GuardOutput {
  const spans = inOrder(output.spans ?? []);
  return { ...output, spans, modifiedText: masked(text, spans, placeholderFor) };
}

/** Keeps, of a pack's categories, those that one text's own spans bear out. */
function narrowed({ categories = [], explanation: _, ...output }: GuardOutput): GuardOutput {
  const isFound = (name: string) => output.spans?.some(({ label }) => label === name);
  const own = categories.filter(({ name, triggered }) => !triggered || isFound(name));
  return explained(LAKERA, { ...output, categories: own });
}

/**
 * Asks Lakera Guard. With `onFail: 'fix'`, personal data is masked; any other finding still blocks.
 *
 * @example
 * createPipeline({ input: [lakera({ apiKey, projectId: 'project-123' })] });
 */
export function lakera(options: LakeraOptions): RemoteGuard {
  const settings = parseOptions('lakera', lakeraOptions, options);
  const { apiKey, baseUrl, projectId } = settings;
  if (!apiKey && /(^|\.)lakera\.ai$/.test(new URL(baseUrl).hostname)) {
    throw new OptionsError('lakera', ['apiKey'], 'expected an API key');
  }
  const send = createClient({ service: LAKERA, baseUrl, headers: bearer(apiKey) }, settings);

  const checkOne: CheckOne = async (text, { stage }, budget) => {
    // Only the latest interaction is screened, so the text goes alone: with its prompt beside it,
    // a reply would be flagged for what the user wrote.
    const role = stage === 'output' ? 'assistant' : 'user';
    let isRepairable = true;
    const output = await inWindows(text, LIMIT, async (content) => {
      const messages = [{ role, content }];
      const body = { messages, project_id: projectId, breakdown: true, payload: true };
      const reply = await send({ path: '/v2/guard', body }, budget);
      const { isLocated, ...found } = readLakera(reply.body, content);
      isRepairable &&= found.valid || isLocated;
      return found;
    });
    return explained(LAKERA, !output.valid && isRepairable ? repaired(text, output) : output);
  };
  return backendGuard(settings, {
    defaults: { name: 'lakera_guard' },
    checkAll: packed(settings.packChars, checkOne, narrowed),
  });
}
