import { GuardrailBlockedError, type Refusal } from '@banister/core';
import { type Exchange, isRecord } from '@banister/core/adapter';
import {
  finishReasonFor,
  type Message,
  type Model,
  type ModelParams,
  type ReplyPart,
  usageFor,
} from './host.js';
import { type GuardrailsOptions, openExchange } from './options.js';
import { guardPrompt } from './prompt/guard-prompt.js';
import { withoutText } from './reply/metadata.js';
import { schemaWarning } from './reply/schema-warning.js';
import { verdictOf } from './verdict.js';

/** What a result and a stream's `finish` part have in common. */
type Ending = Pick<ReplyPart, 'finishReason' | 'usage' | 'providerMetadata'>;

function addCounts(earlier: unknown, later: unknown): unknown {
  if (typeof earlier === 'number' && typeof later === 'number') return earlier + later;
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier;
  const keys = Object.keys({ ...earlier, ...later });
  return Object.fromEntries(keys.map((key) => [key, addCounts(earlier[key], later[key])]));
}

/** One call through the middleware, whole or streamed, with any further attempts. */
export class GuardedCall {
  readonly exchange: Exchange;
  readonly model: Model;
  readonly #throws: boolean;
  #params: ModelParams;
  #usage: unknown;

  constructor({ onBlock, ...options }: GuardrailsOptions, model: Model, given: ModelParams) {
    const maxDenials = options.maxDenials ?? (onBlock === 'throw' ? 0 : undefined);
    const { exchange, params } = openExchange({ ...options, maxDenials }, given);
    this.exchange = exchange;
    this.model = model;
    // A refusal in prose would reach the caller as a parse error.
    this.#throws = onBlock === 'throw' || params.responseFormat?.type === 'json';
    this.#params = params;
  }

  get signal(): AbortSignal | undefined {
    return this.#params.abortSignal;
  }

  /** Guards the prompt. Gives a refusal if the model must not be called. */
  async checkPrompt(): Promise<Refusal | undefined> {
    const checked = await guardPrompt(this.exchange, this.#params).catch((error) => {
      if (error instanceof GuardrailBlockedError) return { refusal: error };
      throw error;
    });
    if (checked.refusal) this.#usage = usageFor(this.model, 0);
    else this.#params = { ...this.#params, prompt: checked.value };
    return checked.refusal;
  }

  /** The request for one attempt, with the notes about earlier attempts as user messages. */
  paramsWith(notes: readonly string[]): ModelParams {
    if (notes.length === 0) return this.#params;
    const messages = notes.map(
      (text): Message => ({ role: 'user', content: [{ type: 'text', text }] }),
    );
    return { ...this.#params, prompt: [...this.#params.prompt, ...messages] };
  }

  addUsage(usage: unknown): void {
    this.#usage = addCounts(this.#usage, usage);
  }

  /** What the user is told. Throws the refusal where that is asked for. */
  refusalText(refusal: Refusal): string {
    if (this.#throws) throw new GuardrailBlockedError(refusal);
    return this.exchange.refusalText(refusal);
  }

  /** A warning in the SDK's form, if an edit may have broken the schema of structured output. */
  schemaWarning(): { type: 'other'; message: string } | undefined {
    const message = schemaWarning(this.#params.responseFormat?.schema, this.exchange.findings);
    return message === undefined ? undefined : { type: 'other', message };
  }

  /** Ends a reply that was let through. */
  allowed({ finishReason, providerMetadata }: Ending, isEdited: boolean): Required<Ending> {
    return this.#ending(finishReason, isEdited ? withoutText(providerMetadata) : providerMetadata);
  }

  refused(refusal: Refusal, { providerMetadata }: Ending = {}): Required<Ending> {
    const finishReason = finishReasonFor(this.model, 'content-filter');
    return this.#ending(finishReason, withoutText(providerMetadata), refusal);
  }

  failed(): Required<Ending> {
    return this.#ending(finishReasonFor(this.model, 'error'));
  }

  #ending(finishReason: unknown, metadata?: Ending['providerMetadata'], refusal?: Refusal) {
    return {
      finishReason,
      usage: this.#usage ?? usageFor(this.model, undefined),
      providerMetadata: { ...metadata, banister: verdictOf(this.exchange.findings, refusal) },
    };
  }
}
