import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import { stringifyJson } from '../json/lossless.js';
import { type Checked, type CheckRequest, valueOrThrow } from '../pipeline/check.js';
import type { CheckContext, Engine } from '../pipeline/engine.js';
import { checkOne, runStage } from '../pipeline/stage.js';
import { checkReplyText } from '../stream/reply-text.js';
import { type TrackedPart, track } from './conversation-view.js';
import type { Denial, FollowUps } from './follow-ups.js';
import { deniedCallNote, withheldResultNote } from './notes.js';
import { type Part, toolsReadBy } from './part.js';

export interface ReplyOptions {
  /**
   * Set by a host that checks each call again when its tool is about to run. Only the text of the
   * arguments is checked now, so nobody is asked to approve yet. A denied call is not removed: it
   * is replaced, as withheld, by the note that the model should get as its result.
   */
  readonly defersCalls?: boolean;
}

/** What the reply rules need from the exchange. */
export interface ReplyContext {
  readonly engine: Engine;
  /** A function, because a getter in an object literal keeps the exchange alive until a full GC. */
  currentRun(): CheckContext;
  readonly wantsJson: boolean;
  readonly followUps: FollowUps;
  /** Calls that were denied earlier in this exchange, so that nobody is asked about one twice. */
  readonly deniedCalls: Map<string, Refusal>;
  /** Adds what the provider's own tools did to the conversation that guards read. */
  addToConversation(parts: readonly TrackedPart[]): void;
}

export const isLocalCall = ({ kind, isProviderRun }: Part): boolean =>
  kind === 'toolCall' && !isProviderRun;

/** The rules for one reply of the model, whole or streamed. A block throws. */
export class ReplyRules {
  /** A part was changed or removed. */
  isEdited = false;
  readonly #context: ReplyContext;
  readonly #options: ReplyOptions;
  /** The provider's calls by id, each with whether it was removed. */
  readonly #providerCalls = new Map<string | undefined, { call: Part; isRemoved: boolean }>();

  constructor(context: ReplyContext, options: ReplyOptions = {}) {
    this.#context = context;
    this.#options = options;
  }

  /** Calls go last, so that nobody is asked to approve one in a reply that is then blocked. */
  async check(parts: readonly Part[]): Promise<void> {
    const texts = parts.filter(({ kind }) => kind === 'text' || kind === 'reasoning');
    await this.#checkTexts(texts);
    if (texts.length === parts.length) return;
    await this.#checkCitations(parts.filter(({ kind }) => kind === 'citation'));
    for (const part of parts) {
      if (part.kind === 'toolResult') await this.#checkResult(part);
      else if (part.kind === 'toolCall' && part.isProviderRun) await this.#checkProviderCall(part);
    }
    await this.#checkLocalCalls(parts.filter(isLocalCall));
  }

  #replace(part: Part, value: unknown, isWithheld = false): void {
    if (value === part.value) return;
    this.isEdited = true;
    part.replace(value, isWithheld);
  }

  #remove(part: Part, refusal: Refusal): void {
    if (!part.remove) throw new GuardrailBlockedError(refusal);
    this.isEdited = true;
    part.remove();
  }

  async #checkTexts(parts: readonly Part[]): Promise<void> {
    const { engine, wantsJson } = this.#context;
    const run = this.#context.currentRun();
    // Hosts repeat a text in several places, and a costly guard should be asked about it once.
    const known = new Map<unknown, unknown>();
    const answersFirst = parts.toSorted((a, b) => +(b.kind === 'text') - +(a.kind === 'text'));
    for (const part of answersFirst) {
      const { kind, value } = part;
      if (value === '' || value === undefined) continue;
      if (!known.has(value)) {
        known.set(
          value,
          typeof value === 'string'
            ? await checkReplyText(engine, run, value, wantsJson && kind === 'text')
            : valueOrThrow((await checkOne(engine, 'output', { value }, run)).toChecked()),
        );
      }
      this.#replace(part, known.get(value));
    }
  }

  /** An edited quotation would misquote its source, so a citation stays as it is or goes. */
  async #checkCitations(parts: readonly Part[]): Promise<void> {
    if (parts.length === 0) return;
    const { engine } = this.#context;
    const run = this.#context.currentRun();
    const subjects = parts.map(({ value }) => ({ value }));
    for (const [index, check] of (await runStage(engine, 'output', subjects, run)).entries()) {
      const part = parts[index] as Part;
      const checked = check.toChecked();
      if (checked.refusal) this.#remove(part, checked.refusal);
      else if (checked.value === part.value || !part.remove) this.#replace(part, checked.value);
      else {
        this.isEdited = true;
        part.remove();
      }
    }
  }

  #noteAsRead(tracked: TrackedPart): void {
    const { addToConversation } = this.#context;
    const run = this.#context.currentRun();
    for (const name of toolsReadBy(tracked.part, tracked.toolName)) run.scope?.toolsRead.add(name);
    addToConversation([tracked]);
  }

  /** The call has already happened, so a denial only keeps it and its result from the app. */
  async #checkProviderCall(call: Part): Promise<void> {
    const checked = await this.#checkCall(call);
    this.#noteAsRead(track(call));
    this.#providerCalls.set(call.callId, { call, isRemoved: checked.refusal !== undefined });
    if (checked.refusal) this.#remove(call, checked.refusal);
    else this.#replace(call, checked.value);
  }

  /** The model has read this result, and this copy goes to the user, so both stages judge it. */
  async #checkResult(part: Part): Promise<void> {
    const { engine } = this.#context;
    const run = this.#context.currentRun();
    const earlier = part.callId === undefined ? undefined : this.#providerCalls.get(part.callId);
    const toolName = part.toolName || earlier?.call.toolName || '';
    this.#noteAsRead(track(part, toolName));
    if (earlier?.isRemoved && part.remove) return part.remove();

    const subject: CheckRequest = { value: part.value, toolName, toolArgs: earlier?.call.value };
    const asResult = await checkOne(engine, 'toolResult', subject, run);
    let checked = asResult.toChecked();
    if (!checked.refusal) {
      // A plain rewrite, such as spotlighting, is meant for the model and is not applied.
      const value = asResult.hasFinding ? checked.value : part.value;
      checked = (await checkOne(engine, 'output', { value, isJsonText: true }, run)).toChecked();
    }
    if (checked.refusal) this.#replace(part, withheldResultNote(checked.refusal), true);
    else this.#replace(part, checked.value);
  }

  async #checkCall(part: Part): Promise<Checked<unknown>> {
    const { engine } = this.#context;
    const run = this.#context.currentRun();
    const { value, toolName = '', callId, namespace, isProviderRun } = part;
    const call = { value, toolName, callId, namespace };
    const isDeferred = this.#options.defersCalls && !isProviderRun;
    const subject: CheckRequest = isDeferred
      ? { ...call, history: 'new' }
      : { ...call, checkedAt: 'reply' };
    return (await checkOne(engine, 'tool', subject, run)).toChecked();
  }

  /** Denied calls are removed and the others go on. If none is left, the reply is refused. */
  async #checkLocalCalls(calls: readonly Part[]): Promise<void> {
    const { followUps, deniedCalls } = this.#context;
    const denials: (Denial & { call: Part; isRepeat: boolean })[] = [];
    for (const call of calls) {
      const toolName = call.toolName ?? '';
      const key = () => stringifyJson([call.namespace, toolName, call.value]);
      const earlier = deniedCalls.size > 0 ? deniedCalls.get(key()) : undefined;
      const checked = earlier ? { refusal: earlier } : await this.#checkCall(call);
      const { refusal } = checked;
      if (!refusal) this.#replace(call, (checked as { value: unknown }).value);
      else if (followUps.mayReask(refusal)) throw new GuardrailBlockedError(refusal);
      else if (this.#options.defersCalls && refusal.policy !== 'reask') {
        this.#replace(call, deniedCallNote(refusal), true);
      } else {
        if (refusal.code === 'guardrail_blocked') deniedCalls.set(key(), refusal);
        denials.push({ call, toolName, refusal, isRepeat: earlier !== undefined });
      }
    }
    const [first] = denials;
    if (first && denials.length === calls.length) {
      // A model that repeats a denied call will not be helped by hearing the reason again.
      followUps.denials = denials.every(({ isRepeat }) => isRepeat) ? undefined : denials;
      throw new GuardrailBlockedError(first.refusal);
    }
    for (const { call, refusal } of denials) this.#remove(call, refusal);
  }
}
