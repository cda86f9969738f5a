// Decides from a reply's headers and first bytes whether it is guarded, and as what.
import { type Chunk, sniff } from '../body/bytes.js';
import {
  encodingOf,
  type HeaderSource,
  headerOf,
  isPlainTextType,
  type MediaType,
  parseMediaType,
} from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { PROTOCOLS } from '../protocols/index.js';
import type { Protocol } from '../protocols/protocol.js';
import { mayStartArrayStream } from './array-frames.js';
import { mayBecomeSse, sniffFraming } from './frames.js';

/** What a host knows when a handler starts to answer. */
export interface ReplyStart {
  readonly status: number;
  readonly headers: HeaderSource;
  /** The first chunk of the body, or `""` if none has been written. */
  readonly firstChunk: Chunk;
  /** The first chunk is the whole body. */
  readonly isWhole?: boolean;
  /** The host labels any string as HTML, as Express's `res.send` does. */
  readonly labelsTextAsHtml?: boolean;
}

/** A reply that is to be guarded. */
export interface ReplyHead extends MediaType {
  /**
   * `array` is JSON whose elements are the events of a stream. `textOrHtml` is labelled as HTML, and
   * only its whole body can tell whether it is.
   */
  readonly format: 'json' | 'array' | 'ndjson' | 'sse' | 'text' | 'textOrHtml';
  readonly contentType: string | undefined;
  readonly encoding: string | undefined;
  /** The protocol that a header announces. */
  readonly protocol: Protocol | undefined;
}

const PAGE_START = /^\s*<(?:[!?]|html\b)/i;
const MARKUP = /^\s*<(?!think)[a-z][a-z\d-]*[\s/>]|<[a-z][a-z\d-]*\s+[\w:-]+=/i;

/** A page would be asked for with a form or a link, so the reply to a question in JSON is an answer. */
const expectsAnswer = ({ isModelTraffic, hasQuestionInBody, headers }: RequestContext) =>
  isModelTraffic ||
  (hasQuestionInBody && parseMediaType(headerOf(headers, 'content-type')).kind === 'json');

/** Whether a body that is labelled as HTML is a page or a fragment of one, and not plain words. */
export const isHtml = (context: RequestContext, text: string) =>
  text === '' || PAGE_START.test(text) || (!expectsAnswer(context) && MARKUP.test(text));

/** Files that a server sends from disk have both range support and a modification time. */
function isFile({ isModelTraffic }: RequestContext, { status, headers }: ReplyStart): boolean {
  if (status === 206 || /^\s*attachment/i.test(headerOf(headers, 'content-disposition') ?? ''))
    return true;
  const isFromDisk =
    headerOf(headers, 'accept-ranges') === 'bytes' && headerOf(headers, 'last-modified');
  return Boolean(isFromDisk) && !isModelTraffic;
}

/** Whether only the first chunk can tell if a reply with these headers is to be guarded. */
export function needsFirstChunk(context: RequestContext, headers: HeaderSource): boolean {
  const { kind, type } = parseMediaType(headerOf(headers, 'content-type'));
  if (kind === 'untyped') return true;
  const mayBeEvents =
    (context.mayStreamAsArray && kind === 'json') ||
    type === 'application/octet-stream' ||
    (type === 'text/html' && expectsAnswer(context));
  return mayBeEvents && headerOf(headers, 'content-length') === undefined;
}

function formatOf(context: RequestContext, media: MediaType, start: ReplyStart) {
  const { kind, type } = media;
  const { headers, firstChunk, isWhole, labelsTextAsHtml } = start;
  const mayBeArray =
    kind === 'json' && context.mayStreamAsArray && !isWhole && !encodingOf(headers);
  if (mayBeArray && mayStartArrayStream(sniff(firstChunk) ?? '')) return 'array';
  if (kind === 'json' || kind === 'ndjson' || kind === 'sse') return kind;
  if (isPlainTextType(type)) return 'text';
  if (kind === 'text' && type.endsWith('xml') && expectsAnswer(context)) return 'text';
  const opening = sniff(firstChunk);
  if (kind === 'untyped') return opening === undefined ? undefined : 'text';
  // The text format finds out which kind of events these are.
  if (
    opening &&
    (sniffFraming(opening) || (/^(?:data|event):/.test(opening) && mayBecomeSse(opening)))
  ) {
    return 'text';
  }
  if (type !== 'text/html' || !(labelsTextAsHtml || expectsAnswer(context))) return undefined;
  if (isWhole && firstChunk.length === 0) return undefined;
  const isCompressed = encodingOf(headers) !== undefined;
  if (!isCompressed && opening && isHtml(context, opening)) return undefined;
  // Middleware may cut a string into several writes, but its length or tag was set beforehand.
  if (isWhole || headerOf(headers, 'content-length') || headerOf(headers, 'etag'))
    return 'textOrHtml';
  return expectsAnswer(context) && !isCompressed ? 'text' : undefined;
}

/** Gives nothing for a reply that has no body, or that goes by unread. The latter is reported. */
export function readHead(context: RequestContext, start: ReplyStart): ReplyHead | undefined {
  const { status, headers } = start;
  if (status < 200 || status === 204 || status === 304) return undefined;
  const contentType = headerOf(headers, 'content-type');
  const media = parseMediaType(contentType);
  const format = isFile(context, start) ? undefined : formatOf(context, media, start);
  if (!format) {
    context.noteSkipped({ body: 'reply', contentType });
    return undefined;
  }
  const protocol = PROTOCOLS.find(
    ({ stream }) => stream.header && headerOf(headers, stream.header),
  );
  const { type, kind, charset } = media;
  return { type, kind, charset, format, contentType, encoding: encodingOf(headers), protocol };
}
