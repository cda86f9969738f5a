// The ways in which a host hands over a request body: unread, or as its own parser left it.
import { toBytes } from '../body/bytes.js';
import { encodingOf, headerOf, parseMediaType } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { bodyLimitOf, type CheckedBody, checkBytes, checkSize, checkText } from './body.js';
import { skipBody, throwUnlessObserving } from './unread.js';
import { checkValue, classifyRequest } from './value.js';

/** A request body that nobody has read. */
export interface UnreadBody {
  /** Gives the bytes as they came. It may stop as soon as it has more than `limit`. */
  read(limit: number): Promise<Uint8Array>;
  /** For a host whose handlers can parse JSON under any content type: whether it starts like JSON. */
  mayBeJson?(): Promise<boolean>;
}

export async function checkUnreadBody(
  context: RequestContext,
  body: UnreadBody,
): Promise<CheckedBody | undefined> {
  const { headers } = context;
  const media = parseMediaType(headerOf(headers, 'content-type'));
  context.hasBody = true;
  try {
    if (media.kind === 'other' && !(await body.mayBeJson?.())) return skipBody(context);
    checkSize(context, Number(headerOf(headers, 'content-length')));
    const sent = await body.read(bodyLimitOf(context));
    checkSize(context, sent.length);
    return await checkBytes(context, sent, media, encodingOf(headers));
  } catch (error) {
    return throwUnlessObserving(context, error);
  }
}

function sizeOf({ headers }: RequestContext, body: unknown): number {
  const declared = encodingOf(headers) ? undefined : headerOf(headers, 'content-length');
  if (declared) return Number(declared);
  return (body instanceof Uint8Array ? body : toBytes(JSON.stringify(body))).length;
}

/** A parsed body that has passed the guards. `rewritten` is set if bytes had to change. */
export interface CheckedParsedBody {
  readonly value: unknown;
  readonly rewritten?: CheckedBody;
}

async function checkParsed(context: RequestContext, body: unknown): Promise<CheckedParsedBody> {
  const media = parseMediaType(headerOf(context.headers, 'content-type'));
  const isBytes = body instanceof Uint8Array;
  const hasNoFields = isBytes || body === undefined;
  // A multipart parser leaves the text fields in the body, and the files elsewhere.
  if (media.kind === 'other' && (hasNoFields || media.type.startsWith('multipart/'))) {
    skipBody(context);
    if (hasNoFields) return { value: body };
  }
  if (body === undefined) {
    if (!context.enforcesRequest) return { value: skipBody(context) };
    throw new Error(
      'banister: the request was read, but its body was not kept. Mount the guard earlier',
    );
  }
  classifyRequest(context, body);
  // The app's own parser has accepted the size of its own data.
  const hasLimit = !context.isAppData || context.settings.bodyLimit !== undefined;
  if (media.kind !== 'other' && hasLimit) checkSize(context, sizeOf(context, body));

  if (isBytes) {
    // The parser has decompressed it already.
    const checked = await checkBytes(context, body, media, undefined);
    return checked.contentType
      ? { value: toBytes(checked.text), rewritten: checked }
      : { value: body };
  }
  if (typeof body !== 'string') return checkValue(context, body);
  // It is either the whole text, or a string that a lenient JSON parser has decoded.
  const kind = media.kind === 'json' ? 'text' : media.kind;
  return { value: await checkText(context, body, { ...media, kind }) };
}

export function checkParsedBody(
  context: RequestContext,
  body: unknown,
): Promise<CheckedParsedBody> {
  context.hasBody = true;
  return checkParsed(context, body).catch((error) => {
    throwUnlessObserving(context, error);
    return { value: body };
  });
}
