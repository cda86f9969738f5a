import { GuardrailBlockedError, type Pipeline } from '@banister/core';
import type { Exchange } from '@banister/core/adapter';
import type { CallbackManagerForLLMRun } from '@langchain/core/callbacks/manager';
import type { StructuredOutputMethodOptions } from '@langchain/core/language_models/base';
import {
  BaseChatModel,
  type BaseChatModelCallOptions,
  type BindToolsInput,
} from '@langchain/core/language_models/chat_models';
import type { AIMessageChunk, BaseMessage } from '@langchain/core/messages';
import { ChatGenerationChunk, type ChatResult } from '@langchain/core/outputs';
import type { RunnableConfig } from '@langchain/core/runnables';
import { guardHistory } from '../messages/history.js';
import { type ReplyRules, refusalMessage } from '../messages/reply.js';
import { toChunk } from '../messages/reply-stream.js';
import { bindTools, type InnerModel, modelOf } from './inner.js';
import { requestDetails } from './request.js';
import { structuredOutput } from './structured.js';
import { isSummaryRequest, summarize } from './summary.js';
import { streamedReply, type Turn, wholeReply } from './turn.js';

/** What sets a guarded model that stands alone apart from the one inside the agent middleware. */
export interface Supervisor {
  readonly pipeline: Pipeline | undefined;
  readonly rules: ReplyRules;
  /** The messages were guarded before they reached the model. */
  readonly hasGuardedInput?: boolean;
  /** The tools as they were bound, with their annotations. */
  readonly tools?: readonly unknown[];
  open(config: RunnableConfig): Exchange;
  /** Whether a block is answered with a message rather than thrown. */
  answers(blocked: GuardrailBlockedError): boolean;
  /** Told when a reply has come through whole. */
  onReply?(): void;
}

/** LangChain keeps the run's config from `_generate`, so it travels among the call options. */
const RUN_CONFIG = Symbol('runConfig');

export class GuardedChatModel<
  CallOptions extends BaseChatModelCallOptions = BaseChatModelCallOptions,
> extends BaseChatModel<CallOptions> {
  readonly #inner: InnerModel;
  readonly #supervisor: Supervisor;

  constructor(inner: InnerModel, supervisor: Supervisor) {
    super({});
    this.#inner = inner;
    this.#supervisor = supervisor;
  }

  /** The model inside `model`, if that is already guarded by this very pipeline. */
  static unwrap(model: InnerModel, pipeline: Pipeline | undefined): InnerModel {
    return #inner in model && model.#supervisor.pipeline === pipeline ? model.#inner : model;
  }

  _llmType(): string {
    return 'banister';
  }

  /** Middleware picks provider features by this name. */
  override getName(suffix?: string): string {
    return this.#inner.getName(suffix);
  }

  /** Without it an agent would switch its structured output to tool calls. */
  override get profile() {
    return modelOf(this.#inner).profile ?? {};
  }

  override getLsParams(options: this['ParsedCallOptions']) {
    return modelOf(this.#inner).getLsParams?.(options) ?? super.getLsParams(options);
  }

  override bindTools(tools: BindToolsInput[], kwargs?: Partial<CallOptions>) {
    return new GuardedChatModel<CallOptions>(bindTools(this.#inner, tools, kwargs), {
      ...this.#supervisor,
      tools,
    });
  }

  // A refusal in prose would only fail in the parser, so a block always throws here.
  override withStructuredOutput = ((
    schema: Record<string, unknown>,
    config?: StructuredOutputMethodOptions<boolean>,
  ) => {
    const supervisor: Supervisor = {
      ...this.#supervisor,
      rules: { isAnswer: () => true },
      answers: () => false,
      // Other middleware may ask a question of its own this way, and that is not the agent's reply.
      onReply: undefined,
    };
    const guard = (model: InnerModel) => new GuardedChatModel(model, supervisor);
    return structuredOutput(this.#inner, guard, schema, config);
  }) as BaseChatModel['withStructuredOutput'];

  protected override _separateRunnableConfigFromCallOptionsCompat(
    options?: Partial<CallOptions>,
  ): [RunnableConfig, this['ParsedCallOptions']] {
    const [config, callOptions] = super._separateRunnableConfigFromCallOptionsCompat(options);
    return [config, { ...callOptions, [RUN_CONFIG]: config }];
  }

  async _generate(
    messages: BaseMessage[],
    options: this['ParsedCallOptions'],
    runManager?: CallbackManagerForLLMRun,
  ): Promise<ChatResult> {
    // A model built with `streaming: true` reports its tokens even from `invoke`.
    if (Reflect.get(modelOf(this.#inner), 'streaming') === true) {
      let whole: ChatGenerationChunk | undefined;
      for await (const chunk of this._streamResponseChunks(messages, options, runManager)) {
        whole = whole ? whole.concat(chunk) : chunk;
      }
      return { generations: whole ? [whole] : [] };
    }
    const { exchange, prepare, summary } = this.#open(messages, options);
    const message = await (summary?.() ??
      prepare()
        .then(wholeReply)
        .catch((error) => this.#refusal(exchange, error)));
    this.#supervisor.onReply?.();
    return { generations: [{ text: message.text, message }] };
  }

  override async *_streamResponseChunks(
    messages: BaseMessage[],
    options: this['ParsedCallOptions'],
    runManager?: CallbackManagerForLLMRun,
  ): AsyncGenerator<ChatGenerationChunk> {
    for await (const message of this.#chunks(messages, options)) {
      const chunk = new ChatGenerationChunk({ text: message.text, message });
      yield chunk;
      // Event streams and `streamMode: 'messages'` are fed from here.
      await runManager?.handleLLMNewToken(chunk.text, undefined, undefined, undefined, undefined, {
        chunk,
      });
    }
  }

  async *#chunks(messages: BaseMessage[], options: object): AsyncGenerator<AIMessageChunk> {
    const { exchange, prepare, summary } = this.#open(messages, options);
    if (summary) return yield toChunk(await summary());
    try {
      yield* streamedReply(await prepare());
      this.#supervisor.onReply?.();
    } catch (error) {
      yield toChunk(this.#refusal(exchange, error));
    }
  }

  #open(messages: BaseMessage[], options: object) {
    const { [RUN_CONFIG]: run, ...callOptions } = options as { [RUN_CONFIG]?: RunnableConfig };
    const config: RunnableConfig = { ...callOptions, configurable: run?.configurable };
    const { open, rules, tools, hasGuardedInput } = this.#supervisor;
    const model = this.#inner;
    const exchange = open(config);
    async function prepare(): Promise<Turn> {
      if (hasGuardedInput) return { model, config, exchange, rules, messages };
      const details = requestDetails(model, callOptions, { tools });
      const { hasHiddenHistory } = details;
      const guarded = await guardHistory(exchange, messages, details);
      return { model, config, exchange, rules: { ...rules, hasHiddenHistory }, messages: guarded };
    }
    const summary = isSummaryRequest(messages, run)
      ? () => summarize(exchange, model, messages[0] as BaseMessage, config)
      : undefined;
    return { exchange, prepare, summary };
  }

  #refusal(exchange: Exchange, error: unknown) {
    const blocked = GuardrailBlockedError.find(error);
    if (!blocked || !this.#supervisor.answers(blocked)) throw error;
    return refusalMessage(exchange.refusalText(blocked));
  }
}
