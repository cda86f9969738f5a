import { GuardrailBlockedError } from '@banister/core';
import type { Agent, Model, ModelProvider, ModelRequest } from '@openai/agents';
import type { GuardAgentOptions } from '../options.js';
import { PromptWithRun } from '../run-record.js';
import { GuardedCall } from './guarded-call.js';
import { respond } from './respond.js';
import { stream } from './stream.js';

/** The SDK does not export its default provider, but a new runner has it. */
async function defaultProvider(): Promise<ModelProvider> {
  const { Runner } = await import('@openai/agents');
  return new Runner().config.modelProvider;
}

/** The runner takes the guarded model for one that the app chose, and leaves out what follows here. */
function asForNamedModel(agent: Agent, name: string, request: ModelRequest): ModelRequest {
  // A stored prompt chooses the model of an agent that names none.
  if (name === '' && request.prompt) return { ...request, overridePromptModel: false };
  if ((agent as { hasExplicitModelSettings?(): boolean }).hasExplicitModelSettings?.())
    return request;
  // These are the SDK's defaults for the name, such as the reasoning effort.
  return { ...request, modelSettings: { ...agent.modelSettings, ...request.modelSettings } };
}

/** The model that a guarded agent has in place of `given`, which is a model, a name or `""`. */
export function guardedModel(
  agent: Agent,
  given: Model | string,
  options: GuardAgentOptions,
): Model {
  async function findModel(): Promise<Model> {
    if (typeof given !== 'string') return given;
    return (options.modelProvider ?? (await defaultProvider())).getModel(given);
  }

  function open(packed: ModelRequest): GuardedCall {
    const { request, run } = PromptWithRun.unpack(packed);
    const completed = typeof given === 'string' ? asForNamedModel(agent, given, request) : request;
    return new GuardedCall(agent, options, completed, run);
  }

  return {
    supportsPromptModelSelection: typeof given === 'string' || given.supportsPromptModelSelection,
    async getResponse(request) {
      return respond(open(request), await findModel());
    },
    async *getStreamedResponse(request) {
      yield* stream(open(request), await findModel());
    },
    async getRetryAdvice(failure) {
      if (GuardrailBlockedError.isInstance(failure.error)) return { suggested: false };
      const { request } = PromptWithRun.unpack(failure.request);
      return (await findModel()).getRetryAdvice?.({ ...failure, request });
    },
  };
}
