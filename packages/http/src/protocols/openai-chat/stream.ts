import { isListOfObjects, isObject, type Json, objectOr, objectsIn } from '../../body/json.js';
import { errorBody, type Problem } from '../../problem.js';
import type { EventGuard } from '../protocol.js';
import { textKeysOf } from '../shared/protocol-fields.js';
import {
  each,
  type FieldReader,
  ignored,
  logprobs,
  media,
  nested,
  type Shape,
  streamed,
  text,
} from '../shared/shape.js';
import type { StreamSession } from '../shared/stream-session.js';
import { CallFragments } from './call-fragments.js';
import { annotations, MESSAGE } from './message.js';

/** The fields of a delta that may hold parts, and the fields of a part that may hold text or parts. */
const PART_LISTS = ['content', 'reasoning_details', 'thinking_blocks', 'audio'];
const PART_TEXTS = ['text', 'summary', 'thinking', 'content', 'transcript'];
const DEEPEST_PART = 3;

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** Leaves out exactly the strings that `#pushParts` guards as they flow. */
function streamedParts(depth: number): FieldReader {
  if (depth > DEEPEST_PART) return streamed;
  const readPart = nested({ ...each(PART_TEXTS, streamedParts(depth + 1)), data: media });
  return (holder, key, body) => {
    const items = itemsOf(holder[key]);
    if (!items.every((item) => typeof item === 'string' || isObject(item))) {
      return text(holder, key, body);
    }
    for (const part of items.filter(isObject)) readPart({ part }, 'part', body);
  };
}

const DELTA: Shape = {
  ...each(PART_LISTS, streamedParts(1)),
  annotations,
  images: media,
};

const deltaShape = (delta: Json): Shape => ({
  ...DELTA,
  ...each(textKeysOf(delta), ignored),
  tool_calls: isListOfObjects(delta.tool_calls) ? ignored : streamed,
  function_call: isObject(delta.function_call) ? ignored : streamed,
});

const CHUNK: Shape = { choices: nested({ delta: nested(deltaShape), text: streamed, logprobs }) };

/** Builds the fields of a choice that carry the last words of a text. */
type Wrap = (rest: unknown) => Json;

export class ChatEventGuard implements EventGuard {
  readonly #session: StreamSession;
  /** The calls of each choice that has not finished, by the choice's index. */
  readonly #openChoices = new Map<unknown, CallFragments>();
  #envelope: Json = {};

  constructor(session: StreamSession) {
    this.#session = session;
  }

  async take(event: Json): Promise<void> {
    const { id, object, created, model, choices } = event;
    if (!isListOfObjects(choices)) {
      await this.#session.check(event, {});
      return this.#session.send(event);
    }
    await this.#session.check(event, CHUNK);
    this.#envelope = { id, object, created, model };
    for (const choice of choices) await this.#takeChoice(choice);
    this.#session.send(event);
    for (const { index, finish_reason } of choices) {
      if (finish_reason) this.#openChoices.delete(index ?? 0);
    }
  }

  async finish(): Promise<void> {
    for (const index of this.#openChoices.keys()) await this.#release(index);
  }

  refuse(words: string): void {
    for (const index of this.#openChoices.size > 0 ? this.#openChoices.keys() : [0]) {
      // The role is repeated, since the chunk that gave it may be the one that was blocked.
      this.#sendChoice(index, { delta: { role: 'assistant', content: words } });
      this.#sendChoice(index, { delta: {}, finish_reason: 'content_filter' });
    }
    this.#session.send('[DONE]');
  }

  fail(problem: Problem): void {
    this.#session.send(errorBody(problem));
  }

  async #takeChoice(choice: Json): Promise<void> {
    const index = choice.index ?? 0;
    const delta = objectOr(choice.delta);
    const calls = this.#openChoices.get(index) ?? new CallFragments();
    this.#openChoices.set(index, calls);
    calls.takeFrom(delta);
    await this.#pushTexts(index, choice, delta);
    if (!choice.finish_reason) return;
    // The last words go first, so that what was held back can follow them.
    if (Object.keys(delta).length > 0) {
      this.#sendChoice(index, { delta });
      choice.delta = {};
    } else if (choice.text) {
      this.#sendChoice(index, { text: choice.text });
      choice.text = '';
    }
    await this.#release(index);
  }

  async #pushTexts(index: unknown, choice: Json, delta: Json): Promise<void> {
    const wrapIn = (key: string) => (rest: unknown) => ({ delta: { [key]: rest } });
    for (const key of textKeysOf(delta)) {
      delta[key] = await this.#push(index, key, delta[key] as string, wrapIn(key));
    }
    if (typeof choice.text === 'string') {
      choice.text = await this.#push(index, 'content', choice.text, (rest) => ({ text: rest }));
    }
    for (const key of PART_LISTS) {
      if (typeof delta[key] === 'object' && delta[key] !== null) {
        await this.#pushParts(index, key, delta[key], wrapIn(key), 1);
      }
    }
  }

  /** Guards the texts in a part or a list of parts. Parts of one kind make up one text. */
  async #pushParts(index: unknown, name: string, parts: unknown, wrap: Wrap, depth: number) {
    const items = itemsOf(parts);
    const wrapItem: Wrap = (rest) => wrap(Array.isArray(parts) ? [rest] : rest);
    for (const [at, part] of items.entries()) {
      if (typeof part === 'string') items[at] = await this.#push(index, name, part, wrapItem);
      if (!isObject(part)) continue;
      for (const key of PART_TEXTS) {
        const inner = key === 'text' || key === 'content' ? name : `${name}.${key}`;
        const { type, format, index: position } = part;
        const wrapPart: Wrap = (rest) => wrapItem({ type, format, index: position, [key]: rest });
        const value = part[key];
        if (typeof value === 'string') part[key] = await this.#push(index, inner, value, wrapPart);
        else if (value && depth < DEEPEST_PART) {
          await this.#pushParts(index, inner, value, wrapPart, depth + 1);
        }
      }
      if (part.signature) await this.#closeSigned(index, name, part);
    }
  }

  /** A signature follows the last of its text. It goes on only if that text was not edited. */
  async #closeSigned(index: unknown, name: string, part: Json): Promise<void> {
    const key = part.type === 'thinking' ? 'thinking' : 'text';
    const textKey = key === 'text' ? `${index} ${name}` : `${index} ${name}.${key}`;
    const isEdited = await this.#session.closeText(textKey, (rest) => {
      part[key] = `${part[key] ?? ''}${rest}`;
    });
    if (isEdited) part.signature = key === 'thinking' ? '' : undefined;
  }

  #push(index: unknown, name: string, chunk: string, wrap: Wrap) {
    const kind = /reason|think/.test(name) ? 'reasoning' : 'text';
    const sendRest = (rest: string) => this.#sendChoice(index, wrap(rest));
    return this.#session.pushText(`${index} ${name}`, kind, chunk, sendRest);
  }

  async #release(index: unknown): Promise<void> {
    await this.#session.closeTexts(`${index} `);
    const delta = this.#openChoices.get(index)?.toDelta();
    if (!delta) return;
    this.#openChoices.set(index, new CallFragments());
    await this.#session.check(delta, MESSAGE);
    await this.#session.checkCalls();
    // Clients use the index as a place in a list, so it must have no gaps and no repeats.
    for (const [place, call] of objectsIn(delta.tool_calls).entries()) call.index = place;
    this.#sendChoice(index, { delta });
  }

  #sendChoice(index: unknown, fields: Json): void {
    this.#session.send({ ...this.#envelope, choices: [{ index, finish_reason: null, ...fields }] });
  }
}
