import type { MaybePromise, ReplyStream, StreamedText } from '@banister/core/adapter';
import type { Json } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { BodyParts } from './body-parts.js';
import type { Repeats } from './repeats.js';
import { readObject, type Shape } from './shape.js';

export type TextKind = 'text' | 'reasoning';

/** Sends an event to the client. `name` is for its `event:` line, if the stream uses those. */
export type SendEvent = (payload: Json | '[DONE]', name?: string) => void;

/** Connects a protocol's events to the exchange's reply stream, for one streamed reply. */
export class StreamSession {
  readonly send: SendEvent;
  readonly #reply: ReplyStream;
  readonly #protocols: readonly Protocol[];
  readonly #texts = new Map<string, { text: StreamedText; sendRest: (rest: string) => void }>();

  constructor(reply: ReplyStream, protocols: readonly Protocol[], send: SendEvent) {
    this.#reply = reply;
    this.#protocols = protocols;
    this.send = send;
  }

  /**
   * Guards an event in place. Calls that the app would run are only noted: they are edited or
   * removed by `checkCalls`, so their events must be held until then.
   */
  async check(event: Json, shape: Shape, repeats?: Repeats): Promise<void> {
    const body = new BodyParts('reply', this.#protocols);
    readObject(event, shape, body);
    // Log probabilities would run ahead of the text that is held back.
    for (const erase of body.erasers) erase();
    const parts = repeats ? body.parts.flatMap((part) => repeats.resolve(part)) : body.parts;
    if (parts.length > 0) await this.#reply.add(parts);
    repeats?.noteRestAsClean();
  }

  /** Judges the calls that `check` has noted, together. */
  checkCalls(): Promise<void> {
    return this.#reply.end();
  }

  /** Adds a chunk to a text, and gives what may be released. `sendRest` is for `closeText`. */
  pushText(
    key: string,
    kind: TextKind,
    chunk: string,
    sendRest: (rest: string) => void,
  ): MaybePromise<string> {
    let open = this.#texts.get(key);
    if (!open) {
      open = { text: this.#reply.openText(kind), sendRest };
      this.#texts.set(key, open);
    }
    return open.text.push(chunk);
  }

  /** Ends a text and sends what was held back. Tells whether the text was edited. */
  async closeText(key: string, sendRest?: (rest: string) => void): Promise<boolean> {
    const open = this.#texts.get(key);
    if (!open) return false;
    const rest = await open.text.end();
    this.#texts.delete(key);
    if (rest !== '') (sendRest ?? open.sendRest)(rest);
    return open.text.isEdited;
  }

  /** Ends every text whose key starts with `prefix`. Tells whether any was edited. */
  async closeTexts(prefix = ''): Promise<boolean> {
    let isEdited = false;
    for (const key of this.#texts.keys()) {
      if (key.startsWith(prefix) && (await this.closeText(key))) isEdited = true;
    }
    return isEdited;
  }

  cancel(): void {
    this.#reply.cancel();
    this.#texts.clear();
  }
}
