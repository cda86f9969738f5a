import type { HistoryMessage, RequestDetails } from '@banister/core/adapter';
import type { Json } from '../body/json.js';
import type { Problem } from '../problem.js';
import type { ProtocolCalls } from './calls.js';
import type { BodyParts } from './shared/body-parts.js';
import type { Shape } from './shared/shape.js';
import type { StreamSession } from './shared/stream-session.js';

/** Where a request keeps its conversation, and what else it says about the call. */
export interface RequestLayout extends RequestDetails {
  /** The field that holds the history: a list of entries, one entry, or a user's text. */
  readonly historyKey: string;
  entryShape(entry: Json, body: BodyParts): Shape;
  /** The role of an entry, if its `role` field does not say so in the usual words. */
  roleOf?(entry: Json): HistoryMessage['role'] | undefined;
  /** The fields beside the history. Those that it does not list are guarded as the user's input. */
  readonly otherFields: Shape;
  /** The reply may be a stream that is labelled as JSON: an array whose elements arrive one by one. */
  readonly mayStreamAsArray?: boolean;
}

/** Guards the events of one streamed reply, and sends on what may go out. A block throws. */
export interface EventGuard {
  take(event: Json): Promise<void>;
  /** Releases what is still held, because the source has ended. It may be called twice. */
  finish(): Promise<void>;
  /** Ends the stream as the provider's own content filter would. `words` may be empty. */
  refuse(words: string): void;
  /** Ends the stream with an error, because it could not be checked. */
  fail(problem: Problem): void;
  /** If set, `pause` is called once the source has been silent for this many milliseconds. */
  readonly pauseMs?: number | undefined;
  /** Releases what was held only in case more would follow at once. */
  pause?(): Promise<void>;
  /** The provider writes an error into its server-sent events as JSON without `data:`. */
  readonly takesBareJson?: boolean;
}

/** How one API writes its requests, replies and streams. It only translates, and holds no policy. */
export interface Protocol {
  readonly name: string;
  /** Gives the layout of a request in this protocol, or nothing for any other body. */
  requestLayout?(request: Json): RequestLayout | undefined;
  /** The shape of an entry in a `messages` list, if this protocol knows its fields. */
  messageShape?(message: Json): Shape | undefined;
  /** The shape of a typed content part, if the type is one of this protocol's. */
  partShape?(type: string, part: Json): Shape | undefined;
  /** What `guardFetch` and the gateway need to ask the model again, or to answer in its place. */
  readonly calls?: ProtocolCalls;
  /** A reply that is sent whole. */
  readonly reply: {
    matches(body: Json): boolean;
    readonly shape: Shape;
    /** The same reply with nothing in it, marked as filtered. */
    emptied(body: Json): Json;
  };
  readonly stream: {
    /** A response header that announces this protocol. */
    readonly header?: string;
    /** Whether this event shows that the stream is in this protocol. */
    matches(event: Json): boolean;
    guard(session: StreamSession): EventGuard;
    /** The events may also come as the elements of one JSON array. */
    readonly mayBeArray?: boolean;
  };
  /** Set if the provider's clients cannot read the usual error body. */
  readonly errors?: {
    /** A request with one of these headers comes from such a client. */
    readonly clientHeaders: readonly string[];
    body(problem: Problem): Json;
  };
}
