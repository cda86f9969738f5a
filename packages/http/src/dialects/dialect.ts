import type { Call } from '../call.js';
import type { Problem } from '../problem.js';
import type { Json } from './protocol.js';
import type { Shape } from './shape.js';
import type { Texts } from './texts.js';

/** What a dialect has to work with while one reply streams. */
export interface Flow {
  readonly call: Call;
  readonly texts: Texts;
  /** Sends an event. `name` is for its `event:` line, if the stream uses those. */
  send(payload: Json | '[DONE]', name?: string): void;
}

/** Guards the events of one streamed reply. A block throws. */
export interface Translator {
  take(event: Json): Promise<void>;
  /** Releases what is still held, because the source has ended. */
  finish(): Promise<void>;
  /** Ends the stream as the provider's own content filter would. `words` may be empty. */
  refuse(words: string): void;
  /** Ends the stream with an error, because it could not be checked. */
  fail(problem: Problem): void;
}

/** How one API writes its replies. */
export interface Dialect {
  /** For a reply that is sent whole. */
  readonly whole: {
    matches(body: Json): boolean;
    readonly shape: Shape;
    /** The same reply with nothing in it. */
    emptied(body: Json): Json;
  };
  /** Whether this event shows that a stream is in the dialect. */
  opens(event: Json): boolean;
  translate(flow: Flow): Translator;
}
