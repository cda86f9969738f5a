import { type parseJson, stringifyJson } from '@banister/core/internal';
import type { Flow } from '../dialects/dialect.js';
import { guardPieces } from '../dialects/outgoing.js';
import { isObject, isToken, type Json } from '../dialects/protocol.js';
import { metadata, Reading } from '../dialects/shape.js';
import { type Delta, findDeltas } from './deltas.js';
import type { Frame } from './frames.js';
import { RunOnText } from './run-on.js';

interface Waiting {
  readonly frame: Frame;
  /** Holds the event's value, so that a bare string can be edited like a field. */
  readonly box: { data: unknown };
  readonly isJson: boolean;
  changed: boolean;
  unsettled: number;
}

/** A text counts as ended once this many events have passed without it. */
const LONGEST_PAUSE = 32;

/** Guards events of no known dialect. Each goes out, in order, once all its text is released. */
export class PlainEvents {
  readonly #flow: Flow;
  readonly #emit: (frame: Frame) => void;
  readonly #queue: Waiting[] = [];
  readonly #texts = new Map<string, { text: RunOnText; seenAt: number }>();
  #count = 0;

  constructor(flow: Flow, emit: (frame: Frame) => void) {
    this.#flow = flow;
    this.#emit = emit;
  }

  async take(frame: Frame, parsed: ReturnType<typeof parseJson>): Promise<void> {
    const value = parsed?.value;
    // A bare number or `true` is a token of text that happens to parse.
    const isJson = typeof value === 'string' || isObject(value) || Array.isArray(value);
    const box = { data: isJson ? value : frame.data };
    const changed = parsed?.hasDuplicateKeys ?? false;
    const event: Waiting = { frame, box, isJson, changed, unsettled: 0 };
    this.#count++;
    const deltas = await this.#guardAllButDeltas(event);
    this.#queue.push(event);
    event.unsettled = deltas.length;
    for (const delta of deltas) await this.#gate(event, delta);
    for (const [key, { seenAt }] of this.#texts) {
      if (this.#count - seenAt > LONGEST_PAUSE) await this.#close(key);
    }
    this.#emitSettled();
  }

  async finish(): Promise<void> {
    for (const key of this.#texts.keys()) await this.#close(key);
    this.#emitSettled();
  }

  async #guardAllButDeltas(event: Waiting): Promise<Delta[]> {
    const { call } = this.#flow;
    const { box } = event;
    const { deltaFields } = call.settings;
    if (box.data === undefined) return [];
    if (typeof box.data === 'string' && (deltaFields?.includes('data') ?? true)) {
      return [{ path: '', holder: box, key: 'data' }];
    }
    const found = typeof box.data === 'string' ? [] : findDeltas(box.data as Json, deltaFields);
    // A key that is more than a name has to be guarded, and its value goes with it.
    const deltas = found.filter(({ path }) => isToken(path));
    const texts = deltas.map(({ holder, key }) => holder[key]);
    for (const { holder, key } of deltas) holder[key] = '';
    const reading = new Reading();
    metadata(box, 'data', reading);
    for (const erase of reading.erasers) erase();
    const edited = await guardPieces(call, reading.pieces);
    event.changed ||= edited || reading.erasers.length > 0;
    deltas.forEach(({ holder, key }, index) => {
      holder[key] = texts[index];
    });
    return deltas;
  }

  async #gate(event: Waiting, { path, holder, key }: Delta): Promise<void> {
    const name = `${event.frame.name} ${path}`;
    const text = this.#texts.get(name)?.text ?? new RunOnText();
    this.#texts.set(name, { text, seenAt: this.#count });
    const chunk = holder[key] as string;
    text.add({
      text: chunk,
      settle(guarded) {
        holder[key] = guarded;
        event.changed ||= guarded !== chunk;
        event.unsettled--;
      },
    });
    text.release(await this.#flow.texts.push(name, chunk, (rest) => text.release(rest)));
  }

  async #close(name: string): Promise<void> {
    await this.#flow.texts.close(name);
    this.#texts.get(name)?.text.close();
    this.#texts.delete(name);
  }

  #emitSettled(): void {
    const firstHeld = this.#queue.findIndex(({ unsettled }) => unsettled > 0);
    const settled = this.#queue.splice(0, firstHeld < 0 ? this.#queue.length : firstHeld);
    for (const { frame, box, isJson, changed } of settled) {
      if (changed) frame.data = isJson ? stringifyJson(box.data) : String(box.data);
      this.#emit(frame);
    }
  }
}
