// Guards the body of a call, in the way that its route says.
import { GuardrailBlockedError } from '@banister/core';
import { stringifyJson } from '@banister/core/adapter';
import { charsetOf, decode } from '../body/bytes.js';
import { isObject, type Json, objectOr } from '../body/json.js';
import { parseBody } from '../body/json-source.js';
import { encodingOf, headerOf, parseMediaType } from '../body/media-type.js';
import type { RequestContext } from '../context.js';
import { BodyError } from '../problem.js';
import { bodyLimitOf, checkSize } from '../request/body.js';
import { skipBody, throwUnlessObserving } from '../request/unread.js';
import { checkValue, isForModel } from '../request/value.js';
import type { ModelCall } from './call.js';
import type { Place, Route } from './routes.js';

const WITHHELD_ITEM = '[This text was removed by a content policy.]';
const PLAIN_JSON = /^application\/json(?:; ?charset=utf-8)?$/i;

/** The body of one call, before and after its checks. */
export class CallRequest {
  /** The parsed body, with the guards' edits. It is empty if the body was not read. */
  json: Json = {};
  /** What is sent in place of the original bytes, if those must not go. */
  replacement: string | undefined;
  /** The reply will be a model's, and must be guarded. */
  expectsModelReply = false;
  /** The places in a batch of the items that were blocked, and replaced by a note. */
  readonly withheldItems: number[] = [];
  readonly #context: RequestContext;
  readonly #route: Route;

  constructor(context: RequestContext, route: Route) {
    this.#context = context;
    this.#route = route;
  }

  /** A block throws. */
  async check(call: ModelCall): Promise<void> {
    const context = this.#context;
    const { kind } = this.#route;
    context.hasBody = call.readBody !== undefined;
    this.expectsModelReply = kind === 'model' || kind === 'storedReply';
    try {
      if (call.readBody) await this.#checkBody(call.readBody.bind(call));
    } catch (error) {
      throwUnlessObserving(context, error);
    }
    if (!this.expectsModelReply || context.isModelTraffic) return;
    // The conversation behind this reply is not known, so it may have held any tool's result.
    context.isModelTraffic = true;
    await context.exchange.checkConversation([], { hasHiddenHistory: true });
  }

  async #checkBody(read: (limit: number) => Promise<Uint8Array>): Promise<void> {
    const context = this.#context;
    const contentType = headerOf(context.headers, 'content-type') ?? '';
    const media = parseMediaType(contentType);
    const { kind } = this.#route;
    const mayBeAnything = kind === 'unknown' || kind === 'storedReply';
    // On a known path the content type counts for nothing, since providers may not look at it.
    if (kind === 'unguarded' || (mayBeAnything && media.kind === 'other')) return this.#skip();

    const limit = bodyLimitOf(context);
    checkSize(context, Number(headerOf(context.headers, 'content-length')));
    const sent = await read(limit);
    checkSize(context, sent.length);
    if (sent.length === 0) return;
    const encoding = encodingOf(context.headers);
    const bytes = encoding ? await context.decompress(sent, encoding, limit) : sent;
    const text = decode(bytes, media.charset);
    const parsed = parseBody(text);
    if (!parsed && mayBeAnything && media.kind !== 'json') return this.#skip();
    if (!parsed || !(mayBeAnything || isObject(parsed.value))) {
      throw new BodyError('guardrail_malformed', 'The body is not a valid JSON object');
    }
    if (mayBeAnything && !isForModel(parsed.value)) return this.#skip();

    this.json = objectOr(parsed.value);
    if (await this.#checkJson()) this.replacement = stringifyJson(this.json);
    else if (context.enforcesRequest) {
      // The provider might read unusual bytes differently, so it gets the text that was checked.
      const isPlain =
        !encoding &&
        PLAIN_JSON.test(contentType) &&
        charsetOf(bytes, 'utf-8') === 'utf-8' &&
        !text.includes('\ufffd');
      if (parsed.hasDuplicateKeys) this.replacement = stringifyJson(this.json);
      else if (!isPlain) this.replacement = text;
    }
  }

  /** Tells whether the body was edited. */
  async #checkJson(): Promise<boolean> {
    const route = this.#route;
    if (route.kind === 'items') return this.#checkItems(route.itemsIn(this.json));
    this.expectsModelReply = route.kind !== 'conversations';
    const requests =
      route.kind === 'conversations' ? route.conversationsIn(this.json) : [this.json];
    if (requests.length === 0 && Object.keys(this.json).length > 0) this.#skip();
    let isEdited = false;
    for (const request of requests) isEdited = (await this.#checkPrompt(request)) || isEdited;
    return isEdited;
  }

  async #checkPrompt(request: unknown): Promise<boolean> {
    const { value, isEdited } = await checkValue(this.#context, request);
    if (value === request) return isEdited;
    // A request in no known protocol is checked as plain data, and comes back as an edited copy.
    const { input } = objectOr(request);
    const isStandIn = Array.isArray(input) && input === this.json.items;
    if (!isObject(request) || isStandIn) {
      throw new BodyError('guardrail_malformed', 'The body is not in the format of its path');
    }
    for (const key of Object.keys(request)) delete request[key];
    Object.defineProperties(request, Object.getOwnPropertyDescriptors(value));
    return true;
  }

  /** A blocked item becomes a note, so that the others go on and keep their places. */
  async #checkItems(places: readonly Place[]): Promise<boolean> {
    const texts = places.filter(([holder, key]) => typeof holder[key] === 'string');
    // Token ids and media cannot be read.
    if (texts.length === 0 || texts.length < places.length) this.#skip();
    const checked = await this.#context.exchange.checkInputs(texts.map(([at, key]) => at[key]));
    const refusals = checked.flatMap(({ refusal }) => refusal ?? []);
    // An outage says nothing about an item, so none may be withheld because of one.
    const outage = refusals.find(({ code }) => code === 'guardrail_unavailable');
    const refusal = outage ?? (refusals.length === places.length ? refusals[0] : undefined);
    if (refusal) throw new GuardrailBlockedError(refusal);

    let isEdited = false;
    for (const [index, result] of checked.entries()) {
      const place = texts[index] as Place;
      const [holder, key] = place;
      const value = result.refusal ? WITHHELD_ITEM : result.value;
      if (result.refusal) this.withheldItems.push(places.indexOf(place));
      isEdited ||= value !== holder[key];
      holder[key] = value;
    }
    return isEdited;
  }

  #skip(): void {
    skipBody(this.#context, 'This request’s body cannot be checked');
  }
}
