import { abandon, concat, decode, readAll, toBytes } from '../body/bytes.js';
import { mayBeJsonString } from '../body/json-source.js';
import type { HttpExchange } from '../http-guard.js';

const copyOfBody = (request: Request) => request.clone().body as ReadableStream<Uint8Array>;

/** `request.json()` ignores the content type, so a binary label must not hide JSON. */
async function mayBeJson(request: Request): Promise<boolean> {
  const reader = copyOfBody(request).getReader();
  const { value = concat([]) } = await reader.read();
  abandon(reader);
  const opening = decode(value.subarray(0, 1024), 'utf-8');
  // What is blank so far, or only the start of a byte order mark, may still turn out to be.
  return /^\s*(?:[[{]\s*(?:["[{]|$)|\ufffd?$)/.test(opening) || mayBeJsonString(opening);
}

/**
 * Makes a request of the nearest class that takes the standard arguments. Next.js hands over a
 * Proxy, whose private fields no constructor can read, so the URL is passed and not the request. On
 * its edge runtime, the class is a subclass of `NextRequest` that takes other arguments.
 */
function constructLike<Req extends Request>(request: Req, init: RequestInit): Req {
  let prototype = Object.getPrototypeOf(request);
  while (prototype instanceof Request) {
    try {
      const copy = new (prototype.constructor as typeof Request)(request.url, init);
      if (copy.method === init.method && copy.body) return copy as Req;
    } catch {
      // This class takes other arguments, so its parent is tried.
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return new Request(request.url, init) as Req;
}

/** A request of the same class, such as `NextRequest`, with another body. */
function withBody<Req extends Request>(request: Req, text: string, contentType: string): Req {
  const body = toBytes(text);
  const headers = new Headers(request.headers);
  headers.set('content-type', contentType);
  headers.delete('content-encoding');
  if (headers.has('content-length')) headers.set('content-length', String(body.length));
  const { method, signal, redirect } = request;
  const copy = constructLike(request, { method, headers, body, signal, redirect });
  // Hosts add properties of their own, such as `cf` on Workers or `auth` from Auth.js.
  for (const key of [...Object.keys(request), 'cf'] as (keyof Req)[]) {
    if (copy[key] !== undefined || request[key] === undefined) continue;
    Object.defineProperty(copy, key, {
      value: request[key],
      enumerable: true,
      configurable: true,
      writable: true,
    });
  }
  return copy;
}

/** Gives the request that the handler is to see: the same one, if nothing changed. A block throws. */
export async function guardRequest<Req extends Request>(
  exchange: HttpExchange,
  request: Req,
): Promise<Req> {
  if (!request.body) return request;
  if (request.bodyUsed)
    throw new TypeError('guardHandler: the request’s body has been read already');
  const checked = await exchange.checkBody({
    read: (limit) => readAll(copyOfBody(request), limit),
    mayBeJson: () => mayBeJson(request),
  });
  return checked?.contentType ? withBody(request, checked.text, checked.contentType) : request;
}
