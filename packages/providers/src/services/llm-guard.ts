import type { GuardOutput } from '@banister/core';
import { compact, parseOptions } from '@banister/core/internal';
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
import { inWindows, type Limit, windowsOf, worstCategories } from '../remote/windows.js';
import { LLM_GUARD, readLlmGuard } from './llm-guard-reply.js';

export interface LlmGuardOptions extends RemoteOptions, PackingOptions {
  /** Default `http://localhost:8000`. */
  readonly baseUrl?: string;
  /** The server's bearer token. */
  readonly apiKey?: string;
  /** The class names of scanners to skip. */
  readonly suppressScanners?: readonly string[];
  /**
   * Lets `Deanonymize` write values from the server's vault into replies. All callers share that
   * vault, so this is safe only on a server with one user. Default `false`.
   */
  readonly deanonymize?: boolean;
  /** Sends long text again in windows, to the scanners that read only part of it. Default `true`. */
  readonly windows?: boolean;
}

// As shipped, PromptInjection reads only the first and last 126 of more than 256 characters.
const INJECTION_WINDOW: Limit = { size: 256, unit: 'codePoints', overlap: 128 };
// As shipped, the other classifiers read the first 256 tokens, which is about this much prose.
const CLASSIFIER_WINDOW: Limit = { size: 800, unit: 'utf8', overlap: 128 };

/** The scanners that read only part of a long text, and that can fairly judge a fragment. */
const PARTIAL_READERS = new Set(['BanCode', 'BanTopics', 'Bias', 'PromptInjection', 'Toxicity']);

// Regex replaces one match a request, so a text with several matches needs several rounds.
const MAX_REPAIR_ROUNDS = 8;

export const llmGuardOptions = remoteOptions({
  baseUrl: urlOption.default('http://localhost:8000').describe('The address of the server'),
  apiKey: apiKeyOption.optional().describe('The bearer token of the server'),
  suppressScanners: z.array(z.string().min(1)).default([]).describe('The scanners to skip'),
  deanonymize: z
    .boolean()
    .default(false)
    .describe("Restore values from the server's vault, which all its callers share"),
  windows: z
    .boolean()
    .default(true)
    .describe('Send long text again in windows, to the scanners that read only part of it'),
  packChars: packCharsOption(CLASSIFIER_WINDOW.size),
});

/** Sends one text to every scanner but those in `skipped`. */
type Scan = (text: string, skipped?: readonly string[]) => Promise<GuardOutput>;

const scannersIn = ({ categories = [] }: GuardOutput) => categories.map(({ name }) => name);

/** Adds the findings of `later` to `first`. The result has no rewrite. */
function withFindingsOf(first: GuardOutput, later: GuardOutput): GuardOutput {
  return compact({
    valid: false,
    score: later.score ?? first.score,
    categories: worstCategories([...(first.categories ?? []), ...(later.categories ?? [])]),
    raw: [first.raw, later.raw].flat(),
  });
}

/** Scans a text whole. If it passes, the scanners that read only part of it get it in windows. */
async function scanInWindows(scan: Scan, text: string): Promise<GuardOutput> {
  const whole = await scan(text);
  const scanners = scannersIn(whole);
  if (!whole.valid || !scanners.some((name) => PARTIAL_READERS.has(name))) return whole;
  const limit = scanners.includes('PromptInjection') ? INJECTION_WINDOW : CLASSIFIER_WINDOW;
  if (windowsOf(text, limit).length === 1) return whole;
  const skipped = scanners.filter((name) => !PARTIAL_READERS.has(name));
  const parts = await inWindows(text, limit, (window) => scan(window, skipped));
  return parts.valid ? whole : withFindingsOf(whole, parts);
}

/**
 * Keeps the rewrite of a failed text only if the server then finds the rewrite clean. A scanner
 * may object without redacting, or redact only its first match.
 */
async function withConfirmedRepair(scan: Scan, found: GuardOutput): Promise<GuardOutput> {
  let latest = found;
  for (let round = 0; round < MAX_REPAIR_ROUNDS && latest.modifiedText !== undefined; round++) {
    const rewrite = latest.modifiedText;
    latest = await scan(rewrite);
    if (latest.valid) return { ...found, modifiedText: rewrite };
  }
  return latest === found ? found : withFindingsOf(found, latest);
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
  const { baseUrl, apiKey, suppressScanners, deanonymize } = settings;
  const send = createClient({ service: LLM_GUARD, baseUrl, headers: bearer(apiKey) }, settings);

  const checkOne: CheckOne = async (whole, { stage, prompt = '' }, budget) => {
    const isOutput = stage === 'output';
    const scanOnce: Scan = async (text, skipped = []) => {
      const mayRestore = deanonymize && text === whole;
      const names = [...suppressScanners, ...skipped];
      if (isOutput && !mayRestore) names.push('Deanonymize');
      const scanners_suppress = names.length > 0 ? [...new Set(names)] : undefined;
      const request = isOutput
        ? { path: '/analyze/output', body: { prompt, output: text, scanners_suppress } }
        : { path: '/analyze/prompt', body: { prompt: text, scanners_suppress } };
      const output = readLlmGuard((await send(request, budget)).body, text, isOutput);
      if (mayRestore || !scannersIn(output).includes('Deanonymize')) return output;
      // The server ran it all the same, so its rewrite may hold another caller's data.
      const { modifiedText: _rewrite, raw: _reply, ...withoutRewrite } = output;
      return withoutRewrite;
    };
    const scan: Scan = settings.windows ? (text) => scanInWindows(scanOnce, text) : scanOnce;
    const output = await scan(whole);
    return explained(LLM_GUARD, output.valid ? output : await withConfirmedRepair(scan, output));
  };
  return backendGuard(settings, {
    defaults: { name: 'llm_guard' },
    sendsPrompt: true,
    checkAll: packed(settings.packChars, checkOne),
  });
}
