import { stringifyJson, valueOrThrow } from '@banister/core/adapter';
import { isObject } from '../body/json.js';
import { parseBody } from '../body/json-source.js';
import type { RequestContext } from '../context.js';
import { errorBody, type Problem } from '../problem.js';
import { PROTOCOLS } from '../protocols/index.js';
import type { EventGuard, Protocol } from '../protocols/protocol.js';
import { isPlainId, isToken } from '../protocols/shared/protocol-fields.js';
import { StreamSession } from '../protocols/shared/stream-session.js';
import { CustomEvents } from './custom-events.js';
import { FRAMINGS, type Frame, type Framing, type FramingName } from './frames.js';
import type { ReplyHead } from './head.js';
import { reportUnknownCall, streamedCallsIn } from './other-calls.js';
import type { StreamFormat } from './stream.js';

/** Makes an event of stray lines that are a JSON object, which clients would otherwise skip. */
function withBareJsonAsData(frame: Frame): Frame {
  if (frame.data !== undefined) return frame;
  const data = frame.lines.join('\n');
  return isObject(parseBody(data)?.value) ? { data, lines: [] } : frame;
}

/** Guards a stream of events. They count as the app's own until one shows a known protocol. */
export class EventStream implements StreamFormat {
  readonly #context: RequestContext;
  readonly #head: ReplyHead;
  readonly #framing: Framing;
  readonly #session: StreamSession;
  readonly #custom: CustomEvents;
  readonly #emit: (frame: Frame) => void;
  readonly #emitEnd: () => void;
  #protocolGuard: EventGuard | undefined;
  /** The frame that is being read. Its id and name go out with the event that it held. */
  #current: { frame: Frame; payload: unknown } | undefined;
  #hasNames = false;

  constructor(
    context: RequestContext,
    head: ReplyHead,
    framing: FramingName,
    emit: (text: string) => void,
  ) {
    this.#context = context;
    this.#head = head;
    this.#framing = FRAMINGS[framing]();
    this.#emit = (frame) => emit(this.#framing.write(frame));
    this.#emitEnd = () => emit(this.#framing.end?.() ?? '');
    this.#session = new StreamSession(context.exchange.openReply(), PROTOCOLS, (payload, name) => {
      const data = typeof payload === 'string' ? payload : stringifyJson(payload);
      const own = payload === this.#current?.payload ? this.#current.frame : undefined;
      this.#emit({ lines: [], name: (this.#hasNames && name) || undefined, ...own, data });
    });
    this.#custom = new CustomEvents(context, this.#session, this.#emit);
    if (head.protocol) this.#adopt(head.protocol);
  }

  get pauseMs(): number | undefined {
    return this.#protocolGuard?.pauseMs ?? this.#custom.pauseMs;
  }

  async push(text: string, isLast: boolean): Promise<void> {
    for (const frame of this.#framing.read(text, isLast)) {
      await this.#take(this.#protocolGuard?.takesBareJson ? withBareJsonAsData(frame) : frame);
    }
    if (!isLast) return;
    await this.#finish();
    this.#emitEnd();
  }

  async pause(): Promise<void> {
    await this.#custom.pause();
    await this.#protocolGuard?.pause?.();
  }

  stop(problem: Problem, words: string | undefined): void {
    if (this.#protocolGuard) {
      if (words === undefined) this.#protocolGuard.fail(problem);
      else this.#protocolGuard.refuse(words);
    } else if (words !== '') {
      this.#emit({ name: 'error', data: JSON.stringify(errorBody(problem)), lines: [] });
    }
    this.#emitEnd();
  }

  cancel(): void {
    this.#session.cancel();
  }

  #adopt(protocol: Protocol): EventGuard {
    this.#context.isModelTraffic = true;
    this.#protocolGuard = protocol.stream.guard(this.#session);
    return this.#protocolGuard;
  }

  async #take(frame: Frame): Promise<void> {
    const { data, name, lines } = frame;
    if (lines.length > 0) await this.#checkLines(lines);
    if (data === '[DONE]') await this.#finish();
    if (data === '[DONE]' || (data === undefined && name === undefined)) return this.#emit(frame);
    this.#hasNames ||= name !== undefined;
    const parsed = data === undefined ? undefined : parseBody(data);
    const payload = parsed?.value;
    let guard = isObject(payload) ? this.#protocolGuard : undefined;
    const protocol =
      !guard && isObject(payload) && PROTOCOLS.find(({ stream }) => stream.matches(payload));
    if (protocol) {
      await this.#custom.finish();
      guard = this.#adopt(protocol);
    }
    if (!guard || !isObject(payload)) {
      if (parsed && !streamedCallsIn(payload))
        reportUnknownCall(this.#context, this.#head, `"event":"${name}"${data}`);
      return this.#custom.take(frame, parsed);
    }
    this.#current = { frame, payload };
    await guard.take(payload);
  }

  /** Guards an event's id, comments and stray lines. */
  async #checkLines(lines: string[]): Promise<void> {
    const { exchange, isAppData } = this.#context;
    for (const [index, line] of lines.entries()) {
      const [field = ''] = /^(?:id|retry|): ?/.exec(line) ?? [];
      const value = line.slice(field.length);
      const isAppId =
        isAppData && !this.#context.hasBody && field.startsWith('id') && isToken(value);
      if (field && (isPlainId(value) || isAppId)) continue;
      lines[index] = field + valueOrThrow(await exchange.checkOutput(value));
    }
  }

  async #finish(): Promise<void> {
    await this.#custom.finish();
    await this.#protocolGuard?.finish();
  }
}
