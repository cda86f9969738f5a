import { type Json, stringOr } from '../../body/json.js';
import type { Problem } from '../../problem.js';
import type { EventGuard } from '../protocol.js';
import { content } from '../shared/content.js';
import { metadata, nested, type Shape, streamed } from '../shared/shape.js';
import type { StreamSession, TextKind } from '../shared/stream-session.js';
import { callShape, resultShape } from '../shared/tools.js';
import { APPROVAL, dropTiesToOriginal, hasSignature, PROVIDER_DATA } from './parts.js';

const TEXT_EVENT = /^(text|reasoning)-(start|delta|end)$/;
const TEXT_EVENT_SHAPE: Shape = { delta: streamed, providerMetadata: metadata };
const REFUSAL_ID = 'guardrail-refusal';
/** A silence this long after a call means that its tool is running, which the user should see. */
const TOOL_RUNNING_MS = 100;

interface StreamedCall {
  readonly event: Json;
  /** The input as the model wrote it. */
  readonly input: unknown;
  /** The guards remove the event from this list if the call must not go on. */
  readonly kept: Json[];
}

export class UiEventGuard implements EventGuard {
  readonly #session: StreamSession;
  /** For each text that is open at the client, the event that would end it. */
  readonly #endings = new Map<string, Json>();
  /** The latest provider metadata of each open text. A signature waits here for the text's end. */
  readonly #metadata = new Map<string, unknown>();
  /** The start of each call whose input is not whole yet. */
  readonly #starts = new Map<unknown, Json>();
  readonly #calls = new Map<unknown, StreamedCall>();
  /** The events of the calls that have not been judged. */
  #waiting: Json[] = [];

  constructor(session: StreamSession) {
    this.#session = session;
  }

  get pauseMs(): number | undefined {
    return this.#waiting.length > 0 ? TOOL_RUNNING_MS : undefined;
  }

  async take(event: Json): Promise<void> {
    const type = stringOr(event.type);
    const [, kind, phase] = TEXT_EVENT.exec(type) ?? [];
    if (kind) return this.#takeText(event, kind as TextKind, phase);
    if (type.startsWith('tool-')) return this.#takeToolEvent(type, event);
    if (type === 'finish-step' || type === 'finish' || type === 'abort') await this.finish();
    const kept = [event];
    await this.#session.check({ kept }, { kept: content });
    if (kept.length > 0) this.#session.send(event);
  }

  pause(): Promise<void> {
    return this.#releaseCalls();
  }

  async finish(): Promise<void> {
    await this.#session.closeTexts();
    await this.#releaseCalls();
  }

  refuse(words: string): void {
    const { send } = this.#session;
    for (const ending of this.#endings.values()) send(ending);
    if (words) {
      send({ type: 'text-start', id: REFUSAL_ID });
      send({ type: 'text-delta', id: REFUSAL_ID, delta: words });
      send({ type: 'text-end', id: REFUSAL_ID });
    }
    send({ type: 'finish', finishReason: 'content-filter' });
    send('[DONE]');
  }

  fail({ message }: Problem): void {
    const { send } = this.#session;
    for (const ending of this.#endings.values()) send(ending);
    send({ type: 'error', errorText: message });
    send('[DONE]');
  }

  async #takeToolEvent(type: string, event: Json): Promise<void> {
    // The event that ends a call repeats all of its input.
    if (type === 'tool-input-delta') return;
    if (type === 'tool-input-start') {
      await this.#session.check(event, PROVIDER_DATA);
      this.#starts.set(event.toolCallId, event);
    } else if (type.startsWith('tool-input-') || 'input' in event) await this.#takeCall(event);
    else if (type === 'tool-output-available' || type === 'tool-output-error') {
      await this.#takeResult(event);
    } else {
      await this.#session.check(event, { ...PROVIDER_DATA, ...APPROVAL });
      if (this.#waiting.length > 0) this.#waiting.push(event);
      else this.#sendToolEvent(event);
    }
  }

  async #takeCall(event: Json): Promise<void> {
    const { toolCallId: id, toolName: name, input, providerExecuted } = event;
    const kept = [event];
    this.#calls.set(id, { event, input, kept });
    const shape = callShape({ id, name, isProviderRun: providerExecuted === true }, ['input']);
    await this.#session.check({ kept }, { kept: nested({ ...PROVIDER_DATA, ...shape }) });
    if (providerExecuted === true) this.#sendToolEvent(event);
    else this.#waiting.push(event);
  }

  async #takeResult(event: Json): Promise<void> {
    const id = event.toolCallId;
    const call = this.#calls.get(id);
    if (call && this.#waiting.includes(call.event)) await this.#releaseCalls();
    const tool = { id, name: call?.event.toolName, isProviderRun: event.providerExecuted === true };
    await this.#session.check(event, {
      ...PROVIDER_DATA,
      ...resultShape(tool, ['output', 'errorText']),
    });
    this.#sendToolEvent(event);
  }

  async #releaseCalls(): Promise<void> {
    await this.#session.checkCalls();
    const waiting = this.#waiting;
    this.#waiting = [];
    // A signed approval is valid only for the input that the model wrote.
    for (const { type, signature, toolCallId } of waiting) {
      const call = this.#calls.get(toolCallId);
      if (call && type === 'tool-approval-request' && signature) call.event.input = call.input;
    }
    for (const event of waiting) this.#sendToolEvent(event);
  }

  /** Sends an event of a call that has been judged, unless that call was denied. */
  #sendToolEvent(event: Json): void {
    const id = event.toolCallId;
    const call = this.#calls.get(id);
    const start = this.#starts.get(id);
    this.#starts.delete(id);
    if (call?.kept.length === 0) return;
    // This copy of the input is covered only by the check of a call that went out unchanged.
    if (!call || call.event.input !== call.input) delete event.inputSchemaInput;
    if (start) this.#session.send(start);
    this.#session.send(event);
  }

  async #takeText(event: Json, kind: TextKind, phase: string | undefined): Promise<void> {
    const session = this.#session;
    const { id, delta } = event;
    const key = `${kind} ${id}`;
    await session.check(event, TEXT_EVENT_SHAPE);
    if (event.providerMetadata) this.#metadata.set(key, event.providerMetadata);
    if (typeof delta === 'string') {
      const sendRest = (rest: string) => session.send({ type: `${kind}-delta`, id, delta: rest });
      event.delta = await session.pushText(key, kind, delta, sendRest);
    }
    if (phase === 'start') this.#endings.set(key, { type: `${kind}-end`, id });
    if (phase === 'end') await this.#endText(event, key, kind);
    else if (hasSignature(event.providerMetadata)) delete event.providerMetadata;
    session.send(event);
  }

  /** A client keeps the last metadata that it gets for a text, so the end event settles it. */
  async #endText(event: Json, key: string, kind: TextKind): Promise<void> {
    const isEdited = await this.#session.closeText(key);
    const latest = this.#metadata.get(key);
    this.#metadata.delete(key);
    this.#endings.delete(key);
    if (latest && (isEdited || hasSignature(latest))) event.providerMetadata = latest;
    if (isEdited) dropTiesToOriginal(latest, kind);
  }
}
