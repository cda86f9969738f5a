import { GuardrailBlockedError } from '@banister/core';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { failureParts, refusalParts } from './endings.js';
import { StreamedReply } from './streamed-reply.js';

const isPreamble = ({ type }: ReplyPart) => type === 'stream-start' || type === 'response-metadata';
const isWriting = ({ type }: ReplyPart) => type.endsWith('-start') || type.endsWith('-delta');

/** The source of a guarded stream. It reads the model's stream, and another for each new attempt. */
export class GuardedSource implements UnderlyingDefaultSource<ReplyPart> {
  readonly #call: GuardedCall;
  /** The warnings of the start part. The SDK reports this list when the stream has ended. */
  readonly #warnings: unknown[] = [];
  readonly #batches: AsyncGenerator<ReplyPart[], void, undefined>;
  #reader: ReadableStreamDefaultReader<ReplyPart>;
  /** The latest attempt's parts that describe the response, and its finish part. */
  #preamble: ReplyPart[] = [];
  #finish: ReplyPart | undefined;
  #hasStarted = false;
  #hasSentText = false;
  #isCancelled = false;

  constructor(call: GuardedCall, first: ReadableStream<ReplyPart>) {
    this.#call = call;
    this.#reader = first.getReader();
    this.#batches = this.#allAttempts();
  }

  async pull(controller: ReadableStreamDefaultController<ReplyPart>): Promise<void> {
    for (;;) {
      const { done, value } = await this.#batches.next();
      if (this.#isCancelled) return;
      if (done) return controller.close();
      // Each attempt has a start part, and the caller expects only one.
      const parts = value.filter(({ type }) => type !== 'stream-start' || !this.#hasStarted);
      for (const part of parts) {
        this.#hasStarted = true;
        this.#hasSentText ||= part.type === 'text-delta' && part.delta !== '';
        controller.enqueue(part.type === 'stream-start' ? this.#withOwnWarnings(part) : part);
      }
      if (parts.length > 0) return;
    }
  }

  cancel(reason?: unknown): void {
    this.#isCancelled = true;
    // The generator may be waiting for a silent model, so the model's stream is cancelled first.
    this.#stopModel(reason);
    this.#batches.return().catch(() => {});
  }

  async *#allAttempts(): AsyncGenerator<ReplyPart[], void, undefined> {
    const call = this.#call;
    try {
      yield* call.exchange.streamModel((notes) => this.#attempt(notes));
    } catch (error) {
      const isBlock = error instanceof GuardrailBlockedError;
      // The SDK knows an abort by this rejection, as it comes from an unguarded model.
      if (!isBlock && (call.signal?.aborted || call.exchange.observes)) throw error;
      if (!this.#hasStarted) yield this.#preamble;
      yield isBlock
        ? refusalParts(call, error, { finish: this.#finish, followsText: this.#hasSentText })
        : failureParts(call, error);
    }
  }

  /** Yields the guarded parts of one reply. On a block it ends the open parts, and then throws. */
  async *#attempt(notes: readonly string[]): AsyncGenerator<ReplyPart[], void, undefined> {
    if (notes.length > 0 && !this.#isCancelled) await this.#askAgain(notes);
    const reply = new StreamedReply(this.#call);
    const { observes } = this.#call.exchange;
    let part: ReplyPart | undefined;
    try {
      while (!this.#isCancelled) {
        part = await this.#read();
        // The source is read past `finish` to its end, since inner middleware may act on that.
        if (this.#isCancelled || part?.type === 'finish') continue;
        const checking = part ? reply.take(part) : reply.end(this.#finish);
        if (checking) await checking;
        const warning = part ? undefined : this.#call.schemaWarning();
        if (warning) this.#warnings.push(warning);
        const checked = reply.collect();
        // An observing pipeline only reports: the model's own parts go on, the last with the verdict.
        if (observes) yield part ? [part] : checked.filter(({ type }) => type === 'finish');
        else if (checked.length > 0) yield checked;
        if (!part) return;
      }
    } catch (error) {
      if (error instanceof GuardrailBlockedError) await this.#readUsage(part, error);
      this.#stopModel();
      reply.cancel();
      if (!observes && !this.#call.signal?.aborted) yield reply.collect();
      throw error;
    } finally {
      this.#stopModel();
      reply.cancel();
    }
  }

  #withOwnWarnings(start: ReplyPart): ReplyPart {
    this.#warnings.unshift(...(start.warnings ?? []));
    return { ...start, warnings: this.#warnings };
  }

  async #askAgain(notes: readonly string[]): Promise<void> {
    const { stream } = await this.#call.model.doStream(this.#call.paramsWith(notes));
    this.#reader = stream.getReader();
    this.#preamble = [];
    this.#finish = undefined;
  }

  async #read(): Promise<ReplyPart | undefined> {
    const { value } = await this.#reader.read();
    if (value && isPreamble(value)) this.#preamble.push(value);
    if (value?.type === 'finish') {
      this.#finish = value;
      this.#call.addUsage(value.usage);
    }
    return value;
  }

  /**
   * Token usage is in the final part, so read on to get it. Stop if the model is still generating,
   * since those tokens would be wasted, unless the usage is to be added to that of a reask.
   */
  async #readUsage(
    latest: ReplyPart | undefined,
    { policy }: GuardrailBlockedError,
  ): Promise<void> {
    let part = latest;
    while (part && (policy === 'reask' || !isWriting(part))) part = await this.#read();
  }

  #stopModel(reason?: unknown): void {
    // Cancelling rejects if the source has failed, which a read has reported or no longer matters.
    this.#reader.cancel(reason).catch(() => {});
  }
}
