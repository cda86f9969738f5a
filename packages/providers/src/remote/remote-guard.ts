import type { GuardOutput, Stage } from '@banister/core';
import { functionOption, optionsObject, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { createClient } from '../http/client.js';
import { notAVerdict } from '../http/reply.js';
import type { RemoteGuard } from './backend-guard.js';
import { checkedOutput, failureOfCustomCode } from './custom-code.js';
import {
  headersOption,
  maxCharsOption,
  type PackingOptions,
  packCharsOption,
  type RemoteOptions,
  remoteOptions,
  urlOption,
} from './options.js';
import type { CheckOne } from './packing.js';
import { windowedGuard } from './windowed-guard.js';

/** A text to judge, and all that may decide the result. The cache is keyed by these fields. */
export interface RemoteInput {
  readonly text: string;
  readonly stage: Stage;
  /** At the output stage, the user's message that the text answers, if it is known. */
  readonly prompt?: string;
}

/** Sends requests with the guard's deadline, queue, retries and error rules. */
export interface RemoteClient {
  /** Posts JSON to `baseUrl + path` and gives the reply's JSON. Any failure is a `GuardError`. */
  post(path: string, body: object): Promise<unknown>;
}

/** What is particular to one service. */
export interface RemoteService {
  /** The guard's default name, which errors also call the service by. */
  readonly name: string;
  readonly baseUrl: string;
  /** Sent with every request, such as the key. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Everything else that `check` depends on, such as a threshold, as JSON. It keys the cache. */
  readonly cacheKey?: unknown;
  /** Gives `check` the prompt behind a reply. Default `false`. */
  readonly sendsPrompt?: boolean;
  /** Longer text reaches `check` in overlapping windows, and is not rewritten. Default: no limit. */
  readonly maxChars?: number;
  /** Asks the service about one text. Throw if its reply is not clearly an answer. */
  check(input: RemoteInput, client: RemoteClient): Promise<GuardOutput>;
}

const serviceSchema = optionsObject({
  name: z.string().min(1),
  baseUrl: urlOption,
  headers: headersOption,
  cacheKey: z.unknown().optional(),
  sendsPrompt: z.boolean().optional(),
  maxChars: maxCharsOption.optional(),
  check: functionOption<RemoteService['check']>(),
});

const remoteGuardOptions = remoteOptions({ packChars: packCharsOption(0) });

/**
 * Makes a guard for an HTTP service of your own choice, with the client, the cache and the error
 * rules of the built-in remote guards.
 *
 * @example
 * remoteGuard(
 *   {
 *     name: 'acme',
 *     baseUrl: 'https://moderation.example.com',
 *     async check({ text }, client) {
 *       const { risk } = acmeReply.parse(await client.post('/v1/check', { text }));
 *       return { valid: risk < 0.5, score: risk };
 *     },
 *   },
 *   { timeoutMs: 2000 },
 * );
 */
export function remoteGuard(
  service: RemoteService,
  options?: RemoteOptions & PackingOptions,
): RemoteGuard {
  const { check, ...described } = parseOptions('remoteGuard', serviceSchema, service);
  const { name, baseUrl, headers = {}, sendsPrompt, maxChars = Infinity } = described;
  const settings = parseOptions(name, remoteGuardOptions, options);
  const send = createClient({ service: name, baseUrl, headers }, settings);

  const checkWindow: CheckOne = async (text, { stage, prompt }, budget) => {
    const client: RemoteClient = {
      async post(path, body) {
        // Anything else could run on into the host's name, and take the key to another server.
        const safePath = /^(?:[/?]|$)/.test(path) ? path : `/${path}`;
        const reply = await send({ path: safePath, body }, budget);
        if (reply.body === undefined) throw notAVerdict(name, 'it is not JSON');
        return reply.body;
      },
    };
    try {
      return checkedOutput(await check({ text, stage, prompt }, client), text, prompt);
    } catch (thrown) {
      throw failureOfCustomCode(name, 'check', thrown);
    }
  };
  const identified = { ...settings, service: described, check: String(check) };
  const limit = { size: maxChars, unit: 'utf16' } as const;
  return windowedGuard(identified, { name, title: name, limit, sendsPrompt, checkWindow });
}
