import type { IncomingMessage, ServerResponse } from 'node:http';

// The parts of Express that the middleware uses, so that it needs no import of Express.

export interface NodeRequest extends IncomingMessage {
  body?: unknown;
  /** Tells the body parsers of Express 4 that the stream has been read. */
  _body?: boolean;
  /** The path that the running middleware is mounted on. */
  baseUrl?: string;
  route?: { path?: unknown };
  /** Present on HTTP/2. */
  stream?: { endAfterHeaders?: boolean; destroyed?: boolean };
  _readableState?: { ended?: boolean };
  app?: { get(setting: string): unknown };
  /** The router's way on from whichever handler has the request now. */
  next?: Next;
}

export interface NodeResponse extends ServerResponse {
  locals?: Record<string, unknown>;
  /** Added by `compression()`. */
  flush?: () => void;
}

export type Next = (error?: unknown) => void;
