// Guards a reply that is checked all at once.
import { stringifyJson, valueOrThrow } from '@banister/core/adapter';
import { guardProseInJson, guardProseInValue } from '../app-data/prose.js';
import { addAnswers } from '../app-data/questions.js';
import { isBareToken } from '../app-data/values.js';
import { type Chunk, concat, decode, toBytes } from '../body/bytes.js';
import { isInlineMedia } from '../body/inline-media.js';
import { isObject, type Json } from '../body/json.js';
import { hasTooManyValues, parseBody } from '../body/json-source.js';
import { LARGEST_BODY } from '../body/limits.js';
import type { RequestContext } from '../context.js';
import { policyOf, problemOf, tooLarge } from '../problem.js';
import { PROTOCOLS } from '../protocols/index.js';
import type { Protocol } from '../protocols/protocol.js';
import { BodyParts, holdsExempt } from '../protocols/shared/body-parts.js';
import { readObject, type Shape } from '../protocols/shared/shape.js';
import { sniffFraming } from './frames.js';
import { isHtml, type ReplyHead } from './head.js';
import { otherReplyShape, reportUnknownCall } from './other-calls.js';
import { StreamedReply } from './stream.js';

/** A longer reply is taken for the app's records, which are never refused for their size. */
const LONGEST_ANSWER = 1_000_000;

/** Gives the reply that is to go out if it is not the one that came. */
async function checkModelReply(
  context: RequestContext,
  json: Json,
  shape: Shape,
  protocol: Protocol | undefined,
) {
  const body = new BodyParts('reply', PROTOCOLS);
  readObject(json, shape, body);
  try {
    await context.exchange.checkReply(body.parts);
  } catch (error) {
    if (!protocol || policyOf(error) !== 'refrain') throw error;
    context.report.blocked = problemOf(error, 'output');
    return protocol.reply.emptied(json);
  }
  if (!body.isEdited) return undefined;
  for (const erase of body.erasers) erase();
  return json;
}

/**
 * Guards the app's own JSON in reply to a question. Its answers are checked in full, and of the rest
 * only the prose. Gives the value that is to go out if it is not the one that came.
 */
async function checkAnswers({ exchange }: RequestContext, json: unknown) {
  const body = new BodyParts('reply', []);
  const answers = addAnswers(json, body);
  // The answers are taken out for a moment, so that no text is checked twice.
  const values = answers.map(({ holder, key }) => holder[key]);
  for (const { holder, key } of answers) holder[key] = null;
  const isProseEdited = await guardProseInValue(exchange, 'output', json);
  for (const [index, { holder, key }] of answers.entries()) holder[key] = values[index];
  if (body.parts.length > 0) await exchange.checkReply(body.parts);
  return isProseEdited || body.isEdited ? json : undefined;
}

/** Gives the value that is to go out if it is not the one that came. */
async function checkOtherJson({ exchange }: RequestContext, json: unknown, size: number) {
  if (size < 1024 || typeof json !== 'object' || !holdsExempt('', json, isInlineMedia)) {
    const value = valueOrThrow(await exchange.checkOutput(json));
    return value === json ? undefined : value;
  }
  const body = new BodyParts('reply', []);
  body.addAroundExempt('', json);
  await exchange.checkReply(body.parts);
  return body.isEdited ? json : undefined;
}

const isArrayStream = (json: unknown) =>
  Array.isArray(json) &&
  isObject(json[0]) &&
  PROTOCOLS.some(({ stream }) => stream.mayBeArray && stream.matches(json[0]));

/** A stream that was collected is still a stream: its text runs on from element to element. */
const checkArrayStream = (context: RequestContext, head: ReplyHead, text: string) =>
  new StreamedReply(context, { ...head, format: 'array' }).push(text, true);

/** Gives the guarded text, or `undefined` if this is not JSON that is guarded as a body. */
async function checkJson(context: RequestContext, head: ReplyHead, text: string) {
  const { exchange, isAppData } = context;
  const isTooLargeToParse = isAppData && hasTooManyValues(text);
  const parsed = isTooLargeToParse ? undefined : parseBody(text);
  if (!parsed && !isTooLargeToParse) return undefined;
  const json = parsed?.value;
  if (isArrayStream(json)) return checkArrayStream(context, head, text);
  const protocol = isObject(json) ? PROTOCOLS.find(({ reply }) => reply.matches(json)) : undefined;
  const shape = protocol?.reply.shape ?? (isObject(json) ? otherReplyShape(json) : undefined);
  if (!shape) reportUnknownCall(context, head, text);
  const mayHoldAnswer = isAppData && text.length <= LONGEST_ANSWER && context.isQuestion;
  let edited: unknown;
  if (shape) edited = await checkModelReply(context, json as Json, shape, protocol);
  else if (isAppData && typeof json !== 'string' && !mayHoldAnswer) {
    return guardProseInJson(exchange, 'output', text);
  } else if (isAppData && typeof json === 'object') edited = await checkAnswers(context, json);
  else if (head.format === 'json') edited = await checkOtherJson(context, json, text.length);
  else return undefined;
  return edited !== undefined || parsed?.hasDuplicateKeys ? stringifyJson(edited ?? json) : text;
}

async function checkText({ exchange }: RequestContext, text: string): Promise<string> {
  let guarded = text;
  const replace = (value: unknown) => {
    guarded = value as string;
  };
  await exchange.checkReply([{ kind: 'text', value: text, replace }]);
  return guarded;
}

/**
 * A client may parse a text that is one JSON string, and so undo its escapes. Gives that string as
 * JSON if the guards edit what it decodes to.
 */
async function checkEscapedString(context: RequestContext, text: string) {
  const decoded = /^\s*"/.test(text) && text.includes('\\') ? parseBody(text)?.value : undefined;
  if (typeof decoded !== 'string') return undefined;
  const guarded = await checkText(context, decoded);
  return guarded === decoded ? undefined : JSON.stringify(guarded);
}

/** Guards the decoded text of a whole reply. A block throws. */
export async function checkWholeReply(context: RequestContext, head: ReplyHead, text: string) {
  if (head.format === 'textOrHtml' && isHtml(context, text)) {
    context.noteSkipped({ body: 'reply', contentType: head.contentType });
    return text;
  }
  if (context.isAppData && isBareToken(text) && !context.isQuestion) return text;
  const mayBeJson = head.format === 'json' || /^\s*[{[]/.test(text);
  const asJson = mayBeJson ? await checkJson(context, head, text) : undefined;
  if (asJson !== undefined) return asJson;
  const hasEvents = head.format === 'sse' || head.format === 'ndjson' || sniffFraming(text);
  if (hasEvents) return new StreamedReply(context, head).push(text, true);
  return (await checkEscapedString(context, text)) ?? checkText(context, text);
}

/** A reply that is collected and then checked. */
export class WholeReply {
  readonly mode = 'whole';
  readonly #context: RequestContext;
  readonly #head: ReplyHead;
  readonly #chunks: Chunk[] = [];
  #size = 0;

  constructor(context: RequestContext, head: ReplyHead) {
    this.#context = context;
    this.#head = head;
  }

  /** Takes the next chunk. It throws if the reply has become too large to hold. */
  add(chunk: Chunk, isLast = false): void {
    this.#size += chunk.length;
    if (this.#size > LARGEST_BODY) throw tooLarge(LARGEST_BODY);
    // Bytes are copied while their writer goes on, since it may reuse the buffer.
    if (chunk.length > 0)
      this.#chunks.push(typeof chunk === 'string' || isLast ? chunk : new Uint8Array(chunk));
  }

  /**
   * Gives the body to send. If `isRewritten`, it is uncompressed UTF-8, and the headers must be
   * brought in line with it. A block throws.
   */
  async finish(): Promise<{ body: Chunk; isRewritten: boolean }> {
    const { encoding, charset } = this.#head;
    const chunks = this.#chunks.splice(0);
    const sent = chunks.length > 1 ? concat(chunks.map(toBytes)) : (chunks[0] ?? '');
    const plain = encoding && sent.length > 0 ? await this.#decompress(sent, encoding) : sent;
    if (plain === undefined) return { body: sent, isRewritten: false };
    const isText = typeof plain === 'string' && !plain.startsWith('\ufeff');
    const text = isText ? plain : decode(toBytes(plain), charset);
    const guarded = await checkWholeReply(this.#context, this.#head, text);
    return guarded === text
      ? { body: sent, isRewritten: false }
      : { body: guarded, isRewritten: true };
  }

  /** What is labelled as HTML and cannot be unpacked is taken for a page, and goes by unread. */
  async #decompress(sent: Chunk, encoding: string): Promise<Uint8Array | undefined> {
    const { format, contentType } = this.#head;
    try {
      return await this.#context.decompress(toBytes(sent), encoding, LARGEST_BODY);
    } catch (error) {
      if (format !== 'textOrHtml') throw error;
      this.#context.noteSkipped({ body: 'reply', contentType });
      return undefined;
    }
  }
}
