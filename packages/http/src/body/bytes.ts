import { BodyError, tooLarge } from '../problem.js';

/** A piece of a body. A string stands for its UTF-8 bytes. */
export type Chunk = string | Uint8Array;

const encoder = /* @__PURE__ */ new TextEncoder();
const utf8 = /* @__PURE__ */ new TextDecoder();

export const toBytes = (chunk: Chunk) =>
  (typeof chunk === 'string' ? encoder.encode(chunk) : chunk) as Uint8Array<ArrayBuffer>;

export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  if (chunks.length === 1) return toBytes(chunks[0] as Uint8Array);
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Reads a stream to its end, and gives up as soon as it passes the limit. */
export async function readAll(stream: ReadableStream<Uint8Array>, limit: number) {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      abandon(reader);
      throw tooLarge(limit);
    }
    chunks.push(next.value);
  }
  return concat(chunks);
}

/** Cancels without waiting, since one branch of a tee settles only when the other does. */
export function abandon(reader: { cancel(): Promise<void> }): void {
  reader.cancel().catch(() => {});
}

const FORMATS: Record<string, string> = { 'x-gzip': 'gzip', br: 'brotli' };

/** A host's own way to undo Brotli. It rejects a result of more than `limit` bytes. */
export type BrotliDecoder = (bytes: Uint8Array, limit: number) => Promise<Uint8Array> | undefined;

function inflate(bytes: Uint8Array, encoding: string, limit: number): Promise<Uint8Array> {
  let inflater: DecompressionStream;
  try {
    inflater = new DecompressionStream((FORMATS[encoding] ?? encoding) as CompressionFormat);
  } catch {
    throw new BodyError('guardrail_unreadable', 'The body’s content encoding is not supported');
  }
  return readAll(new Blob([toBytes(bytes)]).stream().pipeThrough(inflater), limit);
}

/** Undoes a content encoding. It fails if the result would have more than `limit` bytes. */
export async function decompress(
  bytes: Uint8Array,
  encoding: string,
  limit: number,
  brotli?: BrotliDecoder,
) {
  try {
    return await ((encoding === 'br' && brotli?.(bytes, limit)) || inflate(bytes, encoding, limit));
  } catch (error) {
    if (error instanceof BodyError) throw error;
    if (error instanceof RangeError) throw tooLarge(limit);
    throw new BodyError('guardrail_malformed', 'The body could not be decompressed');
  }
}

/** A byte order mark overrules the declared charset. */
export function charsetOf([first, second, third]: Uint8Array, declared: string): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  return declared === 'utf-16' && first === 0 ? 'utf-16be' : declared;
}

export function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    throw new BodyError('guardrail_unreadable', 'The body’s charset is not supported');
  }
}

export function decode(bytes: Uint8Array, declared: string): string {
  const charset = charsetOf(bytes, declared);
  return (charset === 'utf-8' ? utf8 : decoderFor(charset)).decode(bytes);
}

const SNIFFED_BYTES = 512;

/** The start of a body as text, or `undefined` if it is not UTF-8 text. */
export function sniff(chunk: Chunk): string | undefined {
  if (typeof chunk === 'string') return chunk;
  const start = chunk.subarray(0, SNIFFED_BYTES);
  if (start.some((byte) => byte < 0x09 || byte === 0x1f)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(start, { stream: true });
  } catch {
    return undefined;
  }
}
