import { GuardError } from '@banister/core';
import { createLimiter } from './limiter.js';
import { discard, errorNameIn, type Reply, readReply } from './reply.js';
import {
  type Call,
  isTransientStatus,
  retryAfterMs,
  TransientFailure,
  withRetries,
} from './retry.js';
import { type Fetch, runtimeFetch } from './runtime.js';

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
  /** Picks the unsuccessful replies that the caller reads itself. */
  readonly expects?: (reply: Reply) => boolean;
}

export type Send = (request: HttpRequest, call: Call) => Promise<Reply>;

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

/** The error for an unsuccessful status. */
export function statusFailure(
  service: string,
  status: number,
  { errorName, retryAfter }: { errorName?: string; retryAfter?: string | null } = {},
): Error {
  const message = `${service} answered HTTP ${status}${errorName ? ` ${errorName}` : ''}`;
  if (isTransientStatus(status)) return new TransientFailure(message, retryAfterMs(retryAfter));
  const hint = status === 401 || status === 403 ? '. Check the API key' : '';
  return new GuardError(status === 408 ? 'timeout' : 'failed', message + hint);
}

/** A JSON client with bounded retries, concurrency and reply size. It follows no redirect. */
export function createClient(endpoint: Endpoint, settings: ClientSettings): Send {
  const { service, baseUrl } = endpoint;
  const { fetch = runtimeFetch, maxRetries, maxResponseBytes } = settings;
  const limit = createLimiter(settings.maxConcurrency);
  const headers: Record<string, string> = {
    accept: 'application/json',
    'content-type': 'application/json',
    ...endpoint.headers,
  };
  for (const [name, value] of Object.entries(settings.headers ?? {})) {
    headers[name.toLowerCase()] = value;
  }

  async function exchange(path: string, body: string | undefined, signal: AbortSignal) {
    try {
      const method = body === undefined ? 'GET' : 'POST';
      const init = { method, headers: { ...headers }, body, signal, redirect: 'manual' } as const;
      const response = await fetch(baseUrl + path, init);
      if (response.type === 'opaqueredirect' || Math.trunc(response.status / 100) === 3) {
        discard(response.body);
        const advice = 'which is never followed. Give the final address';
        throw new GuardError('failed', `${service} answered with a redirect, ${advice}`);
      }
      return { response, reply: await readReply(service, response, maxResponseBytes) };
    } catch (thrown) {
      signal.throwIfAborted();
      throw GuardError.isInstance(thrown) ? thrown : networkFailure(service, thrown);
    }
  }

  async function attempt({ path, body, expects }: HttpRequest, signal: AbortSignal) {
    const sent = JSON.stringify(body) as string | undefined;
    const { response, reply } = await exchange(path, sent, signal);
    if (response.ok || expects?.(reply)) return reply;
    const name = errorNameIn(reply.body);
    const isEcho = name && [sent, ...Object.values(headers)].some((part) => part?.includes(name));
    throw statusFailure(service, reply.status, {
      errorName: isEcho ? undefined : name,
      retryAfter: response.headers.get('retry-after'),
    });
  }

  // A request keeps its slot while it waits to retry, so a rate limit slows the queue behind it.
  return (request, call) =>
    limit(call.signal, (signal) =>
      withRetries(maxRetries, { ...call, signal }, () => attempt(request, signal)),
    );
}
