import { type Exchange, isRecord } from '@banister/core/adapter';
import {
  AIMessage,
  type BaseMessage,
  type BaseMessageLike,
  coerceMessageLikeToMessage,
  isBaseMessage,
} from '@langchain/core/messages';
import {
  type BasePromptValueInterface,
  ChatPromptValue,
  StringPromptValue,
} from '@langchain/core/prompt_values';
import { guardHistory } from '../messages/history.js';

export const isPromptValue = (value: unknown): value is BasePromptValueInterface =>
  isRecord(value) && typeof value.toChatMessages === 'function';

const ROLES = new Set<unknown>(['human', 'user', 'ai', 'assistant', 'system', 'developer', 'tool']);

function isMessageLike(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 2 && ROLES.has(value[0]);
  return (
    isBaseMessage(value) ||
    (isRecord(value) && ROLES.has(value.role ?? value.type) && 'content' in value)
  );
}

/** Strings count as messages only beside real ones: on their own they are a parsed list. */
export const isMessageList = (value: unknown): value is BaseMessageLike[] =>
  Array.isArray(value) &&
  value.some(isMessageLike) &&
  value.every((item) => typeof item === 'string' || isMessageLike(item));

/** A guarded message in the form in which it was given: a class, a tuple, an object or a string. */
export function inFormOf(
  like: BaseMessageLike,
  original: BaseMessage,
  guarded: BaseMessage,
): unknown {
  const { content } = guarded;
  if (guarded === original) return like;
  if (isBaseMessage(like)) return guarded;
  if (typeof like === 'string') return content;
  if (Array.isArray(like)) return [like[0], content];
  const calls = AIMessage.isInstance(guarded) &&
    'tool_calls' in like && { tool_calls: guarded.tool_calls };
  return { ...like, content, ...calls };
}

export async function guardMessages(
  exchange: Exchange,
  given: readonly BaseMessageLike[],
): Promise<unknown[]> {
  const messages = given.map(coerceMessageLikeToMessage);
  return (await guardHistory(exchange, messages)).map((guarded, index) =>
    inFormOf(given[index] as BaseMessageLike, messages[index] as BaseMessage, guarded),
  );
}

export async function guardPrompt(exchange: Exchange, prompt: BasePromptValueInterface) {
  const messages = prompt.toChatMessages();
  const guarded = await guardHistory(exchange, messages);
  if (guarded.every((message, index) => message === messages[index])) return prompt;
  return 'value' in prompt && typeof prompt.value === 'string'
    ? new StringPromptValue(guarded[0]?.text ?? '')
    : new ChatPromptValue(guarded);
}
