import { isObject, type Json, objectOr, objectsIn, stringOr } from '../../body/json.js';
import { errorBody, type Problem } from '../../problem.js';
import type { EventGuard } from '../protocol.js';
import { content } from '../shared/content.js';
import { Repeats } from '../shared/repeats.js';
import {
  citations,
  ignored,
  logprobs,
  media,
  nested,
  type Shape,
  streamed,
  text,
} from '../shared/shape.js';
import type { StreamSession } from '../shared/stream-session.js';
import { ClientView } from './client-view.js';
import { isCallItem, isProviderCall, isResultItem, items, RESPONSE_FIELDS } from './items.js';
import { fragmentKindOf, ToolItem } from './tool-item.js';

const LAST_EVENT = /^response\.(?:completed|incomplete|failed)$/;
/** These calls take seconds, and the app shows their progress, so their first events do not wait. */
const SHOWS_PROGRESS = /^(?:web_search|file_search|image_generation)_call$/;

const EVENT: Shape = {
  response: nested({ ...RESPONSE_FIELDS, output: ignored }),
  item: items,
  part: content,
  delta: streamed,
  text,
  refusal: text,
  logprobs,
};

const placeOf = (event: Json) => event.output_index ?? event.item_id;

/** The key of a text: its item, its part, and the event's type without `.delta` or `.done`. */
const textKey = (event: Json) =>
  `${placeOf(event)} ${event.content_index ?? event.summary_index} ${stringOr(event.type).replace(/\w+$/, '')}`;

const isToolItem = (item: Json) => isCallItem(item) || isResultItem(item);

export class ResponsesEventGuard implements EventGuard {
  readonly #session: StreamSession;
  readonly #client: ClientView;
  /** Closing events repeat a text up to four times, and it is guarded once. */
  readonly #repeats = new Repeats();
  readonly #texts = new Map<string, { written: string; released: string }>();
  /** Every call and result so far, by its place in the output, and those that are not yet judged. */
  readonly #toolItems = new Map<unknown, ToolItem>();
  readonly #unjudged = new Set<ToolItem>();
  readonly #placesById = new Map<unknown, unknown>();
  /** Clients count items, so events wait in order behind a tool item that has not been judged. */
  #waiting: { event: Json; tool?: ToolItem }[] = [];
  /** A call that the app would run is judged at the end of the reply. */
  #hasLocalCall = false;
  readonly #removedPlaces = new Set<number>();

  constructor(session: StreamSession) {
    this.#session = session;
    this.#client = new ClientView(session.send);
  }

  async take(event: Json): Promise<void> {
    const type = stringOr(event.type);
    const item = objectOr(event.item);
    if (item.id !== undefined) this.#placesById.set(item.id, placeOf(event));
    const place = event.output_index ?? this.#placesById.get(event.item_id) ?? event.item_id;
    if (isObject(event.response)) await this.#takeResponse(event, event.response);
    else if (SHOWS_PROGRESS.test(stringOr(item.type))) await this.#takeProgress(place, event, item);
    else if (this.#toolItems.has(place) || isToolItem(item) || fragmentKindOf(event)) {
      await this.#takeToolEvent(place, event);
    } else if (isObject(event.annotation)) await this.#takeAnnotation(event);
    else await this.#takeTextEvent(event);
    if (LAST_EVENT.test(type) || (!this.#hasLocalCall && this.#unjudged.size === 0))
      this.#release();
  }

  async finish(): Promise<void> {
    await this.#judgeAll();
    this.#release();
  }

  refuse(words: string): void {
    this.#client.refuse(words);
  }

  fail(problem: Problem): void {
    const { error } = errorBody(problem);
    const { code, message } = error;
    this.#client.send({ type: 'error', code, message, param: null, error });
  }

  async #takeToolEvent(place: unknown, event: Json): Promise<void> {
    let tool = this.#toolItems.get(place);
    const startsAnother = tool && !this.#unjudged.has(tool) && isObject(event.item);
    if (!tool || startsAnother) {
      tool = new ToolItem();
      this.#toolItems.set(place, tool);
      this.#unjudged.add(tool);
    }
    tool.add(event);
    this.#waiting.push({ event, tool });
    if (event.type === 'response.output_item.done') await this.#judge(tool);
  }

  async #judge(tool: ToolItem, finished?: Json): Promise<void> {
    if (!this.#unjudged.delete(tool)) return;
    const item = tool.assemble(finished);
    this.#hasLocalCall ||= isCallItem(item) && !isProviderCall(item);
    await this.#session.check({ kept: tool.kept }, { kept: items });
  }

  async #judgeAll(): Promise<void> {
    await this.#closeTexts('');
    for (const tool of this.#unjudged) await this.#judge(tool);
    await this.#session.checkCalls();
    this.#hasLocalCall = false;
  }

  /** The client already has a place for this call, so a denied one ends as failed and empty. */
  async #takeProgress(place: unknown, event: Json, item: Json): Promise<void> {
    const { id, type, status } = item;
    if (event.type === 'response.output_item.done') {
      const tool = new ToolItem();
      this.#toolItems.set(place, tool);
      this.#unjudged.add(tool);
      await this.#judge(tool, item);
      if (tool.kept.length === 0) tool.kept.push({ id, type, status: 'failed' });
      event.item = tool.kept[0];
    } else event.item = { id, type, status };
    await this.#session.check(event, { item: ignored });
    this.#waiting.push({ event });
  }

  /** A response repeats its items. Those that were judged already take the outcome that they had. */
  async #takeResponse(event: Json, response: Json): Promise<void> {
    const isLast = LAST_EVENT.test(stringOr(event.type));
    if (isLast) await this.#closeTexts('');
    const outputs: Json[][] = [];
    for (const [index, item] of objectsIn(response.output).entries()) {
      const tool = isToolItem(item) && this.#toolItems.get(this.#placesById.get(item.id) ?? index);
      const kept = tool ? tool.kept : [item];
      if (!tool) await this.#session.check({ kept }, { kept: items }, this.#repeats);
      else if (isLast) await this.#judge(tool, item);
      outputs.push(kept);
    }
    await this.#session.check(event, EVENT, this.#repeats);
    if (isLast || outputs.length > 0) await this.#judgeAll();
    if (response.output) response.output = outputs.flat();
    this.#waiting.push({ event });
  }

  async #takeAnnotation(event: Json): Promise<void> {
    const kept = [event.annotation];
    await this.#session.check({ kept }, { kept: citations }, this.#repeats);
    await this.#session.check(event, { annotation: ignored });
    if (kept.length > 0) this.#waiting.push({ event });
  }

  async #takeTextEvent(event: Json): Promise<void> {
    const type = stringOr(event.type);
    const isAudio = type.endsWith('audio.delta');
    if (type === 'response.output_item.done') await this.#closeTexts(`${placeOf(event)} `);
    else if (type.endsWith('_part.done'))
      await this.#closeTexts(textKey(event).replace(/\S+$/, ''));
    else if (type.endsWith('.done')) await this.#closeTexts(textKey(event));
    await this.#session.check(event, isAudio ? { delta: media } : EVENT, this.#repeats);
    if (typeof event.delta === 'string' && !isAudio) await this.#pushText(event, event.delta);
    this.#waiting.push({ event });
  }

  async #pushText(event: Json, chunk: string): Promise<void> {
    const key = textKey(event);
    const state = this.#texts.get(key) ?? { written: '', released: '' };
    this.#texts.set(key, state);
    state.written += chunk;
    const kind = key.includes('reasoning') ? 'reasoning' : 'text';
    const envelope = { ...event };
    event.delta = await this.#session.pushText(key, kind, chunk, (rest) => {
      state.released += rest;
      this.#waiting.push({ event: { ...envelope, delta: rest } });
    });
    state.released += event.delta;
  }

  async #closeTexts(prefix: string): Promise<void> {
    for (const [key, state] of this.#texts) {
      if (!key.startsWith(prefix)) continue;
      await this.#session.closeText(key);
      this.#repeats.noteText(state.written, state.released);
      this.#texts.delete(key);
    }
  }

  /** Clients use `output_index` as a place in a list, so later items move up past a removed one. */
  #release(): void {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const { event: original, tool } of waiting) {
      const place = original.output_index;
      const event = tool ? tool.rewrite(original) : original;
      if (tool?.kept.length === 0) this.#removedPlaces.add(Number(place));
      if (!event) continue;
      if (typeof place === 'number' && this.#removedPlaces.size > 0) {
        event.output_index = place - [...this.#removedPlaces].filter((at) => at < place).length;
      }
      this.#client.send(event);
    }
  }
}
