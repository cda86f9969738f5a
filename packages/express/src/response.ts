import type { OutgoingHttpHeaders } from 'node:http';
import type { Call, Chunk } from '@banister/http/internal';
import {
  asUtf8,
  BYTE_HEADERS,
  Collector,
  compressedReply,
  GuardedStream,
  guardWhole,
  type HeaderReader,
  observe,
  type ReplyHead,
  readHead,
} from '@banister/http/internal';
import { Streamer } from './streamer.js';
import { type Callback, type Listener, Tap } from './tap.js';
import type { Next, NodeRequest, NodeResponse } from './types.js';

/** Takes the handler's next chunk, and tells whether there is room for more. */
type Sink = (chunk: Chunk, done: Callback | undefined, last: boolean) => boolean;

const swallow: Sink = (_, done) => {
  if (done) queueMicrotask(done);
  return true;
};

/** What to do about a failure while nothing has been sent. */
interface Fallbacks {
  /** Answers on the response given. Rejects with what is for the app's error handler. */
  refuse(error: unknown, response: NodeResponse): Promise<void>;
  next: Next;
}

/** Guards whatever a handler writes. */
export class ResponseGuard implements Listener {
  readonly #call: Call;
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

  constructor(call: Call, request: NodeRequest, response: NodeResponse, fallbacks: Fallbacks) {
    this.#call = call;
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
    // Without a content type, only the first chunk can tell what the reply is.
    if (this.#response.hasHeader('content-type')) this.#sink ??= this.#open('', false);
    else if (this.#call.enforcesReply && !this.#tap.hasBegun) this.#dropByteHeaders();
    if (!this.#isHeld) this.#tap.send('flushHeaders');
  }

  drained(): void {
    this.#streamer?.drained();
  }

  /** The client has gone. */
  cancel(): void {
    this.#streamer?.cancel();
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

  #open(first: Chunk, isWhole: boolean): Sink {
    const call = this.#call;
    const header: HeaderReader = (name) => this.#response.getHeader(name)?.toString();
    const head = readHead(call, this.#response.statusCode, header, first, isWhole);
    if (!head) return this.#pass;
    if (!call.enforcesReply) {
      const show = observe(call, head);
      return (chunk, done, last) => {
        void show(chunk, last);
        return this.#pass(chunk, done, last);
      };
    }
    if (this.#request.method === 'HEAD') {
      // These describe the unguarded body, which `send` does not hand over for a HEAD request.
      this.#dropByteHeaders();
      return this.#pass;
    }
    try {
      if (head.isCompressed) throw compressedReply();
      return head.kind === 'json' || (head.kind === 'text' && isWhole)
        ? this.#whole(head)
        : this.#stream(head);
    } catch (error) {
      this.#answer(error);
      return swallow;
    }
  }

  #whole(head: ReplyHead): Sink {
    const collector = new Collector();
    this.#isHeld = true;
    return (chunk, done, last) => {
      try {
        collector.add(chunk, last);
      } catch (error) {
        this.#answer(error);
        return swallow(chunk, done, last);
      }
      if (!last) return swallow(chunk, done, last);
      if (done) this.#response.once('finish', done);
      this.#sendWhole(head, collector.bytes).catch((error) => this.#answer(error));
      return true;
    };
  }

  async #sendWhole(head: ReplyHead, bytes: Uint8Array): Promise<void> {
    const response = this.#response;
    const guarded = await guardWhole(this.#call, head, bytes);
    if (guarded !== undefined && !this.#tap.hasBegun) {
      const etagOf = response.hasHeader('etag') && this.#request.app?.get('etag fn');
      this.#relabel(head);
      const isChunked = response.hasHeader('transfer-encoding');
      if (!isChunked) response.setHeader('content-length', Buffer.byteLength(guarded));
      const etag = typeof etagOf === 'function' && etagOf(guarded, 'utf8');
      if (etag) response.setHeader('etag', etag);
    }
    this.#tap.send('end', guarded ?? bytes);
  }

  #stream(head: ReplyHead): Sink {
    const stream = new GuardedStream(this.#call, head);
    if (!this.#tap.hasBegun) this.#relabel(head);
    const streamer = new Streamer(stream, {
      call: this.#call,
      tap: this.#tap,
      response: this.#response,
      // Plain text has no ending of its own for a block.
      holdsHead: head.kind === 'text',
      answer: (error) => this.#answer(error),
    });
    this.#streamer = streamer;
    return (chunk, done, last) => streamer.write(chunk, done, last);
  }

  #relabel(head: ReplyHead): void {
    this.#dropByteHeaders();
    if (head.charset !== 'utf-8') this.#response.setHeader('content-type', asUtf8(head));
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
      response.statusMessage = '';
      this.#fallbacks.refuse(error, this.#tap.direct).catch((thrown) => {
        // An error handler writes to the same response, so it needs the handler to be done.
        if (!this.#ended) return void response.destroy();
        this.#tap.release();
        this.#fallbacks.next(thrown);
      });
    }
    this.#call.abort();
  }
}
