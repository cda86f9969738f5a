import type { GuardOutput } from '@banister/core';
import { compact, optionsObject, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { createClient } from '../http/client.js';
import { notAVerdict, parseReply } from '../http/reply.js';
import type { TimeBudget } from '../http/retry.js';
import { openaiAccess } from '../remote/access.js';
import { backendGuard, type CheckAll, type RemoteGuard } from '../remote/backend-guard.js';
import {
  apiKeyOption,
  type RemoteOptions,
  remoteOptions,
  riskOption,
  urlOption,
} from '../remote/options.js';
import { explained, highest } from '../remote/outputs.js';
import { groupsOf } from '../remote/packing.js';
import { allInWindows } from '../remote/windows.js';

const SERVICE = 'OpenAI moderation';
const CATEGORIES = [
  'harassment',
  'harassment/threatening',
  'hate',
  'hate/threatening',
  'illicit',
  'illicit/violent',
  'self-harm',
  'self-harm/instructions',
  'self-harm/intent',
  'sexual',
  'sexual/minors',
  'violence',
  'violence/graphic',
] as const;

// The service documents no limits, so requests are kept modest.
const WINDOW = { size: 16_000, unit: 'utf16' } as const;
const REQUEST_CHARS = 32_000;
const REQUEST_TEXTS = 32;

export interface OpenaiModerationOptions extends RemoteOptions {
  /** Default: the variable `OPENAI_API_KEY`. */
  readonly apiKey?: string;
  /** Default `https://api.openai.com/v1`. */
  readonly baseUrl?: string;
  /** Default `omni-moderation-latest`. */
  readonly model?: string;
  /** A score at or above this fails, as does whatever OpenAI flags. */
  readonly threshold?: number;
  /** The same for single categories, in place of `threshold`. */
  readonly thresholds?: Readonly<Partial<Record<(typeof CATEGORIES)[number], number>>>;
}

export const openaiModerationOptions = remoteOptions({
  apiKey: apiKeyOption.optional().describe('The API key; by default OPENAI_API_KEY'),
  baseUrl: urlOption.optional().describe('The address of the API; by default that of OpenAI'),
  model: z.string().min(1).default('omni-moderation-latest').describe('The moderation model'),
  threshold: riskOption.optional().describe('A score at or above this fails, flagged or not'),
  thresholds: z
    ._default(
      optionsObject(Object.fromEntries(CATEGORIES.map((name) => [name, riskOption.optional()]))),
      {},
    )
    .describe('A threshold for each category'),
});

const resultSchema = z.object({
  flagged: z.boolean(),
  categories: z.record(z.string(), z.boolean().nullable()),
  category_scores: z.record(z.string(), riskOption.nullable()),
});
const replySchema = z.looseObject({ model: z.string().nullish(), results: z.array(z.unknown()) });

type Thresholds = Pick<z.output<typeof openaiModerationOptions>, 'threshold' | 'thresholds'>;

function outputOf(result: unknown, { threshold, thresholds }: Thresholds): GuardOutput {
  const { flagged, categories: flags, category_scores } = parseReply(SERVICE, resultSchema, result);
  const categories = Object.keys({ ...flags, ...category_scores }).map((name) => {
    const score = category_scores[name] ?? undefined;
    const isOver = score !== undefined && score >= (thresholds[name] ?? threshold ?? Infinity);
    return compact({ name, score, triggered: flags[name] === true || isOver });
  });
  const score = highest(categories.map(({ score }) => score));
  const valid = !flagged && !categories.some(({ triggered }) => triggered);
  const isUnscored =
    (threshold !== undefined && score === undefined) ||
    CATEGORIES.some((name) => thresholds[name] !== undefined && category_scores[name] == null);
  if (valid && isUnscored) throw notAVerdict(SERVICE, 'a score that has a threshold is missing');
  return compact({ valid, score, categories });
}

/**
 * Asks OpenAI's moderation endpoint. Thresholds make it stricter than OpenAI's own flag.
 *
 * @example
 * createPipeline({ input: [openaiModeration({ thresholds: { 'self-harm': 0.2 } })] });
 */
export function openaiModeration(options?: OpenaiModerationOptions): RemoteGuard {
  const settings = parseOptions('openaiModeration', openaiModerationOptions, options);
  const { model } = settings;
  const access = openaiAccess('openaiModeration', settings);
  const send = createClient({ service: SERVICE, ...access }, settings);

  async function moderate(input: string[], budget: TimeBudget): Promise<GuardOutput[]> {
    const { body } = await send({ path: '/moderations', body: { model, input } }, budget);
    const reply = parseReply(SERVICE, replySchema, body);
    if (reply.results.length !== input.length) {
      throw notAVerdict(SERVICE, `${reply.results.length} results for ${input.length} texts`);
    }
    return reply.results.map((result) => ({
      ...outputOf(result, settings),
      raw: { ...reply, results: [result] },
      usage: { modelId: reply.model ?? model },
    }));
  }

  const checkAll: CheckAll = async (texts, _, budget) => {
    const outputs = await allInWindows(texts, WINDOW, async (windows) => {
      const lists = groupsOf(windows, REQUEST_CHARS, REQUEST_TEXTS);
      return (await Promise.all(lists.map((list) => moderate(list, budget)))).flat();
    });
    return outputs.map((output) => explained(SERVICE, output));
  };
  return backendGuard(settings, { defaults: { name: 'openai_moderation' }, checkAll });
}
