// Guards a request body as text or as bytes.
import { stringifyJson } from '@banister/core/adapter';
import { valuesOfType } from '../app-data/documents.js';
import { guardProseInJson, guardProseInText } from '../app-data/prose.js';
import { charsetOf, decode } from '../body/bytes.js';
import { hasTooManyValues, parseBody } from '../body/json-source.js';
import { DEFAULT_BODY_LIMIT, LARGEST_BODY } from '../body/limits.js';
import { asUtf8, headerOf, type MediaType } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError, tooLarge } from '../problem.js';
import { parseForm, stringifyForm } from './form.js';
import { checkValue, classifyRequest, isSigned, noteSigned } from './value.js';

/** A request body that has passed the guards. */
export interface CheckedBody {
  /** The guarded body, decompressed and decoded. */
  readonly text: string;
  /** Set if `text` must go on, in UTF-8 and with this content type, in place of the bytes that came. */
  readonly contentType: string | undefined;
  /** The body as a parser would give it: a JSON value, a form's fields, or else the text. */
  parse(): unknown;
}

/** No two parsers could take a charset other than UTF-8 from this content type. */
const PLAIN_CONTENT_TYPE = /^(?!.*(?:,|charset(?!="?utf-8"?\s*(?:;|$))))/i;
/** A type whose only parameter is a charset in which each byte is a character. */
const LATIN_CONTENT_TYPE =
  /^[\w/+.-]+; ?charset="?(?:iso-8859-\d+|latin1|windows-125\d|us-ascii)"?$/i;

const notJson = () => new BodyError('guardrail_malformed', 'The body is not valid JSON');

/** The most bytes that this request may have, as far as is known of it. */
export const bodyLimitOf = ({ settings, isAppData }: RequestContext): number =>
  settings.bodyLimit ?? (isAppData ? LARGEST_BODY : DEFAULT_BODY_LIMIT);

export function checkSize(context: RequestContext, size: number): void {
  const limit = bodyLimitOf(context);
  if (size > limit) throw tooLarge(limit);
}

/** Gives `undefined` if the text is not JSON. */
async function checkJson(context: RequestContext, text: string): Promise<string | undefined> {
  const { exchange, settings } = context;
  const mayBeAppData = context.isAppData && !settings.fields;
  if (mayBeAppData && hasTooManyValues(text)) {
    // It is too large to be searched for a conversation, so it may hold any tool's result.
    await exchange.checkConversation([], { hasHiddenHistory: true });
    return guardProseInJson(exchange, 'input', text);
  }
  const parsed = parseBody(text);
  if (!parsed) return undefined;
  classifyRequest(context, parsed.value);
  if (mayBeAppData && !context.isModelTraffic) return guardProseInJson(exchange, 'input', text);
  checkSize(context, text.length);
  const { value, isEdited } = await checkValue(context, parsed.value);
  return isEdited || parsed.hasDuplicateKeys ? stringifyJson(value) : text;
}

/** A handler may parse as JSON what was labelled as something else, and so undo its escapes. */
const checkIfJson = (context: RequestContext, text: string) =>
  /^\s*["[{]/.test(text) ? checkJson(context, text) : undefined;

async function checkLines(context: RequestContext, text: string): Promise<string> {
  if (context.isAppData && !context.settings.fields) {
    const guarded = await guardProseInJson(context.exchange, 'input', text);
    if (guarded === undefined) throw notJson();
    return guarded;
  }
  const sources = text.split('\n').filter((line) => line.trim() !== '');
  const lines = sources.map((line) => {
    const parsed = parseBody(line);
    if (!parsed) throw notJson();
    return parsed;
  });
  const { value, isEdited } = await checkValue(
    context,
    lines.map((line) => line.value),
  );
  if (!isEdited && !lines.some((line) => line.hasDuplicateKeys)) return text;
  return (value as unknown[]).map((line) => `${stringifyJson(line)}\n`).join('');
}

async function checkByType(
  context: RequestContext,
  text: string,
  { type, kind, charset }: MediaType,
) {
  if (kind === 'ndjson') return checkLines(context, text);
  const asJson = await (kind === 'json' ? checkJson : checkIfJson)(context, text);
  if (kind === 'json' && asJson === undefined) throw notJson();
  if (kind === 'form') {
    const source = asJson ?? text;
    const { value, isEdited } = await checkValue(context, parseForm(source, charset));
    return isEdited || charset !== 'utf-8' ? stringifyForm(value) : source;
  }
  if (asJson !== undefined) return asJson;
  if (context.isAppData)
    return guardProseInText(context.exchange, 'input', text, valuesOfType(type));
  return String((await checkValue(context, text)).value);
}

/** Guards the text of a request body, and gives the text that is to go on. A block throws. */
export async function checkText(context: RequestContext, text: string, media: MediaType) {
  const guarded = text === '' ? text : await checkByType(context, text, media);
  if (guarded === text || !isSigned(context)) return guarded;
  noteSigned(context);
  return text;
}

/** Whether any parser would read these bytes as the guards did. */
function hasOneReading(context: RequestContext, bytes: Uint8Array, media: MediaType): boolean {
  const contentType = headerOf(context.headers, 'content-type') ?? '';
  // Text parsers leave a body without a type alone, and a binary file may start like UTF-16.
  if (context.isAppData && media.kind === 'untyped') return true;
  if (charsetOf(bytes, 'utf-8') !== 'utf-8') return false;
  return (
    PLAIN_CONTENT_TYPE.test(contentType) ||
    (context.isAppData && LATIN_CONTENT_TYPE.test(contentType))
  );
}

/** Guards a request body's bytes, which are still compressed if `encoding` is given. */
export async function checkBytes(
  context: RequestContext,
  sent: Uint8Array,
  media: MediaType,
  encoding: string | undefined,
): Promise<CheckedBody> {
  // A few kilobytes can unpack to any size, so app data gets no larger limit here.
  const limit = context.settings.bodyLimit ?? DEFAULT_BODY_LIMIT;
  const bytes = encoding ? await context.decompress(sent, encoding, limit) : sent;
  const source = decode(bytes, media.charset);
  const text = await checkText(context, source, media);
  // Another parser might decode unusual bytes differently, so it gets the text that was checked.
  const isUnchanged = text === source && !encoding && hasOneReading(context, bytes, media);
  const goesAsSent = isUnchanged || !context.enforcesRequest;
  return {
    text,
    contentType: goesAsSent ? undefined : asUtf8(media),
    parse() {
      if (media.kind === 'json') return text === '' ? {} : JSON.parse(text);
      return media.kind === 'form' ? parseForm(text) : text;
    },
  };
}
