import type { CheckedBody, HttpExchange } from '@banister/http';
import { peekBody, replaceBody } from './read-body.js';
import type { NodeRequest } from './types.js';

/** A longer body is parsed for `req.body` only if the app reads that before a parser sets it. */
const LONGEST_PARSED_AT_ONCE = 64 * 1024;

function hasBody({ headers, stream }: NodeRequest): boolean {
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0;
  // HTTP/2 has no header for a body of unknown length.
  return headers['transfer-encoding'] !== undefined || stream?.endAfterHeaders === false;
}

function setBody(request: NodeRequest, checked: CheckedBody): void {
  if (checked.text.length <= LONGEST_PARSED_AT_ONCE) {
    request.body = checked.parse();
    return;
  }
  const property = { configurable: true, enumerable: true };
  const set = (value: unknown) => {
    Object.defineProperty(request, 'body', { ...property, writable: true, value });
    return value;
  };
  Object.defineProperty(request, 'body', { ...property, set, get: () => set(checked.parse()) });
}

/** Guards a request, before or after a body parser. A block throws. */
export async function guardRequest(exchange: HttpExchange, request: NodeRequest): Promise<void> {
  const isOnWire = hasBody(request);
  // Only the stream can tell whether a parser ran: Express 4 sets `req.body` to `{}` regardless.
  if (isOnWire && request.readable) {
    const checked = await exchange.checkBody({ read: (limit) => peekBody(request, limit) });
    if (checked?.contentType) replaceBody(request, checked.text, checked.contentType);
    if (checked) setBody(request, checked);
    return;
  }
  // Without a body on the wire, an earlier middleware or a serverless host may have supplied one.
  const isSupplied =
    request.body && (typeof request.body !== 'object' || Object.keys(request.body).length > 0);
  if (!isOnWire && !isSupplied) return;
  const { value, rewritten } = await exchange.checkParsedBody(request.body);
  request.body = rewritten ? Buffer.from(rewritten.text) : value;
  if (rewritten?.contentType) replaceBody(request, rewritten.text, rewritten.contentType);
}
