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
  readonly #joiner: StreamJoiner;
  readonly #framing = sseFraming();
  #attempt: object | undefined;
  #isLaterAttempt = false;

  constructor(joiner: StreamJoiner) {
    this.#joiner = joiner;
  }

  /** Takes whole events of an attempt, and gives the text to send. */
  take(attempt: object, text: string): string {
    const isNext = this.#attempt !== undefined && this.#attempt !== attempt;
    this.#attempt = attempt;
    this.#isLaterAttempt ||= isNext;
    const frames = this.#framing.read(text, false);
    if (!this.#isLaterAttempt) {
      for (const { data } of frames) {
        const event = parseEvent(data, JSON.parse);
        if (event) this.#joiner.note(event);
      }
      return text;
    }
    let output = isNext ? this.#write(this.#joiner.nextAttempt()) : '';
    for (const frame of frames) {
      const event = parseEvent(frame.data, parseJson);
      if (event && !this.#joiner.fit(event)) continue;
      if (event) this.#joiner.note(event);
      output += this.#framing.write(event ? { ...frame, data: stringifyJson(event) } : frame);
    }
    return output;
  }

  /** The ending for a block, if this protocol's clients need another than its usual one. */
  refuse(words: RefusalWords): string | undefined {
    const events = this.#joiner.refuse?.(words);
    return events && writeEvents(events);
  }

  #write(events: readonly StreamEvent[]): string {
    for (const { data } of events) if (data !== '[DONE]') this.#joiner.note(data);
    return writeEvents(events);
  }
}
