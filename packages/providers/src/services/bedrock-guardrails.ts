import { GuardError } from '@banister/core';
import { optionsObject, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import { importAtRunTime } from '../http/runtime.js';
import { createSdkCaller } from '../http/sdk-caller.js';
import { backendGuard, type RemoteGuard } from '../remote/backend-guard.js';
import {
  type BackendOptions,
  backendShape,
  hasMethod,
  maxConcurrencyOption,
  type PackingOptions,
  packCharsOption,
} from '../remote/options.js';
import { explained } from '../remote/outputs.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { masked } from '../remote/redaction.js';
import { inWindows } from '../remote/windows.js';
import { BEDROCK, readBedrock } from './bedrock-reply.js';

const SDK = '@aws-sdk/client-bedrock-runtime';

// The largest request is not documented, and depends on the account's quota of text units.
const WINDOW = { size: 20_000, unit: 'utf16' } as const;

/** A `BedrockRuntimeClient` or a `BedrockRuntime` of `@aws-sdk/client-bedrock-runtime`. */
export interface BedrockClient {
  send(command: never, options?: never): unknown;
  applyGuardrail?(input: never, options?: never): unknown;
}

export interface BedrockGuardrailsOptions extends BackendOptions, PackingOptions {
  /** Your own client. Its region, credentials and retries apply. */
  readonly client: BedrockClient;
  /** The guardrail's id or ARN. */
  readonly guardrailIdentifier: string;
  /** A published version, or `DRAFT` (default). */
  readonly guardrailVersion?: string | number;
  /** The most requests that this guard has open at once. Default 8. */
  readonly maxConcurrency?: number;
}

export const bedrockGuardrailsOptions = optionsObject({
  client: z
    .custom<BedrockClient>((client) => hasMethod(client, 'send'), `expected a client of ${SDK}`)
    .describe('Your BedrockRuntimeClient, which only code can supply'),
  guardrailIdentifier: z.string().trim().min(1).describe("The guardrail's id or ARN"),
  guardrailVersion: z
    .union([z.string().regex(/^(?:DRAFT|[1-9]\d*)$/), z.int().positive()], {
      error: 'expected DRAFT or a number from 1',
    })
    .default('DRAFT')
    .describe('A published version, or DRAFT'),
  packChars: packCharsOption(8000),
  maxConcurrency: maxConcurrencyOption,
  ...backendShape,
});

async function applyGuardrail(client: BedrockClient, input: object, abortSignal: AbortSignal) {
  const options = { abortSignal } as never;
  if (client.applyGuardrail) return client.applyGuardrail(input as never, options);
  type Sdk = { ApplyGuardrailCommand?: new (input: object) => unknown };
  const { ApplyGuardrailCommand } = await importAtRunTime<Sdk>(SDK).catch(() => {
    const advice = 'Install it, or in a bundle pass a BedrockRuntime as the client';
    throw new GuardError('failed', `${SDK} could not be imported. ${advice}`);
  });
  if (!ApplyGuardrailCommand) {
    throw new GuardError('failed', `${SDK} is too old to have ApplyGuardrailCommand. Upgrade it`);
  }
  return client.send(new ApplyGuardrailCommand(input) as never, options);
}

/**
 * Applies an Amazon Bedrock guardrail through your own SDK client. With `onFail: 'fix'`, text that
 * the guardrail only masked goes on masked; anything that it blocked still blocks.
 *
 * @example
 * const client = new BedrockRuntimeClient({ region: 'eu-west-1' });
 * bedrockGuardrails({ client, guardrailIdentifier: 'a1b2c3d4e5f6', guardrailVersion: 3 });
 */
export function bedrockGuardrails(options: BedrockGuardrailsOptions): RemoteGuard {
  const parsed = parseOptions('bedrockGuardrails', bedrockGuardrailsOptions, options);
  const { client, ...settings } = parsed;
  const { guardrailIdentifier } = settings;
  const guardrailVersion = String(settings.guardrailVersion);
  // The SDK retries by itself.
  const callSdk = createSdkCaller(BEDROCK, { ...settings, maxRetries: 0 });

  const checkOne: CheckOne = async (whole, { stage }, budget) => {
    const source = stage === 'output' ? 'OUTPUT' : 'INPUT';
    let canMask = true;
    const output = await inWindows(whole, WINDOW, async (text) => {
      const input = {
        guardrailIdentifier,
        guardrailVersion,
        source,
        content: [{ text: { text } }],
      };
      const reply = await callSdk(budget, (signal) => applyGuardrail(client, input, signal));
      const { spansRepair = false, ...found } = readBedrock(reply, text);
      canMask &&= found.valid || spansRepair;
      return found;
    });
    // Bedrock's rewrites of overlapping windows cannot be joined, so a long text is masked here.
    if (output.spans && canMask) {
      output.modifiedText ??= masked(whole, output.spans, (label) => `{${label}}`);
    }
    return explained(BEDROCK, output);
  };
  return backendGuard(settings, {
    defaults: { name: 'bedrock_guardrails' },
    checkAll: packed(settings.packChars, checkOne),
  });
}
