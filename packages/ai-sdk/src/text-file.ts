import { isRecord, toBase64 } from '@banister/core/adapter';
import type { PromptPart } from './host.js';

const TEXT_MEDIA_TYPE =
  /^text(?:\/|$)|[/+](?:json|jsonl|x-ndjson|xml|yaml|x-yaml|toml|sql|javascript|rfc822)\s*(?:;|$)/i;

export interface TextFile {
  text: string;
  /** Gives `data` for another text, in the form that the file had. */
  encode(text: string): unknown;
}

const toBytes = (text: string) => new TextEncoder().encode(text);
const fromBytes = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

function fromBase64(encoded: string): string {
  const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
  return fromBytes(new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index)));
}

function openData(data: unknown): TextFile | undefined {
  if (ArrayBuffer.isView(data)) return { text: fromBytes(data as Uint8Array), encode: toBytes };
  if (typeof data === 'string') {
    try {
      return { text: fromBase64(data), encode: toBase64 };
    } catch {
      // Not base64, as it should be. A provider may still send it on as it is.
      return { text: data, encode: (text) => text };
    }
  }
  if (!isRecord(data) || data.type !== 'data') return undefined;
  const inner = openData(data.data);
  return inner && { text: inner.text, encode: (text) => ({ ...data, data: inner.encode(text) }) };
}

/** The text of an inline text file. Other media, URLs and references give nothing. */
export function openTextFile({
  data,
  mediaType = '',
}: Pick<PromptPart, 'data' | 'mediaType'>): TextFile | undefined {
  if (isRecord(data) && data.type === 'text' && typeof data.text === 'string') {
    return { text: data.text, encode: (text) => ({ ...data, text }) };
  }
  return TEXT_MEDIA_TYPE.test(mediaType) ? openData(data) : undefined;
}
