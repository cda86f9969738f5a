import type { IncomingMessage } from 'node:http';
import { PassThrough } from 'node:stream';
import { BYTE_HEADERS, type ModelCall } from '@banister/http';
import { headersForUpstream } from './headers.js';
import type { Upstream, UpstreamReply } from './upstream.js';

const hasBody = ({ headers }: IncomingMessage) =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;

/** A client's request, in the form that the call guard takes. */
export class ForwardedCall implements ModelCall {
  readonly path: string;
  readonly query: string;
  readonly headers: IncomingMessage['headers'];
  readonly readBody: ModelCall['readBody'];
  readonly #request: IncomingMessage;
  readonly #upstream: Upstream;
  /** The whole body, once it has been read. */
  #bytes: Buffer | undefined;

  /** `path` is the one at the upstream, with its base path. */
  constructor(request: IncomingMessage, path: string, query: string, upstream: Upstream) {
    this.path = path;
    this.headers = request.headers;
    this.readBody = hasBody(request) ? this.#read : undefined;
    this.#request = request;
    this.query = query;
    this.#upstream = upstream;
  }

  send(json: string | undefined, signal: AbortSignal): Promise<UpstreamReply> {
    const request = this.#request;
    const headers = headersForUpstream(request.headers);
    if (json !== undefined) {
      for (const name of BYTE_HEADERS) headers[name] = undefined;
      headers['content-type'] = 'application/json';
    }
    // undici destroys a body that it cannot send, and the client must still get its answer then.
    const unread = () => (this.readBody ? request.pipe(new PassThrough()) : undefined);
    const body = json ?? this.#bytes ?? unread();
    this.#bytes = undefined;
    const method = request.method as string;
    return this.#upstream.send({ method, path: this.path + this.query, headers, body }, signal);
  }

  #read(limit: number): Promise<Uint8Array> {
    const request = this.#request;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      const stopReading = () => {
        request.off('data', onData).off('end', onEnd).off('error', reject);
        return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      };
      const onEnd = () => {
        this.#bytes = stopReading();
        resolve(this.#bytes);
      };
      const onData = (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= limit) return;
        // A policy that only observes sends the body on all the same, so what was read is put back.
        const start = stopReading();
        request.pause().unshift(start);
        resolve(start);
      };
      request.on('data', onData).on('end', onEnd).on('error', reject);
    });
  }
}
