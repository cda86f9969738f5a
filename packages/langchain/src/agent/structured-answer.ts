// An agent's `responseFormat`, when a guard's edit makes the answer miss its schema.
import { AIMessage, type BaseMessage, ToolMessage } from '@langchain/core/messages';
import type { CallRules } from '../messages/calls.js';
import { reportOf, schemaHint } from '../messages/report.js';

/**
 * With `toolStrategy`, the agent gives an answer that fits as `{ structuredResponse }`. One that
 * does not comes back as a bare message, and the agent asks again until its step limit. That cannot
 * help if a guard causes the misfit, so the second edited misfit in a row throws.
 */
export function stopEndlessRetry(
  reply: unknown,
  history: readonly BaseMessage[],
  { isAnswer }: CallRules,
): void {
  const hintFor = (message: unknown) =>
    AIMessage.isInstance(message) && message.tool_calls?.some(({ name }) => isAnswer?.(name))
      ? schemaHint(reportOf(message).edits)
      : '';
  const [previous, complaint] = history.slice(-2);
  const hint = hintFor(reply);
  if (hint && hintFor(previous) && ToolMessage.isInstance(complaint)) {
    throw new Error(complaint.text + hint);
  }
}
