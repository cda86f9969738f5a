import { parseJson, stringifyJson, valueOrThrow } from '@banister/core/internal';
import type { Call } from '../call.js';
import type { Flow, Translator } from '../dialects/dialect.js';
import { DIALECTS } from '../dialects/index.js';
import { isObject } from '../dialects/protocol.js';
import { Texts } from '../dialects/texts.js';
import { uiMessages } from '../dialects/ui-messages.js';
import { errorBody, type Problem } from '../problem.js';
import { type Frame, type Framing, ndjsonFraming, sseFraming } from './frames.js';
import type { ReplyHead } from './head.js';
import { PlainEvents } from './plain-events.js';
import type { Format } from './stream.js';

const PROTOCOL_LINE = /^(?:(?:id|retry): ?[\w.:/+=-]*|: ?[a-z-]*)$/i;

/** Guards SSE or NDJSON. Events are plain until one shows which dialect the stream is in. */
export class EventStream implements Format {
  readonly #framing: Framing;
  readonly #flow: Flow;
  readonly #plain: PlainEvents;
  readonly #emit: (frame: Frame) => void;
  #translator: Translator | undefined;
  /** The frame being read. Its id and name go out with the event that it held. */
  #current: { frame: Frame; payload: unknown } | undefined;
  #hasNames = false;

  constructor(call: Call, head: ReplyHead, emit: (text: string) => void) {
    this.#framing = head.kind === 'sse' ? sseFraming() : ndjsonFraming();
    this.#emit = (frame) => emit(this.#framing.write(frame));
    this.#flow = {
      call,
      texts: new Texts(call),
      send: (payload, name) => {
        const data = typeof payload === 'string' ? payload : stringifyJson(payload);
        const own = payload === this.#current?.payload ? this.#current.frame : undefined;
        this.#emit({ lines: [], name: (this.#hasNames && name) || undefined, ...own, data });
      },
    };
    this.#plain = new PlainEvents(this.#flow, this.#emit);
    if (head.isUiStream) this.#translator = uiMessages.translate(this.#flow);
  }

  async push(text: string, last: boolean): Promise<void> {
    for (const frame of this.#framing.read(text, last)) await this.#take(frame);
    if (last) await this.#finish();
  }

  stop(problem: Problem, words: string | undefined): void {
    if (this.#translator) {
      if (words === undefined) this.#translator.fail(problem);
      else this.#translator.refuse(words);
    } else if (words !== '') {
      this.#emit({ name: 'error', data: JSON.stringify(errorBody(problem)), lines: [] });
    }
  }

  cancel(): void {
    this.#flow.texts.cancel();
  }

  async #take(frame: Frame): Promise<void> {
    const { data, lines } = frame;
    for (const [index, line] of lines.entries()) {
      if (PROTOCOL_LINE.test(line)) continue;
      lines[index] = valueOrThrow(await this.#flow.call.exchange.checkOutput(line));
    }
    if (data === '[DONE]') await this.#finish();
    if (data === '[DONE]' || (data === undefined && frame.name === undefined))
      return this.#emit(frame);
    this.#hasNames ||= frame.name !== undefined;
    const parsed = data === undefined ? undefined : parseJson(data);
    const payload = parsed?.value;
    if (!isObject(payload)) return this.#plain.take(frame, parsed);
    if (!this.#translator) {
      const dialect = DIALECTS.find(({ opens }) => opens(payload));
      if (!dialect) return this.#plain.take(frame, parsed);
      await this.#plain.finish();
      this.#translator = dialect.translate(this.#flow);
    }
    this.#current = { frame, payload };
    await this.#translator.take(payload);
  }

  async #finish(): Promise<void> {
    await this.#plain.finish();
    await this.#translator?.finish();
  }
}
