// Guards a streamed reply over one or more attempts.
import { GuardrailBlockedError } from '@banister/core';
import { settlesWithin } from '../body/settles-within.js';
import type { RequestContext } from '../context.js';
import type { ProtocolCalls } from '../protocols/calls.js';
import type { StreamedReply } from '../reply/stream.js';
import type { Attempt } from './attempt.js';
import type { CallBody } from './call.js';
import { ClientStream } from './client-stream.js';
import { wordsFor } from './refusal.js';

type StreamedAttempt = Attempt<StreamedReply>;
type AskAgain = (notes: readonly string[]) => Promise<StreamedAttempt>;

/** Guarded text, with the attempt that it came from. */
type Output = readonly [attempt: StreamedAttempt, text: string];

export class StreamedAttempts implements CallBody {
  /** Nothing is released until an attempt has passed as a whole, because a reask may follow. */
  readonly isHeld: boolean;
  readonly #context: RequestContext;
  readonly #outputs: AsyncGenerator<Output, void>;
  readonly #client: ClientStream | undefined;
  #attempt: StreamedAttempt;
  /** Set if the provider's connection broke, which is no verdict and must not look like one. */
  #connectionError: unknown;
  #isOver = false;

  /** Without `askAgain`, the first attempt is the only one. */
  constructor(
    context: RequestContext,
    calls: ProtocolCalls,
    first: StreamedAttempt,
    askAgain: AskAgain | undefined,
  ) {
    const { exchange } = context;
    const join = first.isEventStream ? calls.joinStreams : undefined;
    const mayGoOn = askAgain !== undefined && exchange.enforces('tool');
    this.#context = context;
    this.#attempt = first;
    this.#client = join && new ClientStream(join, mayGoOn);
    this.isHeld = askAgain !== undefined && exchange.mayReask;
    this.#outputs =
      askAgain && (join || this.isHeld)
        ? exchange.streamModel((notes) => this.#guard(notes, askAgain))
        : this.#guard([], undefined);
  }

  /** The attempt whose reply is being read. */
  get attempt(): StreamedAttempt {
    return this.#attempt;
  }

  /** Gives the next guarded text. A block throws. */
  async next(): Promise<string | undefined> {
    for (;;) {
      const { done, value } = await this.#outputs.next();
      if (done) return this.#client?.release() || undefined;
      const text = this.#forClient(value);
      if (text !== '') return text;
    }
  }

  /** Like `next`, but a block ends the stream in the protocol's own way. */
  async read(): Promise<string | undefined> {
    if (this.#isOver) return undefined;
    try {
      return await this.next();
    } catch (error) {
      const isBroken = error === this.#connectionError || this.#context.report.signal.aborted;
      const ending = isBroken ? undefined : this.#endingFor(error);
      this.cancel();
      if (isBroken) throw error;
      return ending || undefined;
    }
  }

  cancel(): void {
    this.#isOver = true;
    this.#attempt.guard.cancel();
    this.#attempt.body.cancel();
    this.#context.abort();
  }

  #forClient([attempt, text]: Output): string {
    return this.#client ? this.#client.take(attempt, text) : text;
  }

  #endingFor(error: unknown): string {
    const usual = this.#attempt.guard.stop(error);
    const isVerdict = GuardrailBlockedError.find(error)?.code === 'guardrail_blocked';
    const words = isVerdict ? wordsFor(this.#context, error) : undefined;
    return (words && this.#client?.refuse(words)) ?? this.#forClient([this.#attempt, usual]);
  }

  async *#guard(notes: readonly string[], askAgain: AskAgain | undefined) {
    if (askAgain && notes.length > 0) this.#attempt = await askAgain(notes);
    const attempt = this.#attempt;
    const { body, guard } = attempt;
    const noteBroken = (error: unknown) => {
      this.#connectionError = error;
      throw error;
    };
    try {
      for (let isLast = false; !isLast; ) {
        const next = body.read().catch(noteBroken);
        if (guard.pauseMs !== undefined && !(await settlesWithin(next, guard.pauseMs))) {
          yield [attempt, await guard.pause()] as const;
        }
        const chunk = await next;
        isLast = chunk === undefined;
        const text = await guard.push(guard.decode(chunk ?? ''), isLast);
        if (text !== '') yield [attempt, text] as const;
      }
    } catch (error) {
      body.cancel();
      guard.cancel();
      // The chunk that held the block may have begun with events that passed. They go out now,
      // since another attempt may take the place of this one's ending.
      if (this.#client && GuardrailBlockedError.isInstance(error)) {
        yield [attempt, await guard.push('', false)] as const;
      }
      throw error;
    }
  }
}
