import { GuardrailBlockedError } from '@banister/core';
import {
  contentLayout,
  type Exchange,
  type HistoryMessage,
  type Part,
  type RequestDetails,
  takeApart,
} from '@banister/core/adapter';
import { copyLangChainMessage, langChainRole } from '@banister/tools';
import { AIMessage, type BaseMessage, type ToolMessage } from '@langchain/core/messages';
import { Draft } from './draft.js';
import { reportOf } from './report.js';

interface OpenMessage extends HistoryMessage {
  build(): BaseMessage;
}

const isSummary = (message: BaseMessage) =>
  message.type === 'human' && langChainRole(message) === 'tool';

function openReply(message: AIMessage): OpenMessage {
  const draft = new Draft(message);
  draft.dropUnsigned();
  return { role: 'assistant', parts: draft.parts, build: () => draft.build() };
}

function openContent(message: BaseMessage): OpenMessage {
  const role = langChainRole(message);
  const { name, tool_call_id } = message as Partial<ToolMessage>;
  // A summary repeats what the user typed, so it goes to the input stage.
  const isResult = role === 'tool' && !isSummary(message);
  const { pieces, rebuild } = takeApart(message.content, contentLayout);
  const edited = [...pieces];
  let note: unknown;
  const parts = pieces.map(
    (value, index): Part => ({
      ...(isResult
        ? { kind: 'toolResult', toolName: name, callId: tool_call_id }
        : { kind: 'text' }),
      value,
      replace(replacement, isWithheld) {
        if (isWithheld) note = replacement;
        else edited[index] = replacement;
      },
    }),
  );
  function build(): BaseMessage {
    const content = note ?? rebuild(edited);
    return content === message.content ? message : copyLangChainMessage(message, { content });
  }
  return { role, parts, build };
}

/** The messages as the model may see them. Untouched ones keep their identity. A block throws. */
export async function guardHistory(
  exchange: Exchange,
  messages: readonly BaseMessage[],
  details: RequestDetails = {},
): Promise<BaseMessage[]> {
  const opened = messages.map((message) =>
    AIMessage.isInstance(message) ? openReply(message) : openContent(message),
  );
  const hasHiddenHistory =
    details.hasHiddenHistory ||
    messages.some((message) => isSummary(message) || reportOf(message).hasHiddenHistory);
  const refusal = await exchange.checkConversation(opened, { ...details, hasHiddenHistory });
  if (refusal) throw new GuardrailBlockedError(refusal);
  return opened.map(({ build }) => build());
}
