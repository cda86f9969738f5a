import type { GuardEvent, Pipeline, ToolScope, Vault } from '@banister/core';
import {
  compact,
  type ExchangeOptions,
  exchangeShape,
  functionOption,
  isRecord,
  type Metadata,
  optionsObject,
  parseOptions,
} from '@banister/core/internal';

/** What belongs to one conversation. Give it as options, or with a call under the key `banister`. */
export interface ConversationOptions {
  /** The conversation's vault, for reversible placeholders. */
  readonly vault?: Vault;
  /** The conversation's record of tools read. Default: derived from its messages, if at hand. */
  readonly scope?: ToolScope;
  /** Handed to every guard. */
  readonly metadata?: Metadata;
  /** Receives the decisions, after the pipeline's own listener. */
  readonly onEvent?: (event: GuardEvent) => void;
}

export interface GuardToolOptions extends ConversationOptions {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
}

const conversationShape = {
  vault: exchangeShape.vault.describe("One conversation's vault"),
  scope: exchangeShape.scope.describe("One conversation's record of tools read"),
  metadata: exchangeShape.metadata.describe('Handed to every guard'),
  onEvent: exchangeShape.onEvent.describe('Receives the decisions'),
};

export const guardToolShape = {
  pipeline: exchangeShape.pipeline.describe('The guards to run'),
  ...conversationShape,
};

export const guardToolOptions = optionsObject(guardToolShape);
// `toJSON` comes with the AI SDK adapter's `callContext()`, so that one value serves both.
const conversationOptions = optionsObject({
  ...conversationShape,
  toJSON: functionOption().optional(),
});

/** `options` under whatever the host's per-call context holds at its key `banister`. */
export function withCallOptions(options: ExchangeOptions, context: unknown): ExchangeOptions {
  if (!isRecord(context) || context.banister === undefined) return options;
  const { toJSON: _, ...given } = compact(
    parseOptions('banister', conversationOptions, context.banister),
  );
  const metadata = given.metadata ? { ...options.metadata, ...given.metadata } : options.metadata;
  return { ...options, ...given, metadata };
}
