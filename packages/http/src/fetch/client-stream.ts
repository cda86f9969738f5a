import { parseJson, stringifyJson } from '@banister/core/adapter';
import { isObject } from '../body/json.js';
import type { RefusalWords, StreamEvent, StreamJoiner } from '../protocols/calls.js';
import { sseFraming } from '../reply/frames.js';

export const writeEvents = (events: readonly StreamEvent[]): string => {
  const { write } = sseFraming();
  const dataOf = ({ data }: StreamEvent) => (data === '[DONE]' ? data : stringifyJson(data));
  return events
    .map((event) => write({ name: event.name, data: dataOf(event), lines: [] }))
    .join('');
};

function parseEvent(data: string | undefined, parse: (text: string) => unknown) {
  try {
    const event = data?.startsWith('{') ? parse(data) : undefined;
    return isObject(event) ? event : undefined;
  } catch {
    return undefined;
  }
}

/** The guarded events of every attempt, as the one stream that the client reads. */
export class ClientStream {
  readonly #createJoiner: () => StreamJoiner;
  readonly #framing = sseFraming();
  #joiner: StreamJoiner;
  #attempt: object | undefined;
  #isLaterAttempt = false;
  /** The events that wait for the first output. It is `undefined` once nothing waits any more. */
  #opening: string | undefined;

  /** `mayGoOn`: a denied call may bring another attempt, so the opening events are worth holding. */
  constructor(createJoiner: () => StreamJoiner, mayGoOn: boolean) {
    this.#createJoiner = createJoiner;
    this.#joiner = createJoiner();
    this.#opening = mayGoOn && this.#joiner.isOpening ? '' : undefined;
  }

  /** Takes whole events of an attempt, and gives the text to send. */
  take(attempt: object, text: string): string {
    const isNext = this.#attempt !== undefined && this.#attempt !== attempt;
    this.#attempt = attempt;
    if (isNext && this.#opening !== undefined) {
      // The client has had nothing, so this attempt takes the place of the last.
      this.#joiner = this.#createJoiner();
      this.#opening = '';
    } else if (isNext) {
      this.#isLaterAttempt = true;
      return this.#write(this.#joiner.nextAttempt()) + this.#fit(text);
    }
    return this.#isLaterAttempt ? this.#fit(text) : this.#pass(text);
  }

  /** Gives the opening events, if they are still waiting. */
  release(): string {
    const opening = this.#opening ?? '';
    this.#opening = undefined;
    return opening;
  }

  /** The ending for a block, if this protocol's clients need another than its usual one. */
  refuse(words: RefusalWords): string | undefined {
    const events = this.#joiner.refuse?.(words);
    return events && this.release() + writeEvents(events);
  }

  #pass(text: string): string {
    let mayWait = this.#opening !== undefined;
    for (const { data } of this.#framing.read(text, false)) {
      const event = parseEvent(data, JSON.parse);
      if (event) this.#joiner.note(event);
      mayWait &&= event !== undefined && this.#joiner.isOpening?.(event) === true;
    }
    if (!mayWait) return this.release() + text;
    this.#opening += text;
    return '';
  }

  #fit(text: string): string {
    let output = '';
    for (const frame of this.#framing.read(text, false)) {
      const event = parseEvent(frame.data, (data) => parseJson(data)?.value);
      if (event && !this.#joiner.fit(event)) continue;
      if (event) this.#joiner.note(event);
      output += this.#framing.write(event ? { ...frame, data: stringifyJson(event) } : frame);
    }
    return output;
  }

  #write(events: readonly StreamEvent[]): string {
    for (const { data } of events) if (data !== '[DONE]') this.#joiner.note(data);
    return writeEvents(events);
  }
}
