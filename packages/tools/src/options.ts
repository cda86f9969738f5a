import type {
  ConversationSource,
  GuardEvent,
  Metadata,
  Pipeline,
  ToolScope,
  Vault,
} from '@banister/core';
import {
  type ExchangeOptions,
  exchangeShape,
  isRecord,
  optionsObject,
  type SeenMessage,
  withCallOptions,
} from '@banister/core/adapter';

/** What belongs to one conversation. Give it as options, or with a call under the key `banister`. */
export interface ConversationOptions {
  /** The conversation's vault, for reversible placeholders. */
  readonly vault?: Vault;
  /** The conversation's record of tools read. Default: derived from its messages, if at hand. */
  readonly scope?: ToolScope;
  /** The messages that the host does not show, such as the system prompt. They come first. */
  readonly conversation?: ConversationSource;
  /** Handed to every guard. */
  readonly metadata?: Metadata;
  /** Receives the decisions, after the pipeline's own listener. */
  readonly onEvent?: (event: GuardEvent) => void;
}

export interface GuardToolOptions extends ConversationOptions {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
}

/** A host's messages, as a tool run reads them. */
export type History = readonly SeenMessage[];
export type SeenPart = SeenMessage['parts'][number];

const { pipeline, vault, scope, conversation, metadata, onEvent } = exchangeShape;
export const guardToolShape = { pipeline, vault, scope, conversation, metadata, onEvent };
export const guardToolOptions = optionsObject(guardToolShape);

/** Lays what a host's per-call context holds at its key `banister` over the wrapper's options. */
export const withContext = (options: ExchangeOptions, context: unknown): ExchangeOptions =>
  withCallOptions(options, isRecord(context) ? context.banister : undefined, 'banister');
