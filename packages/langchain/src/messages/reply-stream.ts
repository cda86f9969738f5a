import { compact, type Exchange, type ReplyStream } from '@banister/core/adapter';
import { langChainProviderTools } from '@banister/tools';
import { AIMessageChunk, type AIMessageChunkFields } from '@langchain/core/messages';
import { type Fields, isCallBlock, KWARG_TEXTS, omit } from './blocks.js';
import { Draft } from './draft.js';
import type { Reply, ReplyRules } from './reply.js';
import { editsIn, withReport } from './report.js';
import { StreamedTexts } from './streamed-texts.js';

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

const joined = (earlier: AIMessageChunk | undefined, later: AIMessageChunk) =>
  earlier ? earlier.concat(later) : later;

/**
 * Guards the chunks of one reply. Texts flow. What a provider's own tool did is released once it is
 * whole. The app's calls and the metadata, which may repeat the text, wait for a last chunk.
 */
class ChunkGuard {
  readonly #reply: ReplyStream;
  readonly #rules: ReplyRules;
  readonly #texts: StreamedTexts;
  /** Who runs the call at each block index. Anthropic streams arguments in further blocks. */
  readonly #callers = new Map<unknown, 'app' | 'provider'>();
  #providerTraffic: AIMessageChunk | undefined;
  #last: AIMessageChunk | undefined;
  #envelope: Fields = {};

  constructor(reply: ReplyStream, rules: ReplyRules) {
    this.#reply = reply;
    this.#rules = rules;
    this.#texts = new StreamedTexts(reply);
  }

  async *push(chunk: AIMessageChunk): AsyncGenerator<AIMessageChunk> {
    const { content, additional_kwargs: kwargs } = chunk;
    this.#noteEnvelope(chunk);
    const blocks = typeof content === 'string' ? [] : (content as Fields[]);
    const callers = blocks.map((block) => this.#callerOf(block));
    const blocksOf = (caller?: string) => blocks.filter((_, index) => callers[index] === caller);
    const textKeys = Object.keys(KWARG_TEXTS).filter((key) => typeof kwargs[key] === 'string');
    this.#hold(chunk, blocksOf('app'), blocksOf('provider'), omit(kwargs, textKeys));

    const flowing = typeof content === 'string' ? content : blocksOf(undefined);
    if (flowing.length > 0 && this.#providerTraffic) yield* this.#releaseProviderTraffic();
    const additional_kwargs: Fields = {};
    for (const key of textKeys) {
      const text = await this.#texts.pushKwarg(key, kwargs[key] as string);
      if (text !== '') additional_kwargs[key] = text;
    }
    const released =
      typeof flowing === 'string'
        ? await this.#texts.pushContent(flowing)
        : await this.#releaseBlocks(flowing);
    if (released.length > 0 || Object.keys(additional_kwargs).length > 0) {
      yield this.#chunk({ content: released, additional_kwargs });
    }
  }

  /** Yields what was held back, and returns the last chunk. */
  async *end(): AsyncGenerator<AIMessageChunk, AIMessageChunk | undefined> {
    yield* (await this.#texts.end()).map((fields) => this.#chunk(fields));
    yield* this.#releaseProviderTraffic();
    if (!this.#last) return undefined;
    const draft = new Draft(this.#last, this.#rules);
    await this.#reply.add(draft.parts);
    await this.#reply.end();
    return draft.build(this.#reply.isEdited);
  }

  /** With standard content blocks, LangChain cannot read a chunk whose content is a string. */
  get #noContent(): [] | '' {
    return (this.#envelope.response_metadata as Fields | undefined)?.output_version === 'v1'
      ? []
      : '';
  }

  #noteEnvelope({ id, name, response_metadata }: AIMessageChunk): void {
    const format = Object.entries(response_metadata).filter(([key]) => FORMAT_KEYS.includes(key));
    this.#envelope = {
      ...this.#envelope,
      ...compact({ id, name }),
      ...(format.length > 0 && { response_metadata: Object.fromEntries(format) }),
    };
  }

  #callerOf(block: Fields): 'app' | 'provider' | undefined {
    if (block.type === 'input_json_delta') return this.#callers.get(block.index) ?? 'app';
    if (block.type === 'text') return undefined;
    const isProviders = langChainProviderTools({ content: [block] }).length > 0;
    const caller = isCallBlock(block) ? 'app' : isProviders ? 'provider' : undefined;
    if (caller && block.index !== undefined) this.#callers.set(block.index, caller);
    return caller;
  }

  #hold(
    chunk: AIMessageChunk,
    callBlocks: Fields[],
    providerBlocks: Fields[],
    kwargs: Fields,
  ): void {
    const { id, response_metadata, usage_metadata, tool_call_chunks = [] } = chunk;
    // An item with a `call_id` is for the app to run, or repeats a call that is.
    const items: Fields[] = Array.isArray(kwargs.tool_outputs) ? kwargs.tool_outputs : [];
    const providerItems = items.filter(({ call_id }) => !call_id);
    const appItems = items.filter(({ call_id }) => call_id);
    const outputs = (tool_outputs: Fields[]) => (tool_outputs.length > 0 ? { tool_outputs } : {});
    if (providerBlocks.length + providerItems.length > 0) {
      const traffic = this.#chunk({
        content: providerBlocks.length > 0 ? providerBlocks : '',
        additional_kwargs: outputs(providerItems),
      });
      this.#providerTraffic = joined(this.#providerTraffic, traffic);
    }
    // ChatAnthropic repeats the arguments of a provider's call as nameless pieces of an app's call.
    const ownChunks = tool_call_chunks.filter(
      ({ index, name }) => name || this.#callers.get(index) !== 'provider',
    );
    const rest = new AIMessageChunk({
      ...{ id, response_metadata, usage_metadata },
      additional_kwargs: { ...omit(kwargs, ['tool_outputs']), ...outputs(appItems) },
      content: callBlocks.length > 0 ? callBlocks : this.#noContent,
      ...(tool_call_chunks.length > 0
        ? { tool_call_chunks: ownChunks }
        : { tool_calls: chunk.tool_calls }),
    } as AIMessageChunkFields);
    this.#last = joined(this.#last, rest);
  }

  async *#releaseProviderTraffic(): AsyncGenerator<AIMessageChunk> {
    if (!this.#providerTraffic) return;
    const draft = new Draft(this.#providerTraffic);
    this.#providerTraffic = undefined;
    await this.#reply.add(draft.parts);
    yield draft.build();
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
    return new AIMessageChunk({
      ...this.#envelope,
      ...fields,
      content: fields.content || this.#noContent,
    } as AIMessageChunkFields);
  }
}

/** Guards a stream of message chunks. A block throws. */
export async function* guardReplyStream(
  exchange: Exchange,
  chunks: AsyncIterable<Reply>,
  rules: ReplyRules = {},
): AsyncGenerator<AIMessageChunk> {
  const earlier = exchange.findings.length;
  const reply = exchange.openReply(rules);
  const guard = new ChunkGuard(reply, rules);
  try {
    for await (const chunk of chunks) yield* guard.push(toChunk(chunk));
    const last = yield* guard.end();
    const edits = editsIn(exchange.findings.slice(earlier));
    if (last) yield withReport(last, { edits, hasHiddenHistory: rules.hasHiddenHistory });
  } finally {
    reply.cancel();
  }
}

/** Guards a stream of strings, which are one text. A block throws. */
export async function* guardTextStream(
  exchange: Exchange,
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  const text = exchange.openReply().openText();
  try {
    for await (const chunk of chunks) {
      const released = await text.push(chunk);
      if (released !== '') yield released;
    }
    const tail = await text.end();
    if (tail !== '') yield tail;
  } finally {
    text.cancel();
  }
}
