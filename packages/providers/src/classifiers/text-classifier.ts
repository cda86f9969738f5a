import type { GuardOutput } from '@banister/core';
import { compact, nameOption, OptionsError, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { bearer, createClient, type Send } from '../http/client.js';
import { parseReply, type Reply } from '../http/reply.js';
import type { TimeBudget } from '../http/retry.js';
import { keyFor } from '../remote/access.js';
import { backendGuard, type CheckAll, type RemoteGuard } from '../remote/backend-guard.js';
import {
  apiKeyOption,
  type RemoteOptions,
  remoteOptions,
  riskOption,
  urlOption,
} from '../remote/options.js';
import { explained } from '../remote/outputs.js';
import { groupsOf } from '../remote/packing.js';
import { allInWindows, type Limit } from '../remote/windows.js';
import {
  type LabelOptions,
  type LabelRule,
  labelRuleFor,
  labelShape,
  outputOfScores,
  sigmoid,
} from './labels.js';

const OWNER = 'textClassifier';
const SERVICE = 'the text classifier';
const HOSTED_URL = 'https://router.huggingface.co/hf-inference';

// TEI says when a text is too long, so its windows can be as long as 512 tokens of prose usually
// are. The hosted API may cut without saying so, and only this few bytes always fit 512 tokens.
const WINDOW_BYTES = { tei: 1600, hosted: 500 };
const SMALLEST_WINDOW_BYTES = 64;
const TEI_BATCH = 32;

export interface TextClassifierOptions extends RemoteOptions, LabelOptions {
  /** A Text Embeddings Inference server. Without one, Hugging Face's hosted API is asked. */
  readonly baseUrl?: string;
  /** The model's id on Hugging Face. It selects the hosted model, and the labels of a known one. */
  readonly model?: string;
  /** A bearer token. For the hosted API without a `baseUrl`, the default is `HF_TOKEN`. */
  readonly apiKey?: string;
  /** The protocol. Default: `hosted` if the address has `/hf-inference` or `/models/`, else `tei`. */
  readonly api?: 'tei' | 'hosted';
  /** The UTF-8 size of the windows in which long text is read. Default 1,600, or 500 if hosted. */
  readonly windowBytes?: number;
}

export const textClassifierOptions = remoteOptions({
  baseUrl: urlOption.optional().describe("A TEI server; by default Hugging Face's hosted API"),
  model: z
    .string()
    .regex(/^\w[\w.-]*(?:\/\w[\w.-]*)?$/, 'expected an id such as owner/model')
    .optional()
    .describe("The model's id on Hugging Face"),
  apiKey: apiKeyOption.optional().describe('A bearer token; for the hosted API, HF_TOKEN'),
  api: z.optional(nameOption(['tei', 'hosted'])).describe('The protocol; by default, by address'),
  ...labelShape,
  windowBytes: z
    .int()
    .min(SMALLEST_WINDOW_BYTES)
    .optional()
    .describe('The UTF-8 size of the windows in which long text is read'),
});

type Classify = (texts: string[], budget: TimeBudget) => Promise<GuardOutput[]>;

const limitOf = (size: number): Limit => ({ size, unit: 'utf8', overlap: Math.floor(size / 3) });

const scoresOf = (score: z.ZodType<number>) =>
  z.array(z.object({ label: z.string(), score })).min(1);

function teiClassifier(send: Send, rule: LabelRule): Classify {
  // The server would apply a softmax, which makes the labels of a multi-label model compete.
  const raw_scores = rule.multiLabel === true;
  const scores = scoresOf(raw_scores ? z.number().transform(sigmoid) : riskOption);
  const isTooLarge = ({ status }: Reply) => status === 413 || status === 422;

  async function classifyBatch(texts: string[], budget: TimeBudget): Promise<GuardOutput[]> {
    const [first = ''] = texts;
    const bytes = new TextEncoder().encode(first).length;
    const canSplit = texts.length > 1 || bytes > SMALLEST_WINDOW_BYTES;
    // Each text is a list of one, because two bare texts are read as one sentence pair.
    const body = { inputs: texts.map((text) => [text]), truncate: false, raw_scores };
    const expects = canSplit ? isTooLarge : undefined;
    const reply = await send({ path: '/predict', body, expects }, budget);
    if (!isTooLarge(reply)) {
      const lists = parseReply(SERVICE, z.array(scores).length(texts.length), reply.body);
      return lists.map((list) => outputOfScores(list, rule));
    }
    if (texts.length > 1) return classify(texts, budget, Math.ceil(texts.length / 2));
    return allInWindows(texts, limitOf(Math.ceil(bytes / 2)), (parts) => classify(parts, budget));
  }

  async function classify(texts: string[], budget: TimeBudget, batchSize = TEI_BATCH) {
    const batches = groupsOf(texts, Infinity, batchSize);
    return (await Promise.all(batches.map((batch) => classifyBatch(batch, budget)))).flat();
  }
  return classify;
}

function hostedClassifier(send: Send, rule: LabelRule): Classify {
  const scores = scoresOf(riskOption);
  // The API nests the list, although its schema shows it flat.
  const replySchema = z.union([z.tuple([scores]).transform(([list]) => list), scores]);
  // Without top_k, only the best label may come back.
  const parameters = { top_k: 100, function_to_apply: rule.multiLabel ? 'sigmoid' : undefined };
  return (texts, budget) =>
    Promise.all(
      texts.map(async (inputs) => {
        const reply = await send({ path: '', body: { inputs, parameters } }, budget);
        return outputOfScores(parseReply(SERVICE, replySchema, reply.body), rule);
      }),
    );
}

function endpointOf(settings: z.output<typeof textClassifierOptions>) {
  const { baseUrl = HOSTED_URL } = settings;
  const { pathname } = new URL(baseUrl);
  const modelInPath = /\/models\/(.+)$/.exec(pathname)?.[1];
  const api = settings.api ?? (modelInPath || /\/hf-inference$/.test(pathname) ? 'hosted' : 'tei');
  const model = modelInPath ?? settings.model;
  if (api === 'tei') {
    if (settings.baseUrl) return { api, model, baseUrl: baseUrl.replace(/\/predict$/, '') };
    throw new OptionsError(OWNER, ['baseUrl'], 'expected the address of a TEI server');
  }
  if (model) return { api, model, baseUrl: modelInPath ? baseUrl : `${baseUrl}/models/${model}` };
  throw new OptionsError(OWNER, ['model'], 'expected a hosted model, or the baseUrl of a server');
}

/**
 * Asks a text classification model, such as Llama Prompt Guard 2, on a Text Embeddings Inference
 * server or on Hugging Face's hosted API. Long text is read in overlapping windows.
 *
 * @example
 * textClassifier({ baseUrl: 'http://prompt-guard:3000', labels: 'prompt_guard' });
 */
export function textClassifier(options: TextClassifierOptions): RemoteGuard {
  const settings = parseOptions(OWNER, textClassifierOptions, options);
  const { api, model, baseUrl } = endpointOf(settings);
  // The token in the environment is for Hugging Face, so no other server gets it.
  const isHuggingFace = new URL(baseUrl).origin === new URL(HOSTED_URL).origin;
  const { apiKey: given } = settings;
  const apiKey = isHuggingFace ? keyFor(OWNER, 'HF_TOKEN', { apiKey: given }) : given;
  const send = createClient({ service: SERVICE, baseUrl, headers: bearer(apiKey) }, settings);
  const rule = labelRuleFor(settings, model);
  const classify = (api === 'tei' ? teiClassifier : hostedClassifier)(send, rule);
  const limit = limitOf(settings.windowBytes ?? WINDOW_BYTES[api]);

  const checkAll: CheckAll = async (texts, _, budget) => {
    const outputs = await allInWindows(texts, limit, (windows) => classify(windows, budget));
    const usage = compact({ modelId: model });
    return outputs.map((output) => explained(SERVICE, { ...output, usage }));
  };
  return backendGuard(settings, { defaults: { name: 'text_classifier' }, checkAll });
}
