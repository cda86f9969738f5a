import type { MaybePromise } from '../contract/guard.js';
import type { Gate } from '../stream/gate.js';
import { openReplyTextGate } from '../stream/reply-text.js';
import type { Part } from './part.js';
import { isLocalCall, type ReplyContext, type ReplyOptions, ReplyRules } from './reply.js';

/** One streamed text or reasoning of a reply. */
export class StreamedText {
  /** What was released is no longer what the model wrote. It is final once the text has ended. */
  isEdited = false;
  /** The text has been ended or cancelled. */
  isClosed = false;
  readonly #gate: Gate;
  /** What the model wrote and the gate still holds, for as long as nothing was edited. */
  #held = '';

  constructor(gate: Gate) {
    this.#gate = gate;
  }

  /** How many characters are held back. It is meaningful only while nothing was edited. */
  get heldLength(): number {
    return this.#held.length;
  }

  /** Gives the text that is now safe to release, often `""`. Await a promise before the next call. */
  push(chunk: string): MaybePromise<string> {
    if (!this.isEdited) this.#held += chunk;
    const released = this.#gate.push(chunk);
    return typeof released === 'string'
      ? this.#compare(released)
      : released.then((text) => this.#compare(text));
  }

  /** Gives what was held back. */
  async end(): Promise<string> {
    if (this.isClosed) return '';
    const rest = this.#compare(await this.#gate.end());
    this.isClosed = true;
    this.isEdited ||= this.#held !== '';
    return rest;
  }

  /** Drops what is held back. */
  cancel(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.isEdited ||= this.#held !== '';
    this.#gate.cancel();
  }

  #compare(released: string): string {
    if (this.isEdited || released === '') return released;
    this.isEdited = !this.#held.startsWith(released);
    this.#held = this.isEdited ? '' : this.#held.slice(released.length);
    return released;
  }
}

/**
 * One streamed reply, under the same rules as `checkReply`. Texts flow through `openText`, other
 * parts go to `add`, and the app's own calls are held until `end`. A block throws.
 */
export class ReplyStream {
  readonly #context: ReplyContext;
  readonly #rules: ReplyRules;
  #texts: StreamedText[] = [];
  #hadEditedText = false;
  readonly #heldCalls: Part[] = [];

  constructor(context: ReplyContext, options?: ReplyOptions) {
    this.#context = context;
    this.#rules = new ReplyRules(context, options);
  }

  /** Something was changed or removed, so raw copies of the reply must not go on. */
  get isEdited(): boolean {
    return (
      this.#rules.isEdited || this.#hadEditedText || this.#texts.some(({ isEdited }) => isEdited)
    );
  }

  /** Starts a text. Each text of a reply needs its own, since their chunks may be interleaved. */
  openText(kind: 'text' | 'reasoning' = 'text'): StreamedText {
    const { engine, wantsJson } = this.#context;
    const run = this.#context.currentRun();
    const text = new StreamedText(openReplyTextGate(engine, run, wantsJson && kind === 'text'));
    // A long-lived stream opens texts without end, so those that have closed are let go.
    this.#hadEditedText ||= this.#texts.some(({ isEdited }) => isEdited);
    this.#texts = [...this.#texts.filter(({ isClosed }) => !isClosed), text];
    return text;
  }

  /**
   * Checks parts that have arrived whole. Calls that the app would run are only held: release them
   * after `end`, because a host may run a call at once and the text after it may be blocked.
   */
  async add(parts: readonly Part[]): Promise<void> {
    for (const part of parts) if (isLocalCall(part)) this.#heldCalls.push(part);
    await this.#rules.check(parts.filter((part) => !isLocalCall(part)));
  }

  /** Checks the calls that were held. End each text first, and release what it gives. */
  async end(): Promise<void> {
    await this.#rules.check(this.#heldCalls.splice(0));
  }

  /** Gives up on the reply and drops what is held. It does nothing to a text that has ended. */
  cancel(): void {
    for (const text of this.#texts) text.cancel();
    this.#heldCalls.length = 0;
  }
}
