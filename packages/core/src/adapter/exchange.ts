import { z } from 'zod';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Metadata, Stage, ToolScope } from '../contract/guard.js';
import { functionOption, objectOption, sharedPolicyShape } from '../contract/options.js';
import { createVault, type Vault } from '../contract/vault.js';
import { defaultPipeline } from '../factories/default-pipeline.js';
import type { Checked, Subject } from '../pipeline/check.js';
import { type Engine, engineOf, type Run } from '../pipeline/engine.js';
import { checkOne, runStage } from '../pipeline/stage.js';
import type { GuardContext, GuardEvent, Pipeline } from '../pipeline/types.js';
import type { Gate } from '../stream/gate.js';
import { openJsonGate } from '../stream/json-gate.js';
import { openTextGate } from '../stream/text-gate.js';
import { isRecord } from '../support/values.js';
import { type ConversationMessage, guardConversation } from './history.js';

export interface ExchangeOptions extends GuardContext {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
}

/** Schemas for the options that adapters share. Each adapter picks those that work in its host. */
export const exchangeShape = {
  pipeline: z
    .custom<Pipeline>(
      (value) => engineOf(value as Pipeline),
      'expected what createPipeline() gives',
    )
    .optional(),
  refusal: z
    .union([z.string(), functionOption<(refusal: Refusal) => string>()], {
      error: 'expected a string or a function',
    })
    .optional(),
  maxReasks: sharedPolicyShape.maxReasks,
  metadata: z.custom<Metadata>(isRecord, 'expected an object').optional(),
  vault: objectOption<Vault>('placeholderFor', 'what createVault() gives').optional(),
  scope: z
    .custom<ToolScope>(
      (value) => isRecord(value) && value.toolsRead instanceof Set,
      'expected { toolsRead: new Set() }',
    )
    .optional(),
  onEvent: functionOption<(event: GuardEvent) => void>().optional(),
};

const DEFAULT_REFUSAL = 'Sorry, I can’t help with that.';
const UNAVAILABLE = 'Sorry, this could not be checked just now. Please try again.';

let sharedDefault: Pipeline | undefined;

/**
 * One model call, request or tool call, as an adapter sees it. It owns that call's vault, reask
 * budget and findings. Checks throw only on an abort, or where a guard's policy says to.
 */
export class Exchange {
  /** The decisions so far that were not a pass. They hold none of the text. */
  readonly findings: GuardEvent[] = [];
  readonly #engine: Engine;
  readonly #options: ExchangeOptions;
  #run: Run;
  #reasks = 0;

  constructor(options: ExchangeOptions = {}) {
    const { metadata, signal, vault, scope, prompt, onEvent } = options;
    if (!options.pipeline) sharedDefault ??= defaultPipeline();
    this.#engine = engineOf(options.pipeline ?? (sharedDefault as Pipeline)) as Engine;
    this.#options = options;
    this.#run = { metadata, signal, vault, scope, prompt, onEvent, findings: this.findings };
  }

  /** The caller's vault, or the one made for this call once its input has been checked. */
  get vault(): Vault | undefined {
    return this.#run.vault;
  }

  /** The caller's scope, or the one derived from the conversation. */
  get scope(): ToolScope | undefined {
    return this.#run.scope;
  }

  /** The pipeline only observes: nothing may be refused on its behalf. */
  get observes(): boolean {
    return this.#engine.observes;
  }

  /** Whether a stage can change or refuse anything. If not, a host may pass its traffic as it is. */
  enforces(stage: Stage): boolean {
    const { stages, observes } = this.#engine;
    return (
      stages[stage].some((runner) => !runner.observes) || (!observes && this.vault !== undefined)
    );
  }

  /** A reply may yet be asked for again, so none of it should be released before it is whole. */
  get mayReask(): boolean {
    const { output, tool } = this.#engine.stages;
    return [...output, ...tool].some(
      ({ onFail, observes }) => !observes && (onFail === 'reask' || onFail === 'fix_reask'),
    );
  }

  /** Guards a history by the conversation rules. Gives a refusal if the call must not go ahead. */
  async checkConversation(messages: readonly ConversationMessage[]): Promise<Refusal | undefined> {
    this.#prepareVault();
    this.#run = { ...this.#run, scope: this.scope ?? { toolsRead: new Set() } };
    const { refusal, prompt } = await guardConversation(this.#engine, this.#run, messages);
    this.#run = { ...this.#run, prompt: prompt ?? this.#run.prompt };
    return refusal;
  }

  /** Guards input that is not a conversation. `isJsonText`: a string may be serialised JSON. */
  checkInput<T>(value: T, isJsonText = false): Promise<Checked<T>> {
    this.#prepareVault();
    return this.#check('input', { value, isJsonText });
  }

  /** Like `checkInput`, for values that are each judged for itself. */
  checkInputs<T>(values: readonly T[]): Promise<Checked<T>[]> {
    this.#prepareVault();
    return this.checkEach('input', values);
  }

  checkOutput<T>(value: T, isJsonText = false): Promise<Checked<T>> {
    return this.#check('output', { value, isJsonText });
  }

  /** `args` may be a value or serialised JSON, and comes back in the same form. */
  checkToolCall<T>(toolName: string, args: T, callId?: string): Promise<Checked<T>> {
    return this.#check('tool', { value: args, toolName, callId });
  }

  /** Checks only a call's text, ahead of `checkToolCall`: nobody is asked to approve it yet. */
  screenToolCall<T>(toolName: string, args: T): Promise<Checked<T>> {
    return this.#check('tool', { value: args, toolName, history: 'new' });
  }

  /** `result` may be a value, text or serialised JSON, and comes back in the same form. */
  checkToolResult<T>(toolName: string, result: T): Promise<Checked<T>> {
    return this.#check('toolResult', { value: result, toolName });
  }

  /** Checks what a server says of a tool or of itself, each value for itself. */
  checkDefinitions<T>(toolName: string, values: readonly T[]): Promise<Checked<T>[]> {
    const subjects = values.map((value) => ({ value, toolName, isDefinition: true }));
    return this.#checkAll('toolResult', subjects);
  }

  /** Checks values each for itself, but in one batch for a costly guard. It makes no vault. */
  checkEach<T>(stage: Stage, values: readonly T[], toolName?: string): Promise<Checked<T>[]> {
    const subjects = values.map((value) => ({ value, toolName }));
    return this.#checkAll(stage, subjects);
  }

  /** A gate for one streamed text of the reply. */
  openText(): Gate {
    return openTextGate(this.#engine, this.#run);
  }

  /** A gate for streamed structured output. */
  openJson(): Gate {
    return openJsonGate(this.#engine, this.#run);
  }

  /** The message to send after a rejected reply, if the refusal asks for one and the budget allows. */
  reask({ policy, stage, blockedBy, reason }: Refusal): string | undefined {
    if (policy !== 'reask' || (stage !== 'output' && stage !== 'tool')) return undefined;
    const runner = this.#engine.stages[stage].find(({ name }) => name === blockedBy);
    const budget = runner?.maxReasks ?? this.#options.maxReasks ?? this.#engine.maxReasks;
    if (this.#reasks >= budget) return undefined;
    this.#reasks++;
    const rejected = stage === 'tool' ? 'tool call' : 'answer';
    return `Your previous ${rejected} was rejected by the check ${blockedBy}, for this reason: ${JSON.stringify(reason)}. Respond to the original request again, in the same format and without that problem.`;
  }

  /** What the user is told about a refusal: nothing for `refrain`. Throws it for `exception`. */
  refusalText(refusal: Refusal): string {
    if (refusal.policy === 'exception') throw new GuardrailBlockedError(refusal);
    if (refusal.policy === 'refrain') return '';
    const { refusal: custom } = this.#options;
    if (custom !== undefined) return typeof custom === 'string' ? custom : custom(refusal);
    return refusal.code === 'guardrail_unavailable' ? UNAVAILABLE : DEFAULT_REFUSAL;
  }

  #prepareVault(): void {
    if (this.#engine.usesVault && !this.vault) this.#run = { ...this.#run, vault: createVault() };
  }

  async #checkAll<T>(stage: Stage, subjects: readonly Subject[]): Promise<Checked<T>[]> {
    const checks = await runStage(this.#engine, stage, subjects, this.#run);
    return checks.map((check) => check.toChecked<T>());
  }

  async #check<T>(stage: Stage, subject: Subject): Promise<Checked<T>> {
    return (await checkOne(this.#engine, stage, subject, this.#run)).toChecked<T>();
  }
}
