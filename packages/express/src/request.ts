import type { Call } from '@banister/http/internal';
import {
  checkSize,
  encodingOf,
  guardBytes,
  guardText,
  guardValue,
  type HeaderReader,
  type Media,
  mediaOf,
  parseForm,
  skipBody,
} from '@banister/http/internal';
import { peekBody, replaceBody } from './read-body.js';
import type { NodeRequest } from './types.js';

/** What `req.body` is until a parser of the app's own says otherwise. */
function parse(text: string, { kind }: Media): unknown {
  if (kind === 'json') return text === '' ? {} : JSON.parse(text);
  return kind === 'form' ? parseForm(text) : text;
}

async function guardUnparsed(call: Call, request: NodeRequest, header: HeaderReader, media: Media) {
  if (media.kind === 'other') return skipBody(call, header('content-type'));
  checkSize(call, Number(header('content-length')));
  const sent = await peekBody(request, call.settings.bodyLimit);
  const { text, contentType } = await guardBytes(call, sent, header);
  if (contentType) replaceBody(request, text, contentType);
  request.body = parse(text, media);
}

async function guardParsed(call: Call, request: NodeRequest, header: HeaderReader, media: Media) {
  const { body } = request;
  const isBytes = body instanceof Uint8Array;
  // A multipart parser leaves the text fields in the body, and the files elsewhere.
  const isPartial = isBytes || body === undefined || media.type.startsWith('multipart/');
  if (media.kind === 'other' && isPartial) {
    skipBody(call, header('content-type'));
    if (isBytes || body === undefined) return;
  }
  if (body === undefined) {
    if (!call.enforcesRequest) return skipBody(call, header('content-type'));
    throw new Error(
      'banister: the request was read, but req.body is not set. Mount the guard earlier',
    );
  }
  if (media.kind !== 'other') checkSize(call, sizeOf(body, header));

  if (isBytes) {
    // The parser has decompressed it already.
    const decoded: HeaderReader = (name) =>
      name === 'content-encoding' ? undefined : header(name);
    const { text, contentType } = await guardBytes(call, body, decoded);
    if (!contentType) return;
    request.body = Buffer.from(text);
    replaceBody(request, text, contentType);
  } else if (typeof body === 'string') {
    // It is either the whole text, or a string that a lenient JSON parser has decoded.
    const kind = media.kind === 'json' ? 'text' : media.kind;
    request.body = await guardText(call, body, { ...media, kind });
  } else request.body = (await guardValue(call, body)).value;
}

function sizeOf(body: unknown, header: HeaderReader): number {
  const declared = encodingOf(header) ? undefined : header('content-length');
  if (declared) return Number(declared);
  return Buffer.byteLength(body instanceof Uint8Array ? body : JSON.stringify(body));
}

/** Guards a request, before or after a body parser. A block throws. */
export async function guardRequest(call: Call, request: NodeRequest): Promise<void> {
  const header: HeaderReader = (name) => request.headers[name]?.toString();
  const hasBody = header('transfer-encoding') !== undefined || Number(header('content-length')) > 0;
  const media = mediaOf(header('content-type'));
  try {
    // Only the stream can tell: Express 4 sets `req.body` to `{}` without reading anything.
    if (hasBody && request.readable) await guardUnparsed(call, request, header, media);
    else if (hasBody) await guardParsed(call, request, header, media);
    // Without a body on the wire, an earlier middleware or a serverless host may have supplied one.
    else if (request.body) request.body = (await guardValue(call, request.body)).value;
  } catch (error) {
    call.refuseUnlessObserving(error, header('content-type'));
  }
}
