import { type ExchangeOptions, isRecord, withCallOptions } from '@banister/core/adapter';

/** A Runnable's config, or an agent's runtime. */
export interface CallConfig {
  readonly configurable?: unknown;
  readonly signal?: AbortSignal;
}

/** The options of one call. `configurable.banister` may bring the conversation's vault and scope. */
export function optionsFor(options: ExchangeOptions, config: CallConfig): ExchangeOptions {
  const { configurable, signal } = config;
  const given = isRecord(configurable) ? configurable.banister : undefined;
  return { ...withCallOptions(options, given, 'configurable.banister'), signal };
}
