// The fields we use of Mastra's shapes. Its own types are not imported, so this package needs no host.

import type { GuardrailsVerdict } from '@banister/ai-sdk';
import type { GuardrailBlockedError, Refusal } from '@banister/core';

export interface StoredPart {
  type: string;
  text?: string;
  providerExecuted?: boolean;
  toolInvocation?: {
    state?: string;
    toolName?: string;
    toolCallId?: string;
    args?: unknown;
    result?: unknown;
  };
}

/** A message as Mastra keeps it in memory. `content.content` repeats its text. */
export interface StoredMessage {
  id: string;
  role: string;
  content: { parts: StoredPart[]; content?: string };
}

/** What every hook of a processor gets. */
export interface HookArguments {
  /** Ends the run with a tripwire. It throws. */
  abort(reason?: string, options?: { metadata?: unknown }): never;
  abortSignal?: AbortSignal;
  /** What this processor keeps between its hooks, for one request. */
  state: { block?: GuardrailBlockedError; verdict?: GuardrailsVerdict };
  requestContext?: { get(key: string): unknown };
  messageList: {
    get: { all: { db(): StoredMessage[] } };
    getAllSystemMessages(): { content: unknown }[];
  };
}

export interface InputArguments extends HookArguments {
  messages: StoredMessage[];
}

export interface StepArguments extends HookArguments {
  model: Model;
  tools?: Record<string, unknown>;
}

export interface ResponseArguments extends HookArguments {
  chunks: { payload: { error?: { cause?: { issues?: SchemaIssue[] } } } }[];
}

export interface SchemaIssue {
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

export interface StreamPart {
  type: string;
  error?: unknown;
  providerMetadata?: { banister?: GuardrailsVerdict };
}

/** In Mastra's wrapper of a model, even a whole result has a stream. */
export interface WholeResult extends Pick<StreamPart, 'providerMetadata'> {
  content?: unknown;
  stream?: ReadableStream<StreamPart>;
}

export interface Model {
  specificationVersion: string;
  doGenerate(params: object): PromiseLike<WholeResult>;
  doStream(params: object): PromiseLike<{ stream: ReadableStream<StreamPart> }>;
}

/** Ends the run with a tripwire whose reason is `message` and whose metadata is the refusal. */
export function trip(args: HookArguments, message: string, refusal: Refusal): never {
  const { code, stage, blockedBy, reason } = refusal;
  return args.abort(message, { metadata: { code, stage, blockedBy, reason } });
}
