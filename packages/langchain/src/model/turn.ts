import type { Exchange } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import {
  AIMessageChunk,
  type BaseMessage,
  HumanMessage,
  type UsageMetadata,
} from '@langchain/core/messages';
import type { RunnableConfig } from '@langchain/core/runnables';
import { mergeUsage } from '../core-version.js';
import { guardReply, type Reply, type ReplyRules } from '../messages/reply.js';
import { guardReplyStream, toChunk } from '../messages/reply-stream.js';
import { type InnerModel, unobserved } from './inner.js';

/** One call of a model, with messages that are already guarded. */
export interface Turn {
  readonly model: InnerModel;
  readonly messages: BaseMessage[];
  readonly config: RunnableConfig;
  readonly exchange: Exchange;
  readonly rules: ReplyRules;
}

const withNotes = (messages: BaseMessage[], notes: readonly string[]) => [
  ...messages,
  ...notes.map((note) => new HumanMessage(note)),
];

/** The guarded reply, with the token usage of every attempt. A block throws. */
export function wholeReply({ model, messages, config, exchange, rules }: Turn): Promise<Reply> {
  let usage_metadata: UsageMetadata | undefined;
  return exchange.askModel(async (notes) => {
    const reply = await model.invoke(withNotes(messages, notes), unobserved(config));
    if (reply.usage_metadata) usage_metadata = mergeUsage(usage_metadata, reply.usage_metadata);
    const guarded = await guardReply(exchange, reply, rules);
    return notes.length > 0 ? copyLangChainMessage(guarded, { usage_metadata }) : guarded;
  });
}

/** Makes the chunks of several attempts join into one message. */
class Attempts {
  /** The usage that the current attempt has reported, and that no released chunk has carried. */
  usage: UsageMetadata | undefined;
  #id: string | undefined;
  #nextIndex = 0;
  #offset: number | undefined;

  /** Starts a further attempt. Gives a chunk with the usage of the one that was given up. */
  next(): AIMessageChunk {
    const { usage: usage_metadata } = this;
    this.usage = undefined;
    this.#offset = this.#nextIndex;
    return new AIMessageChunk({ content: '', id: this.#id, usage_metadata });
  }

  /** A later attempt keeps the first one's id, and its blocks must not merge into earlier ones. */
  place(chunk: AIMessageChunk): AIMessageChunk {
    const offset = this.#offset;
    const content =
      typeof chunk.content === 'string'
        ? chunk.content
        : chunk.content.map((block) => {
            if (typeof block.index !== 'number') return block;
            const index = block.index + (offset ?? 0);
            this.#nextIndex = Math.max(this.#nextIndex, index + 1);
            return { ...block, index };
          });
    this.#id ??= chunk.id;
    if (offset === undefined) return chunk;
    const tool_call_chunks = chunk.tool_call_chunks?.map((call) => ({
      ...call,
      index: (call.index ?? 0) + offset,
    }));
    return copyLangChainMessage(chunk, { id: this.#id, content, tool_call_chunks });
  }
}

async function* streamAttempt(turn: Turn, notes: readonly string[], attempts: Attempts) {
  const { model, messages, config, exchange, rules } = turn;
  if (notes.length > 0) yield attempts.next();
  const hangUp = new AbortController();
  const signal = config.signal ? AbortSignal.any([config.signal, hangUp.signal]) : hangUp.signal;
  const source = await model.stream(withNotes(messages, notes), { ...unobserved(config), signal });
  async function next() {
    const step = await source.next();
    const usage = step.value?.usage_metadata;
    if (usage) attempts.usage = mergeUsage(attempts.usage, usage);
    return step;
  }
  try {
    const chunks = { [Symbol.asyncIterator]: () => ({ next }) };
    for await (const chunk of guardReplyStream(exchange, chunks, rules))
      yield attempts.place(chunk);
  } finally {
    // Closing the stream waits for its next chunk, so the connection is cut first.
    hangUp.abort();
    await source.return().catch(() => undefined);
  }
}

/** The guarded chunks of the reply. A block throws. */
export async function* streamedReply(turn: Turn): AsyncGenerator<AIMessageChunk> {
  // Nothing could be released early, and only a whole reply reports the usage of a rejected one.
  if (turn.exchange.mayReask) return yield toChunk(await wholeReply(turn));
  const attempts = new Attempts();
  yield* turn.exchange.streamModel((notes) => streamAttempt(turn, notes, attempts));
}
