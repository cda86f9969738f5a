import {
  type CallOptions,
  type ExchangeOptions,
  exchangeShape,
  isRecord,
  nameOption,
  optionsObject,
  withCallOptions,
} from '@banister/core/adapter';
import type { ModelProvider, RunContext } from '@openai/agents';
import * as z from 'zod';

export interface GuardAgentOptions
  extends CallOptions,
    Pick<ExchangeOptions, 'pipeline' | 'refusal' | 'maxReasks' | 'maxDenials'> {
  /**
   * `throw` raises `GuardrailBlockedError` in place of a refusal, as an agent with an `outputType`
   * always does. It also makes `maxDenials` 0 by default.
   */
  readonly onBlock?: 'refuse' | 'throw';
  /**
   * Finds the model of an agent that gives only a name, or none. Default: the SDK's default
   * provider. A `Runner` does not use its own `modelProvider` or `model` for a guarded agent.
   */
  readonly modelProvider?: ModelProvider;
}

export const guardAgentSchema = optionsObject({
  ...exchangeShape,
  onBlock: z.optional(nameOption(['refuse', 'throw'])),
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
