import { parseJson, stringifyJson } from '@banister/core/internal';
import type { Call } from '../call.js';
import { charsetOf, decode, decompress } from '../http/bytes.js';
import { asUtf8, encodingOf, type HeaderReader, type Media, mediaOf } from '../http/media.js';
import { BodyError, tooLarge } from '../problem.js';
import { parseForm, stringifyForm } from './form.js';
import { guardValue } from './value.js';

interface GuardedBody {
  readonly text: string;
  /** Set if `text` must go on, with this content type, in place of the bytes that came. */
  readonly contentType: string | undefined;
}

const PLAIN_CONTENT_TYPE = /^[^;,]*(?:;\s*charset="?utf-8"?)?$/i;

const notJson = () => new BodyError('guardrail_malformed', 'The body is not valid JSON');

/** Gives `undefined` if the text is not JSON. */
async function guardJson(call: Call, text: string): Promise<string | undefined> {
  const parsed = parseJson(text);
  if (!parsed) return undefined;
  const { value, changed } = await guardValue(call, parsed.value);
  return changed || parsed.hasDuplicateKeys ? stringifyJson(value) : text;
}

/** A handler may parse as JSON what was labelled as something else, and so undo its escapes. */
const guardIfJson = (call: Call, text: string) =>
  /^\s*["[{]/.test(text) ? guardJson(call, text) : undefined;

async function guardLines(call: Call, text: string): Promise<string> {
  const lines = text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const parsed = parseJson(line);
      if (!parsed) throw notJson();
      return parsed;
    });

  const { value, changed } = await guardValue(
    call,
    lines.map((line) => line.value),
  );
  if (!changed && !lines.some((line) => line.hasDuplicateKeys)) return text;
  return (value as unknown[]).map((line) => `${stringifyJson(line)}\n`).join('');
}

/** Guards the text of a request body, and gives the text to go on. A block throws. */
export async function guardText(call: Call, text: string, { kind, charset }: Media) {
  if (text === '') return text;
  if (kind === 'json') {
    const guarded = await guardJson(call, text);
    if (guarded !== undefined) return guarded;
    throw notJson();
  }
  if (kind === 'form') {
    const source = (await guardIfJson(call, text)) ?? text;
    const { value, changed } = await guardValue(call, parseForm(source, charset));
    return changed || charset !== 'utf-8' ? stringifyForm(value) : source;
  }
  if (kind === 'ndjson') return guardLines(call, text);
  return (await guardIfJson(call, text)) ?? String((await guardValue(call, text)).value);
}

/** Guards a request body as it came over the wire. */
export async function guardBytes(
  call: Call,
  sent: Uint8Array,
  header: HeaderReader,
): Promise<GuardedBody> {
  const declared = header('content-type') ?? '';
  const media = mediaOf(declared);
  const encoding = encodingOf(header);
  const bytes = encoding ? await decompress(sent, encoding, call.settings.bodyLimit) : sent;
  const source = decode(bytes, media.charset);
  const text = await guardText(call, source, media);
  // Another parser might decode unusual bytes differently, so it gets the text that was checked.
  const isPlain =
    !encoding && PLAIN_CONTENT_TYPE.test(declared) && charsetOf(bytes, 'utf-8') === 'utf-8';
  const goesAsSent = (isPlain && text === source) || !call.enforcesRequest;
  return { text, contentType: goesAsSent ? undefined : asUtf8(media) };
}

/** Lets a multipart or binary body by, if the options allow it. */
export function skipBody({ settings, report }: Call, contentType: string | undefined): void {
  if (settings.unreadable === 'refuse') {
    throw new BodyError('guardrail_unreadable', 'A body of this content type cannot be checked');
  }
  report.skipped.push({ body: 'request', contentType });
}

export function checkSize({ settings }: Call, bytes: number): void {
  if (bytes > settings.bodyLimit) throw tooLarge(settings.bodyLimit);
}
