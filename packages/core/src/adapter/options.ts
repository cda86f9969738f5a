import * as z from 'zod/mini';
import type { ConversationSource } from '../contract/conversation.js';
import type { Refusal } from '../contract/errors.js';
import type { Metadata, ToolScope } from '../contract/guard.js';
import {
  functionOption,
  objectOption,
  optionsObject,
  parseOptions,
  sharedPolicyShape,
} from '../contract/options.js';
import { optional } from '../contract/schema.js';
import type { Vault } from '../contract/vault.js';
import { engineOf } from '../pipeline/engine.js';
import type { GuardContext, GuardEvent, Pipeline } from '../pipeline/types.js';
import { compact, isRecord } from '../support/values.js';

export interface ExchangeOptions extends GuardContext {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
  /** How often the model may be told that all its calls were denied, and asked to go on. Default 2. */
  readonly maxDenials?: number;
}

/** What can be set for an adapter, and again for one call. */
export type CallOptions = Pick<
  GuardContext,
  'metadata' | 'vault' | 'scope' | 'onEvent' | 'conversation'
>;

/** Schemas for the options that adapters share. Each adapter picks those that work in its host. */
export const exchangeShape = {
  pipeline: optional(
    z.custom<Pipeline>(
      (value) => engineOf(value as Pipeline),
      'expected what createPipeline() gives, with its methods unchanged. To add a check of your own, write a guard',
    ),
  ),
  refusal: optional(
    z.union([z.string(), functionOption<(refusal: Refusal) => string>()], {
      error: 'expected a string or a function',
    }),
  ),
  maxReasks: sharedPolicyShape.maxReasks,
  maxDenials: optional(z.int().check(z.minimum(0))),
  metadata: optional(z.custom<Metadata>(isRecord, 'expected an object')),
  vault: optional(objectOption<Vault>('placeholderFor', 'what createVault() gives')),
  scope: optional(
    z.custom<ToolScope>(
      (value) => isRecord(value) && value.toolsRead instanceof Set,
      'expected { toolsRead: new Set() }',
    ),
  ),
  onEvent: optional(functionOption<(event: GuardEvent) => void>()),
  conversation: optional(
    z.custom<ConversationSource>(
      (value) => Array.isArray(value) || typeof value === 'function',
      'expected a list of messages, or a function that gives one',
    ),
  ),
};

const { metadata, vault, scope, onEvent, conversation } = exchangeShape;
// `toJSON` lets a host serialise its per-call context without the vault.
const toJSON = optional(functionOption());
const callOptions = optionsObject({ metadata, vault, scope, onEvent, conversation, toJSON });

/**
 * Lays one call's options over an adapter's own. Metadata is merged, and the rest is replaced.
 * `owner` names the place where the user gave them, for error messages.
 *
 * @example
 * new Exchange(withCallOptions(options, config.banister, 'config.banister'));
 */
export function withCallOptions<Options extends CallOptions>(
  options: Options,
  given: unknown,
  owner: string,
): Options {
  if (given === undefined) return options;
  const { toJSON: _, ...call } = compact(parseOptions(owner, callOptions, given));
  const merged = call.metadata ? { ...options.metadata, ...call.metadata } : options.metadata;
  return { ...options, ...call, metadata: merged };
}
