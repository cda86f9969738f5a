import { GuardrailBlockedError } from '@banister/core';
import type { ConversationPart, Exchange, Role } from '@banister/core/internal';
import { answeredTools, contentLayout, messageWith, takeApart } from '@banister/tools/internal';
import { AIMessage, type BaseMessage, ChatMessage } from '@langchain/core/messages';
import { Draft } from './draft.js';

interface Opened {
  readonly role: Role;
  readonly parts: readonly ConversationPart[];
  build(): BaseMessage;
}

const ROLES = new Map<string, Role>([
  ['system', 'system'],
  ['developer', 'system'],
  ['ai', 'assistant'],
  ['assistant', 'assistant'],
  ['tool', 'tool'],
  ['function', 'tool'],
]);

const roleOf = (message: BaseMessage): Role =>
  ROLES.get(ChatMessage.isInstance(message) ? message.role : message.type) ?? 'user';

function openReply(message: AIMessage): Opened {
  const draft = new Draft(message);
  const texts = draft.texts.map(
    ({ value, set }): ConversationPart => ({ kind: 'text', value, replace: set }),
  );
  const calls = draft.calls.map(
    ({ value, set, name }): ConversationPart => ({
      kind: 'toolCall',
      toolName: name,
      value,
      replace: set,
    }),
  );
  return { role: 'assistant', parts: [...texts, ...calls], build: () => draft.build() };
}

function openContent(message: BaseMessage, toolName: string | undefined): Opened {
  const role = roleOf(message);
  const { pieces, rebuild } = takeApart(message.content, contentLayout);
  const edited = [...pieces];
  let note: unknown;
  const parts = pieces.map(
    (value, index): ConversationPart => ({
      kind: role === 'tool' ? 'toolResult' : 'text',
      toolName,
      value,
      replace(replacement, withheld) {
        if (withheld) note = replacement;
        else edited[index] = replacement;
      },
    }),
  );
  function build(): BaseMessage {
    const content = note ?? rebuild(edited);
    return content === message.content ? message : messageWith(message, { content });
  }
  return { role, parts, build };
}

/** The messages as the model may see them; untouched ones keep their identity. A block throws. */
export async function guardHistory(
  exchange: Exchange,
  messages: readonly BaseMessage[],
): Promise<BaseMessage[]> {
  const toolNames = answeredTools(messages);
  const opened = messages.map((message, index) =>
    AIMessage.isInstance(message) ? openReply(message) : openContent(message, toolNames[index]),
  );
  const refusal = await exchange.checkConversation(opened);
  if (refusal) throw new GuardrailBlockedError(refusal);
  return opened.map(({ build }) => build());
}
