import { GuardrailBlockedError } from '@banister/core';
import { drain, nameOption, optionsObject, parseOptions } from '@banister/core/internal';
import type { GuardToolOptions } from '@banister/tools';
import { guardToolShape } from '@banister/tools/internal';
import { AIMessage, AIMessageChunk } from '@langchain/core/messages';
import { ensureConfig, Runnable, type RunnableConfig } from '@langchain/core/runnables';
import { openExchange } from './exchange.js';
import { asToolCall } from './messages/reply.js';
import { guardReplyStream, toChunk } from './messages/reply-stream.js';
import { TextChannel } from './messages/text-channel.js';
import { refusalMessage } from './model/turn.js';
import { collect } from './runnable/collect.js';
import { guardValue, RUNNABLE_STAGES, type RunnableStage, stageOf } from './runnable/value.js';

export interface GuardRunnableOptions extends GuardToolOptions {
  /** Default: by the type of the value. A bare string counts as output. */
  readonly stage?: RunnableStage;
}

// biome-ignore lint/suspicious/noExplicitAny: `pipe` cannot carry a type through a generic step.
type Piped = any;

/** A Runnable that gives back the type it was given. */
export interface GuardRunnable<Value = Piped> extends Runnable<Value, Value> {
  invoke<Given extends Value>(
    input: Given,
    options?: Partial<RunnableConfig>,
  ): Promise<Given extends string ? string : Given>;
  invoke(input: Value, options?: Partial<RunnableConfig>): Promise<Value>;
}

/** `refrain` answers with nothing, where the type has a way to say that. */
function emptyAnswer(error: unknown, like: unknown): unknown {
  const blocked = GuardrailBlockedError.find(error);
  if (blocked?.policy !== 'refrain' || blocked.stage === 'input') throw error;
  if (typeof like === 'string') return '';
  if (!AIMessage.isInstance(like)) throw error;
  return AIMessageChunk.isInstance(like) ? toChunk(refusalMessage('')) : refusalMessage('');
}

async function* resume<T>(first: T, rest: AsyncGenerator<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}

/** It starts no traced run of its own, since that would publish the unguarded input. */
class GuardStep extends Runnable<unknown, unknown> {
  lc_namespace = ['banister'];
  readonly #options: GuardRunnableOptions;

  constructor(options: GuardRunnableOptions) {
    super();
    this.#options = options;
  }

  async invoke(input: unknown, config?: Partial<RunnableConfig>): Promise<unknown> {
    const exchange = openExchange(this.#options, ensureConfig(config));
    const stage = this.#options.stage ?? stageOf(input);
    return guardValue(exchange, stage, input).catch((error) => emptyAnswer(error, input));
  }

  override async *transform(
    source: AsyncGenerator<unknown>,
    config?: Partial<RunnableConfig>,
  ): AsyncGenerator<unknown> {
    const { done, value: first } = await source.next();
    if (done) return;
    const chunks = resume(first, source);
    const flows = typeof first === 'string' || AIMessageChunk.isInstance(first);
    if (!flows || (this.#options.stage ?? 'output') !== 'output') {
      return yield await this.invoke(await collect(chunks), config);
    }
    try {
      const exchange = openExchange(this.#options, ensureConfig(config));
      yield* typeof first === 'string'
        ? drain(new TextChannel(exchange), chunks as AsyncIterable<string>)
        : guardReplyStream(exchange, chunks as AsyncIterable<AIMessageChunk>, asToolCall);
    } catch (error) {
      yield emptyAnswer(error, first);
    } finally {
      await source.return(undefined);
    }
  }
}

/**
 * Makes a chain step that guards prompts, replies or retrieved documents, and keeps the chain
 * streaming. A block throws `GuardrailBlockedError`.
 *
 * @example
 * const guard = createGuardRunnable({ pipeline });
 * prompt.pipe(guard).pipe(model).pipe(guard).pipe(new StringOutputParser());
 */
export function createGuardRunnable<Value = Piped>(
  options?: GuardRunnableOptions,
): GuardRunnable<Value> {
  const schema = optionsObject({
    ...guardToolShape,
    stage: nameOption(RUNNABLE_STAGES).optional().describe('The stage that values go to'),
  });
  return new GuardStep(
    parseOptions('createGuardRunnable', schema, options),
  ) as GuardRunnable<Value>;
}

/**
 * A guard step with the default pipeline.
 *
 * @example
 * prompt.pipe(model).pipe(guardRunnable);
 */
export const guardRunnable = /* @__PURE__ */ new GuardStep({}) as GuardRunnable;
