import { stringifyJson } from '@banister/core/adapter';
import { isInlineMedia } from '../../body/inline-media.js';
import { isObject, type Json, objectOr, objectsIn, stringOr } from '../../body/json.js';
import { errorBody, type Problem } from '../../problem.js';
import type { EventGuard } from '../protocol.js';
import { content, TEXT_PART } from '../shared/content.js';
import { isPlainId, textKeysOf } from '../shared/protocol-fields.js';
import { citations, each, metadata, nested, type Shape, streamed } from '../shared/shape.js';
import type { StreamSession } from '../shared/stream-session.js';
import { isCallBlock, isProviderCall, MESSAGE } from './blocks.js';
import { refusalEnding } from './refusal.js';

const TEXT_KEYS = ['text', 'thinking'];
const STREAMED = each(TEXT_KEYS, streamed);

const isUnknownDelta = ({ type }: Json) => /^(?!text_|thinking_).+_delta$/.test(stringOr(type));

/** In a delta of an unknown type, any text may run on from event to event. */
const runningKeysOf = (delta: Json): string[] =>
  textKeysOf(delta).filter((key) => isPlainId(key) && !isInlineMedia(key, delta[key] as string));

const EVENT: Shape = {
  message: nested(MESSAGE),
  content_block: nested({ ...TEXT_PART, ...STREAMED }),
  delta: nested(STREAMED, metadata),
};

const deltaEvent = (index: unknown, delta: Json) => ({ type: 'content_block_delta', index, delta });

/** A call or a summary, which is checked only once all its deltas have arrived. */
interface WholeBlock {
  readonly index: unknown;
  readonly block: Json;
  fragments: string;
  /** The guards remove the block from this list if it must not go on. */
  readonly kept: Json[];
}

/** Gives the events that are to be sent. It runs only after the calls before it were judged. */
type Outgoing = () => Json[];

export class AnthropicEventGuard implements EventGuard {
  readonly #session: StreamSession;
  readonly #wholeBlocks = new Map<unknown, WholeBlock>();
  /** A signature is sent when its block ends, and only if the thinking was not edited. */
  readonly #signatures = new Map<unknown, string>();
  /** From the first call that the app would run, everything waits so that the order is kept. */
  #waiting: Outgoing[] | undefined;
  /** Clients use the index as a place in a list, so later blocks move up past a removed one. */
  readonly #removedIndexes: unknown[] = [];
  readonly #openAtClient = new Set<unknown>();
  #blocksSent = 0;
  #outputTokens: unknown = 0;

  constructor(session: StreamSession) {
    this.#session = session;
  }

  async take(event: Json): Promise<void> {
    const { type, index } = event;
    if (this.#collect(event)) return;
    if (type === 'content_block_stop') {
      if (this.#wholeBlocks.has(index)) return this.#checkWholeBlock(index, true);
      await this.#closeTexts(index);
    } else if (type === 'message_delta' || type === 'message_stop') await this.finish();
    this.#outputTokens = objectOr(event.usage).output_tokens ?? this.#outputTokens;

    const block = objectOr(event.content_block);
    const delta = objectOr(event.delta);
    if (isObject(delta.citation)) return this.#takeCitation(event, delta);
    if (event.content_block && !TEXT_KEYS.includes(stringOr(block.type))) {
      return this.#takeFinishedBlock(event);
    }
    const unknown = isUnknownDelta(delta) ? { ...delta } : undefined;
    await this.#session.check(event, EVENT);
    if (block.signature) {
      this.#signatures.set(index, stringOr(block.signature));
      block.signature = '';
    }
    for (const holder of [event.content_block, event.delta].flat().filter(isObject)) {
      if (unknown && holder === delta) await this.#pushUnknownTexts(index, delta, unknown);
      else for (const key of TEXT_KEYS) await this.#pushText(index, holder, key, `${key}_delta`);
    }
    // A server may put finished blocks, calls among them, into the message that opens the stream.
    if (objectsIn(objectOr(event.message).content).length > 0) await this.#session.checkCalls();
    this.#queue(() => [event]);
  }

  async finish(): Promise<void> {
    for (const index of this.#signatures.keys()) await this.#closeTexts(index);
    await this.#session.closeTexts();
    for (const index of this.#wholeBlocks.keys()) await this.#checkWholeBlock(index, false);
    await this.#session.checkCalls();
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const outgoing of waiting) this.#queue(outgoing);
  }

  refuse(words: string): void {
    for (const index of this.#openAtClient) this.#send({ type: 'content_block_stop', index });
    for (const event of refusalEnding(words, this.#blocksSent, this.#outputTokens))
      this.#send(event);
  }

  fail(problem: Problem): void {
    this.#send({ type: 'error', error: { type: 'api_error', ...errorBody(problem).error } });
  }

  /** Keeps an event that belongs to a call, a summary or a signature, and tells whether it did. */
  #collect({ index, content_block, delta }: Json): boolean {
    const open = (block: Json) => {
      const whole = { index, block, fragments: '', kept: [block] };
      this.#wholeBlocks.set(index, whole);
      return whole;
    };
    if (isObject(content_block)) {
      if (!isCallBlock(content_block) && content_block.type !== 'compaction') return false;
      open(content_block);
      return true;
    }
    const { type, partial_json, signature, ...rest } = objectOr(delta);
    const whole = this.#wholeBlocks.get(index);
    if (typeof partial_json === 'string') {
      (whole ?? open({ type: 'tool_use' })).fragments += partial_json;
    } else if (type === 'compaction_delta') {
      const { block } = whole ?? open({ type: 'compaction' });
      if (typeof rest.content === 'string') block.content = stringOr(block.content) + rest.content;
      if (rest.encrypted_content) block.encrypted_content = rest.encrypted_content;
      if (signature) block.signature = signature;
    } else if (type === 'signature_delta') {
      if (whole) whole.block.signature = signature;
      else this.#signatures.set(index, stringOr(signature));
    } else return false;
    return true;
  }

  async #checkWholeBlock(index: unknown, hasStopped: boolean): Promise<void> {
    const whole = this.#wholeBlocks.get(index) as WholeBlock;
    const { block, fragments, kept } = whole;
    this.#wholeBlocks.delete(index);
    // The deltas replace whatever input the block starts with.
    if (fragments !== '') block.input = fragments;
    if (isCallBlock(block) && !isProviderCall(stringOr(block.type))) this.#waiting ??= [];
    await this.#session.check({ kept }, { kept: content });
    const stop = hasStopped ? [{ type: 'content_block_stop', index }] : [];
    this.#queue(() => (this.#isRemoved(index, kept) ? [] : [...eventsOf(whole), ...stop]));
  }

  /** Takes a block that arrives whole in its first event, such as the result of a web search. */
  async #takeFinishedBlock(event: Json): Promise<void> {
    const { content_block, ...rest } = event;
    const kept = [content_block];
    await this.#session.check(rest, {});
    await this.#session.check({ kept }, { kept: content });
    const checked = { ...rest, content_block: kept[0] };
    this.#queue(() => (this.#isRemoved(event.index, kept) ? [] : [checked]));
  }

  async #takeCitation({ index }: Json, delta: Json): Promise<void> {
    const kept = [delta.citation];
    await this.#session.check({ kept }, { kept: citations });
    this.#queue(() => kept.map((citation) => deltaEvent(index, { type: delta.type, citation })));
  }

  /**
   * A stream is read without its field's name, which may be what marks a value as a password. So
   * `delta` has been checked whole, and only its fields that are still as `written` are joined.
   */
  async #pushUnknownTexts(index: unknown, delta: Json, written: Json): Promise<void> {
    for (const key of new Set([...TEXT_KEYS, ...runningKeysOf(written)])) {
      if (delta[key] === written[key]) await this.#pushText(index, delta, key, written.type);
      else await this.#session.closeText(`${index} ${key}`);
    }
  }

  /** `type` is that of the delta which will carry whatever is held back. */
  async #pushText(index: unknown, holder: Json, key: string, type: unknown): Promise<void> {
    const chunk = holder[key];
    if (typeof chunk !== 'string') return;
    const kind = key === 'thinking' ? 'reasoning' : 'text';
    holder[key] = await this.#session.pushText(`${index} ${key}`, kind, chunk, (rest) =>
      this.#queue(() => [deltaEvent(index, { type, [key]: rest })]),
    );
  }

  async #closeTexts(index: unknown): Promise<void> {
    const isEdited = await this.#session.closeTexts(`${index} `);
    const signature = this.#signatures.get(index);
    this.#signatures.delete(index);
    if (!signature || isEdited) return;
    const delta = { type: 'signature_delta', signature };
    await this.#session.check(delta, {});
    this.#queue(() => [deltaEvent(index, delta)]);
  }

  #isRemoved(index: unknown, kept: readonly unknown[]): boolean {
    if (kept.length === 0) this.#removedIndexes.push(index);
    return kept.length === 0;
  }

  #queue(outgoing: Outgoing): void {
    if (this.#waiting) return void this.#waiting.push(outgoing);
    for (const event of outgoing()) {
      const { index } = event;
      if (this.#removedIndexes.includes(index)) continue;
      if (typeof index === 'number') {
        event.index = index - this.#removedIndexes.filter((gone) => Number(gone) < index).length;
      }
      this.#send(event);
    }
  }

  #send(event: Json): void {
    if (event.type === 'content_block_start') {
      this.#openAtClient.add(event.index);
      this.#blocksSent++;
    } else if (event.type === 'content_block_stop') this.#openAtClient.delete(event.index);
    this.#session.send(event, stringOr(event.type));
  }
}

/** The events that deliver a checked call or summary: its start, and one delta with all of it. */
function eventsOf({ index, block, fragments }: WholeBlock): Json[] {
  const start = (content_block: Json) => ({ type: 'content_block_start', index, content_block });
  if (block.type === 'compaction') {
    const { content, encrypted_content = null } = block;
    const delta = { type: 'compaction_delta', content, encrypted_content };
    return [start({ ...block, content: null }), deltaEvent(index, delta)];
  }
  if (fragments === '') return [start({ ...block, input: block.input ?? {} })];
  const partial_json = stringOr(block.input) || stringifyJson(block.input);
  return [
    start({ ...block, input: {} }),
    deltaEvent(index, { type: 'input_json_delta', partial_json }),
  ];
}
