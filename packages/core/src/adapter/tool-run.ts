import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Vault } from '../contract/vault.js';
import type { Checked } from '../pipeline/check.js';
import { isRecord } from '../support/values.js';
import { resultLayout } from './content-layouts.js';
import { Exchange } from './exchange.js';
import { editStrings, type Layout, takeApart } from './layout.js';
import { toolNote } from './notes.js';
import type { ExchangeOptions } from './options.js';

/** Hosts show the model a thrown error's message, so that is the note. */
export const refusalError = (refusal: Refusal): GuardrailBlockedError =>
  Object.assign(new GuardrailBlockedError(refusal), { message: toolNote(refusal) });

/** The guarded value. A refusal is thrown with the note for the model as its message. */
export function valueOrThrowNote<T>(checked: Checked<T>): T {
  if (checked.refusal) throw refusalError(checked.refusal);
  return checked.value;
}

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isRecord(value) && Symbol.asyncIterator in value;

export interface ToolRunOptions extends ExchangeOptions {
  readonly callId?: string;
  /** The vault will not outlive this call, so results must keep their real values. */
  readonly revealsResults?: boolean;
}

/** One call of one tool: its arguments on the way in, and whatever comes out. */
export class ToolRun {
  /** Whether a result or an error of the tool's has been guarded yet. */
  hasOutcome = false;
  readonly #toolName: string;
  readonly #options: ToolRunOptions;
  readonly #exchange: Exchange;
  #args: unknown;

  constructor(toolName: string, options: ToolRunOptions) {
    this.#toolName = toolName;
    this.#options = options;
    this.#exchange = new Exchange(options);
  }

  get #vault(): Vault | undefined {
    const { vault, observes } = this.#exchange;
    return vault?.size && !observes ? vault : undefined;
  }

  checkArguments<T>(args: T): Promise<Checked<T>> {
    this.#args = args;
    // A guarded model has restored placeholders already, and those values must not be redacted.
    const written = this.#vault ? editStrings(args, this.#vault.conceal) : args;
    return this.#exchange.checkToolCall(this.#toolName, written, this.#options.callId);
  }

  async checkResult<T>(result: T, layout: Layout = resultLayout): Promise<Checked<T>> {
    this.hasOutcome = true;
    const { pieces, rebuild } = takeApart(result, layout);
    const values: unknown[] = [];
    for (const checked of await this.#exchange.checkEach(
      'toolResult',
      pieces,
      this.#toolName,
      this.#args,
    )) {
      if (checked.refusal) return checked;
      values.push(checked.value);
    }
    const vault = this.#options.revealsResults ? this.#vault : undefined;
    return { value: rebuild(vault ? editStrings(values, vault.restore) : values) };
  }

  /** An abort, a LangGraph interrupt or a guard's `exception`: not a failure to tell the model of. */
  isControlFlow(error: unknown): boolean {
    if (this.#options.signal?.aborted) return true;
    if (GuardrailBlockedError.find(error)?.policy === 'exception') return true;
    return isRecord(error) && error.is_bubble_up === true;
  }

  /** What to throw in place of the tool's error: the error itself, if its message is harmless. */
  async guardError(error: unknown): Promise<unknown> {
    if (this.isControlFlow(error)) return error;
    const said = error instanceof Error ? error.message : error;
    const checked = await this.checkResult(said);
    if (checked.refusal) return refusalError(checked.refusal);
    if (checked.value === said) return error;
    if (!(error instanceof Error)) return checked.value;
    // A new error, because the stack, the cause and other fields repeat the message.
    const code = 'code' in error ? { code: error.code } : undefined;
    return Object.assign(new Error(String(checked.value)), { name: error.name }, code);
  }

  /** Runs the tool's own code, guarding what it throws. */
  async attempt<T>(work: () => T): Promise<Awaited<T>> {
    try {
      return await work();
    } catch (error) {
      throw await this.guardError(error);
    }
  }

  /** Guards each streamed result, and the generator's return value. A block ends the source. */
  async *stream(source: AsyncIterable<unknown>, layout?: Layout): AsyncGenerator<unknown, unknown> {
    const iterator = source[Symbol.asyncIterator]();
    try {
      for (;;) {
        const { done, value } = await this.attempt(() => iterator.next());
        if (done && value === undefined) return undefined;
        const guarded = valueOrThrowNote(await this.checkResult(value, layout));
        if (done) return guarded;
        yield guarded;
      }
    } finally {
      await this.attempt(() => iterator.return?.());
    }
  }

  /** The whole call. A streamed result resolves to a guarded stream; a refusal throws. */
  async call<T>(args: T, work: (args: T) => unknown): Promise<unknown> {
    const checked = valueOrThrowNote(await this.checkArguments(args));
    const result = await this.attempt(() => work(checked));
    return isAsyncIterable(result)
      ? this.stream(result)
      : valueOrThrowNote(await this.checkResult(result));
  }
}
