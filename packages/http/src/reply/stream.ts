import { GuardrailBlockedError } from '@banister/core';
import type { Call } from '../call.js';
import { openGate } from '../dialects/texts.js';
import { type Chunk, decoderFor } from '../http/bytes.js';
import { type Problem, problemOf } from '../problem.js';
import { EventStream } from './events.js';
import type { ReplyHead } from './head.js';

/** How one kind of stream is guarded. It emits what may go out; a block throws. */
export interface Format {
  push(text: string, last: boolean): Promise<void>;
  /** Emits an ending: a refusal in `words`, or without them an error. */
  stop(problem: Problem, words: string | undefined): void;
  cancel(): void;
}

function textFormat(call: Call, emit: (text: string) => void): Format {
  const gate = openGate(call);
  return {
    async push(text, last) {
      emit(await gate.push(text));
      if (last) emit(await gate.end());
    },
    stop({ message }, words = message) {
      if (words) emit(`\n\n${words}`);
    },
    cancel: gate.cancel,
  };
}

const BROKEN: Problem = {
  status: 503,
  code: 'guardrail_unavailable',
  message: 'The reply could not be checked',
  guard: null,
  stage: 'output',
};

/** A reply that is guarded as it flows. */
export class GuardedStream {
  readonly #call: Call;
  readonly #format: Format;
  readonly #decoder: TextDecoder;
  #output = '';

  constructor(call: Call, head: ReplyHead) {
    const emit = (text: string) => {
      this.#output += text;
    };
    this.#call = call;
    this.#decoder = decoderFor(head.charset);
    this.#format =
      head.kind === 'text' ? textFormat(call, emit) : new EventStream(call, head, emit);
  }

  /** Turns the next chunk into text, at once, so that its writer may reuse the buffer. */
  decode(chunk: Chunk): string {
    return typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
  }

  /** Gives what may go out. It must be awaited before the next call. A block throws. */
  async push(text: string, last: boolean): Promise<string> {
    await this.#format.push(last ? text + this.#decoder.decode() : text, last);
    return this.#takeOutput();
  }

  /** Gives the end of a stream whose `push` has thrown. */
  stop(error: unknown): string {
    const problem = problemOf(error, 'output') ?? { ...BROKEN, cause: error };
    this.#call.report.blocked = problem;
    this.cancel();
    this.#format.stop(problem, this.#wordsFor(error));
    return this.#takeOutput();
  }

  cancel(): void {
    this.#format.cancel();
  }

  #wordsFor(error: unknown): string | undefined {
    const refusal = GuardrailBlockedError.find(error);
    if (refusal?.code !== 'guardrail_blocked' || refusal.policy === 'exception') return undefined;
    // Prose after part of a JSON answer would only pass for more of it.
    if (this.#call.wantsJson) return '';
    try {
      return this.#call.exchange.refusalText(refusal);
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
