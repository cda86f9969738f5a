import type { GuardOutput } from '../contract/guard.js';
import type { JsonDocument } from '../json/document.js';
import { ROOT_PATH } from '../json/path.js';
import type { Decision } from './decision.js';
import type { StageGuard } from './engine.js';

export interface Timing {
  /** By `performance.now()`. */
  readonly startedAt: number;
  durationMs: number;
}

/** One decision, and what it was about. */
export interface DecisionRecord {
  readonly guard: StageGuard;
  readonly decision: Decision;
  readonly text: string;
  /** The path is read when the stage has ended, since a later guard may hide a key in it. */
  readonly place: { readonly path: string };
  readonly toolName: string | undefined;
  readonly timing: Timing | undefined;
  /** How many texts it stands for, if it sums up several that passed. */
  readonly textCount?: number;
}

export const ROOT_PLACE = { path: ROOT_PATH };

/** In a value with more JSON values than this, each guard's passes are summed up in one record. */
export const MOST_LISTED_VALUES = 100_000;

export class FieldPlace {
  readonly #document: JsonDocument;
  readonly field: number;

  constructor(document: JsonDocument, field: number) {
    this.#document = document;
    this.field = field;
  }

  get path(): string {
    return this.#document.pathOf(this.field);
  }
}

/** Fields that one guard passed one after another. */
interface Passes {
  readonly guard: StageGuard;
  readonly timing: Timing | undefined;
  readonly document: JsonDocument;
  /** For each node of the whole document: `SAME_OUTPUT`, `NEXT_OUTPUT`, or 0 if it has no pass. */
  readonly marks: Uint8Array;
  /** The outputs in order. One that says the same as the one before it is left out. */
  readonly outputs: GuardOutput[];
  readonly start: number;
  end: number;
}

const SAME_OUTPUT = 1;
const NEXT_OUTPUT = 2;

function hasOnlyScore(output: GuardOutput): boolean {
  for (const name in output) if (name !== 'valid' && name !== 'score') return false;
  return true;
}

const isSamePass = (a: GuardOutput, b: GuardOutput) =>
  a === b || (a.score === b.score && hasOnlyScore(a) && hasOnlyScore(b));

/** The one record for a guard's passes, if they are not listed one by one. */
interface PassSummary extends DecisionRecord {
  textCount: number;
  /** The time for one text. */
  readonly each: Timing | undefined;
}

/**
 * The decisions on one value, in order. Nearly all of them are passes that nobody looks at, so a pass
 * becomes a record only when the log is read.
 */
export class DecisionLog {
  /** How many records reading the log gives. */
  size = 0;
  /** The decisions that were not a plain pass. */
  readonly notable: DecisionRecord[] = [];
  readonly #toolName: string | undefined;
  readonly #entries: (DecisionRecord | Passes)[] = [];
  #lastEntry: DecisionRecord | Passes | undefined;
  #passes: Passes | undefined;
  #summary: PassSummary | undefined;

  constructor(toolName: string | undefined) {
    this.#toolName = toolName;
  }

  add(record: DecisionRecord): void {
    this.size++;
    this.#append(record);
    this.notable.push(record);
  }

  addPass(
    guard: StageGuard,
    document: JsonDocument,
    field: number,
    output: GuardOutput,
    timing: Timing | undefined,
  ): void {
    if (document.valueCount > MOST_LISTED_VALUES) {
      this.addUnlistedPasses(guard, 1, timing);
      return;
    }
    this.size++;
    let passes = this.#passes;
    const isSameGuard = passes !== undefined && passes.guard === guard;
    if (!passes || !isSameGuard || passes.timing !== timing || this.#lastEntry !== passes) {
      const marks = passes && isSameGuard ? passes.marks : new Uint8Array(document.size);
      passes = { guard, timing, document, marks, outputs: [output], start: field, end: field };
      this.#passes = passes;
      this.#append(passes);
    }
    const { outputs } = passes;
    const isSame = isSamePass(outputs[outputs.length - 1] as GuardOutput, output);
    if (!isSame) outputs.push(output);
    passes.marks[field] = isSame ? SAME_OUTPUT : NEXT_OUTPUT;
    passes.end = field + 1;
  }

  /** Adds to the one record that stands for all that a guard passed. */
  addUnlistedPasses(guard: StageGuard, count: number, each: Timing | undefined): void {
    if (this.#summary?.guard !== guard) {
      this.#summary = {
        guard,
        decision: { outcome: 'pass', output: { valid: true } },
        text: '',
        place: ROOT_PLACE,
        toolName: this.#toolName,
        textCount: 0,
        each,
        get timing() {
          return this.each && { ...this.each, durationMs: this.each.durationMs * this.textCount };
        },
      };
      this.size++;
      this.#append(this.#summary);
    }
    this.#summary.textCount += count;
  }

  *[Symbol.iterator](): Generator<DecisionRecord> {
    const toolName = this.#toolName;
    for (const entry of this.#entries) {
      if ('decision' in entry) {
        yield entry;
        continue;
      }
      const { guard, timing, document, marks, outputs, start, end } = entry;
      let index = 0;
      for (let field = start; field < end; field++) {
        if (!marks[field]) continue;
        if (marks[field] === NEXT_OUTPUT) index++;
        const output = outputs[index] as GuardOutput;
        const place = new FieldPlace(document, field);
        yield { guard, decision: { outcome: 'pass', output }, text: '', place, toolName, timing };
      }
    }
  }

  #append(entry: DecisionRecord | Passes): void {
    this.#lastEntry = entry;
    this.#entries.push(entry);
  }
}
