import type { Problem } from '../problem.js';
import type { Dialect, Flow, Translator } from './dialect.js';
import { guardEvent } from './outgoing.js';
import { content, partShape } from './parts.js';
import { type Json, stringOr } from './protocol.js';
import { metadata, type Shape, streamed } from './shape.js';

const TEXT_EVENT = /^(text|reasoning)-(start|delta|end)$/;
const DELTA: Shape = { delta: streamed, providerMetadata: metadata };
const REFUSAL_ID = 'guardrail-refusal';

class UiStream implements Translator {
  readonly #flow: Flow;
  /** For each part that is open at the client, the event that would end it. */
  readonly #endings = new Map<string, Json>();
  /** The start of each tool call whose input is not whole yet. */
  readonly #starts = new Map<unknown, Json>();

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  async take(event: Json): Promise<void> {
    const { call, send } = this.#flow;
    const { type, toolCallId } = event;
    const [, kind, phase] = TEXT_EVENT.exec(stringOr(type)) ?? [];
    if (kind) return this.#takeText(event, kind, phase);
    // The event that ends a call repeats all of its input.
    if (type === 'tool-input-delta') return;
    if (type === 'finish-step' || type === 'finish' || type === 'abort') await this.finish();
    await guardEvent(call, event, partShape(event));
    if (type === 'tool-input-start') {
      this.#starts.set(toolCallId, event);
      return;
    }
    const start = this.#starts.get(toolCallId);
    this.#starts.delete(toolCallId);
    if (start) send(start);
    send(event);
  }

  finish(): Promise<void> {
    return this.#flow.texts.closeAll();
  }

  refuse(words: string): void {
    const { send } = this.#flow;
    for (const ending of this.#endings.values()) send(ending);
    if (words) {
      send({ type: 'text-start', id: REFUSAL_ID });
      send({ type: 'text-delta', id: REFUSAL_ID, delta: words });
      send({ type: 'text-end', id: REFUSAL_ID });
    }
    send({ type: 'finish', finishReason: 'content-filter' });
    send('[DONE]');
  }

  fail({ message }: Problem): void {
    const { send } = this.#flow;
    for (const ending of this.#endings.values()) send(ending);
    send({ type: 'error', errorText: message });
    send('[DONE]');
  }

  async #takeText(event: Json, kind: string, phase: string | undefined): Promise<void> {
    const { call, texts, send } = this.#flow;
    const { id, delta } = event;
    const key = `${kind} ${id}`;
    await guardEvent(call, event, DELTA);
    if (typeof delta === 'string') {
      const sendRest = (rest: string) => send({ type: `${kind}-delta`, id, delta: rest });
      event.delta = await texts.push(key, delta, sendRest);
    }
    if (phase === 'start') this.#endings.set(key, { type: `${kind}-end`, id });
    if (phase === 'end') {
      await texts.close(key);
      this.#endings.delete(key);
    }
    send(event);
  }
}

export const uiMessages: Dialect = {
  whole: {
    matches: ({ role, parts }) => role === 'assistant' && Array.isArray(parts),
    shape: { parts: content },
    emptied: ({ id, role }) => ({ id, role, parts: [] }),
  },
  opens: ({ type, delta, toolCallId }) =>
    (/^(?:text|reasoning)-delta$/.test(stringOr(type)) && typeof delta === 'string') ||
    (stringOr(type).startsWith('tool-input-') && typeof toolCallId === 'string'),
  translate: (flow) => new UiStream(flow),
};
