// What a protocol adds for the adapters that make the model call themselves.
import type { Json } from '../body/json.js';

/** A server-sent event. `name` is for its `event:` line. */
export interface StreamEvent {
  readonly data: Json | '[DONE]';
  readonly name?: string | undefined;
}

/** What the user is told in place of an answer. */
export interface RefusalWords {
  /** It is empty if the guard's policy is to say nothing. */
  readonly text: string;
  /** The request asked for structured output, so the words must not pass for the answer. */
  readonly wantsJson: boolean;
}

/** Makes the guarded streams of several attempts look like one reply to the client. */
export interface StreamJoiner {
  /** Sees each event that the client gets, so that the next attempt can follow on from it. */
  note(event: Json): void;
  /** Starts the next attempt, and gives the events that close what the last one left open. */
  nextAttempt(): StreamEvent[];
  /** Fits an event of a later attempt into the stream, in place. Gives `false` to drop it. */
  fit(event: Json): boolean;
  /**
   * Whether this event only opens the stream, and should wait for the first output. If another
   * attempt comes first, the client then gets that one's opening, with that one's id.
   */
  isOpening?(event: Json): boolean;
  /** Gives what to send in place of the ending of a blocked stream, if clients need another one. */
  refuse?(words: RefusalWords): StreamEvent[];
}

/** Each member is optional. Without one, the adapter does what its comment says instead. */
export interface ProtocolCalls {
  /**
   * The request with each note appended as a user's message. Without it, or if it gives nothing for
   * this request, the model is never asked again.
   */
  withNotes?(request: Json, notes: readonly string[]): Json | undefined;
  /** A whole reply that refuses the request. Without it, a block is an error status. */
  refusal?(request: Json, words: RefusalWords): Json;
  /** The same as a stream of events. Without it, a block before the stream is an error status. */
  refusalEvents?(request: Json, words: RefusalWords): StreamEvent[];
  /** Without it, a stream that has begun ends at a denied call, and the model does not go on. */
  readonly joinStreams?: () => StreamJoiner;
}
