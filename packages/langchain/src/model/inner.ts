import type { BaseLanguageModelInput } from '@langchain/core/language_models/base';
import type { BaseChatModel, BindToolsInput } from '@langchain/core/language_models/chat_models';
import type { AIMessage, AIMessageChunk } from '@langchain/core/messages';
import {
  type Runnable,
  RunnableBinding,
  type RunnableConfig,
  RunnableSequence,
} from '@langchain/core/runnables';

/** A chat model, or one with settings bound to it. */
export type InnerModel = Runnable<BaseLanguageModelInput, AIMessage | AIMessageChunk>;

/** The model under any bindings. */
export function modelOf(runnable: Runnable): Partial<BaseChatModel> {
  if (RunnableBinding.isRunnableBinding(runnable)) return modelOf(runnable.bound);
  return runnable as unknown as Partial<BaseChatModel>;
}

/** Applies a method that only the model has, and keeps the bindings and steps around it. */
export function deriveFrom(
  runnable: Runnable,
  derive: (model: Partial<BaseChatModel>) => Runnable | undefined,
): Runnable | undefined {
  if (RunnableBinding.isRunnableBinding(runnable)) {
    const { config, kwargs, configFactories } = runnable;
    const bound = deriveFrom(runnable.bound, derive);
    return bound && new RunnableBinding({ bound, config, kwargs, configFactories });
  }
  if (!RunnableSequence.isRunnableSequence(runnable)) return derive(modelOf(runnable));
  for (const [index, step] of runnable.steps.entries()) {
    const derived = deriveFrom(step, derive);
    if (derived) return sequenceOf(runnable.steps.with(index, derived));
  }
  return undefined;
}

export const sequenceOf = (steps: Runnable[]): Runnable =>
  steps.reduce((chain, step) => chain.pipe(step));

export function bindTools(model: InnerModel, tools: BindToolsInput[], kwargs?: object): InnerModel {
  const bound = deriveFrom(model, (found) => found.bindTools?.(tools, kwargs));
  if (!bound) throw new TypeError('guardChatModel: the model has no bindTools');
  return bound;
}

/** An inner call that inherited the callbacks would publish its raw tokens to every stream. */
export const unobserved = (config: RunnableConfig): RunnableConfig => ({
  ...config,
  callbacks: [],
});
