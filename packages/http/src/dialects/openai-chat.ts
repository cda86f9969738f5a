import { errorBody, type Problem } from '../problem.js';
import type { Dialect, Flow, Translator } from './dialect.js';
import { guardEvent } from './outgoing.js';
import { MESSAGE } from './parts.js';
import {
  isListOfObjects,
  isObject,
  isProtocol,
  type Json,
  objectOr,
  stringOr,
} from './protocol.js';
import { handled, logprobs, media, metadata, nested, type Shape, streamed, text } from './shape.js';

/** Besides `content`, compatible servers stream reasoning under names of their own. */
const textKeys = (delta: Json) =>
  Object.keys(delta).filter(
    (key) => typeof delta[key] === 'string' && !isProtocol(key, delta[key]),
  );

const PART_LISTS = ['content', 'reasoning_details'];
const streamedParts = nested({ text: streamed, summary: streamed, data: media });

const deltaShape = (delta: Json): Shape => ({
  ...Object.fromEntries(PART_LISTS.map((key) => [key, streamedParts])),
  ...Object.fromEntries(textKeys(delta).map((key) => [key, handled])),
  audio: nested({ data: media, transcript: streamed }),
  annotations: metadata,
  tool_calls: isListOfObjects(delta.tool_calls) ? handled : text,
  function_call: isObject(delta.function_call) ? handled : text,
});

const CHUNK: Shape = { choices: nested({ delta: nested(deltaShape), text: streamed, logprobs }) };

/** Adds a fragment of a tool call to what has arrived of it. */
function merge(call: Json, fragment: Json): Json {
  const merged = { ...call };
  for (const [key, value] of Object.entries(fragment)) {
    if (key === '__proto__') continue;
    const runsOn = (key === 'arguments' || key === 'input') && typeof value === 'string';
    if (runsOn) merged[key] = stringOr(call[key]) + value;
    else if (isObject(value)) merged[key] = merge(objectOr(call[key]), value);
    else merged[key] = value || (call[key] ?? value);
  }
  return merged;
}

interface HeldCalls {
  readonly tools: Map<unknown, Json>;
  legacy?: Json;
}

class ChatStream implements Translator {
  readonly #flow: Flow;
  /** The choices that have not finished, by index. */
  readonly #open = new Map<unknown, HeldCalls>();
  #head: Json = {};

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  async take(event: Json): Promise<void> {
    const { choices } = event;
    if (!isListOfObjects(choices)) {
      await guardEvent(this.#flow.call, event, {});
      return this.#flow.send(event);
    }
    await guardEvent(this.#flow.call, event, CHUNK);
    const { id, object, created, model } = event;
    this.#head = { id, object, created, model };
    for (const choice of choices) await this.#takeChoice(choice);
    this.#flow.send(event);
    for (const { index = 0, finish_reason } of choices) if (finish_reason) this.#open.delete(index);
  }

  async finish(): Promise<void> {
    for (const index of this.#open.keys()) await this.#release(index);
  }

  refuse(words: string): void {
    for (const index of this.#open.size > 0 ? this.#open.keys() : [0]) {
      // The role is repeated, since the chunk that gave it may be the one that was blocked.
      this.#sendChoice(index, { delta: { role: 'assistant', content: words } });
      this.#sendChoice(index, { delta: {}, finish_reason: 'content_filter' });
    }
    this.#flow.send('[DONE]');
  }

  fail(problem: Problem): void {
    this.#flow.send(errorBody(problem));
  }

  async #takeChoice(choice: Json): Promise<void> {
    const index = choice.index ?? 0;
    const delta = objectOr(choice.delta);
    this.#holdCalls(index, delta);
    await this.#gateTexts(index, choice, delta);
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

  #holdCalls(index: unknown, delta: Json): void {
    const held: HeldCalls = this.#open.get(index) ?? { tools: new Map() };
    this.#open.set(index, held);
    if (isListOfObjects(delta.tool_calls)) {
      for (const fragment of delta.tool_calls) {
        const key = fragment.index ?? fragment.id ?? [...held.tools.keys()].at(-1);
        held.tools.set(key, merge(held.tools.get(key) ?? {}, fragment));
      }
      delete delta.tool_calls;
    }
    if (isObject(delta.function_call)) {
      held.legacy = merge(held.legacy ?? {}, delta.function_call);
      delete delta.function_call;
    }
  }

  async #gateTexts(index: unknown, choice: Json, delta: Json): Promise<void> {
    const gate = async (holder: Json, key: string, name: string, wrap: (rest: Json) => Json) => {
      const chunk = holder[key];
      if (typeof chunk !== 'string') return;
      const sendRest = (rest: string) => this.#sendChoice(index, wrap({ [key]: rest }));
      holder[key] = await this.#flow.texts.push(`${index} ${name} ${key}`, chunk, sendRest);
    };
    for (const key of textKeys(delta)) await gate(delta, key, 'delta', (rest) => ({ delta: rest }));
    if ('text' in choice) await gate(choice, 'text', 'choice', (rest) => rest);
    if (isObject(delta.audio)) {
      await gate(delta.audio, 'transcript', 'audio', (audio) => ({ delta: { audio } }));
    }
    for (const list of PART_LISTS) {
      if (typeof delta[list] !== 'object') continue;
      for (const part of [delta[list]].flat().filter(isObject)) {
        const wrap = (rest: Json) => ({ delta: { [list]: [{ ...part, ...rest }] } });
        for (const key of ['text', 'summary']) await gate(part, key, list, wrap);
      }
    }
  }

  async #release(index: unknown): Promise<void> {
    await this.#flow.texts.closeAll(`${index} `);
    const held = this.#open.get(index);
    if (!held || (held.tools.size === 0 && !held.legacy)) return;
    const delta: Json = held.legacy ? { function_call: held.legacy } : {};
    if (held.tools.size > 0) delta.tool_calls = [...held.tools.values()];
    this.#open.set(index, { tools: new Map() });
    await guardEvent(this.#flow.call, delta, MESSAGE);
    this.#sendChoice(index, { delta });
  }

  #sendChoice(index: unknown, fields: Json): void {
    this.#flow.send({ ...this.#head, choices: [{ index, finish_reason: null, ...fields }] });
  }
}

const hasChoices = ({ choices }: Json, key: string) =>
  isListOfObjects(choices) && choices.some((choice) => isObject(choice[key]));

const isCompletion = ({ object, choices }: Json) =>
  object === 'text_completion' && isListOfObjects(choices);

export const openaiChat: Dialect = {
  whole: {
    matches: (body) => hasChoices(body, 'message') || isCompletion(body),
    shape: { choices: nested({ message: nested(MESSAGE), text, logprobs }) },
    emptied: ({ id, object, created, model, usage }) => {
      const message = { role: 'assistant', content: '', refusal: null };
      const choice = { index: 0, message, finish_reason: 'content_filter', logprobs: null };
      return { id, object, created, model, choices: [choice], usage };
    },
  },
  opens: (event) =>
    event.object === 'chat.completion.chunk' || hasChoices(event, 'delta') || isCompletion(event),
  translate: (flow) => new ChatStream(flow),
};
