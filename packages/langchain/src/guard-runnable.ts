import { GuardrailBlockedError } from '@banister/core';
import { Exchange, nameOption, optionsObject, parseOptions } from '@banister/core/adapter';
import type { GuardToolOptions } from '@banister/tools';
import { AIMessage, AIMessageChunk } from '@langchain/core/messages';
import { ensureConfig, Runnable, type RunnableConfig } from '@langchain/core/runnables';
import * as z from 'zod/mini';
import { optionsFor } from './call-options.js';
import { requireCurrentCore } from './core-version.js';
import { refusalMessage } from './messages/reply.js';
import { guardReplyStream, guardTextStream, toChunk } from './messages/reply-stream.js';
import { commonShape } from './options.js';
import { collect } from './runnable/collect.js';
import { guardValue, RUNNABLE_STAGES, type RunnableStage } from './runnable/value.js';

export interface GuardRunnableOptions extends GuardToolOptions {
  /** Default: by the type of the value. A bare string counts as output. */
  readonly stage?: RunnableStage;
}

// biome-ignore lint/suspicious/noExplicitAny: the step must fit anywhere in a chain.
type Piped = any;

declare const KEEPS_TYPE: unique symbol;

/** Marks a step that gives back whatever type it is given. */
interface KeepsType {
  readonly [KEEPS_TYPE]?: true;
}

/** A guard step, but neither `any` nor another step, which have no such key. */
type OnlyGuard<Step> = 0 extends 1 & Step
  ? never
  : typeof KEEPS_TYPE extends keyof Step
    ? Step
    : never;

// LangChain's `pipe` takes its result's type from the step alone, so it needs to be told about ours.
declare module '@langchain/core/runnables' {
  interface Runnable<RunInput, RunOutput> {
    pipe<Step extends KeepsType>(guard: OnlyGuard<Step>): Runnable<RunInput, RunOutput>;
  }
  interface RunnableSequence<RunInput, RunOutput> {
    pipe<Step extends KeepsType>(guard: OnlyGuard<Step>): RunnableSequence<RunInput, RunOutput>;
  }
}

/** A Runnable that gives back the type it was given. */
export interface GuardRunnable<Value = Piped> extends Runnable<Value, Value>, KeepsType {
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
    requireCurrentCore('guardRunnable');
    const options = optionsFor(this.#options, ensureConfig(config));
    return guardValue(options, this.#options.stage, input).catch((error) =>
      emptyAnswer(error, input),
    );
  }

  override async *transform(
    source: AsyncGenerator<unknown>,
    config?: Partial<RunnableConfig>,
  ): AsyncGenerator<unknown> {
    requireCurrentCore('guardRunnable');
    const { done, value: first } = await source.next();
    if (done) return;
    const chunks = resume(first, source);
    const flows = typeof first === 'string' || AIMessageChunk.isInstance(first);
    if (!flows || (this.#options.stage ?? 'output') !== 'output') {
      return yield await this.invoke(await collect(chunks), config);
    }
    try {
      const exchange = new Exchange(optionsFor(this.#options, ensureConfig(config)));
      yield* typeof first === 'string'
        ? guardTextStream(exchange, chunks as AsyncIterable<string>)
        : guardReplyStream(exchange, chunks as AsyncIterable<AIMessageChunk>);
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
    ...commonShape,
    stage: z.optional(nameOption(RUNNABLE_STAGES)),
  });
  return new GuardStep(
    parseOptions('createGuardRunnable', schema, options),
  ) as GuardRunnable<Value>;
}

/**
 * A guard step with the default pipeline. It guards only what passes through it: after a model,
 * that is the reply. To guard a model's input too, use `guardChatModel`.
 *
 * @example
 * prompt.pipe(model).pipe(guardRunnable);
 */
export const guardRunnable = /* @__PURE__ */ new GuardStep({}) as GuardRunnable;
