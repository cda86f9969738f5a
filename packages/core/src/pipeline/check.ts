import type { Role } from '../contract/conversation.js';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Stage, ToolCallInput } from '../contract/guard.js';
import {
  dropField,
  type Field,
  type GuardedDocument,
  hideKey,
  openDocument,
} from '../json/document.js';
import { openJsonText } from '../json/json-text.js';
import { decodeIfJson, LimitExceeded } from '../json/lossless.js';
import { type Decision, refusalFor } from './decision.js';
import type { Engine, Run, Runner } from './engine.js';
import { overLimit } from './limits.js';
import { type DecisionRecord, type Timing, toResult } from './report.js';
import type { Verdict } from './types.js';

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

/** A subject on its way through a stage. */
export class Check {
  readonly subject: Subject;
  readonly entries: DecisionRecord[] = [];
  refusal: Refusal | undefined;
  thrown: Decision['thrown'];
  readonly #stage: Stage;
  readonly #document: GuardedDocument;
  /** The vault's last word on each string: concealing towards the model, restoring away from it. */
  #finish: ((text: string) => string) | undefined;
  readonly #run: Run;
  #toolArgs: unknown;

  constructor(
    engine: Engine,
    stage: Stage,
    runners: readonly Runner[],
    subject: Subject,
    run: Run,
  ) {
    this.subject = subject;
    this.#stage = stage;
    this.#run = run;
    this.#finish = vaultEdit(engine, stage, subject, run);
    const { value, isJsonText = stage === 'tool' || stage === 'toolResult' } = subject;
    this.#document = { fields: [], rebuild: () => value };
    const watchesWriteBack = stage === 'tool' && engine.writeBackRunners.length > 0;
    if (runners.length === 0 && !this.#finish && !watchesWriteBack) return;
    try {
      this.#document =
        isJsonText && typeof value === 'string'
          ? openJsonText(value, engine.limits)
          : openDocument(value, engine.limits);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const { entry, refusal } = overLimit(runners, stage, error);
      this.entries.push(entry);
      this.refusal = refusal;
    }
    if (run.vault && this.#finish === run.vault.conceal) {
      for (const { text } of this.fields) run.vault.reserve(text);
    }
  }

  get fields(): readonly Field[] {
    return this.#document.fields;
  }

  /** The value as the guards so far have left it. */
  get value(): unknown {
    return this.#document.rebuild(this.#finish);
  }

  /** The decoded arguments of the call that is being checked, or that this result answers. */
  get toolArgs(): unknown {
    const { value, toolArgs } = this.subject;
    this.#toolArgs ??= decodeIfJson(this.#stage === 'tool' ? value : toolArgs);
    return this.#toolArgs;
  }

  /** Whether a guard is to look at this subject. */
  isDueFor({ skipsTool }: Runner): boolean {
    return !this.refusal && !skipsTool?.(this.subject.toolName ?? '', () => this.toolArgs);
  }

  /** Adds an edit that is applied to every string after all the guards have run. */
  editLast(edit: (text: string) => string): void {
    const earlier = this.#finish;
    this.#finish = earlier ? (text) => edit(earlier(text)) : edit;
  }

  /** Records a decision on a field and, unless its guard only observes, carries it out. */
  apply(runner: Runner, field: Field, decision: Decision, timing: Timing | undefined): void {
    if (this.refusal || field.dropped) return;
    const { text } = field;
    if (field.part === 'key') {
      if (decision.outcome === 'pass') return;
      hideKey(this.#document, field);
    }
    const { toolName } = this.subject;
    this.entries.push({ runner, decision, text, place: field, toolName, timing });
    this.refusal = refusalFor(runner, decision, this.#stage, text);
    this.thrown = decision.thrown;
    if (this.refusal?.policy === 'reask') this.#run.reaskers?.push(runner);
    if (runner.observes) return;
    if (decision.outcome === 'filter') dropField(this.#document, field);
    else field.text = decision.replacement ?? text;
  }

  /** Throws if a guard's policy asked for that. */
  throwIfAsked(): void {
    if (this.thrown) throw this.thrown.error;
    if (this.refusal?.policy === 'exception') throw new GuardrailBlockedError(this.refusal);
  }

  toChecked<T>(): Checked<T> {
    this.throwIfAsked();
    return this.refusal ? { refusal: this.refusal } : { value: this.value as T };
  }

  toVerdict<T>(): Verdict<T> {
    this.throwIfAsked();
    const results = this.entries.map(toResult);
    if (!this.refusal) return { allowed: true, value: this.value as T, results };
    const { stage: _, ...refusal } = this.refusal;
    return { allowed: false, ...refusal, results };
  }
}

function vaultEdit(engine: Engine, stage: Stage, subject: Subject, { vault }: Run) {
  if (!vault || engine.observes) return undefined;
  if (stage === 'input' || stage === 'toolResult') return vault.conceal;
  if (subject.keepsPlaceholders) return undefined;
  return stage === 'output' || engine.restoresIn(subject.toolName ?? '')
    ? vault.restore
    : undefined;
}
