import { type Json, objectOr, stringOr } from '../../body/json.js';
import type { SendEvent } from '../shared/stream-session.js';
import { FILTERED } from './items.js';

const outputText = (text: string) => ({ type: 'output_text', text, annotations: [] });

/** Sends events and remembers what the client has, so that a refusal can end the response properly. */
export class ClientView {
  readonly #send: SendEvent;
  readonly #items = new Map<unknown, Json>();
  /** The text so far of each message that is not done. */
  readonly #partialTexts = new Map<unknown, string>();
  #response: Json = {};
  #sequence: number | undefined;

  constructor(send: SendEvent) {
    this.#send = send;
  }

  send(event: Json): void {
    const { type, response, item, output_index, item_id, delta, sequence_number } = event;
    const at = output_index ?? item_id;
    if (response) this.#response = objectOr(response);
    if (item) this.#items.set(at, objectOr(item));
    if (type === 'response.output_item.done') this.#partialTexts.delete(at);
    if (type === 'response.output_text.delta') {
      this.#partialTexts.set(at, (this.#partialTexts.get(at) ?? '') + stringOr(delta));
    }
    // Events are merged, dropped and added, so they are numbered again.
    if (typeof sequence_number === 'number') this.#sequence ??= sequence_number;
    if (this.#sequence !== undefined) event.sequence_number = this.#sequence++;
    this.#send(event, stringOr(type));
  }

  refuse(words: string): void {
    for (const [at, text] of this.#partialTexts) {
      const item = this.#items.get(at);
      if (item) Object.assign(item, { status: 'incomplete', content: [outputText(text)] });
    }
    if (words) this.#sendMessage(words);
    const response = { ...this.#response, ...FILTERED, output: [...this.#items.values()] };
    this.send({ type: 'response.incomplete', response });
  }

  #sendMessage(words: string): void {
    const item = { id: 'msg_guardrail_refusal', type: 'message', role: 'assistant' };
    const at = { output_index: this.#items.size };
    const inPart = { ...at, item_id: item.id, content_index: 0 };
    const opened = { ...item, status: 'in_progress', content: [] };
    const closed = { ...item, status: 'completed', content: [outputText(words)] };
    this.send({ type: 'response.output_item.added', ...at, item: opened });
    this.send({ type: 'response.content_part.added', ...inPart, part: outputText('') });
    this.send({ type: 'response.output_text.delta', ...inPart, delta: words, logprobs: [] });
    this.send({ type: 'response.output_text.done', ...inPart, text: words, logprobs: [] });
    this.send({ type: 'response.content_part.done', ...inPart, part: outputText(words) });
    this.send({ type: 'response.output_item.done', ...at, item: closed });
  }
}
