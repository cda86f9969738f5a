import { functionOption, optionsObject, parseOptions } from '@banister/core/adapter';
import * as z from 'zod/mini';
import { readAll, toBytes } from '../body/bytes.js';
import { BYTE_HEADERS } from '../body/media-type.js';
import { Source } from '../web/source.js';
import type { CallBody, CallReply, ModelCall } from './call.js';
import { callGuardOf } from './call-guard.js';
import { type CallGuardOptions, callShape } from './options.js';

type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** The callbacks get the request's address, method and headers, but not its body. */
export interface GuardFetchOptions extends CallGuardOptions<Request> {
  /** Makes the calls. Default: the global `fetch`, as it is at the time of each call. */
  readonly fetch?: Fetch;
}

/** Takes hold of a response's body only when it is read, so that the response can go on as it is. */
function bodyOf(response: Response): CallBody | undefined {
  const { body } = response;
  if (!body) return undefined;
  let source: Source | undefined;
  const opened = () => (source ??= new Source(body));
  return { read: () => opened().read(), cancel: () => opened().cancel() };
}

function replyOf(response: Response) {
  const headers: Record<string, string | string[]> = Object.fromEntries(response.headers);
  if (headers['set-cookie']) headers['set-cookie'] = response.headers.getSetCookie();
  // `fetch` decompresses a body, but leaves the headers that describe the compressed one.
  if (headers['content-encoding']) for (const name of BYTE_HEADERS) delete headers[name];
  return { status: response.status, headers, body: bodyOf(response) };
}

function streamOf(body: CallBody, onEnd: () => void): ReadableStream<Uint8Array> {
  let isCancelled = false;
  return new ReadableStream({
    async pull(controller) {
      const chunk = await body.read().catch((error) => {
        onEnd();
        throw error;
      });
      if (isCancelled) return;
      if (chunk !== undefined) return controller.enqueue(toBytes(chunk));
      onEnd();
      controller.close();
    },
    cancel() {
      isCancelled = true;
      onEnd();
      body.cancel();
    },
  });
}

const isStream = (body: CallReply['body']): body is CallBody =>
  typeof body === 'object' && 'read' in body;

function responseOf(reply: CallReply, url: string, onEnd: () => void): Response {
  const { status, body } = reply;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(reply.headers)) {
    for (const value of [values].flat()) headers.append(name, value);
  }
  if (!isStream(body)) onEnd();
  const content = isStream(body) ? streamOf(body, onEnd) : body && toBytes(body);
  return Object.defineProperty(new Response(content, { status, headers }), 'url', { value: url });
}

/** One call of `fetch`, in the form that the call guard takes. */
class FetchCall implements ModelCall {
  readonly url: string;
  readonly path: string;
  readonly query: string;
  readonly method: string;
  readonly headers: Headers;
  readonly signal: AbortSignal | undefined;
  readonly readBody: ModelCall['readBody'];
  /** The provider's latest response, and the reply that stands for it. */
  latest: { response: Response; reply: CallReply } | undefined;
  readonly #fetch: Fetch;
  readonly #input: Parameters<Fetch>[0];
  #init: RequestInit | undefined;

  constructor(send: Fetch, input: Parameters<Fetch>[0], init: RequestInit | undefined) {
    const request = typeof input === 'object' && 'url' in input ? input : undefined;
    this.url = request?.url ?? String(input);
    // The base only lets a relative address be parsed, as a browser would accept it.
    const { pathname, search } = new URL(this.url, 'http://localhost');
    this.path = pathname;
    this.query = search;
    this.method = init?.method ?? request?.method ?? 'GET';
    this.headers = new Headers(init?.headers ?? request?.headers);
    this.signal = (init?.signal === undefined ? request?.signal : init.signal) ?? undefined;
    this.#fetch = send;
    this.#input = input;
    this.#init = init;
    const body = init?.body;
    // `fetch` labels a form by itself, and the label is what keeps an upload from being read.
    if (body instanceof FormData) this.headers.set('content-type', 'multipart/form-data');
    if (body !== undefined && body !== null) this.readBody = (limit) => this.#read(body, limit);
    else if (request?.body) {
      this.readBody = (limit) => readAll(request.clone().body as ReadableStream, limit);
    }
  }

  async send(json: string | undefined, stopped: AbortSignal) {
    // The caller's own signal stays, so that it still works on a response that goes on as it is.
    let init = this.#init;
    if (json !== undefined) {
      const headers = new Headers(this.headers);
      for (const name of BYTE_HEADERS) headers.delete(name);
      headers.set('content-type', 'application/json');
      init = { ...init, headers, body: json };
    }
    // It is called without `this`, which browsers and Workers insist on.
    const send = this.#fetch;
    const response = await send(this.#input, init);
    const reply = replyOf(response);
    this.latest = { response, reply };
    if (stopped.aborted) reply.body?.cancel();
    stopped.throwIfAborted();
    return reply;
  }

  async #read(body: BodyInit, limit: number): Promise<Uint8Array> {
    if (typeof body === 'string') return toBytes(body);
    const stream = new Response(body).body as ReadableStream<Uint8Array>;
    if (!(Symbol.asyncIterator in body || body instanceof ReadableStream)) {
      return readAll(stream, limit);
    }
    // A stream can be read only once.
    const [toRead, toSend] = stream.tee();
    this.#init = { ...this.#init, body: toSend };
    return readAll(toRead, limit);
  }
}

/**
 * A `fetch` that guards the traffic of a model client. It can ask the model again, and it answers a
 * block with a response, so the client neither reports a connection error nor tries again.
 *
 * @example
 * const openai = new OpenAI({ fetch: guardFetch() });
 * const anthropic = new Anthropic({ fetch: guardFetch({ pipeline, blockAs: 'refusal' }) });
 */
export function guardFetch(options?: GuardFetchOptions): Fetch {
  const schema = optionsObject({
    ...callShape<Request>(),
    fetch: z.optional(functionOption<Fetch>()),
  });
  const settings = parseOptions('guardFetch', schema, options);
  const guard = callGuardOf<Request>(settings);
  const { vault, scope, metadata, onEvent, onSkip } = settings;
  const hasCallbacks = Boolean(vault ?? scope ?? metadata ?? onEvent ?? onSkip);

  return async (input, init) => {
    const call = new FetchCall(settings.fetch ?? fetch, input, init);
    const { url, method, headers, signal } = call;
    // OpenAI's client fetches `data:,` to find out what the platform's `FormData` is.
    if (/^(?:data|blob):/i.test(url)) return (settings.fetch ?? fetch)(input, init);

    const request = hasCallbacks ? new Request(url, { method, headers }) : undefined;
    const exchange = await guard.open(request as Request, call);
    signal?.throwIfAborted();
    const abort = () => exchange.abort(signal?.reason);
    const stopListening = () => signal?.removeEventListener('abort', abort);
    signal?.addEventListener('abort', abort, { once: true });
    try {
      const reply = await exchange.run();
      if (reply !== call.latest?.reply) return responseOf(reply, url, stopListening);
      stopListening();
      return call.latest.response;
    } catch (error) {
      stopListening();
      throw error;
    }
  };
}
