import type { Call } from '../call.js';
import { type Chunk, decode, sniff } from '../http/bytes.js';
import { encodingOf, type HeaderReader, type Media, mediaOf } from '../http/media.js';
import { BodyError } from '../problem.js';

/** A reply that is to be guarded. */
export interface ReplyHead extends Media {
  readonly kind: 'json' | 'ndjson' | 'sse' | 'text';
  readonly isUiStream: boolean;
  readonly isCompressed: boolean;
}

/** The most that is held of a JSON reply, or of one event, before it can be checked. */
export const REPLY_LIMIT = 64 * 1024 * 1024;

export const compressedReply = () =>
  new BodyError(
    'guardrail_unreadable',
    'The reply was compressed before it could be checked. Compress it outside the guard',
  );

const isFile = (status: number, header: HeaderReader) =>
  status === 206 ||
  header('accept-ranges') === 'bytes' ||
  /^\s*attachment/i.test(header('content-disposition') ?? '');

/** `res.send(text)` labels any string as HTML. One without a single tag is taken for what it is. */
const isMislabelledText = ({ type }: Media, body: Chunk) =>
  type === 'text/html' &&
  body.length > 0 &&
  !/<[a-z!/?]/i.test(typeof body === 'string' ? body : decode(body, 'utf-8'));

function kindOf(media: Media, first: Chunk, isWhole: boolean): ReplyHead['kind'] | undefined {
  const { kind, type } = media;
  if (isWhole && isMislabelledText(media, first)) return 'text';
  if (kind === 'json' || kind === 'ndjson' || kind === 'sse') return kind;
  if (kind === 'text') return /^text\/(?:plain|(?:x-)?markdown)$/.test(type) ? kind : undefined;
  const start = kind === 'untyped' ? sniff(first) : undefined;
  if (start === undefined) return undefined;
  return /^(?:data|event):/.test(start) ? 'sse' : 'text';
}

/** How a reply is to be read. Gives `undefined`, and notes it, if the reply goes by unread. */
export function readHead(
  call: Call,
  status: number,
  header: HeaderReader,
  first: Chunk,
  isWhole = false,
): ReplyHead | undefined {
  if (status < 200 || status === 204 || status === 304) return undefined;
  const contentType = header('content-type');
  const media = mediaOf(contentType);
  const kind = isFile(status, header) ? undefined : kindOf(media, first, isWhole);
  if (!kind) {
    call.report.skipped.push({ body: 'reply', contentType });
    return undefined;
  }
  return {
    ...media,
    kind,
    isUiStream: header('x-vercel-ai-ui-message-stream') !== undefined,
    isCompressed: encodingOf(header) !== undefined,
  };
}
