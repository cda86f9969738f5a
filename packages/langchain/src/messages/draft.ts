import { isRecord } from '@banister/core/internal';
import { messageWith } from '@banister/tools/internal';
import { type AIMessage, AIMessageChunk } from '@langchain/core/messages';
import {
  type Fields,
  isCallBlock,
  KWARG_TEXT_KEYS,
  QUOTE_KEYS,
  textKeyOf,
  withoutCopies,
} from './shapes.js';

export interface Slot<T> {
  readonly value: T;
  set(value: T): void;
}

export interface CallSlot extends Slot<unknown> {
  readonly name: string;
  readonly id: string | undefined;
}

/** An AI message opened for editing. The message itself is never changed. */
export class Draft<Message extends AIMessage | AIMessageChunk> {
  readonly texts: Slot<string>[] = [];
  readonly quotes: Slot<unknown>[] = [];
  readonly calls: CallSlot[] = [];
  readonly #message: Message;
  readonly #body: { content: string | Fields[] };
  readonly #kwargs: Fields;
  readonly #calls;
  readonly #invalidCalls;
  #isEdited: boolean;
  #hasEditedCalls = false;

  /** `isEdited`: the message ends a stream whose earlier chunks were edited. */
  constructor(message: Message, isEdited = false) {
    const { content, additional_kwargs, tool_calls = [], invalid_tool_calls = [] } = message;
    this.#message = message;
    this.#isEdited = isEdited;
    this.#kwargs = { ...additional_kwargs };
    this.#calls = tool_calls.map((call) => ({ ...call }));
    this.#invalidCalls = invalid_tool_calls.map((call) => ({ ...call }));
    this.#body = { content: typeof content === 'string' ? content : content.map(toBlock) };

    this.#addText(this.#body, 'content');
    for (const block of this.#blocks) {
      this.#addText(block, textKeyOf(block));
      for (const key of QUOTE_KEYS) {
        if (Array.isArray(block[key]) && block[key].length > 0)
          this.quotes.push(this.#slot(block, key));
      }
    }
    for (const key of KWARG_TEXT_KEYS) this.#addText(this.#kwargs, key);
    for (const call of [...this.#calls, ...this.#invalidCalls]) this.#addCall(call);
  }

  build(): Message {
    if (!this.#isEdited) return this.#message;
    return messageWith(this.#message, {
      ...this.#body,
      ...withoutCopies(this.#kwargs, this.#message.response_metadata),
      ...(this.#hasEditedCalls && this.#editedCalls()),
    });
  }

  get #blocks(): Fields[] {
    return typeof this.#body.content === 'string' ? [] : this.#body.content;
  }

  #editedCalls() {
    const calls = this.#calls.map((call) => ({
      ...call,
      args: isRecord(call.args) ? call.args : {},
    }));
    // The parser's complaint quotes the arguments.
    const invalid = this.#invalidCalls.map((call) => ({ ...call, error: 'Malformed arguments.' }));
    const serialised = [
      ...calls.map((call) => ({ ...call, args: JSON.stringify(call.args) })),
      ...invalid,
    ];
    return {
      // Providers rebuild these blocks from `tool_calls`.
      ...(this.#blocks.length > 0 && {
        content: this.#blocks.filter((block) => !isCallBlock(block)),
      }),
      tool_calls: calls,
      invalid_tool_calls: invalid,
      // On a chunk these override `tool_calls`.
      ...(AIMessageChunk.isInstance(this.#message) && {
        tool_call_chunks: serialised.map(({ id, name, args }, index) => ({
          type: 'tool_call_chunk',
          id,
          name,
          args,
          index: this.#chunkIndexOf(id) ?? index,
        })),
      }),
    };
  }

  #chunkIndexOf(id: string | undefined): number | undefined {
    const { tool_call_chunks = [] } = this.#message as AIMessageChunk;
    return id === undefined ? undefined : tool_call_chunks.find((chunk) => chunk.id === id)?.index;
  }

  #slot<T>(owner: object, key: string, onEdit?: () => void): Slot<T> {
    const value: T = Reflect.get(owner, key);
    return {
      value,
      set: (edited) => {
        if (edited === value) return;
        Reflect.set(owner, key, edited);
        this.#isEdited = true;
        onEdit?.();
      },
    };
  }

  #addText(owner: Fields, key: string | undefined): void {
    if (key === undefined || typeof owner[key] !== 'string' || owner[key] === '') return;
    this.texts.push(this.#slot(owner, key));
  }

  #addCall(call: { name?: string; id?: string }): void {
    const slot = this.#slot(call, 'args', () => {
      this.#hasEditedCalls = true;
    });
    this.calls.push({ ...slot, name: call.name ?? '', id: call.id });
  }
}

function toBlock(block: Fields | string): Fields {
  return typeof block === 'string' ? { type: 'text', text: block } : { ...block };
}
