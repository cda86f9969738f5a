import { GuardrailBlockedError } from '@banister/core';
import type { StreamedText } from '@banister/core/adapter';
import { type Chunk, decoderFor } from '../body/bytes.js';
import type { RequestContext } from '../context.js';
import { type Problem, problemOf } from '../problem.js';
import { EventStream } from './events.js';
import { mayBecomeSse, sniffFraming } from './frames.js';
import type { ReplyHead } from './head.js';

/** How one kind of stream is guarded. It emits what may go out, and a block throws. */
export interface StreamFormat {
  push(text: string, isLast: boolean): Promise<void>;
  /** Emits an ending: a refusal in `words`, or without them an error. */
  stop(problem: Problem, words: string | undefined): void;
  cancel(): void;
  readonly pauseMs?: number | undefined;
  pause?(): Promise<void>;
}

function plainText(text: StreamedText, emit: (text: string) => void): StreamFormat {
  return {
    async push(chunk, isLast) {
      emit(await text.push(chunk));
      if (isLast) emit(await text.end());
    },
    stop({ message }, words = message) {
      if (words) emit(`\n\n${words}`);
    },
    cancel: () => text.cancel(),
  };
}

const UNCHECKED: Problem = {
  status: 503,
  code: 'guardrail_unavailable',
  message: 'The reply could not be checked',
  guard: null,
  stage: 'output',
};

/** A reply that is guarded as it flows. Await each `push` or `pause` before the next. */
export class StreamedReply {
  readonly mode = 'streamed';
  /** Plain text has no way to mark a block, so its head should wait until there is text to send. */
  readonly isPlainText: boolean;
  readonly #context: RequestContext;
  readonly #head: ReplyHead;
  readonly #decoder: TextDecoder;
  #format: StreamFormat | undefined;
  /** The start of a text that may yet turn out to be events. */
  #opening = '';
  #output = '';
  readonly #emit = (text: string): void => {
    this.#output += text;
  };

  constructor(context: RequestContext, head: ReplyHead) {
    const { format, charset } = head;
    this.#context = context;
    this.#head = head;
    this.#decoder = decoderFor(charset);
    if (format === 'sse' || format === 'ndjson' || format === 'array') {
      this.#format = new EventStream(context, head, format, this.#emit);
    }
    this.isPlainText = this.#format === undefined;
  }

  /** If set, call `pause` once the handler has written nothing for this many milliseconds. */
  get pauseMs(): number | undefined {
    return this.#format?.pauseMs;
  }

  /** Turns the next chunk into text. Call it at once, so that the writer may reuse its buffer. */
  decode(chunk: Chunk): string {
    return typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
  }

  /** Gives what may go out now. A block throws: send what `stop` gives then. */
  async push(decoded: string, isLast: boolean): Promise<string> {
    let text = isLast ? decoded + this.#decoder.decode() : decoded;
    if (!this.#format) {
      text = this.#opening + text;
      const framing = sniffFraming(text);
      if (!framing && !isLast && mayBecomeSse(text)) {
        this.#opening = text;
        return '';
      }
      this.#format = framing
        ? new EventStream(this.#context, this.#head, framing, this.#emit)
        : plainText(this.#context.exchange.openReply().openText(), this.#emit);
    }
    await this.#format.push(text, isLast);
    return this.#takeOutput();
  }

  /** Gives what was held only in case more would follow at once. A block throws. */
  async pause(): Promise<string> {
    await this.#format?.pause?.();
    return this.#takeOutput();
  }

  /** Gives the end of a stream whose `push` or `pause` has thrown. */
  stop(error: unknown): string {
    const problem = problemOf(error, 'output') ?? { ...UNCHECKED, cause: error };
    this.#context.report.blocked = problem;
    this.cancel();
    this.#format?.stop(problem, this.#wordsFor(error));
    return this.#takeOutput();
  }

  /** Drops what is held. */
  cancel(): void {
    this.#format?.cancel();
  }

  #wordsFor(error: unknown): string | undefined {
    const refusal = GuardrailBlockedError.find(error);
    if (refusal?.code !== 'guardrail_blocked' || refusal.policy === 'exception') return undefined;
    // Prose after part of a JSON answer would only pass for more of it.
    if (this.#context.wantsJson) return '';
    try {
      return this.#context.exchange.refusalText(refusal);
    } catch {
      // The `refusal` option threw. The stream still has to end, and does so with the error.
      return undefined;
    }
  }

  #takeOutput(): string {
    const output = this.#output;
    this.#output = '';
    return output;
  }
}
