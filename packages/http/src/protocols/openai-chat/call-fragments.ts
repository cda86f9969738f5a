import { isListOfObjects, isObject, type Json, objectOr, stringOr } from '../../body/json.js';

/** Adds a fragment of a tool call to what has arrived of it. */
function merge(call: Json, fragment: Json): Json {
  for (const [key, value] of Object.entries(fragment)) {
    if (key === '__proto__') continue;
    const earlier = Object.hasOwn(call, key) ? call[key] : undefined;
    const continues = (key === 'arguments' || key === 'input') && typeof value === 'string';
    if (continues) call[key] = stringOr(earlier) + value;
    else if (isObject(value)) call[key] = merge(objectOr(earlier), value);
    else call[key] = value || (earlier ?? value);
  }
  return call;
}

const nameOf = (call: Json) => objectOr(call.function ?? call.custom).name;

/** Puts the tool calls of one choice together from their fragments. */
export class CallFragments {
  readonly #calls: Json[] = [];
  #legacyCall: Json | undefined;

  /** Takes the fragments out of a delta. */
  takeFrom(delta: Json): void {
    if (isListOfObjects(delta.tool_calls)) {
      for (const fragment of delta.tool_calls) merge(this.#callOf(fragment), fragment);
      delete delta.tool_calls;
    }
    if (isObject(delta.function_call)) {
      this.#legacyCall = merge(this.#legacyCall ?? {}, delta.function_call);
      delete delta.function_call;
    }
  }

  /** One delta that holds every call whole, or nothing if there are no calls. */
  toDelta(): Json | undefined {
    if (this.#calls.length === 0 && !this.#legacyCall) return undefined;
    return {
      ...(this.#legacyCall && { function_call: this.#legacyCall }),
      ...(this.#calls.length > 0 && { tool_calls: this.#calls }),
    };
  }

  /** Some servers give every call the index 0, so a new id with a name starts a new call. */
  #callOf(fragment: Json): Json {
    const { id, index } = fragment;
    const atIndex = this.#calls.filter((call) => (index ?? call.index) === call.index);
    const latest = atIndex.at(-1);
    const startsCall = id && latest?.id && (nameOf(fragment) || index === undefined);
    const known = atIndex.find((call) => id && call.id === id) ?? (startsCall ? undefined : latest);
    if (known) return known;
    const call: Json = {};
    this.#calls.push(call);
    return call;
  }
}
