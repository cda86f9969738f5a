import {
  type Conversation,
  lazyConversation,
  type ToolDefinition,
} from '../contract/conversation.js';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Stage, ToolScope } from '../contract/guard.js';
import { createVault, type Vault } from '../contract/vault.js';
import { decodeIfJson } from '../json/lossless.js';
import { callGuard } from '../pipeline/call-guard.js';
import type { Checked, CheckRequest } from '../pipeline/check.js';
import { type CheckContext, checkContextOf, type Engine } from '../pipeline/engine.js';
import { checkOne, runStage } from '../pipeline/stage.js';
import type { GuardEvent } from '../pipeline/types.js';
import { type TrackedMessage, viewOf } from './conversation-view.js';
import { FollowUps } from './follow-ups.js';
import { guardHistory } from './history.js';
import type { ExchangeOptions } from './options.js';
import type { HistoryMessage, Part } from './part.js';
import { engineFor } from './pipeline-engine.js';
import { type ReplyContext, type ReplyOptions, ReplyRules } from './reply.js';
import { ReplyStream } from './reply-stream.js';

/** What an adapter knows about a request besides its messages. */
export interface RequestDetails {
  /** The request asks the model for structured output. */
  readonly wantsJson?: boolean;
  /** The provider holds earlier messages that the request does not show. */
  readonly hasHiddenHistory?: boolean;
  /** The tools that the model may call. */
  readonly tools?: readonly ToolDefinition[];
}

const DEFAULT_REFUSAL = 'Sorry, I can’t help with that.';
const UNAVAILABLE = 'Sorry, this could not be checked just now. Please try again.';

/** Stands for the messages that a provider holds, any of which may be a stranger's words. */
const HIDDEN_HISTORY: Conversation = [{ role: 'tool', toolName: '' }];

/**
 * One model call, request or tool call, as an adapter sees it. It owns that call's vault, its view
 * of the conversation, its reask budget and its findings.
 *
 * @example
 * const exchange = new Exchange({ pipeline });
 * const refusal = await exchange.checkConversation(history);
 * if (refusal) return exchange.refusalText(refusal);
 * return exchange.askModel(async (notes) => {
 *   const reply = await callModel(messages, notes);
 *   await exchange.checkReply(partsOf(reply));
 *   return reply;
 * });
 */
export class Exchange {
  /** The decisions so far that were not a pass. They hold none of the text. */
  readonly findings: GuardEvent[] = [];
  readonly #engine: Engine;
  readonly #options: ExchangeOptions;
  readonly #followUps: FollowUps;
  #deniedCalls: Map<string, Refusal> | undefined;
  #run: CheckContext;
  #wantsJson = false;

  constructor(options: ExchangeOptions = {}) {
    const engine = engineFor('Exchange', options.pipeline);
    this.#engine = engine;
    this.#options = options;
    this.#followUps = new FollowUps(engine, options);
    // A spread with added fields is many times slower on Node 20.
    const { reaskers } = this.#followUps;
    this.#run = Object.assign(checkContextOf(options), { findings: this.findings, reaskers });
  }

  /** The caller's vault, or the one made for this call once its input has been checked. */
  get vault(): Vault | undefined {
    return this.#run.vault;
  }

  /** The caller's scope, or the one derived from the conversation. */
  get scope(): ToolScope | undefined {
    return this.#run.scope;
  }

  /** The conversation as guards read it, if one was checked or passed. */
  get conversation(): Conversation | undefined {
    return this.#run.conversation?.();
  }

  /** The pipeline only observes: nothing may be refused on its behalf. */
  get observes(): boolean {
    return this.#engine.observes;
  }

  /** Whether a stage can change or refuse anything. If not, a host may pass its traffic as it is. */
  enforces(stage: Stage): boolean {
    const { stages, observes, writeBackGuards } = this.#engine;
    if (stage === 'tool' && writeBackGuards.length > 0) return true;
    return (
      stages[stage].some((guard) => !guard.observes) || (!observes && this.vault !== undefined)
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
  async checkConversation(
    history: readonly HistoryMessage[],
    { wantsJson = false, hasHiddenHistory, tools = this.#run.tools }: RequestDetails = {},
  ): Promise<Refusal | undefined> {
    this.#prepareVault();
    this.#wantsJson = wantsJson;
    // A scope that the caller keeps across calls already says what the hidden messages read.
    const scope = this.scope ?? { toolsRead: new Set(hasHiddenHistory ? [''] : []) };
    this.#run = { ...this.#run, scope, tools };
    const { refusal, prompt, messages } = await guardHistory(this.#engine, this.#run, history);
    // Messages that the caller passed come first: they are what the request does not show.
    const passed = lazyConversation(this.#options.conversation);
    const earlier = () => passed() ?? (hasHiddenHistory ? HIDDEN_HISTORY : []);
    this.#run = { ...this.#run, prompt: prompt ?? this.#run.prompt };
    this.#extendConversation(earlier, messages);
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

  /** Guards output that is not a model's reply. `isJsonText`: a string may be serialised JSON. */
  checkOutput<T>(value: T, isJsonText = false): Promise<Checked<T>> {
    return this.#check('output', { value, isJsonText });
  }

  /** Guards a call whose tool is about to run. `args` may be a value or serialised JSON. */
  checkToolCall<T>(toolName: string, args: T, callId?: string): Promise<Checked<T>> {
    return this.#check('tool', { value: args, toolName, callId, checkedAt: 'tool' });
  }

  /** Checks what a server says of a tool or of itself, each value for itself. */
  checkDefinitions<T>(toolName: string, values: readonly T[]): Promise<Checked<T>[]> {
    const subjects = values.map((value) => ({ value, toolName, isDefinition: true }));
    return this.#checkAll('toolResult', subjects);
  }

  /**
   * For a host that cannot wait: whether `checkDefinitions` is known to find nothing in this text.
   * It is `false` if a guard would have to be awaited. Nothing is reported.
   */
  isCleanDefinition(toolName: string, text: string): boolean {
    if (!this.enforces('toolResult')) return true;
    const { stages, limits } = this.#engine;
    if (text.length > limits.maxChars || decodeIfJson(text) !== text) return false;
    const { metadata } = this.#run;
    const input = { text, stage: 'toolResult', toolName, isDefinition: true, metadata } as const;
    return stages.toolResult.every((guard) => {
      if (guard.observes || !guard.isLocal) return guard.observes;
      const output = callGuard(guard, input);
      return 'valid' in output && output.valid;
    });
  }

  /**
   * Checks values each for itself, but in one batch for a costly guard. It makes no vault. For tool
   * results, name the tool and pass the arguments that it was called with.
   */
  checkEach<T>(
    stage: Stage,
    values: readonly T[],
    toolName?: string,
    toolArgs?: unknown,
  ): Promise<Checked<T>[]> {
    const subjects = values.map((value) => ({ value, toolName, toolArgs }));
    return this.#checkAll(stage, subjects);
  }

  /**
   * Guards a whole reply through its parts, and says whether any was changed or removed. If so, drop
   * the host's raw copies of the reply. A block throws `GuardrailBlockedError`.
   */
  async checkReply(parts: readonly Part[], options?: ReplyOptions): Promise<{ isEdited: boolean }> {
    const rules = new ReplyRules(this.#replyContext(), options);
    await rules.check(parts);
    return { isEdited: rules.isEdited };
  }

  /** Starts guarding a streamed reply. */
  openReply(options?: ReplyOptions): ReplyStream {
    return new ReplyStream(this.#replyContext(), options);
  }

  /**
   * Runs `attempt`, which calls the model and checks its reply, again for as long as a refusal asks
   * for that and the budget lasts. Append each of `notes` to the request as a user message.
   */
  async askModel<T>(attempt: (notes: readonly string[]) => Promise<T>): Promise<T> {
    const retries = this.#followUps.start(this.#run.signal);
    for (;;) {
      try {
        return await attempt(retries.notes);
      } catch (error) {
        retries.continueOrThrow(error);
      }
    }
  }

  /**
   * Like `askModel`, for an attempt that yields a guarded stream. While a reask is possible, an
   * attempt's items are held until it has ended. After a denied call, the next attempt's items
   * follow those that were already released.
   */
  async *streamModel<T>(
    attempt: (notes: readonly string[]) => AsyncIterable<T>,
  ): AsyncGenerator<T, void, undefined> {
    const retries = this.#followUps.start(this.#run.signal);
    for (;;) {
      const held: T[] = [];
      try {
        if (!this.mayReask) yield* attempt(retries.notes);
        else for await (const item of attempt(retries.notes)) held.push(item);
      } catch (error) {
        retries.continueOrThrow(error);
        continue;
      }
      return yield* held;
    }
  }

  /** What the user is told about a refusal: nothing for `refrain`. Throws it for `exception`. */
  refusalText(refusal: Refusal): string {
    if (refusal.policy === 'exception') throw new GuardrailBlockedError(refusal);
    if (refusal.policy === 'refrain') return '';
    const { refusal: custom } = this.#options;
    if (custom !== undefined) return typeof custom === 'string' ? custom : custom(refusal);
    return refusal.code === 'guardrail_unavailable' ? UNAVAILABLE : DEFAULT_REFUSAL;
  }

  #replyContext(): ReplyContext {
    this.#deniedCalls ??= new Map();
    return {
      engine: this.#engine,
      currentRun: () => this.#run,
      wantsJson: this.#wantsJson,
      followUps: this.#followUps,
      deniedCalls: this.#deniedCalls,
      addToConversation: (parts) => {
        const { conversation } = this.#run;
        if (conversation) this.#extendConversation(conversation, [{ role: 'assistant', parts }]);
      },
    };
  }

  #extendConversation(
    earlier: () => Conversation | undefined,
    messages: readonly TrackedMessage[],
  ): void {
    let view: Conversation | undefined;
    const conversation = () => (view ??= [...(earlier() ?? []), ...messages.flatMap(viewOf)]);
    this.#run = { ...this.#run, conversation };
  }

  #prepareVault(): void {
    if (this.#engine.usesVault && !this.vault) this.#run = { ...this.#run, vault: createVault() };
  }

  async #checkAll<T>(stage: Stage, subjects: readonly CheckRequest[]): Promise<Checked<T>[]> {
    const checks = await runStage(this.#engine, stage, subjects, this.#run);
    return checks.map((check) => check.toChecked<T>());
  }

  async #check<T>(stage: Stage, subject: CheckRequest): Promise<Checked<T>> {
    return (await checkOne(this.#engine, stage, subject, this.#run)).toChecked<T>();
  }
}
