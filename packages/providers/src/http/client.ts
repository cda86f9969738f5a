import { GuardError } from '@banister/core';
import { createLimiter } from './limiter.js';
import { discard, errorNameIn, type Reply, readReply } from './reply.js';
import { type TimeBudget, TransientFailure, withRetries } from './retry.js';
import { type Fetch, runtimeFetch } from './runtime.js';
import { statusFailure } from './status.js';

export interface ClientSettings {
  readonly fetch?: Fetch;
  readonly headers?: Readonly<Record<string, string>>;
  readonly maxRetries: number;
  readonly maxConcurrency: number;
  readonly maxResponseBytes: number;
}

export interface Endpoint {
  /** The name that errors call it by. */
  readonly service: string;
  readonly baseUrl: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface HttpRequest {
  readonly path: string;
  /** Sent as JSON in a POST. Without one, the request is a GET. */
  readonly body?: object;
  /** Headers of this request alone, such as a token that expires. Names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Picks the unsuccessful replies that the caller reads itself. */
  readonly expects?: (reply: Reply) => boolean;
}

export type Send = (request: HttpRequest, budget: TimeBudget) => Promise<Reply>;

const LASTING_NETWORK_FAULT = /ENOTFOUND|CERT|TLS|SSL|INVALID/;

export const bearer = (apiKey: string | undefined): Record<string, string> =>
  apiKey ? { authorization: `Bearer ${apiKey}` } : {};

/** Keeps only the system's error code: a message may hold a URL, a header or a proxy's password. */
function networkFailure(service: string, thrown: unknown): Error {
  const { code, cause } = (thrown ?? {}) as { code?: unknown; cause?: { code?: unknown } };
  const known = String(cause?.code ?? code).match(/^[A-Z][A-Z_]+$/)?.[0];
  const message = `the connection to ${service} failed${known ? ` with ${known}` : ''}`;
  return LASTING_NETWORK_FAULT.test(known ?? '')
    ? new GuardError('failed', message)
    : new TransientFailure(message);
}

/** A JSON client with bounded retries, concurrency and reply size. It follows no redirect. */
export function createClient(endpoint: Endpoint, settings: ClientSettings): Send {
  const { service, baseUrl } = endpoint;
  const { fetch = runtimeFetch, maxRetries, maxResponseBytes } = settings;
  const limit = createLimiter(settings.maxConcurrency);
  const commonHeaders: Record<string, string> = {
    accept: 'application/json',
    'content-type': 'application/json',
  };
  for (const [name, value] of Object.entries({ ...endpoint.headers, ...settings.headers })) {
    commonHeaders[name.toLowerCase()] = value;
  }

  async function exchange(path: string, request: RequestInit & { signal: AbortSignal }) {
    try {
      const method = request.body === undefined ? 'GET' : 'POST';
      const init = { ...request, method, redirect: 'manual' } as const;
      const response = await fetch(baseUrl + path, init);
      if (response.type === 'opaqueredirect' || Math.trunc(response.status / 100) === 3) {
        discard(response.body);
        const advice = 'which is never followed. Give the final address';
        throw new GuardError('failed', `${service} answered with a redirect, ${advice}`);
      }
      return { response, reply: await readReply(service, response, maxResponseBytes) };
    } catch (thrown) {
      request.signal.throwIfAborted();
      throw GuardError.isInstance(thrown) ? thrown : networkFailure(service, thrown);
    }
  }

  async function attempt(request: HttpRequest, signal: AbortSignal) {
    const { path, body, expects } = request;
    const headers = { ...commonHeaders, ...request.headers };
    const sent = JSON.stringify(body) as string | undefined;
    const { response, reply } = await exchange(path, { headers, body: sent, signal });
    if (response.ok || expects?.(reply)) return reply;
    const name = errorNameIn(reply.body);
    const isEcho = name && [sent, ...Object.values(headers)].some((part) => part?.includes(name));
    throw statusFailure(service, reply.status, {
      errorName: isEcho ? undefined : name,
      body: reply.body,
      header: (header) => response.headers.get(header),
    });
  }

  // A request keeps its slot while it waits to retry, so a rate limit slows the queue behind it.
  return (request, budget) =>
    limit(budget.signal, (signal) =>
      withRetries(maxRetries, { ...budget, signal }, () => attempt(request, signal)),
    );
}
