import type { OutgoingHttpHeaders } from 'node:http';
import type { Chunk } from '@banister/http';
import type { NodeResponse } from './types.js';

export type Callback = (error?: Error | null) => void;

/** Receives what the handler does to the response. */
export interface Listener {
  /** Gives `false` if the handler should wait for `drain`. */
  write(chunk: Chunk, done?: Callback): boolean;
  end(chunk: Chunk, done?: Callback): void;
  flushHeaders(): void;
  /** The connection can take more again. */
  drained(): void;
}

type Method = (...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>;

function chunkOf(chunk: unknown, encoding: unknown): Chunk {
  if (chunk instanceof Uint8Array) return chunk;
  if (typeof chunk !== 'string')
    throw new TypeError('A response takes a string, a Buffer or a Uint8Array');
  const isUtf8 = typeof encoding !== 'string' || /^utf-?8$/i.test(encoding);
  return isUtf8 ? chunk : Buffer.from(chunk, encoding as BufferEncoding);
}

const callbackIn = (args: unknown[]) =>
  args.find((arg) => typeof arg === 'function') as Callback | undefined;

function setHeaders(response: NodeResponse, headers: unknown): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value);
    return;
  }
  const pairs: [string, string][] = Array.isArray(headers[0])
    ? headers
    : headers.flatMap((name, at) => (at % 2 === 0 ? [[name, headers[at + 1]]] : []));
  for (const [name] of pairs) response.removeHeader(name);
  for (const [name, value] of pairs) response.appendHeader(name, value);
}

/**
 * Stands between a handler and its response. `json`, `send` and `pipe` all come down to the methods
 * replaced here, so each byte is seen once. The head stays open until something is really sent.
 */
export class Tap {
  readonly #response: NodeResponse;
  readonly #real: Methods;
  #listener: Listener | undefined;
  #hasBegun = false;
  #looksSent = false;
  #isSending = false;
  /** The chunk that was passed to the real `end`. */
  #lastChunk: unknown;

  constructor(response: NodeResponse, listener: Listener) {
    const methods = response as unknown as Methods;
    const { writeHead, write, end, flushHeaders } = methods;
    this.#response = response;
    this.#real = { writeHead, write, end, flushHeaders };
    this.#listener = listener;

    const replace = (name: keyof Methods, tapped: (to: Listener, args: unknown[]) => unknown) => {
      methods[name] = (...args) =>
        this.#listener && !this.#isOwnCall(args[0])
          ? tapped(this.#listener, args)
          : this.#real[name].apply(response, args);
    };
    replace('writeHead', (_, args) => {
      // The real `write` and `end` call it too.
      if (this.#hasBegun) return writeHead.apply(response, args);
      const [status, ...rest] = args;
      response.statusCode = status as number;
      if (typeof rest[0] === 'string') response.statusMessage = rest[0];
      setHeaders(
        response,
        rest.find((arg) => typeof arg === 'object'),
      );
      this.#pretendSent(true);
      return response;
    });
    replace('write', (to, args) => {
      this.#pretendSent(true);
      return to.write(chunkOf(args[0], args[1]), callbackIn(args));
    });
    replace('end', (to, args) => {
      // Express would cut the connection of a reply that looked sent while it was still held.
      this.#pretendSent(false);
      const hasChunk = args[0] && typeof args[0] !== 'function';
      to.end(hasChunk ? chunkOf(args[0], args[1]) : '', callbackIn(args));
      return response;
    });
    replace('flushHeaders', (to) => {
      this.#pretendSent(true);
      to.flushHeaders();
    });
  }

  /** Whether anything has been passed on, so that the head can no longer change. */
  get hasBegun(): boolean {
    return this.#hasBegun;
  }

  /** Calls the method that was there before. */
  send(name: keyof Methods, ...args: unknown[]): boolean {
    this.#pretendSent(false);
    this.#hasBegun = true;
    if (name === 'end') [this.#lastChunk] = args;
    const wasSending = this.#isSending;
    this.#isSending = true;
    try {
      return this.#real[name].apply(this.#response, args) !== false;
    } finally {
      if (this.#response.writableEnded) this.#lastChunk = undefined;
      this.#isSending = wasSending;
    }
  }

  /**
   * Whether a call only passes on what was already guarded. The `end` of HTTP/2 and of some earlier
   * middleware hands its chunk to `this.write`, at once or later.
   */
  #isOwnCall(chunk: unknown): boolean {
    if (this.#isSending) return true;
    if (!chunk || chunk !== this.#lastChunk) return false;
    this.#lastChunk = undefined;
    return !this.#response.writableEnded;
  }

  /** Starts to report `drain`, and keeps the handler's own listeners within reach of `emit`. */
  watchDrain(): void {
    const response = this.#response;
    const { on } = response;
    const onDrain = (source: unknown) => {
      this.#listener?.drained();
      if (source !== response) response.emit('drain');
    };
    on.call(response, 'drain', function (this: unknown) {
      onDrain(this);
    });
    if (on === response.addListener) return;
    // `compression()` moves drain listeners to its own stream, where we could not wake them.
    response.on = ((type: string, listener: () => void) =>
      (type === 'drain' ? response.addListener : on).call(response, type, listener)) as typeof on;
  }

  /** Sends the handler's calls to another listener from now on. */
  handOver(listener: Listener): void {
    if (this.#listener) this.#listener = listener;
  }

  /** Gives the response back: from now on every call is real. */
  release(): void {
    this.#listener = undefined;
    this.#pretendSent(false);
  }

  /** Makes the head what it was, after a second attempt to answer has changed it. */
  restoreHead(status: number, headers: OutgoingHttpHeaders): void {
    const response = this.#response;
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    setHeaders(response, headers);
    response.statusCode = status;
    if (response.statusMessage) response.statusMessage = '';
  }

  /** The response without the tap, to answer with while the handler may still be writing. */
  get direct(): NodeResponse {
    const direct: NodeResponse = new Proxy(this.#response, {
      get: (response, name) => {
        if (name === 'headersSent') return this.#hasBegun;
        if (!Object.hasOwn(this.#real, name)) return Reflect.get(response, name);
        return (...args: unknown[]) => {
          const hasRoom = this.send(name as keyof Methods, ...args);
          return name === 'write' ? hasRoom : direct;
        };
      },
    });
    return direct;
  }

  /** An error handler must not take a reply that has begun for one it may still replace. */
  #pretendSent(looksSent: boolean): void {
    if (this.#hasBegun || looksSent === this.#looksSent) return;
    this.#looksSent = looksSent;
    if (!looksSent) Reflect.deleteProperty(this.#response, 'headersSent');
    else Object.defineProperty(this.#response, 'headersSent', { configurable: true, value: true });
  }
}
