import type { Pipeline, Refusal } from '@banister/core';
import {
  type CallOptions,
  Exchange,
  type ExchangeOptions,
  exchangeShape,
  nameOption,
  optionsObject,
  parseOptions,
  withCallOptions,
} from '@banister/core/adapter';
import * as z from 'zod/mini';
import type { CallParams } from './host.js';

/** What can be set for a model, and again for one call. */
export type CallContext = CallOptions;

export interface GuardrailsOptions extends CallContext {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** `throw` raises `GuardrailBlockedError` instead, as structured output always does. */
  readonly onBlock?: 'refuse' | 'throw';
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
  /**
   * How often the model may be told that all its calls were denied, and asked to go on. Default 2,
   * or 0 with `onBlock: 'throw'`.
   */
  readonly maxDenials?: number;
}

export const guardrailsSchema = optionsObject({
  ...exchangeShape,
  onBlock: z.optional(nameOption(['refuse', 'throw'])),
});

const { metadata, vault, scope, onEvent, conversation } = exchangeShape;
const contextSchema = optionsObject({ metadata, vault, scope, onEvent, conversation });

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
  const { banister, ...providerOptions } = params.providerOptions ?? {};
  const merged = withCallOptions(options, banister, 'providerOptions.banister');
  return {
    exchange: new Exchange({ ...merged, signal: params.abortSignal }),
    params: banister === undefined ? params : { ...params, providerOptions },
  };
}
