import { type Json, objectOr, stringOr } from '../../body/json.js';
import type { SendEvent } from '../shared/stream-session.js';
import { FILTERED } from './items.js';
import { assistantMessage, messageEvents, outputText } from './message-events.js';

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
    const message = assistantMessage('msg_guardrail_refusal', outputText(words));
    for (const event of messageEvents(message, this.#items.size)) this.send(event);
  }
}
