import { GuardError } from '@banister/core';
import { parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { bearer, createClient } from '../http/client.js';
import type { Reply } from '../http/reply.js';
import { type TimeBudget, withRetries } from '../http/retry.js';
import { statusFailure } from '../http/status.js';
import { backendGuard, type RemoteGuard } from '../remote/backend-guard.js';
import {
  apiKeyOption,
  type PackingOptions,
  packCharsOption,
  type RemoteOptions,
  remoteOptions,
  urlOption,
} from '../remote/options.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { RequestFormFinder } from '../remote/request-form.js';
import { GUARDRAILS_AI, isException, readGuardrailsAi } from './guardrails-ai-reply.js';

export interface GuardrailsAiOptions extends RemoteOptions, PackingOptions {
  /** Default `http://localhost:8000`. */
  readonly baseUrl?: string;
  /** For a server behind your own authentication. */
  readonly apiKey?: string;
  /** The name of a guard on the server. Default `default`. */
  readonly guardName?: string;
}

export const guardrailsAiOptions = remoteOptions({
  baseUrl: urlOption.default('http://localhost:8000').describe('The address of the server'),
  apiKey: apiKeyOption.optional().describe('For a server behind your own authentication'),
  guardName: z.string().min(1).default('default').describe('The name of a guard on the server'),
  packChars: packCharsOption(2000),
});

/** From 0.4 a guard is addressed by id, in snake case; before that, by name, in camel case. */
interface RequestForm {
  readonly key: string;
  readonly bodyFor: (text: string) => object;
}

const since04 = (text: string) => ({ llm_output: text, num_reasks: 0 });
const before04 = (text: string) => ({ llmOutput: text, numReasks: 0 });

const listSchema = z.array(z.object({ id: z.string().nullish(), name: z.string() }));

/** The server decodes the segment twice, and reads `+` as a space the second time. */
const segmentFor = (key: string) => encodeURIComponent(key.replace(/[%+/]/g, encodeURIComponent));

/**
 * Runs a guard on a Guardrails AI server, before or after 0.4. A fix made by the server is applied.
 *
 * @example
 * guardrailsAi({ baseUrl: 'http://guardrails:8000', guardName: 'support-replies' });
 */
export function guardrailsAi(options?: GuardrailsAiOptions): RemoteGuard {
  const settings = parseOptions('guardrailsAi', guardrailsAiOptions, options);
  const { baseUrl, apiKey, guardName } = settings;
  const headers = { ...bearer(apiKey), ...(apiKey && { 'x-guardrailsai-api-key': apiKey }) };
  const send = createClient({ service: GUARDRAILS_AI, baseUrl, headers }, settings);
  const forms = new RequestFormFinder<RequestForm>();

  async function* candidates(budget: TimeBudget): AsyncIterable<RequestForm> {
    yield { key: guardName, bodyFor: since04 };
    const path = `/guards?name=${encodeURIComponent(guardName)}`;
    const expects = ({ status }: Reply) => status !== 429 && status <= 500;
    const listed = listSchema.safeParse((await send({ path, expects }, budget)).body).data;
    const id = listed?.find(({ name }) => name === guardName)?.id;
    if (id && id !== guardName) yield { key: id, bodyFor: since04 };
    yield { key: guardName, bodyFor: before04 };
  }

  async function validate(text: string, budget: TimeBudget): Promise<Reply> {
    let hasCrashed = false;
    const reply = await forms.ask(
      () => candidates(budget),
      async ({ key, bodyFor }, isKnown) => {
        // The wrong key gives 404. The wrong spelling gives 500, just as a real fault does.
        const isMismatch = ({ status }: Reply) => status === 404 || (status === 500 && !isKnown);
        const expects = (reply: Reply) => isException(reply) || isMismatch(reply);
        const path = `/guards/${segmentFor(key)}/validate`;
        const reply = await send({ path, body: bodyFor(text), expects }, budget);
        hasCrashed ||= reply.status === 500;
        return isMismatch(reply) ? undefined : reply;
      },
    );
    if (reply) return reply;
    if (hasCrashed) throw statusFailure(GUARDRAILS_AI, 500);
    const advice = 'Check the options guardName and baseUrl';
    throw new GuardError('failed', `${GUARDRAILS_AI} has no such guard (HTTP 404). ${advice}`);
  }

  const checkOne: CheckOne = async (text, _, budget) => {
    const reply = await withRetries(settings.maxRetries, budget, () => validate(text, budget));
    return readGuardrailsAi(reply, text);
  };
  return backendGuard(settings, {
    defaults: { name: 'guardrails_ai' },
    checkAll: packed(settings.packChars, checkOne),
  });
}
