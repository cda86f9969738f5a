import type { GuardContext, Pipeline, Refusal } from '@banister/core';
import {
  Exchange,
  type ExchangeOptions,
  exchangeShape,
  functionOption,
  nameOption,
  optionsObject,
  parseOptions,
} from '@banister/core/internal';
import type { CallParams } from './host.js';

/** What can be set for a model, and again for one call. */
export type CallContext = Pick<GuardContext, 'metadata' | 'vault' | 'scope' | 'onEvent'>;

export interface GuardrailsOptions extends CallContext {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** `throw` raises `GuardrailBlockedError` instead, as structured output always does. */
  readonly onBlock?: 'refuse' | 'throw';
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
}

export const guardrailsSchema = optionsObject({
  ...exchangeShape,
  onBlock: nameOption(['refuse', 'throw']).optional().describe('What follows a block'),
});

const { metadata, vault, scope, onEvent } = exchangeShape;
const contextSchema = optionsObject({ metadata, vault, scope, onEvent });
const passedContextSchema = contextSchema.extend({ toJSON: functionOption().optional() });

/**
 * Makes the value of `providerOptions.banister`. It satisfies the SDK's JSON type, and serialises
 * as `{}`, so a log or an unguarded model that gets the options does not get the vault.
 *
 * @example
 * streamText({ model, messages, providerOptions: { banister: callContext({ vault }) } });
 */
export function callContext(context: CallContext): Record<string, never> {
  const opaque: object = {
    ...parseOptions('callContext', contextSchema, context),
    toJSON: () => ({}),
  };
  return opaque as Record<string, never>;
}

/** Starts one call's exchange, and takes our options out of what goes to the provider. */
export function openExchange<Params extends CallParams>(
  options: ExchangeOptions,
  params: Params,
): { exchange: Exchange; params: Params } {
  const signal = params.abortSignal;
  const { banister, ...providerOptions } = params.providerOptions ?? {};
  if (banister === undefined) return { exchange: new Exchange({ ...options, signal }), params };

  const call = parseOptions('providerOptions.banister', passedContextSchema, banister);
  const exchange = new Exchange({
    ...options,
    signal,
    metadata: call.metadata ? { ...options.metadata, ...call.metadata } : options.metadata,
    vault: call.vault ?? options.vault,
    scope: call.scope ?? options.scope,
    onEvent: call.onEvent ?? options.onEvent,
  });
  return { exchange, params: { ...params, providerOptions } };
}
