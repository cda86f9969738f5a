import type { Role } from '../contract/conversation.js';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Stage, ToolCallInput } from '../contract/guard.js';
import { lookalikesIn, PLACEHOLDER } from '../contract/placeholder.js';
import type { Vault } from '../contract/vault.js';
import { type JsonDocument, KEY, type TextEdit } from '../json/document.js';
import { decodeIfJson, LimitExceeded } from '../json/lossless.js';
import { openJsonText } from '../json/text-document.js';
import { openValue, UnreadDocument } from '../json/value-document.js';
import { type Decision, refusalFor } from './decision.js';
import {
  DecisionLog,
  type DecisionRecord,
  FieldPlace,
  ROOT_PLACE,
  type Timing,
} from './decision-log.js';
import type { CheckContext, Engine, StageGuard } from './engine.js';
import { overLimit } from './limits.js';
import type { RememberedValue } from './local-memory.js';
import { isFinding, toResult } from './report.js';
import type { GuardResult, Verdict } from './types.js';

/** One value to be checked, and what is known about it. */
export interface CheckRequest {
  readonly value: unknown;
  readonly toolName?: string;
  readonly namespace?: string;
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

/**
 * Gives the guarded value, or throws `GuardrailBlockedError` if the value was refused.
 *
 * @example
 * const question = valueOrThrow(await exchange.checkInput(text));
 */
export function valueOrThrow<T>(checked: Checked<T>): T {
  if (checked.refusal) throw new GuardrailBlockedError(checked.refusal);
  return checked.value;
}

const resemblesPlaceholder = (text: string) =>
  /\d/.test(text) && (text.search(PLACEHOLDER) >= 0 || !lookalikesIn(text).next().done);

/** A verdict with more results than this makes them when they are first read. */
const MOST_EAGER_RESULTS = 64;

/** One value on its way through a stage: its fields, the decisions on them, and its refusal. */
export class ValueCheck {
  readonly stage: Stage;
  readonly request: CheckRequest;
  readonly log: DecisionLog;
  /** What the local guards said when this value was last sent, if it is part of a conversation. */
  remembered: RememberedValue | undefined;
  refusal: Refusal | undefined;
  /** A guard has changed or dropped a field. */
  isEdited = false;
  #thrown: Decision['thrown'];
  readonly #engine: Engine;
  readonly #context: CheckContext;
  #document: JsonDocument | undefined;
  /** The last edit to each string. A vault conceals values for the model and restores them after it. */
  #finish: TextEdit | undefined;
  #toolArgs: unknown;

  private constructor(engine: Engine, stage: Stage, request: CheckRequest, context: CheckContext) {
    this.stage = stage;
    this.request = request;
    this.log = new DecisionLog(request.toolName);
    this.#engine = engine;
    this.#context = context;
    this.#finish = vaultEdit(engine, stage, request, context);
  }

  /** Takes a value apart for `guards`, and refuses it if it is past the limits. */
  static async start(
    engine: Engine,
    stage: Stage,
    guards: readonly StageGuard[],
    request: CheckRequest,
    context: CheckContext,
  ): Promise<ValueCheck> {
    const check = new ValueCheck(engine, stage, request, context);
    const watchesWriteBack = stage === 'tool' && engine.writeBackGuards.length > 0;
    if (guards.length === 0 && !check.#finish && !watchesWriteBack) return check;
    if (request.history && guards.some(({ isRememberedLocally }) => isRememberedLocally)) {
      check.remembered = engine.localMemory.find(stage, request);
    }
    try {
      const opening = check.remembered?.isKnownToFit ? undefined : check.#open();
      while (opening && !opening.next().done) await context.pacer.pause(context.signal);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      check.#exceedLimit(guards, error);
    }
    if (context.vault && check.#finish === context.vault.conceal) check.#reserveIn(context.vault);
    return check;
  }

  /** The value's fields. A remembered value is taken apart only if something needs them. */
  get document(): JsonDocument {
    if (!this.#document) Array.from(this.#open());
    return this.#document as JsonDocument;
  }

  /** The value as the guards so far have left it. */
  get value(): unknown {
    const { vault } = this.#context;
    const finish = vault?.size === 0 && this.#finish === vault.conceal ? undefined : this.#finish;
    return this.#document || finish ? this.document.rebuild(finish) : this.request.value;
  }

  /** The decoded arguments of the call that is being checked, or that this result answers. */
  get toolArgs(): unknown {
    const { value, toolArgs } = this.request;
    this.#toolArgs ??= decodeIfJson(this.stage === 'tool' ? value : toolArgs);
    return this.#toolArgs;
  }

  /** An enforcing guard has found something in the value. */
  get hasFinding(): boolean {
    return this.log.notable.some(({ guard, decision }) => !guard.observes && isFinding(decision));
  }

  /** Whether a guard is to look at this value. */
  isDueFor({ skipsTool }: StageGuard): boolean {
    return !this.refusal && !skipsTool?.(this.request.toolName ?? '', () => this.toolArgs);
  }

  /** Adds an edit that is applied to every string after all the guards have run. */
  editLast(edit: TextEdit): void {
    const earlier = this.#finish;
    this.#finish = earlier ? (text) => edit(earlier(text)) : edit;
  }

  /** Records a decision on a field and, unless its guard only observes, carries it out. */
  apply(guard: StageGuard, field: number, decision: Decision, timing: Timing | undefined): void {
    const { document } = this;
    const { outcome, output, replacement } = decision;
    const isKey = document.kindOf(field) === KEY;
    if (outcome === 'pass' && (isKey || !output.spans?.length)) {
      if (!isKey) this.log.addPass(guard, document, field, output, timing);
      return;
    }
    if (isKey) document.hideKey(field);
    this.#record(guard, decision, document.textOf(field), new FieldPlace(document, field), timing);
    if (guard.observes) return;
    if (outcome === 'filter') document.drop(field);
    else if (replacement !== undefined) document.edit(field, replacement);
    this.isEdited ||= outcome === 'filter' || replacement !== undefined;
  }

  /** Records a decision on the value as a whole, which may refuse it but cannot edit it. */
  applyToWhole(
    guard: StageGuard,
    text: string,
    decision: Decision,
    timing: Timing | undefined,
  ): void {
    this.#record(guard, decision, text, ROOT_PLACE, timing);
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

  /** Keeps the vault from giving out a placeholder that the value already holds. */
  #reserveIn(vault: Vault): void {
    const { remembered } = this;
    if (remembered?.mayHoldPlaceholder === false && remembered.isKnownToFit) return;
    let mayHoldPlaceholder = false;
    for (const text of this.document.texts()) {
      if (!resemblesPlaceholder(text)) continue;
      mayHoldPlaceholder = true;
      vault.reserve(text);
    }
    if (remembered) remembered.mayHoldPlaceholder = mayHoldPlaceholder;
  }

  /** Sets the document, in steps. */
  *#open(): Generator<void> {
    const { stage, request, remembered } = this;
    const { value, isJsonText = stage === 'tool' || stage === 'toolResult' } = request;
    const { limits } = this.#engine;
    const document = yield* isJsonText && typeof value === 'string'
      ? openJsonText(value, limits, request.keepsRepeatedKeys)
      : openValue(value, limits);
    this.#document = document;
    this.#context.pacer.count(document.size);
    // A text that loses a repeated key must be opened each time, to lose it again.
    if (remembered) remembered.isKnownToFit = document.rebuild() === value;
  }

  #exceedLimit(guards: readonly StageGuard[], exceeded: LimitExceeded): void {
    const { record, refusal } = overLimit(guards, this.stage, exceeded);
    this.log.add(record);
    this.refusal = refusal;
    this.#document = new UnreadDocument(this.request.value, this.#engine.limits);
  }

  #record(
    guard: StageGuard,
    decision: Decision,
    text: string,
    place: DecisionRecord['place'],
    timing: Timing | undefined,
  ): void {
    this.log.add({ guard, decision, text, place, toolName: this.request.toolName, timing });
    this.refusal = refusalFor(guard, decision, this.stage, text);
    this.#thrown = decision.thrown;
    if (this.refusal?.policy === 'reask') this.#context.reaskers?.push(guard);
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

function vaultEdit(engine: Engine, stage: Stage, request: CheckRequest, { vault }: CheckContext) {
  if (!vault || engine.observes) return undefined;
  if (stage === 'input' || stage === 'toolResult') return vault.conceal;
  if (request.keepsPlaceholders) return undefined;
  return stage === 'output' || engine.restoresIn(request.toolName ?? '')
    ? vault.restore
    : undefined;
}
