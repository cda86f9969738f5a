import type { Role } from '../contract/conversation.js';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { GuardOutput, Stage, ToolCallInput } from '../contract/guard.js';
import { type JsonDocument, KEY, type TextEdit } from '../json/document.js';
import { decodeIfJson, LimitExceeded } from '../json/lossless.js';
import { openJsonText } from '../json/text-document.js';
import { UnreadDocument, ValueDocument } from '../json/value-document.js';
import { type Decision, refusalFor } from './decision.js';
import {
  DecisionLog,
  type DecisionRecord,
  FieldPlace,
  ROOT_PLACE,
  type Timing,
} from './decision-log.js';
import type { Engine, Run, Runner } from './engine.js';
import { overLimit } from './limits.js';
import type { RememberedValue } from './local-memory.js';
import { isFinding, toResult } from './report.js';
import type { GuardResult, Verdict } from './types.js';

/** One value to be checked. */
export interface Subject {
  readonly value: unknown;
  readonly toolName?: string;
  readonly callId?: string;
  readonly checkedAt?: ToolCallInput['checkedAt'];
  /** For a result: the arguments of its call, as a value or as serialised JSON. */
  readonly toolArgs?: unknown;
  readonly role?: Role;
  readonly isDefinition?: boolean;
  /** A string may be serialised JSON, and is then guarded decoded. Implied by the tool stages. */
  readonly isJsonText?: boolean;
  /** In serialised JSON, a key that occurs twice stays twice. */
  readonly keepsRepeatedKeys?: boolean;
  /** Set for a part of a conversation: whether an earlier call may have checked it. */
  readonly history?: 'new' | 'resent';
  /** The caller restores placeholders itself, or must not have them restored. */
  readonly keepsPlaceholders?: boolean;
}

/** The guarded value (the same one, if nothing changed), or why there is none. */
export type Checked<T> = { value: T; refusal?: undefined } | { refusal: Refusal };

/** The guarded value. Throws the refusal if there is none. */
export function valueOrThrow<T>(checked: Checked<T>): T {
  if (checked.refusal) throw new GuardrailBlockedError(checked.refusal);
  return checked.value;
}

/** A verdict with more results than this makes them when they are first read. */
const MOST_EAGER_RESULTS = 64;

/** One value on its way through a stage: its fields, the decisions on them, and its refusal. */
export class Check {
  readonly stage: Stage;
  readonly subject: Subject;
  readonly log: DecisionLog;
  /** What the local guards said when this value was last sent, if it is part of a conversation. */
  readonly remembered: RememberedValue | undefined;
  refusal: Refusal | undefined;
  /** A guard has changed or dropped a field. */
  isEdited = false;
  #thrown: Decision['thrown'];
  readonly #engine: Engine;
  readonly #run: Run;
  #document: JsonDocument | undefined;
  /** The last edit to each string. A vault conceals values for the model and restores them after it. */
  #finish: TextEdit | undefined;
  #toolArgs: unknown;

  constructor(
    engine: Engine,
    stage: Stage,
    runners: readonly Runner[],
    subject: Subject,
    run: Run,
  ) {
    this.stage = stage;
    this.subject = subject;
    this.log = new DecisionLog(subject.toolName);
    this.#engine = engine;
    this.#run = run;
    this.#finish = vaultEdit(engine, stage, subject, run);
    const watchesWriteBack = stage === 'tool' && engine.writeBackRunners.length > 0;
    if (runners.length === 0 && !this.#finish && !watchesWriteBack) return;
    if (subject.history && runners.some(({ isRememberedLocally }) => isRememberedLocally)) {
      this.remembered = engine.localMemory.find(stage, subject);
    }
    if (!this.remembered?.isKnownToFit) this.#openWithinLimits(runners);
    if (run.vault && this.#finish === run.vault.conceal) {
      for (const text of this.document.texts()) run.vault.reserve(text);
    }
  }

  /** The value's fields. A remembered value is taken apart only if something needs them. */
  get document(): JsonDocument {
    this.#document ??= this.#open();
    return this.#document;
  }

  /** The value as the guards so far have left it. */
  get value(): unknown {
    if (!this.#document && !this.#finish) return this.subject.value;
    return this.document.rebuild(this.#finish);
  }

  /** The decoded arguments of the call that is being checked, or that this result answers. */
  get toolArgs(): unknown {
    const { value, toolArgs } = this.subject;
    this.#toolArgs ??= decodeIfJson(this.stage === 'tool' ? value : toolArgs);
    return this.#toolArgs;
  }

  /** An enforcing guard has found something in the value. */
  get hasFinding(): boolean {
    return this.log.notable.some(({ runner, decision }) => !runner.observes && isFinding(decision));
  }

  /** Whether a guard is to look at this value. */
  isDueFor({ skipsTool }: Runner): boolean {
    return !this.refusal && !skipsTool?.(this.subject.toolName ?? '', () => this.toolArgs);
  }

  /** Adds an edit that is applied to every string after all the guards have run. */
  editLast(edit: TextEdit): void {
    const earlier = this.#finish;
    this.#finish = earlier ? (text) => edit(earlier(text)) : edit;
  }

  /** Records that a field passed. A key that passes is not recorded. */
  pass(runner: Runner, field: number, output: GuardOutput, timing: Timing | undefined): void {
    const { document } = this;
    if (document.kindOf(field) !== KEY) this.log.addPass(runner, document, field, output, timing);
  }

  /** Records a decision on a field and, unless its guard only observes, carries it out. */
  apply(runner: Runner, field: number, decision: Decision, timing: Timing | undefined): void {
    const { document } = this;
    const { outcome, output, replacement } = decision;
    const isKey = document.kindOf(field) === KEY;
    if (outcome === 'pass' && (isKey || !output.spans?.length)) {
      this.pass(runner, field, output, timing);
      return;
    }
    if (isKey) document.hideKey(field);
    this.#record(runner, decision, document.textOf(field), new FieldPlace(document, field), timing);
    if (runner.observes) return;
    if (outcome === 'filter') document.drop(field);
    else if (replacement !== undefined) document.edit(field, replacement);
    this.isEdited ||= outcome === 'filter' || replacement !== undefined;
  }

  /** Records a decision on the value as a whole, which may refuse it but cannot edit it. */
  applyToWhole(runner: Runner, text: string, decision: Decision, timing: Timing | undefined): void {
    this.#record(runner, decision, text, ROOT_PLACE, timing);
  }

  /** Throws if a guard's policy asked for that. */
  throwIfAsked(): void {
    if (this.#thrown) throw this.#thrown.error;
    if (this.refusal?.policy === 'exception') throw new GuardrailBlockedError(this.refusal);
  }

  toChecked<T>(): Checked<T> {
    this.throwIfAsked();
    return this.refusal ? { refusal: this.refusal } : { value: this.value as T };
  }

  toVerdict<T>(): Verdict<T> {
    this.throwIfAsked();
    if (!this.refusal) return withResults({ allowed: true, value: this.value as T }, this.log);
    const { stage: _, ...refusal } = this.refusal;
    return withResults({ allowed: false, ...refusal }, this.log);
  }

  #open(): JsonDocument {
    const { stage, subject } = this;
    const { value, isJsonText = stage === 'tool' || stage === 'toolResult' } = subject;
    const { limits } = this.#engine;
    const document =
      isJsonText && typeof value === 'string'
        ? openJsonText(value, limits, subject.keepsRepeatedKeys)
        : new ValueDocument(value, limits);
    this.#run.pacer.count(document.size);
    return document;
  }

  #openWithinLimits(runners: readonly Runner[]): void {
    try {
      this.#document = this.#open();
      // A text that loses a repeated key must be opened each time, to lose it again.
      if (this.remembered && this.#document.rebuild() === this.subject.value) {
        this.remembered.isKnownToFit = true;
      }
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const { record, refusal } = overLimit(runners, this.stage, error);
      this.log.add(record);
      this.refusal = refusal;
      this.#document = new UnreadDocument(this.subject.value, this.#engine.limits);
    }
  }

  #record(
    runner: Runner,
    decision: Decision,
    text: string,
    place: DecisionRecord['place'],
    timing: Timing | undefined,
  ): void {
    this.log.add({ runner, decision, text, place, toolName: this.subject.toolName, timing });
    this.refusal = refusalFor(runner, decision, this.stage, text);
    this.#thrown = decision.thrown;
    if (this.refusal?.policy === 'reask') this.#run.reaskers?.push(runner);
  }
}

/** Adds `results` to a verdict. A long list is an accessor that acts like a plain property. */
function withResults<const V extends object>(
  verdict: V,
  log: DecisionLog,
): V & { results: GuardResult[] } {
  if (log.size <= MOST_EAGER_RESULTS) return Object.assign(verdict, { results: resultsOf(log) });
  let results: GuardResult[] | undefined;
  return Object.defineProperty(verdict as V & { results: GuardResult[] }, 'results', {
    enumerable: true,
    configurable: true,
    get: () => (results ??= resultsOf(log)),
    set(replacement: GuardResult[]) {
      results = replacement;
    },
  });
}

function resultsOf(log: DecisionLog): GuardResult[] {
  const results = [];
  for (const record of log) results.push(toResult(record));
  return results;
}

function vaultEdit(engine: Engine, stage: Stage, subject: Subject, { vault }: Run) {
  if (!vault || engine.observes) return undefined;
  if (stage === 'input' || stage === 'toolResult') return vault.conceal;
  if (subject.keepsPlaceholders) return undefined;
  return stage === 'output' || engine.restoresIn(subject.toolName ?? '')
    ? vault.restore
    : undefined;
}
