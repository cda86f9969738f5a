// The connection to the provider.
import { pipeline, Readable } from 'node:stream';
import { constants, createBrotliDecompress, createUnzip } from 'node:zlib';
import { BYTE_HEADERS, type CallBody, type CallReply } from '@banister/http';
import { type Dispatcher, Pool } from 'undici';
import type { HeaderMap } from './headers.js';
import { endOfTurn } from './turn.js';

export type UpstreamReply = CallReply & { readonly body: CallBody | undefined };

/** The provider's socket is paused once this many of its bytes wait to be read. */
const MOST_WAITING_BYTES = 16 * 1024;

/** Receives one reply from undici, and hands its body on at the reader's pace. */
class ReplyReceiver implements Dispatcher.DispatchHandler, CallBody {
  readonly #resolve: (reply: UpstreamReply) => void;
  readonly #reject: (error: Error) => void;
  readonly #signal: AbortSignal;
  readonly #onAbort = () => this.cancel();
  #controller: Dispatcher.DispatchController | undefined;
  #chunks: Buffer[] = [];
  #size = 0;
  #wakeReader: (() => void) | undefined;
  #hasEnded = false;
  #error: Error | undefined;

  constructor(
    resolve: (reply: UpstreamReply) => void,
    reject: (error: Error) => void,
    signal: AbortSignal,
  ) {
    this.#resolve = resolve;
    this.#reject = reject;
    this.#signal = signal;
    signal.addEventListener('abort', this.#onAbort);
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#error) controller.abort(this.#error);
  }

  onResponseStart(_: unknown, status: number, headers: HeaderMap): void {
    if (status >= 200) this.#resolve({ status, headers, body: this });
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size >= MOST_WAITING_BYTES) controller.pause();
    this.#wakeReader?.();
  }

  onResponseEnd(): void {
    this.#hasEnded = true;
    this.#signal.removeEventListener('abort', this.#onAbort);
    this.#wakeReader?.();
  }

  onResponseError(_: unknown, error: Error): void {
    this.#error ??= error;
    this.#reject(error);
    this.onResponseEnd();
  }

  async read(): Promise<Buffer | undefined> {
    while (this.#chunks.length === 0 && !this.#hasEnded) {
      await new Promise<void>((resolve) => {
        this.#wakeReader = resolve;
      });
    }
    const chunks = this.#chunks;
    if (chunks.length === 0 && this.#error) throw this.#error;
    this.#chunks = [];
    this.#size = 0;
    if (!this.#hasEnded) this.#controller?.resume();
    return chunks.length > 1 ? Buffer.concat(chunks) : chunks[0];
  }

  cancel(): void {
    if (this.#hasEnded) return;
    const error = new Error('The reply is no longer wanted');
    this.#chunks = [];
    this.onResponseError(undefined, error);
    this.#controller?.abort(error);
  }
}

async function* chunksOf(body: CallBody) {
  for (let chunk = await body.read(); chunk !== undefined; chunk = await body.read()) yield chunk;
}

/** Some servers compress although they were asked not to. */
function decompressed(reply: UpstreamReply, body: CallBody): UpstreamReply {
  const encoding = reply.headers['content-encoding']?.toString().trim().toLowerCase() ?? '';
  if (!/^(?:(?:x-)?gzip|deflate|br)$/.test(encoding)) return reply;
  const decoder =
    encoding === 'br' ? createBrotliDecompress() : createUnzip({ flush: constants.Z_SYNC_FLUSH });
  // An error destroys the decoder, and so reaches whoever reads from it.
  pipeline(Readable.from(chunksOf(body), { objectMode: false }), decoder, () => body.cancel());
  const chunks = decoder[Symbol.asyncIterator]();
  const headers = { ...reply.headers };
  for (const name of BYTE_HEADERS) delete headers[name];
  const cancel = () => {
    body.cancel();
    decoder.destroy();
  };
  return { ...reply, headers, body: { read: async () => (await chunks.next()).value, cancel } };
}

/** Sends requests to one origin. It follows no redirect, and uses no proxy from the environment. */
export class Upstream {
  readonly #pool: Pool;

  constructor(origin: string) {
    // A model may think for a long time. The client sets the limit, by leaving.
    this.#pool = new Pool(origin, { headersTimeout: 0, bodyTimeout: 0 });
  }

  async send(request: Dispatcher.DispatchOptions, signal: AbortSignal): Promise<UpstreamReply> {
    const reply = await new Promise<UpstreamReply>((resolve, reject) => {
      this.#pool.dispatch(request, new ReplyReceiver(resolve, reject, signal));
    });
    await endOfTurn();
    const hasBody = request.method !== 'HEAD' && reply.status !== 204 && reply.status !== 304;
    return hasBody && reply.body ? decompressed(reply, reply.body) : { ...reply, body: undefined };
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
