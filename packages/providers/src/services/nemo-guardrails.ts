import { GuardError, type GuardOutput } from '@banister/core';
import { parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { bearer, createClient } from '../http/client.js';
import { mentions, type Reply } from '../http/reply.js';
import { backendGuard, type CheckContext, type RemoteGuard } from '../remote/backend-guard.js';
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
import { RequestFormFinder } from '../remote/request-form.js';
import { NEMO, readChat, readCheck } from './nemo-reply.js';

export interface NemoGuardrailsOptions extends RemoteOptions, PackingOptions {
  /** Default `http://localhost:8080`. NeMo's own server starts on port 8000. */
  readonly baseUrl?: string;
  /** A bearer token, for a server behind your own authentication. */
  readonly apiKey?: string;
  /** The configuration whose rails run. Default `default`. */
  readonly configId?: string;
  /** Required from NeMo 0.21. It replaces the configuration's main model, so give the real one. */
  readonly model?: string;
}

export const nemoGuardrailsOptions = remoteOptions({
  baseUrl: urlOption.default('http://localhost:8080').describe('The address of the server'),
  apiKey: apiKeyOption.optional().describe('For a server behind your own authentication'),
  configId: z.string().min(1).default('default').describe('The configuration whose rails run'),
  model: z.string().min(1).optional().describe('The main model; NeMo 0.21 and later require it'),
  packChars: packCharsOption(4000),
});

interface RequestForm {
  readonly path: string;
  bodyFor(text: string, context: CheckContext, configId: string): object;
  read(raw: unknown, text: string): GuardOutput;
}

const checks: RequestForm = {
  path: '/v1/checks',
  bodyFor(content, { stage }, config_id) {
    // No prompt: a server that does not know `rail_types` would run the input rails on it too.
    const [role, rail] = stage === 'output' ? ['assistant', 'output'] : ['user', 'input'];
    return { messages: [{ role, content }], guardrails: { config_id, rail_types: [rail] } };
  },
  read: readCheck,
};

const chat: RequestForm = {
  path: '/v1/chat/completions',
  bodyFor(content, { stage, prompt = '' }, config_id) {
    const isOutput = stage === 'output';
    const messages = isOutput
      ? [
          { role: 'user', content: prompt },
          { role: 'assistant', content },
        ]
      : [{ role: 'user', content }];
    const options = { rails: [isOutput ? 'output' : 'input'], log: { activated_rails: true } };
    // Both formats at once. Each ignores the other's keys, and would generate without its own.
    return { messages, config_id, options, guardrails: { config_id, options } };
  },
  read: readChat,
};

// The server says, for one: "Requested rail type 'output' has no configured rails."
const UNCONFIGURED_RAIL_TYPE =
  /rail[ _]?type|no (?:\w+ ){0,2}rails|rails? (?:\w+ )?not configured/i;

/** An error body without the request, which a validation error quotes under `input`. */
const errorMessageIn = ({ body }: Reply) =>
  JSON.stringify(body ?? '', (key, value) => (key === 'input' ? undefined : value));

const isAbsent = ({ status }: Reply) => status === 404 || status === 405;

/**
 * Runs the rails of a NeMo Guardrails configuration, without generating a reply: output rails at
 * the output stage and input rails at the others. A rail's rewrite is applied.
 *
 * @example
 * nemoGuardrails({ baseUrl: 'http://nemo:8000', configId: 'support', model: 'gpt-4.1-mini' });
 */
export function nemoGuardrails(options?: NemoGuardrailsOptions): RemoteGuard {
  const settings = parseOptions('nemoGuardrails', nemoGuardrailsOptions, options);
  const { baseUrl, apiKey, configId, model } = settings;
  const send = createClient({ service: NEMO, baseUrl, headers: bearer(apiKey) }, settings);
  const forms = new RequestFormFinder<RequestForm>();

  function adviceOn(reply: Reply, { stage }: CheckContext): string {
    if (UNCONFIGURED_RAIL_TYPE.test(errorMessageIn(reply))) {
      const type = stage === 'output' ? 'output' : 'input';
      return `The rail type ${type} is not configured. Add ${type} rails to the configuration, or take this guard off the ${stage} stage`;
    }
    return !model && mentions(reply, 'model')
      ? 'This server needs the option model: the main model of the configuration'
      : 'Check the option configId, and that the configuration uses Colang 1';
  }

  const checkOne: CheckOne = async (text, context, budget) => {
    const output = await forms.ask(
      () => [checks, chat],
      async ({ path, bodyFor, read }) => {
        const body = { model, ...bodyFor(text, context, configId) };
        const isRefused = ({ status }: Reply) => status === 400 || status === 422;
        const expects = (reply: Reply) => isAbsent(reply) || isRefused(reply);
        const reply = await send({ path, body, expects }, budget);
        if (isRefused(reply)) {
          const advice = adviceOn(reply, context);
          throw new GuardError('failed', `${NEMO} answered HTTP ${reply.status}. ${advice}`);
        }
        return isAbsent(reply) ? undefined : read(reply.body, text);
      },
    );
    if (output) return explained(NEMO, output);
    const advice = 'Check the options baseUrl and configId';
    throw new GuardError('failed', `${NEMO} answered HTTP 404 on every interface. ${advice}`);
  };
  return backendGuard(settings, {
    defaults: { name: 'nemo_guardrails' },
    sendsPrompt: true,
    checkAll: packed(settings.packChars, checkOne),
  });
}
