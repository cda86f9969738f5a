// What a LangChain tool returns, by structure alone: this package loads without LangChain.
import {
  contentLayout,
  isRecord,
  type Layout,
  listLayout,
  resultLayout,
} from '@banister/core/adapter';
import { copyWith } from '../overlay.js';
import { copyLangChainMessage } from './messages.js';

const toolMessageLayout: Layout = (message, swap) => {
  if (!isRecord(message) || !('tool_call_id' in message)) return message;
  const changes = {
    content: contentLayout(message.content, swap),
    ...(message.artifact !== undefined && { artifact: artifactLayout(message.artifact, swap) }),
  };
  return 'lc_kwargs' in message
    ? copyLangChainMessage(message, changes)
    : { ...message, ...changes };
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
