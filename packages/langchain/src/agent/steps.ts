// The guards of a tool should see what the model saw when it made the call. The agent's state does
// not say that: it lacks the system prompt, and its messages are not guarded.
import type { ToolDefinition } from '@banister/core';
import type { Exchange } from '@banister/core/adapter';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';

/** The model call behind a reply. */
export interface Step {
  readonly exchange: Exchange;
  readonly tools: readonly ToolDefinition[] | undefined;
}

/** By reply, so that concurrent runs never mix. A run resumed from a checkpoint has none. */
const steps = /* @__PURE__ */ new WeakMap<object, Step>();

const latestReply = (messages: readonly BaseMessage[]) =>
  messages.findLast((message) => AIMessage.isInstance(message));

/** Remembers the step of a reply that has calls, and forgets the step before it. */
export function rememberStep(history: readonly BaseMessage[], reply: unknown, step: Step): void {
  const previous = latestReply(history);
  if (previous) steps.delete(previous);
  if (AIMessage.isInstance(reply) && reply.tool_calls?.length) steps.set(reply, step);
}

export function latestStep(messages: readonly BaseMessage[]): Step | undefined {
  const reply = latestReply(messages);
  return reply && steps.get(reply);
}
