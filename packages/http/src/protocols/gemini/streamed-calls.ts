// Vertex AI can stream a call's arguments, as values that each name their place by a JSON path.
import { isObject, type Json, objectOr, stringOr } from '../../body/json.js';
import { BodyError } from '../../problem.js';
import { fieldOf, listed, takeField } from './fields.js';

type Step = string | number;

const STEP = /\.([^.[]+)|\[(\d+)\]|\['((?:[^'\\]|\\.)*)'\]|\["((?:[^"\\]|\\.)*)"\]/gy;

const unreadable = () =>
  new BodyError(
    'guardrail_unreadable',
    'The streamed arguments of a call could not be put together',
  );

function unquote(name: string): string {
  const asJson = name.replace(/\\.|"/g, (found) => ({ "\\'": "'", '"': '\\"' })[found] ?? found);
  try {
    return JSON.parse(`"${asJson}"`);
  } catch {
    throw unreadable();
  }
}

/** The steps of a path such as `$.rows[0]['first name']`. */
function stepsOf(jsonPath: string): Step[] {
  const path = jsonPath.startsWith('$') ? jsonPath.slice(1) : `.${jsonPath}`;
  const found = [...path.matchAll(STEP)];
  if (path === '' || found.map(([step]) => step).join('') !== path) throw unreadable();
  return found.map(([, name, index, single, double]) =>
    index === undefined ? (name ?? unquote(single ?? double ?? '')) : Number(index),
  );
}

/** Puts a value in its place. A string is added to the string that is already there. */
function setAt(args: Json, steps: readonly Step[], value: unknown): void {
  let holder: unknown = args;
  for (const [depth, step] of steps.entries()) {
    const fits =
      typeof step === 'number' ? Array.isArray(holder) && step <= holder.length : isObject(holder);
    if (!fits) throw unreadable();
    const earlier = Object.hasOwn(holder as Json, step) ? (holder as Json)[step] : undefined;
    let next = value;
    if (depth < steps.length - 1)
      next = earlier ?? (typeof steps[depth + 1] === 'number' ? [] : {});
    else if (typeof earlier === 'string' && typeof value === 'string') next = earlier + value;
    // The field is defined and not assigned, because its name may be `__proto__`.
    const attributes = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(holder, step, { ...attributes, value: next });
    holder = next;
  }
}

function addPartialArg(args: Json, piece: Json): void {
  const value =
    fieldOf(piece, 'stringValue') ?? fieldOf(piece, 'numberValue') ?? fieldOf(piece, 'boolValue');
  // Google writes a null as `"nullValue": null`. A piece with no value at all only ends a string.
  const isNull = 'nullValue' in piece || fieldOf(piece, 'nullValue') !== undefined;
  if (value === undefined && !isNull) return;
  setAt(args, stepsOf(stringOr(fieldOf(piece, 'jsonPath'))), value ?? null);
}

const callOf = (part: Json) => objectOr(fieldOf(part, 'functionCall'));

/** Collects the calls of one candidate, each as one part with whole arguments. */
export class StreamedCalls {
  readonly #parts: Json[] = [];
  /** More of the last call is to come. */
  #isOpen = false;

  add(part: Json): void {
    const piece = callOf(part);
    const willContinue = takeField(piece, 'willContinue') === true;
    const partialArgs = listed(takeField(piece, 'partialArgs'));
    const last = this.#parts.at(-1);
    const whole = last && this.#continues(callOf(last), piece) ? last : part;
    const call = callOf(whole);
    if (whole === part) this.#parts.push(part);
    else {
      if (isObject(piece.args)) call.args = { ...objectOr(call.args), ...piece.args };
      if (piece.id) call.id = piece.id;
      const signature = fieldOf(part, 'thoughtSignature');
      if (signature && !fieldOf(whole, 'thoughtSignature')) whole.thoughtSignature = signature;
    }
    if (partialArgs.length > 0 || willContinue) call.args = objectOr(call.args);
    for (const partialArg of partialArgs) addPartialArg(call.args as Json, partialArg);
    this.#isOpen = willContinue;
  }

  /** Gives the calls and forgets them. One that was cut off must not pass for a whole call. */
  take(isComplete: boolean): Json[] {
    if (this.#isOpen && !isComplete) this.#parts.pop();
    this.#isOpen = false;
    return this.#parts.splice(0);
  }

  /** Only the first piece of a call has its name, unless the pieces share an id. */
  #continues(call: Json, { name, id }: Json): boolean {
    return !name || (this.#isOpen && Boolean(id) && id === call.id && name === call.name);
  }
}
