import { type parseJson, stringifyJson } from '@banister/core/adapter';
import { guardProseInValue } from '../app-data/prose.js';
import { isInlineMedia } from '../body/inline-media.js';
import { isObject, type Json, objectOr } from '../body/json.js';
import type { RequestContext } from '../context.js';
import { BodyParts } from '../protocols/shared/body-parts.js';
import { isPlainField } from '../protocols/shared/protocol-fields.js';
import { type FieldReader, logprobs, nested } from '../protocols/shared/shape.js';
import type { StreamSession } from '../protocols/shared/stream-session.js';
import { type Delta, findDeltas, holdsRecord } from './deltas.js';
import { isFeed, isOwnValue, LONGEST_FIGURES_MS, pauseAfter } from './feeds.js';
import type { Frame } from './frames.js';
import { checkCalls, streamedCallsIn } from './other-calls.js';
import { RunOnText } from './run-on.js';

interface HeldEvent {
  readonly frame: Frame;
  /** Holds the event's value, so that a bare string can be edited like a field. */
  readonly box: { data: unknown };
  readonly isJson: boolean;
  isEdited: boolean;
  /** How many of its deltas have not been released in full. */
  heldDeltas: number;
  /** When it arrived. */
  readonly time: number;
}

interface OpenText {
  readonly text: RunOnText;
  readonly isGuess: boolean | undefined;
  /** The `id` of the event that began it. */
  readonly eventId: unknown;
  /** The number of the last event that added to it. */
  seenAt: number;
  /** Its last chunk looked like a whole field, and not like a token of a model. */
  endsRecord: boolean;
  /** Its last few characters. */
  tail: string;
}

/** A text counts as ended once this many events have passed without it. */
const LONGEST_GAP = 32;
/** A text that is only a guess counts as ended after this silence, so that a feed does not lag. */
const GUESS_PAUSE_MS = 500;
/** A chunk that ends in a whole address. With a new `id`, what follows is another record. */
const LOOKS_COMPLETE = /@[\w-]{1,63}\.[a-z]{2,}$/;
const LONGEST_TAIL = 64;
const MOST_REMEMBERED = 256;
const LONGEST_REMEMBERED = 1024;

const anyFields: FieldReader = (holder, key, body) => readAnyFields(holder, key, body);
const readAnyFields = nested({ logprobs }, anyFields);

/** Guards events in the app's own format. Each goes out, in order, once all its text is released. */
export class CustomEvents {
  readonly #context: RequestContext;
  readonly #session: StreamSession;
  readonly #emit: (frame: Frame) => void;
  readonly #queue: HeldEvent[] = [];
  readonly #texts = new Map<string, OpenText>();
  /** The first value of each guessed delta. One that keeps this value is a label and not a text. */
  readonly #firstValues = new Map<string, unknown>();
  /** Fields that were found clean. Most streams repeat the same ones in every event. */
  readonly #clean = new Set<string>();
  readonly #isFeed: boolean;
  #count = 0;

  constructor(context: RequestContext, session: StreamSession, emit: (frame: Frame) => void) {
    this.#context = context;
    this.#session = session;
    this.#emit = emit;
    this.#isFeed = isFeed(context);
  }

  get pauseMs(): number | undefined {
    let shortest = Number.POSITIVE_INFINITY;
    for (const open of this.#texts.values()) shortest = Math.min(shortest, this.#pauseOf(open));
    return Number.isFinite(shortest) ? shortest : undefined;
  }

  /** The silence after which a text counts as ended. */
  #pauseOf({ isGuess, tail }: OpenText): number {
    if (isGuess) return GUESS_PAUSE_MS;
    return this.#isFeed ? pauseAfter(tail) : Number.POSITIVE_INFINITY;
  }

  async take(frame: Frame, parsed: ReturnType<typeof parseJson>): Promise<void> {
    const value = parsed?.value;
    // A bare number or `true` is a token of text that happens to parse.
    const isJson = typeof value === 'string' || isObject(value) || Array.isArray(value);
    const box = { data: isJson ? value : frame.data };
    const isEdited = parsed?.hasDuplicateKeys ?? false;
    const event: HeldEvent = { frame, box, isJson, isEdited, heldDeltas: 0, time: Date.now() };
    this.#count++;
    // Calls are judged at the tool stage, and are kept out of the event while the rest is guarded.
    const message = streamedCallsIn(value);
    const calls = message?.tool_calls;
    if (message) message.tool_calls = [];
    const deltas = await this.#withoutLabels(frame, this.#deltasIn(box));
    const isAppData = this.#isAppData(box, deltas);
    if (box.data !== undefined) await this.#checkOtherFields(event, deltas, isAppData);
    if (message) {
      if (await checkCalls(this.#context, calls)) event.isEdited = true;
      message.tool_calls = calls;
    }
    this.#queue.push(event);
    event.heldDeltas = deltas.length;
    for (const delta of deltas) await this.#pushDelta(event, delta);
    const isLate = this.#isFeed && event.time - (this.#queue[0] ?? event).time > LONGEST_FIGURES_MS;
    await this.#closeTexts(
      ({ seenAt, tail }) => this.#count - seenAt > LONGEST_GAP || (isLate && !/\p{L}/u.test(tail)),
    );
  }

  pause(): Promise<void> {
    const silence = this.pauseMs ?? 0;
    return this.#closeTexts((open) => this.#pauseOf(open) <= silence);
  }

  finish(): Promise<void> {
    return this.#closeTexts(() => true);
  }

  #deltasIn(box: HeldEvent['box']): Delta[] {
    const context = this.#context;
    const { deltaFields } = context.settings;
    if (box.data === undefined) return [];
    const isBareText = typeof box.data === 'string';
    const bare =
      (deltaFields?.includes('data') ?? true) ? [{ path: '', holder: box, key: 'data' }] : [];
    const deltas = (isBareText ? bare : findDeltas(box.data as Json, deltaFields)).filter(
      ({ holder, key }: Delta) => !isInlineMedia(key, holder[key] as string),
    );
    if (this.#isFeed && !isBareText) return deltas.filter((delta) => !isOwnValue(box.data, delta));
    return deltas;
  }

  /** Whether an event's other fields are the app's data. Text that runs on is taken for a model's. */
  #isAppData(box: HeldEvent['box'], deltas: readonly Delta[]): boolean {
    const context = this.#context;
    const hasText = deltas.some(({ isGuess }) => !isGuess);
    if (!this.#isFeed) context.isModelTraffic ||= hasText;
    // In a feed, one message says nothing about the next, and a record may have a `text` of its own.
    return context.isAppData && (!hasText || holdsRecord(objectOr(box.data)));
  }

  async #withoutLabels(frame: Frame, deltas: Delta[]): Promise<Delta[]> {
    const texts: Delta[] = [];
    for (const delta of deltas) {
      const name = `${frame.name} ${delta.path}`;
      const value = delta.holder[delta.key];
      if (delta.isGuess && this.#firstValues.get(name) === value) {
        await this.#closeText(name);
        continue;
      }
      if (delta.isGuess && this.#firstValues.size < MOST_REMEMBERED) {
        this.#firstValues.set(name, this.#firstValues.has(name) ? undefined : value);
      }
      texts.push(delta);
    }
    return texts;
  }

  /** Guards everything in an event but its deltas. */
  async #checkOtherFields(event: HeldEvent, deltas: readonly Delta[], isAppData: boolean) {
    const { box } = event;
    const texts = deltas.map(({ holder, key }) => holder[key]);
    for (const { holder, key } of deltas) holder[key] = '';
    const { exchange } = this.#context;
    if (isAppData && typeof box.data === 'object') {
      if (await guardProseInValue(exchange, 'output', box)) event.isEdited = true;
    } else if (await this.#checkFields(box)) event.isEdited = true;
    for (const [index, { holder, key }] of deltas.entries()) holder[key] = texts[index];
  }

  async #checkFields(box: Json): Promise<boolean> {
    const body = new BodyParts('reply', []);
    body.isProtocolField = isPlainField;
    // The items of a top-level list are read one by one, so that each stays where it is.
    const list = Array.isArray(box.data) ? (box.data as unknown as Json) : undefined;
    for (const key of list ? Object.keys(list) : ['data']) anyFields(list ?? box, key, body);
    for (const erase of body.erasers) erase();
    const sources = body.parts.map(({ value }) => stringifyJson(value));
    const due = body.parts.filter((_, index) => !this.#clean.has(sources[index] as string));
    if (due.length > 0) await this.#context.exchange.checkReply(due);
    if (this.#clean.size > MOST_REMEMBERED) this.#clean.clear();
    for (const source of body.isEdited ? [] : sources) {
      if (source.length <= LONGEST_REMEMBERED) this.#clean.add(source);
    }
    return body.isEdited || body.erasers.length > 0;
  }

  async #pushDelta(event: HeldEvent, { path, holder, key, isGuess }: Delta): Promise<void> {
    const name = `${event.frame.name} ${path}`;
    const chunk = holder[key] as string;
    const eventId = objectOr(event.box.data).id;
    let open = this.#texts.get(name);
    if (open?.isGuess && open.eventId !== eventId && open.endsRecord) {
      await this.#closeText(name);
      open = undefined;
    }
    open ??= { text: new RunOnText(), isGuess, eventId, seenAt: 0, endsRecord: false, tail: '' };
    open.seenAt = this.#count;
    open.endsRecord = LOOKS_COMPLETE.test(chunk);
    open.tail = (open.tail + chunk).slice(-LONGEST_TAIL);
    this.#texts.set(name, open);
    const { text } = open;
    text.add({
      text: chunk,
      settle(guarded) {
        holder[key] = guarded;
        event.isEdited ||= guarded !== chunk;
        event.heldDeltas--;
      },
    });
    text.release(await this.#session.pushText(name, 'text', chunk, (rest) => text.release(rest)));
  }

  async #closeText(name: string): Promise<void> {
    await this.#session.closeText(name);
    this.#texts.get(name)?.text.close();
    this.#texts.delete(name);
  }

  /** Ends the texts that `hasEnded` picks, and sends the events that no longer wait. */
  async #closeTexts(hasEnded: (open: OpenText) => boolean): Promise<void> {
    for (const [name, open] of this.#texts) if (hasEnded(open)) await this.#closeText(name);
    const firstHeld = this.#queue.findIndex(({ heldDeltas }) => heldDeltas > 0);
    const ready = this.#queue.splice(0, firstHeld < 0 ? this.#queue.length : firstHeld);
    for (const { frame, box, isJson, isEdited } of ready) {
      if (isEdited) frame.data = isJson ? stringifyJson(box.data) : String(box.data);
      this.#emit(frame);
    }
  }
}
