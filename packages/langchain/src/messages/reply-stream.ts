import { compact, type Exchange } from '@banister/core/internal';
import {
  type AIMessage,
  AIMessageChunk,
  type AIMessageChunkFields,
} from '@langchain/core/messages';
import { type CallCheck, guardReply } from './reply.js';
import { type Fields, isCallBlock, KWARG_TEXT_KEYS, omit } from './shapes.js';
import { StreamedTexts } from './streamed-texts.js';

type Reply = AIMessage | AIMessageChunk;

/** Metadata that says how to read a chunk, so every chunk needs it. */
const FORMAT_KEYS = ['model_provider', 'output_version'];

/** A model that cannot stream gives one whole message. */
export function toChunk(message: Reply): AIMessageChunk {
  if (AIMessageChunk.isInstance(message)) return message;
  const { id, name, content, additional_kwargs, response_metadata, usage_metadata } = message;
  const { tool_calls = [], invalid_tool_calls = [] } = message;
  const calls = [
    ...tool_calls.map((call) => ({ ...call, args: JSON.stringify(call.args) })),
    ...invalid_tool_calls,
  ];
  return new AIMessageChunk({
    ...{ id, name, content, additional_kwargs, response_metadata, usage_metadata },
    tool_call_chunks: calls.map(({ id, name, args }, index) => ({ id, name, args, index })),
  });
}

/**
 * Guards one streamed reply. Texts flow, each through its own gate. Tool calls and metadata, which
 * may repeat the text, wait for a last chunk.
 */
class ReplyStream {
  readonly #exchange: Exchange;
  readonly #texts: StreamedTexts;
  readonly #callIndexes = new Set<unknown>();
  #held: AIMessageChunk | undefined;
  #envelope: Fields = {};

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
    this.#texts = new StreamedTexts(exchange);
  }

  async push(chunk: AIMessageChunk): Promise<AIMessageChunk | undefined> {
    const { id, name, content, additional_kwargs: kwargs, response_metadata: metadata } = chunk;
    const format = Object.entries(metadata).filter(([key]) => FORMAT_KEYS.includes(key));
    this.#envelope = {
      ...this.#envelope,
      ...compact({ id, name }),
      ...(format.length > 0 && { response_metadata: Object.fromEntries(format) }),
    };

    const blocks = typeof content === 'string' ? [] : (content as Fields[]);
    const callBlocks = blocks.filter((block) => this.#isPartOfCall(block));
    const textKeys = KWARG_TEXT_KEYS.filter((key) => typeof kwargs[key] === 'string');
    this.#hold(chunk, callBlocks, omit(kwargs, textKeys));

    const additional_kwargs: Fields = {};
    for (const key of textKeys) {
      const text = await this.#texts.pushKwarg(key, kwargs[key] as string);
      if (text !== '') additional_kwargs[key] = text;
    }
    const released =
      typeof content === 'string'
        ? await this.#texts.pushContent(content)
        : await this.#releaseBlocks(blocks.filter((block) => !callBlocks.includes(block)));
    if (released.length === 0 && Object.keys(additional_kwargs).length === 0) return undefined;
    return this.#chunk({ content: released, additional_kwargs });
  }

  async *end(checkCall: CallCheck): AsyncGenerator<AIMessageChunk> {
    yield* (await this.#texts.end()).map((fields) => this.#chunk(fields));
    const { isEdited } = this.#texts;
    if (this.#held) yield await guardReply(this.#exchange, this.#held, checkCall, isEdited);
  }

  cancel(): void {
    this.#texts.cancel();
  }

  /** Anthropic streams a call's arguments in further blocks under the call's index. */
  #isPartOfCall(block: Fields): boolean {
    if (!isCallBlock(block)) {
      return block.type === 'input_json_delta' && this.#callIndexes.has(block.index);
    }
    this.#callIndexes.add(block.index);
    return true;
  }

  #hold(chunk: AIMessageChunk, callBlocks: Fields[], additional_kwargs: Fields): void {
    const { id, response_metadata, usage_metadata, tool_call_chunks = [] } = chunk;
    const rest = new AIMessageChunk({
      ...{ id, additional_kwargs, response_metadata, usage_metadata },
      content: callBlocks.length > 0 ? callBlocks : '',
      ...(tool_call_chunks.length > 0 ? { tool_call_chunks } : { tool_calls: chunk.tool_calls }),
    } as AIMessageChunkFields);
    this.#held = this.#held ? this.#held.concat(rest) : rest;
  }

  async #releaseBlocks(blocks: Fields[]): Promise<Fields[]> {
    const released: Fields[] = [];
    for (const block of blocks) {
      const guarded = await this.#texts.pushBlock(block);
      if (guarded) released.push(guarded);
    }
    return released;
  }

  #chunk(fields: Fields): AIMessageChunk {
    return new AIMessageChunk({ content: '', ...this.#envelope, ...fields });
  }
}

export async function* guardReplyStream(
  exchange: Exchange,
  chunks: AsyncIterable<Reply>,
  checkCall: CallCheck,
): AsyncGenerator<AIMessageChunk> {
  const stream = new ReplyStream(exchange);
  try {
    for await (const chunk of chunks) {
      const released = await stream.push(toChunk(chunk));
      if (released) yield released;
    }
    yield* stream.end(checkCall);
  } finally {
    stream.cancel();
  }
}
