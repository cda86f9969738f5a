import { Exchange, parseOptions } from '@banister/core/adapter';
import type { BaseLanguageModelInput } from '@langchain/core/language_models/base';
import type {
  BaseChatModel,
  BaseChatModelCallOptions,
  BindToolsInput,
} from '@langchain/core/language_models/chat_models';
import type { BaseMessage } from '@langchain/core/messages';
import type { Runnable } from '@langchain/core/runnables';
import { optionsFor } from './call-options.js';
import { requireCurrentCore } from './core-version.js';
import { GuardedChatModel } from './model/guarded-chat-model.js';
import type { InnerModel } from './model/inner.js';
import { type GuardModelOptions, guardModelOptions } from './options.js';

export interface GuardedModel<
  CallOptions extends BaseChatModelCallOptions = BaseChatModelCallOptions,
> extends BaseChatModel<CallOptions> {
  bindTools(tools: BindToolsInput[], kwargs?: Partial<CallOptions>): GuardedModel<CallOptions>;
}

/**
 * Wraps a chat model so that it sees only guarded messages, and no stream, event or checkpoint sees
 * its raw reply. A block throws `GuardrailBlockedError`, unless a `refusal` is given to answer with.
 *
 * @example
 * const model = guardChatModel(new ChatOpenAI({ model: 'gpt-5' }), { pipeline });
 */
export function guardChatModel<CallOptions extends BaseChatModelCallOptions>(
  model: Runnable<BaseLanguageModelInput, BaseMessage, CallOptions>,
  options?: GuardModelOptions,
): GuardedModel<CallOptions> {
  requireCurrentCore('guardChatModel');
  if (typeof model?.invoke !== 'function' || typeof model.stream !== 'function') {
    throw new TypeError('guardChatModel: expected a chat model. For a name, use initChatModel');
  }
  const settings = parseOptions('guardChatModel', guardModelOptions, options);
  const { pipeline, onBlock, refusal } = settings;
  return new GuardedChatModel<CallOptions>(model as unknown as InnerModel, {
    pipeline,
    rules: {},
    open: (config) => new Exchange(optionsFor(settings, config)),
    answers: ({ policy }) =>
      onBlock ? onBlock === 'refuse' : policy === 'refrain' || refusal !== undefined,
  });
}
