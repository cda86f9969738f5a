// Takes the fields of one value through one local guard.
import { GuardError } from '../contract/errors.js';
import type { GuardInput } from '../contract/guard.js';
import { KEY } from '../json/document.js';
import { isPromise } from '../support/values.js';
import { callGuard, isPlainPass, type OutputOrError } from './call-guard.js';
import type { ValueCheck } from './check.js';
import { type Decision, decide, decideOnValid } from './decision.js';
import type { Timing } from './decision-log.js';
import { CALL_COST, DistinctFields } from './distinct-fields.js';
import type { CheckContext, Engine, StageGuard } from './engine.js';
import { inputForField } from './guard-input.js';
import { RememberedOutputs } from './local-memory.js';
import { startTiming, stopTiming, wantsEveryEvent } from './report.js';

/** A value with fewer nodes is checked sooner than its repeats are found. */
const FEWEST_NODES_FOR_REUSE = 8;

/** One guard's way through the fields of one value. It can stop at any field and go on later. */
class FieldWalk {
  /** How many strings and numbers it has passed through. */
  textCount = 0;
  readonly #guard: StageGuard;
  readonly #context: CheckContext;
  readonly #check: ValueCheck;
  readonly #timing: Timing | undefined;
  readonly #distinct: DistinctFields | undefined;
  readonly #recalled: RememberedOutputs | undefined;
  /** Collects the outputs for the next time that this value is sent. */
  readonly #toRemember: RememberedOutputs | undefined;
  #next = 0;

  constructor(
    guard: StageGuard,
    context: CheckContext,
    check: ValueCheck,
    timing: Timing | undefined,
    recalled: RememberedOutputs | undefined,
  ) {
    this.#guard = guard;
    this.#context = context;
    this.#check = check;
    this.#timing = timing;
    this.#recalled = recalled;
    const remembers = check.remembered && guard.isRememberedLocally && !recalled;
    this.#toRemember = remembers ? new RememberedOutputs() : undefined;
    if (remembers || check.document.size >= FEWEST_NODES_FOR_REUSE) {
      this.#distinct = new DistinctFields(guard, context, check);
    }
  }

  /** Goes on to the end, or gives a promise to await before it is called again. */
  advance(): Promise<void> | undefined {
    const check = this.#check;
    const { document } = check;
    const { pacer, signal } = this.#context;
    while (this.#next < document.size && !check.refusal) {
      if (pacer.isDue) return pacer.pause(signal);
      const field = this.#next++;
      if (!document.isField(field)) {
        if (document.isDropped(field)) this.#toRemember?.add(field, undefined, undefined);
        continue;
      }
      pacer.count(1);
      const kind = document.kindOf(field);
      if (kind !== KEY) this.textCount++;
      else if (this.#distinct?.hasPassedKey(field)) continue;
      const output = this.#outputFor(field, kind);
      if (isPlainPass(output)) {
        if (kind !== KEY) check.log.addPass(this.#guard, document, field, output, this.#timing);
        continue;
      }
      const waiting = this.#decide(field, output);
      if (waiting) return waiting;
    }
    this.#remember();
    return undefined;
  }

  /** Decides on an output and carries the decision out. It gives a promise if `onFail` needs one. */
  #decide(field: number, output: OutputOrError): Promise<void> | undefined {
    const check = this.#check;
    const { document } = check;
    const decision =
      output instanceof GuardError || !output.valid
        ? decide(this.#guard, this.#inputFor(field), output)
        : decideOnValid(output, document.textOf(field), document.partOf(field));
    const apply = (made: Decision) => check.apply(this.#guard, field, made, this.#timing);
    if (isPromise(decision)) return Promise.resolve(decision).then(apply);
    apply(decision);
    return undefined;
  }

  #inputFor(field: number): GuardInput {
    return inputForField(this.#guard, this.#context, this.#check, field);
  }

  #outputFor(field: number, kind: number): OutputOrError {
    const edit = this.#check.document.editOf(field);
    const recalled = this.#recalled?.recall(field, edit);
    if (recalled) return recalled;
    if (!this.#distinct) {
      const input = this.#inputFor(field);
      this.#context.pacer.count(input.text.length + CALL_COST);
      return callGuard(this.#guard, input) as OutputOrError;
    }
    const output = this.#distinct.outputFor(field, kind, edit);
    if (!this.#toRemember) return output;
    if (this.#distinct.dependsOnContext || output instanceof GuardError) {
      this.#toRemember.add(field, edit, undefined);
    } else if (edit !== undefined || !isPlainPass(output)) {
      this.#toRemember.add(field, edit, output);
    }
    return output;
  }

  #remember(): void {
    const outputs = this.#toRemember;
    if (!outputs) return;
    outputs.end = this.#next;
    outputs.textCount = this.textCount;
    this.#check.remembered?.remember(this.#guard, outputs);
  }
}

/** Makes the rewrites that a guard made the last time, without recording any decision. */
function rewriteAgain(check: ValueCheck, recalled: RememberedOutputs): void {
  const { document } = check;
  recalled.forEach((field, output) => {
    const { replacement } = decideOnValid(output, document.textOf(field), document.partOf(field));
    if (replacement === undefined) return;
    document.edit(field, replacement);
    check.isEdited = true;
  });
}

export async function checkFieldsLocally(
  engine: Engine,
  guard: StageGuard,
  check: ValueCheck,
  context: CheckContext,
): Promise<void> {
  const timing = startTiming(engine, context);
  const recalled = check.remembered?.recall(guard);
  if (recalled?.isClean && !check.isEdited) {
    check.log.addUnlistedPasses(guard, recalled.textCount, timing);
    return;
  }
  // Only a listener would read the decisions on a history's passes and rewrites.
  if (recalled?.hasOnlyRewrites && !check.isEdited && !wantsEveryEvent(engine, context)) {
    if (!guard.observes) rewriteAgain(check, recalled);
    return;
  }
  const walk = new FieldWalk(guard, context, check, timing, recalled);
  for (let waiting = walk.advance(); waiting; waiting = walk.advance()) await waiting;
  stopTiming(timing, walk.textCount);
}
