import type { GuardOutput } from '../contract/guard.js';
import { type JsonDocument, KEY, NUMBER } from '../json/document.js';
import { callGuard, isPlainPass, type OutputOrError } from './call-guard.js';
import type { ValueCheck } from './check.js';
import type { CheckContext, StageGuard } from './engine.js';
import { WatchedInput } from './guard-input.js';

/** A call to a local guard costs about as much as reading this many more characters. */
export const CALL_COST = 16;
/** The most outputs that are kept for one value. A column weighs as much as several outputs. */
const CAPACITY = 20_000;
const COLUMN_WEIGHT = 4;
/** A column is given up on after this many texts, unless some of them were repeats. */
const TRIAL_SIZE = 128;
const MOST_TEXTS_PER_REPEAT = 4;
/** A text of this length takes so long to check that it is always worth looking up. */
const LONG_TEXT = 256;

/** The outputs for the values under one key and label, by their text or number. */
class Column {
  readonly outputs = new Map<unknown, GuardOutput>();
  repeats = 0;
  /** The columns that have the same key, and a label. */
  byLabel: Map<string, Column> | undefined = undefined;

  isWorthLookingUp(content: unknown): boolean {
    if (this.outputs.size < TRIAL_SIZE + this.repeats * MOST_TEXTS_PER_REPEAT) return true;
    return typeof content === 'string' && content.length >= LONG_TEXT;
  }
}

/**
 * Calls a local guard once for each distinct key of a value, and once for each distinct text under
 * one key and label. An output is not used again if the guard read the field's path for it.
 */
export class DistinctFields {
  /** The latest output may depend on the context of this call. */
  dependsOnContext = false;
  readonly #guard: StageGuard;
  readonly #context: CheckContext;
  readonly #document: JsonDocument;
  readonly #input: WatchedInput;
  /** Both are indexed by a key's id. The columns start with the one for values that have no key. */
  #keyOutputs: (GuardOutput | undefined)[] = [];
  #columns: (Column | undefined)[] = [];
  #numberOutput: OutputOrError | undefined;
  #fromContext: Set<GuardOutput> | undefined;
  #room = CAPACITY;

  constructor(guard: StageGuard, context: CheckContext, check: ValueCheck) {
    this.#guard = guard;
    this.#context = context;
    this.#document = check.document;
    this.#input = new WatchedInput(guard, context, check);
  }

  outputFor(field: number, kind: number, edit: string | undefined): OutputOrError {
    // An edited key or number is rare, and its text could be mistaken for a string's.
    if (edit !== undefined && (kind === KEY || kind === NUMBER)) return this.#call(field);
    if (kind === NUMBER && this.#guard.passesEveryNumber) {
      this.#numberOutput ??= this.#call(field);
      this.dependsOnContext = false;
      return this.#numberOutput;
    }
    return kind === KEY ? this.#outputForKey(field) : this.#outputForValue(field, edit);
  }

  /** Whether the guard has passed this key elsewhere in the value, without reading the context. */
  hasPassedKey(field: number): boolean {
    const known = this.#keyOutputs[this.#document.keyAt(field).id];
    if (!known || !isPlainPass(known) || this.#fromContext?.has(known)) return false;
    return this.#document.editOf(field) === undefined;
  }

  #outputForKey(field: number): OutputOrError {
    const { id } = this.#document.keyAt(field);
    const known = this.#keyOutputs[id];
    if (known) return this.#reuse(known);
    const output = this.#call(field);
    if (id < CAPACITY && this.#keep(output)) this.#keyOutputs[id] = output;
    return output;
  }

  #outputForValue(field: number, edit: string | undefined): OutputOrError {
    const content = edit ?? this.#document.contentOf(field);
    const column = this.#columnOf(field);
    if (!column?.isWorthLookingUp(content)) return this.#call(field);
    const known = column.outputs.get(content);
    if (known) {
      column.repeats++;
      return this.#reuse(known);
    }
    const output = this.#call(field);
    if (this.#keep(output)) column.outputs.set(content, output);
    return output;
  }

  #columnOf(field: number): Column | undefined {
    const index = (this.#document.keyAbove(field)?.id ?? -1) + 1;
    if (index > CAPACITY) return undefined;
    this.#columns[index] ??= this.#newColumn();
    const column = this.#columns[index];
    const label = this.#document.labelOf(field);
    if (!column || label === undefined) return column;
    column.byLabel ??= new Map();
    const known = column.byLabel.get(label);
    const labelled = known ?? this.#newColumn();
    if (labelled && !known) column.byLabel.set(label, labelled);
    return labelled;
  }

  #newColumn(): Column | undefined {
    if (this.#room <= 0) return undefined;
    this.#room -= COLUMN_WEIGHT;
    return new Column();
  }

  #call(field: number): OutputOrError {
    const input = this.#input;
    input.moveTo(field);
    this.#context.pacer.count(input.text.length + CALL_COST);
    const output = callGuard(this.#guard, input) as OutputOrError;
    this.dependsOnContext = input.hasReadContext;
    // A finding may put a value in the vault, which the guard would then find in a text that passed.
    if (this.#fromContext && this.#guard.usesVault && !(output as GuardOutput).valid) {
      this.#keyOutputs = [];
      this.#columns = [];
      this.#fromContext = undefined;
      this.#room = CAPACITY;
    }
    return output;
  }

  /** Whether the output of the latest call is to be kept. */
  #keep(output: OutputOrError): output is GuardOutput {
    if (this.#room <= 0 || this.#input.hasReadPath || !('valid' in output)) return false;
    this.#room--;
    if (this.dependsOnContext) {
      this.#fromContext ??= new Set();
      this.#fromContext.add(output);
    }
    return true;
  }

  #reuse(output: GuardOutput): GuardOutput {
    this.dependsOnContext = this.#fromContext?.has(output) === true;
    return output;
  }
}
