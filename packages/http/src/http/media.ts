type BodyKind = 'json' | 'ndjson' | 'sse' | 'form' | 'text' | 'untyped' | 'other';

export interface Media {
  /** In lower case, without parameters. */
  readonly type: string;
  readonly kind: BodyKind;
  readonly charset: string;
}

export type HeaderReader = (name: string) => string | undefined;

function kindOf(type: string): BodyKind {
  if (type === '') return 'untyped';
  if (/[/-](?:ndjson|jsonl|json-?lines)$|\/stream\+json$/.test(type)) return 'ndjson';
  if (/[/+]json$/.test(type)) return 'json';
  if (type === 'text/event-stream') return 'sse';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  return /^text\/|^application\/(?:xml|graphql|(?:x-)?yaml)$/.test(type) ? 'text' : 'other';
}

export function mediaOf(contentType = ''): Media {
  const type = (contentType.split(/[;,]/, 1)[0] as string).trim().toLowerCase();
  const charset =
    /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
  return { type, kind: kindOf(type), charset: charset === 'utf8' ? 'utf-8' : charset };
}

export const asUtf8 = ({ type }: Media) => `${type || 'text/plain'}; charset=utf-8`;

/** The compression that a body declares, if any. */
export function encodingOf(header: HeaderReader): string | undefined {
  const encoding = header('content-encoding')?.trim().toLowerCase();
  return encoding && encoding !== 'identity' ? encoding : undefined;
}

/** Headers that describe a body's exact bytes, and are wrong once those change. */
export const BYTE_HEADERS = [
  'content-length',
  'content-encoding',
  'etag',
  'content-md5',
  'content-digest',
  'repr-digest',
  'digest',
];
