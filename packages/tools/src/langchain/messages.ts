// LangChain's shapes, by structure alone: this package loads without it.
import type { ToolScope } from '@banister/core';
import { contentLayout, type Layout, listLayout, resultLayout } from '@banister/core/adapter';
import { isRecord } from '@banister/core/internal';
import { copyWith } from '../overlay.js';

interface MessageLike {
  readonly type?: string;
  readonly name?: string;
  readonly tool_call_id?: string;
  readonly tool_calls?: readonly { readonly id?: string; readonly name: string }[];
}

/** A new message, because an edited one keeps its old fields in `lc_kwargs`. */
export function messageWith<Message extends object>(message: Message, changes: object): Message {
  const fields = Object.entries(message).filter(
    ([key, value]) => value !== undefined && key !== 'type' && !key.startsWith('lc_'),
  );
  return Reflect.construct(message.constructor, [{ ...Object.fromEntries(fields), ...changes }]);
}

/** The tool that each message answers, in order; `undefined` for a message that is no result. */
export function answeredTools(messages: readonly MessageLike[]): (string | undefined)[] {
  const called = new Map<string | undefined, string>();
  return messages.map(({ type, name, tool_call_id, tool_calls = [] }) => {
    for (const call of tool_calls) called.set(call.id, call.name);
    const isResult = tool_call_id !== undefined || type === 'function';
    return isResult ? (called.get(tool_call_id) ?? name ?? '') : undefined;
  });
}

/** The scope of a graph's state, if that holds a conversation. */
export function scopeOfState(state: unknown): ToolScope | undefined {
  const messages = isRecord(state) ? state.messages : state;
  if (!Array.isArray(messages)) return undefined;
  return { toolsRead: new Set(answeredTools(messages).filter((name) => name !== undefined)) };
}

const toolMessageLayout: Layout = (message, swap) => {
  if (!isRecord(message) || !('tool_call_id' in message)) return message;
  const changes = {
    content: contentLayout(message.content, swap),
    ...(message.artifact !== undefined && { artifact: artifactLayout(message.artifact, swap) }),
  };
  return 'lc_kwargs' in message ? messageWith(message, changes) : { ...message, ...changes };
};

/** Retrieved documents are the usual artifact, and they must stay documents. */
const artifactLayout: Layout = (artifact, swap) => {
  const isDocument = (item: unknown) => isRecord(item) && typeof item.pageContent === 'string';
  if (!Array.isArray(artifact) || !artifact.every(isDocument)) return contentLayout(artifact, swap);
  return artifact.map((document) => copyWith(document, swap({ ...document }) as object));
};

const messagesLayout: Layout = (messages, swap) =>
  (Array.isArray(messages) ? listLayout(toolMessageLayout) : toolMessageLayout)(messages, swap);

/** A command's update is a record or a list of entries. Only its tool messages are results. */
const updateLayout: Layout = (update, swap) => {
  if (Array.isArray(update)) {
    return update.map(([key, value]) => [
      key,
      key === 'messages' ? messagesLayout(value, swap) : value,
    ]);
  }
  if (!isRecord(update) || !update.messages) return update;
  return { ...update, messages: messagesLayout(update.messages, swap) };
};

/** What a tool gives: a value, content blocks, a `ToolMessage` or a LangGraph `Command`. */
export const outputLayout: Layout = (output, swap) => {
  if (Array.isArray(output)) return contentLayout(output, swap);
  if (!isRecord(output) || output.lc_direct_tool_output !== true) return resultLayout(output, swap);
  if ('tool_call_id' in output) return toolMessageLayout(output, swap);
  return copyWith(output, { update: updateLayout(output.update, swap) });
};

/** What a `content_and_artifact` tool gives. */
export const pairLayout: Layout = (pair, swap) =>
  Array.isArray(pair) && pair.length === 2
    ? [outputLayout(pair[0], swap), artifactLayout(pair[1], swap)]
    : swap(pair);
