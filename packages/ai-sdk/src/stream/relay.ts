import { GuardrailBlockedError, type Refusal } from '@banister/core';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { failureParts, refusalParts } from './endings.js';
import { StreamReview } from './stream-review.js';

const isPreamble = ({ type }: ReplyPart) => type === 'stream-start' || type === 'response-metadata';
const isWriting = ({ type }: ReplyPart) => type.endsWith('-start') || type.endsWith('-delta');

/** The source of a guarded stream: it reads the model's stream, and another for each reask. */
export class Relay implements UnderlyingDefaultSource<ReplyPart> {
  readonly #call: GuardedCall;
  /** A reply that may be asked for again is released only once all of it has passed. */
  readonly #holdsReply: boolean;
  #reader: ReadableStreamDefaultReader<ReplyPart>;
  #review: StreamReview;
  #latest: ReplyPart | undefined;
  #finish: ReplyPart | undefined;
  #hasSentText = false;
  #state: 'open' | 'ended' | 'cancelled' = 'open';

  constructor(call: GuardedCall, source: ReadableStream<ReplyPart>) {
    this.#call = call;
    this.#holdsReply = call.exchange.mayReask;
    this.#reader = source.getReader();
    this.#review = new StreamReview(call);
  }

  async pull(controller: ReadableStreamDefaultController<ReplyPart>): Promise<void> {
    let parts: ReplyPart[] = [];
    while (parts.length === 0 && this.#state === 'open') {
      try {
        parts = await this.#advance();
      } catch (error) {
        parts = this.#fail(error);
      }
    }
    if (this.#state === 'cancelled') return;
    for (const part of parts) {
      this.#hasSentText ||= part.type === 'text-delta' && part.delta !== '';
      controller.enqueue(part);
    }
    if (this.#state === 'ended') controller.close();
  }

  cancel(reason?: unknown): void {
    this.#state = 'cancelled';
    this.#stop(reason);
  }

  async #advance(): Promise<ReplyPart[]> {
    const part = await this.#read();
    // The source is read past `finish` to its end, since inner middleware may act on that.
    if (this.#state !== 'open' || part?.type === 'finish') return [];
    try {
      const checking = part ? this.#review.take(part) : this.#review.end(this.#finish);
      if (checking) await checking;
    } catch (error) {
      if (error instanceof GuardrailBlockedError) return this.#refuse(error);
      throw error;
    }
    if (!part) this.#end();
    else if (this.#holdsReply) return [];
    const cleared = this.#review.collect();
    if (!this.#call.exchange.observes) return cleared;
    // The review has only reported: the model's own parts go on, with the verdict on the last.
    return part ? [part] : cleared.filter(({ type }) => type === 'finish');
  }

  async #read(): Promise<ReplyPart | undefined> {
    const { value } = await this.#reader.read();
    if (value?.type === 'finish') {
      this.#finish = value;
      this.#call.addUsage(value.usage);
    }
    this.#latest = value;
    return value;
  }

  async #refuse(refusal: Refusal): Promise<ReplyPart[]> {
    const reasks = this.#call.reasks(refusal);
    // Usage comes last. It is worth reading on for, unless the model is still writing in vain.
    while (this.#latest && (reasks || !isWriting(this.#latest))) await this.#read();
    if (reasks) return this.#askAgain();
    const closing = this.#abandon();
    const followsText = this.#hasSentText || closing.some(({ delta }) => delta);
    return [
      ...closing,
      ...refusalParts(this.#call, refusal, { finish: this.#finish, followsText }),
    ];
  }

  async #askAgain(): Promise<ReplyPart[]> {
    this.#stop();
    if (this.#state !== 'open') return [];
    const { stream } = await this.#call.model.doStream(this.#call.nextParams());
    this.#reader = stream.getReader();
    this.#finish = undefined;
    this.#review = new StreamReview(this.#call);
    if (this.#state !== 'open') this.#stop();
    return [];
  }

  #fail(error: unknown): ReplyPart[] {
    const closing = this.#abandon();
    // The SDK knows an abort by this rejection, as it comes from an unguarded model.
    if (this.#call.signal?.aborted || this.#call.exchange.observes) throw error;
    return [...closing, ...failureParts(this.#call, error)];
  }

  /** Gives up on the reply, and gives the parts that leave the caller's stream well formed. */
  #abandon(): ReplyPart[] {
    this.#end();
    const parts = this.#review.collect();
    return this.#holdsReply ? parts.filter(isPreamble) : parts;
  }

  #end(): void {
    if (this.#state === 'open') this.#state = 'ended';
    this.#stop();
  }

  #stop(reason?: unknown): void {
    this.#review.abandon();
    // Cancelling rejects if the source has failed, which a read has reported or no longer matters.
    this.#reader.cancel(reason).catch(() => {});
  }
}
