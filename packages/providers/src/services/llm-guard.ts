import type { GuardOutput } from '@banister/core';
import { compact, parseOptions } from '@banister/core/internal';
import { z } from 'zod';
import { bearer, createClient } from '../http/client.js';
import { parseReply } from '../http/reply.js';
import {
  apiKeyOption,
  type PackingOptions,
  packCharsOption,
  type RemoteOptions,
  remoteOptions,
  urlOption,
} from '../remote/options.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { type RemoteGuard, remoteGuard } from '../remote/remote-guard.js';
import { explained, highest } from '../remote/verdicts.js';

const SERVICE = 'LLM Guard';

export interface LlmGuardOptions extends RemoteOptions, PackingOptions {
  /** Default `http://localhost:8000`. */
  readonly baseUrl?: string;
  /** The server's bearer token. */
  readonly apiKey?: string;
  /** The class names of scanners to skip. */
  readonly suppressScanners?: readonly string[];
}

export const llmGuardOptions = remoteOptions({
  baseUrl: urlOption.default('http://localhost:8000').describe('The address of the server'),
  apiKey: apiKeyOption.optional().describe('The bearer token of the server'),
  suppressScanners: z.array(z.string().min(1)).optional().describe('The scanners to skip'),
  // Small, because the server's classifiers may read only the first 512 tokens.
  packChars: packCharsOption(1500),
});

/** The scanners that can take out what they object to. */
const SANITIZERS = new Set([
  'Anonymize',
  'BanCompetitors',
  'BanSubstrings',
  'Deanonymize',
  'InvisibleText',
  'Regex',
  'Secrets',
  'Sensitive',
]);

const replySchema = z.object({
  is_valid: z.boolean(),
  scanners: z.record(z.string(), z.number()),
  sanitized_prompt: z.string().nullish(),
  sanitized_output: z.string().nullish(),
});

function verdictOf(raw: unknown, text: string, isOutput: boolean): GuardOutput {
  const reply = parseReply(SERVICE, replySchema, raw);
  const { is_valid: valid } = reply;
  const scores = Object.entries(reply.scanners);
  // A score above 0 hints at the cause. Relevance often passes with one, so it is blamed last.
  const suspects = valid ? [] : scores.filter(([, score]) => score > 0).map(([name]) => name);
  const categories = scores.map(([name, score]) => ({
    name,
    score,
    triggered: suspects.includes(name) && (name !== 'Relevance' || suspects.length === 1),
  }));
  const fired = categories.filter(({ triggered }) => triggered);
  const sanitized = isOutput ? reply.sanitized_output : reply.sanitized_prompt;
  // Masking an address must not let the injection beside it through.
  const isRepair = sanitized !== text && fired.every(({ name }) => SANITIZERS.has(name));
  return compact({
    valid,
    score: valid ? 0 : highest(fired.map(({ score }) => Math.min(score, 1))),
    categories,
    modifiedText: isRepair ? sanitized : undefined,
    raw,
  });
}

/**
 * Asks a self-hosted LLM Guard API. A reply is sent with the prompt that it answers; the text of
 * any other stage is scanned as a prompt.
 *
 * @example
 * const scanners = llmGuard({ baseUrl: 'http://llm-guard:8000', apiKey });
 * createPipeline({ input: [scanners], output: [scanners] });
 */
export function llmGuard(options?: LlmGuardOptions): RemoteGuard {
  const settings = parseOptions('llmGuard', llmGuardOptions, options);
  const { baseUrl, apiKey, suppressScanners: scanners_suppress } = settings;
  const send = createClient({ service: SERVICE, baseUrl, headers: bearer(apiKey) }, settings);

  const checkOne: CheckOne = async (text, { stage, prompt = '' }, call) => {
    const isOutput = stage === 'output';
    const request = isOutput
      ? { path: '/analyze/output', body: { prompt, output: text, scanners_suppress } }
      : { path: '/analyze/prompt', body: { prompt: text, scanners_suppress } };
    return explained(SERVICE, verdictOf((await send(request, call)).body, text, isOutput));
  };
  return remoteGuard(settings, {
    defaults: { name: 'llm_guard' },
    sendsPrompt: true,
    checkAll: packed(settings.packChars, checkOne),
  });
}
