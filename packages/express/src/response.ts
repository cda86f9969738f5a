import type { OutgoingHttpHeaders } from 'node:http';
import {
  BYTE_HEADERS,
  type Chunk,
  type HttpExchange,
  type ReplyGuard,
  type StreamedReply,
  type WholeReply,
} from '@banister/http';
import { Streamer } from './streamer.js';
import { type Callback, type Listener, Tap } from './tap.js';
import type { Next, NodeRequest, NodeResponse } from './types.js';

/** Takes the handler's next chunk, and tells whether there is room for more. */
type Sink = (chunk: Chunk, done: Callback | undefined, last: boolean) => boolean;

const swallow: Sink = (_, done) => {
  if (done) queueMicrotask(done);
  return true;
};

/** Drops whatever a handler writes after its reply has been sent. */
const IGNORING: Listener = {
  write: (chunk, done) => swallow(chunk, done, false),
  end: (chunk, done) => void swallow(chunk, done, true),
  flushHeaders() {},
  drained() {},
};

/** What to do about a failure while nothing has been sent. */
interface Fallbacks {
  /** Answers on the response given. Rejects with what is for the app's error handler. */
  refuse(error: unknown, response: NodeResponse): Promise<void>;
  next: Next;
}

/** Guards whatever a handler writes. */
export class ResponseGuard implements Listener {
  readonly #exchange: HttpExchange;
  readonly #request: NodeRequest;
  readonly #response: NodeResponse;
  readonly #fallbacks: Fallbacks;
  readonly #tap: Tap;
  #sink: Sink | undefined;
  #streamer: Streamer | undefined;
  /** The head has to wait for the verdict on the whole body, or for an answer in its place. */
  #isHeld = false;
  /** The head as it was when the handler ended its reply. */
  #ended: { status: number; headers: OutgoingHttpHeaders } | undefined;

  constructor(
    exchange: HttpExchange,
    request: NodeRequest,
    response: NodeResponse,
    fallbacks: Fallbacks,
  ) {
    this.#exchange = exchange;
    this.#request = request;
    this.#response = response;
    this.#fallbacks = fallbacks;
    this.#tap = new Tap(response, this);
    this.#tap.watchDrain();
  }

  write(chunk: Chunk, done?: Callback): boolean {
    return this.#take(chunk, done, false);
  }

  end(chunk: Chunk, done?: Callback): void {
    this.#take(chunk, done, true);
  }

  flushHeaders(): void {
    const mustWait = this.#exchange.needsFirstChunk(this.#response.getHeaders());
    // JSON may turn out to be a whole reply, and a block in that is answered with a status.
    if (mustWait && /json/i.test(String(this.#response.getHeader('content-type')))) return;
    if (!mustWait) this.#sink ??= this.#open('', false);
    else if (this.#exchange.enforcesReply && !this.#tap.hasBegun) this.#dropByteHeaders();
    if (!this.#isHeld) this.#tap.send('flushHeaders');
  }

  drained(): void {
    this.#streamer?.drained();
  }

  /** The client has gone. */
  cancel(): void {
    this.#streamer?.cancel();
  }

  /** The reply has been sent. If the handler has ended it, the response no longer needs this guard. */
  close(): void {
    if (this.#ended) this.#tap.handOver(IGNORING);
    else if (this.#sink === this.#pass) this.#tap.release();
  }

  #take(chunk: Chunk, done: Callback | undefined, last: boolean): boolean {
    const response = this.#response;
    if (this.#ended) {
      if (!this.#tap.hasBegun) this.#tap.restoreHead(this.#ended.status, this.#ended.headers);
      return swallow(chunk, done, last);
    }
    this.#sink ??= this.#open(chunk, last);
    if (last && this.#sink !== this.#pass) {
      this.#ended = { status: response.statusCode, headers: response.getHeaders() };
    }
    return this.#sink(chunk, done, last);
  }

  readonly #pass: Sink = (chunk, done, last) =>
    this.#tap.send(last ? 'end' : 'write', chunk, undefined, done);

  #open(firstChunk: Chunk, isWhole: boolean): Sink {
    const response = this.#response;
    try {
      const reply = this.#exchange.openReply({
        status: response.statusCode,
        headers: response.getHeaders(),
        firstChunk,
        isWhole,
        labelsTextAsHtml: true,
      });
      if (!reply) return this.#pass;
      if (reply.mode === 'observed') {
        return (chunk, done, last) => {
          void reply.show(chunk, last);
          return this.#pass(chunk, done, last);
        };
      }
      if (this.#request.method !== 'HEAD') {
        return reply.mode === 'whole' ? this.#collect(reply) : this.#stream(reply);
      }
      // These describe the unguarded body, which `send` does not hand over for a HEAD request.
      this.#dropByteHeaders();
      return this.#pass;
    } catch (error) {
      this.#answer(error);
      return swallow;
    }
  }

  #collect(reply: ReplyGuard & WholeReply): Sink {
    this.#isHeld = true;
    return (chunk, done, last) => {
      try {
        reply.add(chunk, last);
      } catch (error) {
        this.#answer(error);
        return swallow(chunk, done, last);
      }
      if (!last) return swallow(chunk, done, last);
      if (done) this.#response.once('finish', done);
      this.#sendWhole(reply).catch((error) => this.#answer(error));
      return true;
    };
  }

  async #sendWhole(reply: ReplyGuard & WholeReply): Promise<void> {
    const response = this.#response;
    const { body, isRewritten } = await reply.finish();
    if (isRewritten && !this.#tap.hasBegun) {
      const etagOf = response.hasHeader('etag') && this.#request.app?.get('etag fn');
      this.#relabel(reply);
      const isChunked = response.hasHeader('transfer-encoding');
      if (!isChunked) response.setHeader('content-length', Buffer.byteLength(body));
      const etag = typeof etagOf === 'function' && etagOf(body, 'utf8');
      if (etag) response.setHeader('etag', etag);
    }
    this.#tap.send('end', body);
  }

  #stream(reply: ReplyGuard & StreamedReply): Sink {
    if (!this.#tap.hasBegun) this.#relabel(reply);
    const streamer = new Streamer(reply, {
      exchange: this.#exchange,
      tap: this.#tap,
      response: this.#response,
      answer: (error) => this.#answer(error),
    });
    this.#streamer = streamer;
    return (chunk, done, last) => streamer.write(chunk, done, last);
  }

  #relabel({ rewrittenContentType }: ReplyGuard): void {
    this.#dropByteHeaders();
    if (rewrittenContentType) this.#response.setHeader('content-type', rewrittenContentType);
  }

  #dropByteHeaders(): void {
    const response = this.#response;
    for (const name of BYTE_HEADERS) if (response.hasHeader(name)) response.removeHeader(name);
  }

  /** Answers in the handler's place. */
  #answer(error: unknown): void {
    const response = this.#response;
    this.#sink = swallow;
    this.#isHeld = true;
    if (this.#tap.hasBegun || response.destroyed) response.destroy();
    else {
      this.#dropByteHeaders();
      response.removeHeader('content-type');
      if (response.hasHeader('transfer-encoding')) response.removeHeader('transfer-encoding');
      if (response.statusMessage) response.statusMessage = '';
      this.#fallbacks.refuse(error, this.#tap.direct).catch((thrown) => {
        // An error handler writes to the same response, so it needs the handler to be done.
        if (!this.#ended) return void response.destroy();
        this.#tap.release();
        this.#fallbacks.next(thrown);
      });
    }
    this.#exchange.abort();
  }
}
