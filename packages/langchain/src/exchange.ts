import { Exchange, type ExchangeOptions } from '@banister/core/internal';
import { withCallOptions } from '@banister/tools/internal';

interface CallConfig {
  readonly configurable?: unknown;
  readonly signal?: AbortSignal;
}

/** One call's exchange. `configurable.banister` may bring the conversation's vault and scope. */
export const openExchange = (options: ExchangeOptions, { configurable, signal }: CallConfig) =>
  new Exchange({ ...withCallOptions(options, configurable), signal });
