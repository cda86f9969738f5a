import type { Pipeline, Refusal } from '@banister/core';
import {
  type CallOptions,
  exchangeShape,
  isRecord,
  nameOption,
  optionsObject,
  withCallOptions,
} from '@banister/core/adapter';
import type { ModelProvider, RunContext } from '@openai/agents';
import * as z from 'zod';

export interface GuardAgentOptions extends CallOptions {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** `throw` raises `GuardrailBlockedError` instead, as an agent with an `outputType` always does. */
  readonly onBlock?: 'refuse' | 'throw';
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
  /**
   * How often the model may be told that all its calls were denied, and asked to go on. Default 2,
   * or 0 with `onBlock: 'throw'`.
   */
  readonly maxDenials?: number;
  /**
   * Finds the model of an agent that gives only a name, or none. Default: the SDK's default
   * provider. A `Runner` does not use its own `modelProvider` or `model` for a guarded agent.
   */
  readonly modelProvider?: ModelProvider;
}

export const guardAgentSchema = optionsObject({
  ...exchangeShape,
  onBlock: nameOption(['refuse', 'throw']).optional(),
  modelProvider: z
    .custom<ModelProvider>(
      (value) => isRecord(value) && typeof value.getModel === 'function',
      'expected a ModelProvider',
    )
    .optional(),
});

/** Lays what a run's context holds at its key `banister` over the agent's options. */
export function optionsForRun(options: GuardAgentOptions, run?: RunContext): GuardAgentOptions {
  const given = isRecord(run?.context) ? run.context.banister : undefined;
  return withCallOptions(options, given, 'context.banister');
}
