import { errorBody, type Problem } from '../problem.js';
import type { Dialect, Flow, Translator } from './dialect.js';
import { guardEvent } from './outgoing.js';
import { content, partShape } from './parts.js';
import { isObject, type Json, objectOr, stringOr } from './protocol.js';
import { metadata, nested, type Shape, streamed, toolCall } from './shape.js';

const MESSAGE: Shape = { content, container: metadata };
const TEXT_KEYS = ['text', 'thinking'];
const STREAMED: Shape = { text: streamed, thinking: streamed };

const EVENT: Shape = {
  message: nested(MESSAGE),
  content_block: nested((block) => ({ ...partShape(block), ...STREAMED })),
  delta: nested(STREAMED, metadata),
};

class AnthropicStream implements Translator {
  readonly #flow: Flow;
  /** The tool calls under way, by block index. Nothing of them has been sent. */
  readonly #calls = new Map<unknown, { start?: Json; json: string }>();
  readonly #openBlocks = new Set<unknown>();
  #blocksSent = 0;
  #outputTokens: unknown = 0;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  async take(event: Json): Promise<void> {
    const { type, index } = event;
    const inner = objectOr(type === 'content_block_start' ? event.content_block : event.delta);
    if (type === 'content_block_start' && stringOr(inner.type).endsWith('tool_use')) {
      this.#calls.set(index, { start: event, json: '' });
      return;
    }
    if (typeof inner.partial_json === 'string') {
      const call = this.#calls.get(index) ?? { json: '' };
      call.json += inner.partial_json;
      this.#calls.set(index, call);
      return;
    }
    this.#outputTokens = objectOr(event.usage).output_tokens ?? this.#outputTokens;
    if (type === 'content_block_stop' || inner.type === 'signature_delta') {
      await this.#flow.texts.closeAll(`${index} `);
      await this.#releaseCall(index);
    } else if (type === 'message_delta' || type === 'message_stop') await this.finish();

    await guardEvent(this.#flow.call, event, EVENT);
    for (const holder of [event.content_block, event.delta].flat().filter(isObject)) {
      for (const key of TEXT_KEYS) {
        const chunk = holder[key];
        if (typeof chunk !== 'string') continue;
        holder[key] = await this.#flow.texts.push(`${index} ${key}`, chunk, (rest) =>
          this.#sendDelta(index, { type: `${key}_delta`, [key]: rest }),
        );
      }
    }
    this.#send(event);
  }

  async finish(): Promise<void> {
    await this.#flow.texts.closeAll();
    for (const index of this.#calls.keys()) await this.#releaseCall(index);
  }

  refuse(words: string): void {
    for (const index of this.#openBlocks) this.#send({ type: 'content_block_stop', index });
    if (words) {
      const index = this.#blocksSent;
      this.#send({ type: 'content_block_start', index, content_block: { type: 'text', text: '' } });
      this.#sendDelta(index, { type: 'text_delta', text: words });
      this.#send({ type: 'content_block_stop', index });
    }
    const delta = { stop_reason: 'refusal', stop_sequence: null };
    this.#send({ type: 'message_delta', delta, usage: { output_tokens: this.#outputTokens } });
    this.#send({ type: 'message_stop' });
  }

  fail(problem: Problem): void {
    this.#send({ type: 'error', error: { type: 'api_error', ...errorBody(problem).error } });
  }

  async #releaseCall(index: unknown): Promise<void> {
    const held = this.#calls.get(index);
    if (!held) return;
    this.#calls.delete(index);
    const { call } = this.#flow;
    const block = objectOr(held.start?.content_block);
    const delta = { type: 'input_json_delta', partial_json: held.json };
    if (held.json !== '') {
      await guardEvent(call, delta, { partial_json: toolCall(block.name, block.id) });
      // The deltas replace whatever input the block starts with.
      delete block.input;
    }
    if (held.start) {
      await guardEvent(call, held.start, { content_block: content });
      block.input ??= {};
      this.#send(held.start);
    }
    if (held.json !== '') this.#sendDelta(index, delta);
  }

  #sendDelta(index: unknown, delta: Json): void {
    this.#send({ type: 'content_block_delta', index, delta });
  }

  #send(event: Json): void {
    if (event.type === 'content_block_start') {
      this.#openBlocks.add(event.index);
      this.#blocksSent++;
    } else if (event.type === 'content_block_stop') this.#openBlocks.delete(event.index);
    this.#flow.send(event, stringOr(event.type));
  }
}

export const anthropic: Dialect = {
  whole: {
    matches: (body) => body.type === 'message' && Array.isArray(body.content),
    shape: MESSAGE,
    emptied: ({ id, type, role, model, usage }) => ({
      ...{ id, type, role, model, usage },
      ...{ content: [], stop_reason: 'refusal', stop_sequence: null },
    }),
  },
  opens: ({ type, message, content_block, delta }) =>
    (type === 'message_start' && isObject(message)) ||
    (type === 'content_block_start' && isObject(content_block)) ||
    (type === 'content_block_delta' && isObject(delta)),
  translate: (flow) => new AnthropicStream(flow),
};
