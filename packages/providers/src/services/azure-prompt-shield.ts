import type { GuardOutput } from '@banister/core';
import { parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { parseReply } from '../http/reply.js';
import type { TimeBudget } from '../http/retry.js';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions } from '../remote/options.js';
import { windowedGuard } from '../remote/windowed-guard.js';
import { AZURE_TEXT_LIMIT, type AzureOptions, azureOperation, azureShape } from './azure.js';

const SERVICE = 'Azure Prompt Shields';
// The unit of this limit is not documented; UTF-16 is within it either way.
const LIMIT = { size: AZURE_TEXT_LIMIT, unit: 'utf16' } as const;

export type AzurePromptShieldOptions = AzureOptions;

export const azurePromptShieldOptions = remoteOptions(azureShape);

const analysis = z.object({ attackDetected: z.boolean() });
const promptReply = z.object({ userPromptAnalysis: analysis });
const documentReply = z.object({ documentsAnalysis: z.tuple([analysis]) });

function outputOf(name: string, { attackDetected }: z.infer<typeof analysis>, raw: unknown) {
  const score = Number(attackDetected);
  const categories = [{ name, triggered: attackDetected, score }];
  return { valid: !attackDetected, score, categories, raw };
}

/**
 * Asks Azure Prompt Shields about prompt injection. Input is sent as the user's prompt, and the
 * text of any other stage as a document.
 *
 * @example
 * const shield = azurePromptShield({ endpoint, apiKey });
 * createPipeline({ input: [shield], toolResult: [shield] });
 */
export function azurePromptShield(options: AzurePromptShieldOptions): RemoteGuard {
  const settings = parseOptions('azurePromptShield', azurePromptShieldOptions, options);
  const shield = azureOperation(SERVICE, 'shieldPrompt', settings);

  async function asPrompt(userPrompt: string, budget: TimeBudget): Promise<GuardOutput> {
    const raw = await shield({ userPrompt, documents: [] }, budget);
    const { userPromptAnalysis } = parseReply(SERVICE, promptReply, raw);
    return outputOf('user_prompt_attack', userPromptAnalysis, raw);
  }

  async function asDocument(document: string, budget: TimeBudget): Promise<GuardOutput> {
    const raw = await shield({ documents: [document] }, budget);
    const { documentsAnalysis } = parseReply(SERVICE, documentReply, raw);
    return outputOf('document_attack', documentsAnalysis[0], raw);
  }

  return windowedGuard(settings, {
    name: 'azure_prompt_shield',
    title: SERVICE,
    limit: LIMIT,
    checkWindow: (text, { stage }, budget) =>
      stage === 'input' ? asPrompt(text, budget) : asDocument(text, budget),
  });
}
