import type { Chunk } from '../body/bytes.js';
import type { RequestContext } from '../context.js';
import type { ReplyHead } from './head.js';
import type { StreamedReply } from './stream.js';
import type { WholeReply } from './whole.js';

/** A reply that guards only observe. The host sends the original bytes without waiting. */
export class ObservedReply {
  readonly mode = 'observed';
  readonly #context: RequestContext;
  readonly #head: ReplyHead;
  readonly #open: () => WholeReply | StreamedReply;
  #reply: WholeReply | StreamedReply | undefined;
  #work: Promise<unknown> = Promise.resolve();
  #hasGivenUp = false;

  constructor(context: RequestContext, head: ReplyHead, open: () => WholeReply | StreamedReply) {
    this.#context = context;
    this.#head = head;
    this.#open = open;
    // Cancelling reports what was found before the client left.
    context.report.signal.addEventListener('abort', () => this.#cancel(), { once: true });
  }

  /** Takes each chunk, and settles once the guards have seen it. It never fails. */
  async show(chunk: Chunk, isLast: boolean): Promise<void> {
    if (this.#hasGivenUp) return;
    try {
      this.#reply ??= this.#open();
      const reply = this.#reply;
      if (reply.mode === 'streamed') {
        const text = reply.decode(chunk);
        this.#work = this.#work.then(() => reply.push(text, isLast));
      } else {
        reply.add(chunk);
        if (isLast) this.#work = reply.finish();
      }
      await this.#work;
    } catch {
      this.#context.noteSkipped({ body: 'reply', contentType: this.#head.type });
      this.#hasGivenUp = true;
      this.#cancel();
    }
  }

  #cancel(): void {
    if (this.#reply?.mode === 'streamed') this.#reply.cancel();
  }
}
