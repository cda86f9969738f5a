// The guards of a tool should see what the model saw when it made the call. The agent's state does
// not say that: it lacks the system prompt, and its messages are not guarded.
import type { ToolDefinition } from '@banister/core';
import type { Exchange } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';

/** The model call behind a reply. */
export interface Step {
  readonly exchange: Exchange;
  readonly tools: readonly ToolDefinition[] | undefined;
}

/**
 * By the reply's metadata object, which stays the same when LangGraph turns a chunk into a message.
 * A run that is resumed from a checkpoint has no step.
 */
const steps = /* @__PURE__ */ new WeakMap<object, Step>();

const latestKey = (messages: readonly BaseMessage[]) =>
  messages.findLast((message) => AIMessage.isInstance(message))?.response_metadata;

/** Gives the reply to store, with its step remembered. The step before it is forgotten. */
export function withStep(reply: unknown, history: readonly BaseMessage[], step: Step): unknown {
  const previous = latestKey(history);
  if (previous) steps.delete(previous);
  if (!AIMessage.isInstance(reply) || !reply.tool_calls?.length) return reply;
  // A copy, because a model's cache may give the same message to another user's run.
  const copy = copyLangChainMessage(reply, { response_metadata: { ...reply.response_metadata } });
  steps.set(copy.response_metadata, step);
  return copy;
}

export function latestStep(messages: readonly BaseMessage[]): Step | undefined {
  const key = latestKey(messages);
  return key && steps.get(key);
}
