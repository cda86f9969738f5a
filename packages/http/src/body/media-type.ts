type BodyKind = 'json' | 'ndjson' | 'sse' | 'form' | 'text' | 'untyped' | 'other';

/** What a Content-Type header says. */
export interface MediaType {
  /** In lower case, without parameters. */
  readonly type: string;
  readonly kind: BodyKind;
  readonly charset: string;
}

/** Headers in the form that a web-standard host or Node gives. Names are in lower case. */
export type HeaderSource =
  | Pick<Headers, 'get' | 'keys'>
  | Readonly<Record<string, string | number | readonly string[] | undefined>>;

const isWebHeaders = (headers: HeaderSource): headers is Pick<Headers, 'get' | 'keys'> =>
  typeof headers.get === 'function';

export const headerOf = (headers: HeaderSource, name: string): string | undefined =>
  (isWebHeaders(headers) ? headers.get(name) : headers[name])?.toString();

export const headerNames = (headers: HeaderSource): string[] =>
  isWebHeaders(headers) ? [...headers.keys()] : Object.keys(headers);

function kindOf(type: string): BodyKind {
  if (type === '') return 'untyped';
  if (/[/+-](?:ndjson|jsonl|json-?lines|ldjson)$|\/stream\+json$/.test(type)) return 'ndjson';
  if (/[/+]json$/.test(type)) return 'json';
  if (type === 'text/event-stream') return 'sse';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  return /^text\/|^application\/(?:graphql|(?:x-|.+\+)?(?:xml|yaml))$/.test(type)
    ? 'text'
    : 'other';
}

function readMediaType(contentType: string): MediaType {
  const type = (contentType.split(/[;,]/, 1)[0] as string).trim().toLowerCase();
  const charset =
    /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
  return { type, kind: kindOf(type), charset: charset === 'utf8' ? 'utf-8' : charset };
}

const MOST_KNOWN_TYPES = 64;
/** An app uses a few content types again and again. */
const knownTypes = /* @__PURE__ */ new Map<string, MediaType>();

export function parseMediaType(contentType = ''): MediaType {
  let media = knownTypes.get(contentType);
  if (!media) {
    media = readMediaType(contentType);
    if (knownTypes.size >= MOST_KNOWN_TYPES) knownTypes.clear();
    knownTypes.set(contentType, media);
  }
  return media;
}

export const isPlainTextType = (type: string) => /^text\/(?:plain|(?:x-)?markdown)$/.test(type);

/** The Content-Type of the same body once it is written in UTF-8. */
export const asUtf8 = ({ type }: MediaType) => `${type || 'text/plain'}; charset=utf-8`;

/** The compression that a body declares, if any. */
export function encodingOf(headers: HeaderSource): string | undefined {
  const encoding = headerOf(headers, 'content-encoding')?.trim().toLowerCase();
  return encoding && encoding !== 'identity' ? encoding : undefined;
}

/** Headers that describe a body's exact bytes, and are wrong once those change. */
export const BYTE_HEADERS: readonly string[] = [
  'content-length',
  'content-encoding',
  'etag',
  'content-md5',
  'content-digest',
  'repr-digest',
  'digest',
];
