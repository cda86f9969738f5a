import { GuardError, type GuardOutput } from '@banister/core';
import {
  isRecord,
  offsetsIn,
  parseOptions,
  type RedactionOptions,
  redactionShape,
} from '@banister/core/internal';
import * as z from 'zod';
import { bearer, createClient } from '../http/client.js';
import { notAVerdict, parseReply, type Reply } from '../http/reply.js';
import type { TimeBudget } from '../http/retry.js';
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
import { outputOfSpans, redacting } from '../remote/redaction.js';
import { RequestFormFinder } from '../remote/request-form.js';
import { allInWindows } from '../remote/windows.js';

const SERVICE = 'Presidio';

// The server refuses a million characters, and reads shorter texts in parallel sooner.
const WINDOW = { size: 20_000, unit: 'utf16' } as const;
const REQUEST_TEXTS = 64;

export interface PresidioOptions extends RemoteOptions, RedactionOptions {
  /** The address of the analyzer. Default `http://localhost:5002`. */
  readonly baseUrl?: string;
  /** A bearer token, for a server behind your own authentication. */
  readonly apiKey?: string;
  /** A language that the server has a model for. Default `en`. */
  readonly language?: string;
  /** The entity types to look for, such as `PERSON`. Default: all that the server knows. */
  readonly entities?: readonly string[];
  /** Matches that score lower are left alone. Default 0.35. */
  readonly threshold?: number;
}

export const presidioOptions = remoteOptions({
  baseUrl: urlOption.default('http://localhost:5002').describe('The address of the analyzer'),
  apiKey: apiKeyOption.optional().describe('For a server behind your own authentication'),
  language: z.string().min(1).default('en').describe('A language that the server has a model for'),
  entities: z.array(z.string().min(1)).min(1).optional().describe('The entity types to look for'),
  // Presidio scores a bare number as a possible licence or account at 0.3 or less, a phone at 0.4.
  threshold: riskOption.default(0.35).describe('Matches that score lower are left alone'),
  ...redactionShape,
});

const matchesSchema = z.array(
  z.object({ entity_type: z.string(), start: z.int().min(0), end: z.int(), score: riskOption }),
);

function outputOf(raw: unknown, text: string, threshold: number): GuardOutput {
  const { toUtf16 } = offsetsIn(text);
  const spans = parseReply(SERVICE, matchesSchema, raw)
    .filter(({ score }) => score >= threshold)
    .map(({ entity_type: label, start, end, score }) => {
      const span = { start: toUtf16(start), end: toUtf16(end), label, score };
      if (span.start < span.end && span.end <= text.length) return span;
      throw notAVerdict(SERVICE, 'a match lies outside the text');
    });
  return { ...outputOfSpans(spans), raw };
}

/** The server answers a wrong request with 500 or 400 and `{ error }`. A retry would not help. */
const isRefusal = ({ status, body }: Reply) =>
  (status === 500 || status === 400) && isRecord(body) && typeof body.error === 'string';

function spanFinder(settings: z.output<typeof presidioOptions>): RemoteGuard {
  const { baseUrl, apiKey, language, entities, threshold } = settings;
  const send = createClient({ service: SERVICE, baseUrl, headers: bearer(apiKey) }, settings);
  const forms = new RequestFormFinder<'list' | 'one by one'>();

  function analyze(text: string | string[], budget: TimeBudget): Promise<Reply> {
    const body = { text, language, entities, score_threshold: threshold };
    return send({ path: '/analyze', body, expects: isRefusal }, budget);
  }

  async function checkText(text: string, budget: TimeBudget): Promise<GuardOutput> {
    const reply = await analyze(text, budget);
    if (!isRefusal(reply)) return outputOf(reply.body, text, threshold);
    const advice = 'Check that it supports the options language and entities';
    throw new GuardError('failed', `${SERVICE} answered HTTP ${reply.status}. ${advice}`);
  }

  /** Gives `undefined` if the server is too old to take a list. */
  async function checkList(texts: string[], budget: TimeBudget) {
    const reply = await analyze(texts, budget);
    if (isRefusal(reply)) return undefined;
    const lists = parseReply(SERVICE, z.array(z.unknown()).length(texts.length), reply.body);
    return texts.map((text, index) => outputOf(lists[index], text, threshold));
  }

  async function checkGroup(texts: string[], budget: TimeBudget): Promise<GuardOutput[]> {
    const oneByOne = () => Promise.all(texts.map((text) => checkText(text, budget)));
    if (texts.length === 1) return oneByOne();
    const outputs = await forms.ask(
      () => ['list', 'one by one'],
      (form) => (form === 'list' ? checkList(texts, budget) : oneByOne()),
    );
    return outputs as GuardOutput[];
  }

  const checkAll: CheckAll = async (texts, _, budget) => {
    const outputs = await allInWindows(texts, WINDOW, async (windows) => {
      const groups = groupsOf(windows, WINDOW.size, REQUEST_TEXTS);
      return (await Promise.all(groups.map((group) => checkGroup(group, budget)))).flat();
    });
    return outputs.map((output) => explained(SERVICE, output));
  };
  return backendGuard(settings, { defaults: { name: 'presidio' }, checkAll });
}

/**
 * Redacts the personal data that a Presidio analyzer finds, as `[PERSON]`, `[LOCATION]` and so on.
 *
 * @example
 * presidio({ baseUrl: 'http://presidio:3000', entities: ['PERSON'], reversible: true });
 */
export function presidio(options?: PresidioOptions): RemoteGuard {
  return redacting(parseOptions('presidio', presidioOptions, options), spanFinder);
}
