// LangChain's messages, by structure alone: this package loads without LangChain.
import type { Role } from '@banister/core';
import { isRecord } from '@banister/core/adapter';
import type { History, SeenPart } from '../options.js';
import { langChainProviderTools } from './provider-tools.js';

interface MessageLike {
  readonly type?: string;
  readonly role?: string;
  readonly name?: string;
  readonly content?: unknown;
  readonly tool_call_id?: string;
  readonly tool_calls?: readonly {
    readonly id?: string;
    readonly name: string;
    readonly args?: unknown;
  }[];
  readonly additional_kwargs?: { readonly lc_source?: unknown };
  readonly response_metadata?: { readonly banister?: { readonly hasHiddenHistory?: boolean } };
}

/**
 * A new LangChain message of the same class, with `changes`. Editing a message would leave its old
 * fields in `lc_kwargs`, from where they are serialised.
 *
 * @example
 * copyLangChainMessage(message, { content: redacted });
 */
export function copyLangChainMessage<Message extends object>(
  message: Message,
  changes: object,
): Message {
  const fields = Object.entries(message).filter(
    ([key, value]) => value !== undefined && key !== 'type' && !key.startsWith('lc_'),
  );
  return Reflect.construct(message.constructor, [{ ...Object.fromEntries(fields), ...changes }]);
}

const ROLES = new Map<unknown, Role>([
  ['system', 'system'],
  ['developer', 'system'],
  ['ai', 'assistant'],
  ['assistant', 'assistant'],
  ['tool', 'tool'],
  ['function', 'tool'],
]);

/**
 * Who wrote a LangChain message. A summary of earlier messages is stored as a human message, but it
 * may repeat a stranger's words, so it counts as coming from a tool.
 *
 * @example
 * langChainRole(new AIMessage('Hello')); // 'assistant'
 */
export function langChainRole(message: object): Role {
  const { role, type, tool_call_id, additional_kwargs } = message as MessageLike;
  if (tool_call_id !== undefined || additional_kwargs?.lc_source === 'summarization') return 'tool';
  return ROLES.get(role ?? type) ?? 'user';
}

function textsOf(content: unknown): string[] {
  return [content]
    .flat()
    .map((block) => (isRecord(block) && block.type === 'text' ? block.text : block))
    .filter((text) => typeof text === 'string');
}

function partsOf(message: MessageLike, role: Role): SeenPart[] {
  const { content, name, tool_call_id: callId, tool_calls = [], response_metadata } = message;
  const texts = textsOf(content);
  if (role === 'tool') {
    const isOnlyText = texts.length === [content].flat().length;
    const value = isOnlyText ? texts.join('\n') : content;
    return [{ kind: 'toolResult', value, toolName: name, callId }];
  }
  const parts = texts.map((value): SeenPart => ({ kind: 'text', value }));
  if (role !== 'assistant') return parts;
  for (const { kind, item, key, toolName, callId } of langChainProviderTools(message)) {
    parts.push({ kind, value: key && item[key], toolName, callId, isProviderRun: true });
  }
  for (const { id, name, args } of tool_calls) {
    parts.push({ kind: 'toolCall', value: args, toolName: name, callId: id });
  }
  // A guarded model notes here that it read something which the messages do not show.
  if (response_metadata?.banister?.hasHiddenHistory)
    parts.push({ kind: 'toolResult', value: undefined });
  return parts;
}

/** The messages in a graph's state, if it holds any. */
export function historyOf(state: unknown): History | undefined {
  const messages = isRecord(state) ? state.messages : state;
  if (!Array.isArray(messages)) return undefined;
  return messages.map((given) => {
    const message: MessageLike = isRecord(given) ? given : asMessage(given);
    const role = langChainRole(message);
    return { role, parts: partsOf(message, role) };
  });
}

/** A state without a reducer may hold a message as a string, or as a pair of role and content. */
const asMessage = (given: unknown): MessageLike =>
  Array.isArray(given) ? { role: given[0], content: given[1] } : { content: given };
