import { errorBody, type Problem } from '../problem.js';
import type { Dialect, Flow, Translator } from './dialect.js';
import { argumentsShape, isCall, itemShape, RESPONSE } from './openai-responses-shapes.js';
import { guardEvent, guardPieces, type Memo, memoKey } from './outgoing.js';
import { content } from './parts.js';
import { type Json, objectOr, stringOr } from './protocol.js';
import {
  logprobs,
  media,
  metadata,
  nested,
  Reading,
  read,
  type Shape,
  streamed,
  text,
} from './shape.js';

const ARGUMENTS_EVENT = /(?:_arguments|_call_input|_call_code)\.(?:delta|done)$/;
const AUDIO_DELTA = /audio\.delta$/;
const LAST_EVENT = /^response\.(?:completed|incomplete|failed)$/;

const EVENT: Shape = {
  response: nested(RESPONSE),
  item: nested(itemShape),
  part: content,
  annotation: metadata,
  delta: streamed,
  text,
  refusal: text,
  logprobs,
};

const INCOMPLETE = { status: 'incomplete', incomplete_details: { reason: 'content_filter' } };

const itemOf = (event: Json) => event.output_index ?? event.item_id;
const outputText = (words: string) => ({ type: 'output_text', text: words, annotations: [] });

/** The parts of a text are told apart by the event's type, less its `.delta` or `.done`. */
const textKey = (event: Json) =>
  `${itemOf(event)} ${event.content_index ?? event.summary_index} ${stringOr(event.type).replace(/\w+$/, '')}`;

class ResponsesStream implements Translator {
  readonly #flow: Flow;
  /** Closing events repeat the text up to four times; it is guarded once. */
  readonly #memo: Memo = new Map();
  readonly #texts = new Map<string, { first: Json; raw: string; released: string }>();
  /** Tool calls under way. Clients count items, so everything waits behind them, in order. */
  readonly #openCalls = new Set<unknown>();
  readonly #calls = new Map<unknown, { item: Json; delta?: Json }>();
  #waiting: Json[] = [];
  /** What the client has been sent, for an ending of our own. */
  readonly #items = new Map<unknown, Json>();
  #response: Json = {};
  #sequence: number | undefined;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  async take(event: Json): Promise<void> {
    const type = stringOr(event.type);
    const at = itemOf(event);
    if (isCall(objectOr(event.item)) || ARGUMENTS_EVENT.test(type)) {
      const call = this.#calls.get(at) ?? { item: objectOr(event.item) };
      this.#calls.set(at, call);
      if (type === 'response.output_item.done') this.#openCalls.delete(at);
      else this.#openCalls.add(at);
      if (type.endsWith('.delta')) {
        if (call.delta) {
          call.delta.delta = stringOr(call.delta.delta) + stringOr(event.delta);
          return;
        }
        call.delta = event;
      }
    }
    this.#waiting.push(event);
    if (this.#openCalls.size === 0 || LAST_EVENT.test(type)) await this.#release();
  }

  async finish(): Promise<void> {
    await this.#release();
    await this.#closeTexts('');
  }

  refuse(words: string): void {
    for (const { first, released } of this.#texts.values()) {
      const item = this.#items.get(itemOf(first));
      if (item?.type !== 'message') continue;
      item.status = 'incomplete';
      item.content = [item.content ?? [], outputText(released)].flat();
    }
    if (words) this.#sendMessage(words);
    const output = [...this.#items.values()];
    this.#send({
      type: 'response.incomplete',
      response: { ...this.#response, ...INCOMPLETE, output },
    });
  }

  fail(problem: Problem): void {
    const { error } = errorBody(problem);
    this.#send({ type: 'error', code: error.code, message: error.message, param: null, error });
  }

  async #release(): Promise<void> {
    const events = this.#waiting;
    this.#waiting = [];
    // Every call is cleared before the first event of any is sent.
    const cleared = new Set<Json>();
    for (const event of events) {
      const call = this.#calls.get(itemOf(event));
      if (!call) continue;
      const args = argumentsShape(call.item);
      const { pieces } = read(event, { ...EVENT, ...args, delta: args.input }, new Reading());
      const isOpening = event.type === 'response.output_item.added';
      const due = pieces.filter(({ value }) => !isOpening || value !== '');
      await guardPieces(this.#flow.call, due, this.#memo);
      cleared.add(event);
    }
    this.#calls.clear();
    this.#openCalls.clear();
    for (const event of events) {
      if (!cleared.has(event)) await this.#guard(event);
      this.#send(event);
    }
  }

  async #guard(event: Json): Promise<void> {
    const type = stringOr(event.type);
    if (AUDIO_DELTA.test(type)) return guardEvent(this.#flow.call, event, { delta: media });
    if (LAST_EVENT.test(type)) await this.#closeTexts('');
    else if (type === 'response.output_item.done') await this.#closeTexts(`${itemOf(event)} `);
    else if (type.endsWith('_part.done'))
      await this.#closeTexts(textKey(event).replace(/\S+$/, ''));
    else if (type.endsWith('.done')) await this.#closeTexts(textKey(event));
    await guardEvent(this.#flow.call, event, EVENT, this.#memo);
    if (typeof event.delta !== 'string') return;

    const key = textKey(event);
    const state = this.#texts.get(key) ?? { first: event, raw: '', released: '' };
    this.#texts.set(key, state);
    state.raw += event.delta;
    event.delta = await this.#flow.texts.push(key, event.delta, (rest) => {
      state.released += rest;
      this.#send({ ...state.first, delta: rest });
    });
    state.released += event.delta;
  }

  async #closeTexts(prefix: string): Promise<void> {
    for (const [key, state] of this.#texts) {
      if (!key.startsWith(prefix)) continue;
      await this.#flow.texts.close(key);
      this.#memo.set(memoKey({ kind: 'text', value: state.raw }), state.released);
      this.#texts.delete(key);
    }
  }

  #sendMessage(words: string): void {
    const item = { id: 'msg_guardrail_refusal', type: 'message', role: 'assistant' };
    const at = { output_index: this.#items.size };
    const inPart = { ...at, item_id: item.id, content_index: 0 };
    const opened = { ...item, status: 'in_progress', content: [] };
    const closed = { ...item, status: 'completed', content: [outputText(words)] };
    this.#send({ type: 'response.output_item.added', ...at, item: opened });
    this.#send({ type: 'response.content_part.added', ...inPart, part: outputText('') });
    this.#send({ type: 'response.output_text.delta', ...inPart, delta: words, logprobs: [] });
    this.#send({ type: 'response.output_text.done', ...inPart, text: words, logprobs: [] });
    this.#send({ type: 'response.content_part.done', ...inPart, part: outputText(words) });
    this.#send({ type: 'response.output_item.done', ...at, item: closed });
  }

  #send(event: Json): void {
    if (event.response) this.#response = objectOr(event.response);
    if (event.item) this.#items.set(itemOf(event), objectOr(event.item));
    // Events are merged and added, so they are numbered afresh.
    if (typeof event.sequence_number === 'number') this.#sequence ??= event.sequence_number;
    if (this.#sequence !== undefined) event.sequence_number = this.#sequence++;
    this.#flow.send(event, stringOr(event.type));
  }
}

export const openaiResponses: Dialect = {
  whole: {
    matches: (body) => body.object === 'response' && Array.isArray(body.output),
    shape: RESPONSE,
    emptied: ({ id, object, created_at, model, usage }) => ({
      ...{ id, object, created_at, model, usage },
      ...{ ...INCOMPLETE, output: [] },
    }),
  },
  opens: (event) =>
    stringOr(event.type).startsWith('response.') &&
    (event.response !== undefined ||
      itemOf(event) !== undefined ||
      typeof event.delta === 'string'),
  translate: (flow) => new ResponsesStream(flow),
};
