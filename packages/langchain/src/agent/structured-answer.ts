// An agent's `responseFormat`, when a guard's edit makes the answer miss its schema.
import { isRecord } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import { type BaseMessage, ToolMessage } from '@langchain/core/messages';
import { reportOf, SCHEMA_HINT, schemaHint } from '../messages/report.js';

/**
 * With `toolStrategy`, the agent answers a misfit with a command to try again. The hint is added to
 * its complaint. A second misfit in a row throws, since the agent would go on until its step limit.
 */
export function explainRetry(answer: unknown, history: readonly BaseMessage[]): void {
  const messages = isRecord(answer) && isRecord(answer.update) ? answer.update.messages : undefined;
  if (!Array.isArray(messages)) return;
  const [reply, complaint] = messages;
  const hint = schemaHint(reportOf(reply).edits);
  if (!hint || !ToolMessage.isInstance(complaint)) return;
  const content = complaint.text + hint;
  const previous = history.at(-1);
  if (ToolMessage.isInstance(previous) && previous.text.includes(SCHEMA_HINT))
    throw new Error(content);
  messages[1] = copyLangChainMessage(complaint, { content });
}
