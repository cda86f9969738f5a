import type { Call } from '../call.js';
import { abandon, concat, decode, readAll, toBytes } from '../http/bytes.js';
import { type HeaderReader, mediaOf } from '../http/media.js';
import { checkSize, guardBytes, skipBody } from '../request/body.js';

export const headerReader =
  ({ headers }: Request | Response): HeaderReader =>
  (name) =>
    headers.get(name) ?? undefined;

const copyOfBody = (request: Request) => request.clone().body as ReadableStream<Uint8Array>;

/** `request.json()` ignores the content type, so a binary label must not hide JSON. */
async function mayBeJson(request: Request): Promise<boolean> {
  const reader = copyOfBody(request).getReader();
  const { value = concat([]) } = await reader.read();
  abandon(reader);
  // What is blank so far, or only the start of a byte order mark, may still turn out to be.
  return /^\s*(?:[[{]\s*(?:["[{]|$)|\ufffd?$)/.test(decode(value.subarray(0, 1024), 'utf-8'));
}

/** The same kind of request, such as a `NextRequest`, with another body. */
function withBody(request: Request, text: string, contentType: string): Request {
  const body = toBytes(text);
  const headers = new Headers(request.headers);
  headers.set('content-type', contentType);
  headers.delete('content-encoding');
  if (headers.has('content-length')) headers.set('content-length', String(body.length));
  const Kind = request.constructor as typeof Request;
  return new Kind(request, { method: request.method, headers, body });
}

/** Gives the request that the handler is to see: the same one, if nothing changed. A block throws. */
export async function guardRequest<Req extends Request>(call: Call, request: Req): Promise<Req> {
  if (!request.body) return request;
  if (request.bodyUsed)
    throw new TypeError('guardHandler: the request’s body has been read already');
  const header = headerReader(request);
  try {
    if (mediaOf(header('content-type')).kind === 'other' && !(await mayBeJson(request))) {
      skipBody(call, header('content-type'));
      return request;
    }
    checkSize(call, Number(header('content-length')));
    const sent = await readAll(copyOfBody(request), call.settings.bodyLimit);
    const { text, contentType } = await guardBytes(call, sent, header);
    return contentType ? (withBody(request, text, contentType) as Req) : request;
  } catch (error) {
    call.refuseUnlessObserving(error, header('content-type'));
    return request;
  }
}
