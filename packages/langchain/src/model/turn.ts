import { GuardrailBlockedError } from '@banister/core';
import type { Exchange } from '@banister/core/internal';
import { messageWith } from '@banister/tools/internal';
import {
  AIMessage,
  type AIMessageChunk,
  type BaseMessage,
  HumanMessage,
  mergeUsageMetadata,
} from '@langchain/core/messages';
import type { RunnableConfig } from '@langchain/core/runnables';
import { type CallCheck, guardReply } from '../messages/reply.js';
import { guardReplyStream, toChunk } from '../messages/reply-stream.js';
import type { InnerModel } from './inner.js';

/** One call of a model, with messages that are already guarded. */
export interface Turn {
  readonly model: InnerModel;
  readonly messages: BaseMessage[];
  readonly config: RunnableConfig;
  readonly exchange: Exchange;
  readonly checkCall: CallCheck;
}

/** An inner call that inherited the callbacks would publish its raw tokens to every stream. */
const unobserved = (config: RunnableConfig): RunnableConfig => ({ ...config, callbacks: [] });

/** The guarded reply, asked for again while a guard wants that. A block throws. */
export async function wholeReply(turn: Turn): Promise<AIMessage | AIMessageChunk> {
  const { model, config, exchange, checkCall } = turn;
  let { messages } = turn;
  let spent: AIMessage['usage_metadata'];
  for (;;) {
    const reply = await model.invoke(messages, unobserved(config));
    const usage_metadata = spent
      ? mergeUsageMetadata(spent, reply.usage_metadata)
      : reply.usage_metadata;
    try {
      const guarded = await guardReply(exchange, reply, checkCall);
      return spent ? messageWith(guarded, { usage_metadata }) : guarded;
    } catch (error) {
      const blocked = GuardrailBlockedError.find(error);
      const request = blocked && exchange.reask(blocked);
      if (!request) throw error;
      spent = usage_metadata;
      // Without its tool calls, which a provider would want answered.
      const rejected = reply.text ? [new AIMessage(reply.text)] : [];
      messages = [...messages, ...rejected, new HumanMessage(request)];
    }
  }
}

export async function* streamedReply(turn: Turn): AsyncGenerator<AIMessageChunk> {
  const { model, messages, config, exchange, checkCall } = turn;
  if (exchange.mayReask) return yield toChunk(await wholeReply(turn));
  const hangUp = new AbortController();
  const signal = config.signal ? AbortSignal.any([config.signal, hangUp.signal]) : hangUp.signal;
  // Closing the stream waits for its next chunk, so a block hangs up first.
  const source = await model.stream(messages, { ...unobserved(config), signal });
  const chunks = { [Symbol.asyncIterator]: () => ({ next: () => source.next() }) };
  try {
    yield* guardReplyStream(exchange, chunks, checkCall);
  } finally {
    hangUp.abort();
    await source.return().catch(() => undefined);
  }
}

/** What the user gets in place of a blocked answer. */
export const refusalMessage = (content: string): AIMessage =>
  new AIMessage({ content, response_metadata: { finish_reason: 'content_filter' } });
