import { isRecord, type Part } from '@banister/core/adapter';
import type { AIMessage, AIMessageChunk } from '@langchain/core/messages';

/** How the calls in a reply are treated. */
export interface CallRules {
  /** The calls are checked again when their tools run, so a denied one stays, with its note. */
  readonly defersCalls?: boolean;
  /** Whether a call to this tool runs nothing, and only carries structured output. */
  readonly isAnswer?: (toolName: string) => boolean;
}

interface Call {
  readonly id?: string;
  readonly name?: string;
  args?: unknown;
}

/**
 * Stands in for a denied call's arguments. The denial travels with the call itself, through any
 * stream or checkpoint, so the tool can never run on the emptied arguments.
 */
const DENIED = 'deniedByGuardrail';

/** The note for a call that was denied before its tool came to run. */
export const denialIn = (args: unknown): string | undefined =>
  isRecord(args) && typeof args[DENIED] === 'string' ? args[DENIED] : undefined;

/** The tool calls of an AI message, opened for editing. Malformed ones are included. */
export class Calls {
  readonly parts: Part[];
  /** The ids of the calls that were changed or removed. */
  readonly editedIds = new Set<unknown>();
  readonly #message: AIMessage | AIMessageChunk;
  readonly #valid: Set<Call>;
  readonly #invalid: Set<Call>;

  constructor(message: AIMessage | AIMessageChunk, rules: CallRules) {
    const { tool_calls = [], invalid_tool_calls = [] } = message;
    this.#message = message;
    this.#valid = new Set(tool_calls.map((call) => ({ ...call })));
    this.#invalid = new Set(invalid_tool_calls.map((call) => ({ ...call })));
    this.parts = [...this.#valid, ...this.#invalid].map((call) => this.#partOf(call, rules));
  }

  /** The fields of a message that has the calls as they are now. */
  fields(): object {
    const valid = [...this.#valid].map((call) => ({
      ...call,
      args: isRecord(call.args) ? call.args : {},
    }));
    // The parser's complaint quotes the arguments.
    const invalid = [...this.#invalid].map((call) => ({ ...call, error: 'Malformed arguments.' }));
    const fields = { tool_calls: valid, invalid_tool_calls: invalid };
    const { tool_call_chunks: chunks } = this.#message as AIMessageChunk;
    if (!chunks) return fields;
    // On a chunk, these override `tool_calls`.
    const serialised = [
      ...valid.map((call) => ({ ...call, args: JSON.stringify(call.args) })),
      ...invalid,
    ];
    const tool_call_chunks = serialised.map(({ id, name, args }, position) => {
      const index = chunks.find((chunk) => id !== undefined && chunk.id === id)?.index ?? position;
      return { type: 'tool_call_chunk', id, name, args, index };
    });
    return { ...fields, tool_call_chunks };
  }

  #partOf(call: Call, { defersCalls, isAnswer }: CallRules): Part {
    const { id, name = '', args } = call;
    const replace = (value: unknown, isWithheld: boolean) => {
      const denied = { [DENIED]: value };
      if (!isWithheld || !defersCalls) call.args = value;
      else call.args = typeof args === 'string' ? JSON.stringify(denied) : denied;
      this.editedIds.add(id);
    };
    if (isAnswer?.(name)) return { kind: 'text', value: args, replace };
    const remove = () => {
      this.#valid.delete(call);
      this.#invalid.delete(call);
      this.editedIds.add(id);
    };
    return { kind: 'toolCall', toolName: name, callId: id, value: args ?? '', replace, remove };
  }
}
