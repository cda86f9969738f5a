import { isObject, type Json, objectOr, objectsIn, stringOr } from '../../body/json.js';
import type { ProtocolCalls, RefusalWords, StreamEvent, StreamJoiner } from '../calls.js';
import { namedByType, nowInSeconds, refusalId, userMessages } from '../shared/call-builders.js';
import { assistantMessage, messageEvents, outputText } from './message-events.js';

/**
 * OpenAI Agents raises an error for a response whose status is `incomplete`. A refusal is therefore
 * `completed`, and only its details say that it was filtered.
 */
const REFUSED = { status: 'completed', incomplete_details: { reason: 'content_filter' } };
const OPENING_EVENT = /^response\.(?:created|queued|in_progress)$/;

const NO_USAGE = {
  input_tokens: 0,
  input_tokens_details: { cached_tokens: 0 },
  output_tokens: 0,
  output_tokens_details: { reasoning_tokens: 0 },
  total_tokens: 0,
};

const emptyResponse = ({ model }: Json) => ({
  id: refusalId('resp_'),
  object: 'response',
  created_at: nowInSeconds(),
  model,
  status: 'in_progress',
  error: null,
  incomplete_details: null,
  output: [],
  usage: NO_USAGE,
});

/** There is a message even if it has no words, since an agent asks again after a reply without one. */
function refusalMessage({ text, wantsJson }: RefusalWords) {
  const part: Json = wantsJson ? { type: 'refusal', refusal: text } : outputText(text);
  return assistantMessage(refusalId('msg_'), part);
}

/** The items of a later attempt follow those that the client has, in the same response. */
class ResponsesJoiner implements StreamJoiner {
  /** The client's items, by their place in the output. */
  readonly #items = new Map<unknown, Json>();
  /** The text so far of each message that is not done. */
  readonly #openTexts = new Map<unknown, string>();
  #earlierItems: Json[] = [];
  #earlierItemCount = 0;
  #response: Json | undefined;
  #nextSequence = 0;

  note({ type, response, item, output_index: place, delta, sequence_number }: Json): void {
    if (isObject(response)) this.#response = response;
    if (isObject(item)) this.#items.set(place, item);
    if (type === 'response.output_item.done') this.#openTexts.delete(place);
    if (type === 'response.output_text.delta') {
      this.#openTexts.set(place, (this.#openTexts.get(place) ?? '') + stringOr(delta));
    }
    if (typeof sequence_number === 'number') this.#nextSequence = sequence_number + 1;
  }

  isOpening({ type, item }: Json): boolean {
    return OPENING_EVENT.test(stringOr(type)) || objectOr(item).type === 'reasoning';
  }

  nextAttempt(): StreamEvent[] {
    const events = this.#closeMessages();
    this.#earlierItemCount = this.#items.size;
    this.#earlierItems = this.#itemsToKeep();
    return this.#numbered(events);
  }

  fit(event: Json): boolean {
    if (this.#response && OPENING_EVENT.test(stringOr(event.type))) return false;
    if (typeof event.output_index === 'number') event.output_index += this.#earlierItemCount;
    if ('sequence_number' in event) event.sequence_number = this.#nextSequence;
    const response = objectOr(event.response);
    // OpenAI's client rejects a stream whose response changes its id.
    if (response.id) response.id = this.#response?.id ?? response.id;
    if (response.output) response.output = [...this.#earlierItems, ...objectsIn(response.output)];
    return true;
  }

  refuse(words: RefusalWords): StreamEvent[] {
    const started = this.#response ?? emptyResponse({});
    const opening = this.#response ? [] : [{ type: 'response.created', response: started }];
    const closing = this.#closeMessages();
    const message = refusalMessage(words);
    const output = [...this.#itemsToKeep(), message];
    const response = { ...started, ...REFUSED, output, usage: started.usage ?? NO_USAGE };
    return this.#numbered([
      ...opening,
      ...closing,
      ...messageEvents(message, this.#items.size),
      { type: 'response.completed', response },
    ]);
  }

  #closeMessages(): Json[] {
    const events = [...this.#openTexts].map(([output_index, text]) => {
      const content = [outputText(text)];
      const item = { ...this.#items.get(output_index), status: 'incomplete', content };
      this.#items.set(output_index, item);
      return { type: 'response.output_item.done', output_index, item };
    });
    this.#openTexts.clear();
    return events;
  }

  /** OpenAI refuses a history that has reasoning without the item that followed it. */
  #itemsToKeep(): Json[] {
    const items = [...this.#items.values()];
    return items.slice(0, items.findLastIndex(({ type }) => type !== 'reasoning') + 1);
  }

  #numbered(events: readonly Json[]): StreamEvent[] {
    return events.map((event) => namedByType({ ...event, sequence_number: this.#nextSequence++ }));
  }
}

export const responsesCalls: ProtocolCalls = {
  withNotes(request, notes) {
    const { input = [], conversation, background } = request;
    // A stored conversation would get the turn twice. A background reply outlives this call.
    if (conversation || background) return undefined;
    const history = typeof input === 'string' ? userMessages([input]) : objectsIn(input);
    return { ...request, input: [...history, ...userMessages(notes)] };
  },
  refusal: (request, words) => ({
    ...emptyResponse(request),
    ...REFUSED,
    output: [refusalMessage(words)],
  }),
  refusalEvents(request, words) {
    const joiner = new ResponsesJoiner();
    const created = {
      type: 'response.created',
      response: emptyResponse(request),
      sequence_number: 0,
    };
    joiner.note(created);
    return [namedByType(created), ...joiner.refuse(words)];
  },
  joinStreams: () => new ResponsesJoiner(),
};
