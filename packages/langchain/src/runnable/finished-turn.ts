// The messages that a graph or an agent gives back: a conversation that ends in its reply.
import { GuardrailBlockedError } from '@banister/core';
import type { Exchange } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import {
  AIMessage,
  type BaseMessageLike,
  coerceMessageLikeToMessage,
} from '@langchain/core/messages';
import { guardReply, refusalMessage } from '../messages/reply.js';
import { guardMessages, inFormOf } from './prompts.js';

const isReply = (like: unknown) =>
  AIMessage.isInstance(coerceMessageLikeToMessage(like as BaseMessageLike));

export const endsInReply = (messages: readonly BaseMessageLike[]): boolean =>
  isReply(messages.at(-1));

/** An earlier reply cannot block this one, or the thread would be refused for good. */
async function guardEarlierReply(exchange: Exchange, reply: AIMessage): Promise<AIMessage> {
  try {
    // Its calls have already run, so nobody is asked to approve them.
    return await guardReply(exchange, reply, { defersCalls: true });
  } catch (error) {
    const blocked = GuardrailBlockedError.find(error);
    if (blocked?.code !== 'guardrail_blocked') throw error;
    const tool_calls = reply.tool_calls?.map((call) => ({ ...call, args: {} }));
    return copyLangChainMessage(refusalMessage(exchange.refusalText(blocked)), {
      id: reply.id,
      tool_calls,
    });
  }
}

/** Every AI message is output. The others follow the conversation rules. A block throws. */
export async function guardFinishedTurn(
  exchange: Exchange,
  messages: readonly BaseMessageLike[],
): Promise<unknown[]> {
  const history = await guardMessages(exchange, messages.slice(0, -1));
  const guarded: unknown[] = [];
  for (const [index, like] of messages.entries()) {
    const message = coerceMessageLikeToMessage(like);
    if (!AIMessage.isInstance(message)) guarded.push(history[index]);
    else {
      const guard = index === history.length ? guardReply : guardEarlierReply;
      guarded.push(inFormOf(like, message, await guard(exchange, message)));
    }
  }
  return guarded;
}
