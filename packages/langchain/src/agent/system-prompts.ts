// An agent's system prompt is not in its state, yet the guards of a tool need to read it.
import { AIMessage, type BaseMessage } from '@langchain/core/messages';

/** By reply, so that concurrent runs never mix. A run resumed from a checkpoint has none. */
const systemMessages = /* @__PURE__ */ new WeakMap<object, BaseMessage[]>();

export function rememberSystemMessages(reply: unknown, messages: BaseMessage[]): void {
  if (AIMessage.isInstance(reply)) systemMessages.set(reply, messages);
}

/** The system messages under which the model wrote its latest reply. */
export function systemMessagesBehind(messages: readonly BaseMessage[]): BaseMessage[] {
  const reply = messages.findLast((message) => AIMessage.isInstance(message));
  return (reply && systemMessages.get(reply)) ?? [];
}
