// What a host and the call guard hand each other. These types fit `fetch` and Node alike.
import type { Chunk } from '../body/bytes.js';
import type { HeaderSource } from '../body/media-type.js';

/** A body that is read chunk by chunk. Await each `read` before the next. */
export interface CallBody {
  /** Gives the next chunk, or `undefined` at the end. */
  read(): Promise<Chunk | undefined>;
  /** Gives up on the rest, and closes what it comes from. */
  cancel(): void;
}

/** An HTTP response, from the provider or for the client. */
export interface CallReply {
  readonly status: number;
  /** The names are in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** All of it at once, a stream of it, or nothing. */
  readonly body: Chunk | CallBody | undefined;
}

export type ProviderReply = CallReply & { readonly body: CallBody | undefined };

/** One request to a model's provider, which the host has not sent yet. */
export interface ModelCall {
  /** The path of its URL, without the query. */
  readonly path: string;
  /** The query of its URL, with the question mark, or `""`. */
  readonly query: string;
  readonly headers: HeaderSource;
  /**
   * Gives the body's bytes, and may stop once it has more than `limit`. `send` must still be able to
   * send all of them. It is absent if the request has no body.
   */
  readBody?(limit: number): Promise<Uint8Array>;
  /**
   * Sends the request, and may be called again. `json` replaces the body if it is given: send it
   * uncompressed, as `application/json`. The signal aborts when the reply is no longer wanted.
   */
  send(json: string | undefined, signal: AbortSignal): Promise<ProviderReply>;
}
