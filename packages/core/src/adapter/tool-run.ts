import { type ConversationSource, lazyConversation } from '../contract/conversation.js';
import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Vault } from '../contract/vault.js';
import type { Checked, CheckRequest, ValueCheck } from '../pipeline/check.js';
import { type CheckContext, checkContextOf, type Engine } from '../pipeline/engine.js';
import { checkOne, runStage } from '../pipeline/stage.js';
import type { GuardEvent } from '../pipeline/types.js';
import { compact, isRecord } from '../support/values.js';
import { resultLayout } from './content-layouts.js';
import { isAppliedEdit } from './findings.js';
import { editStrings, type Layout, membersLayout, takeApart, verbatim, whole } from './layout.js';
import { toolNote } from './notes.js';
import type { ExchangeOptions } from './options.js';
import { engineFor } from './pipeline-engine.js';
import { revealResult } from './reveal.js';
import { conversationOf, type SeenMessage } from './tool-history.js';

/** Hosts show the model a thrown error's message, so that is the note. */
const refusalError = (refusal: Refusal): GuardrailBlockedError =>
  Object.assign(new GuardrailBlockedError(refusal), { message: toolNote(refusal) });

/** The guarded value. A refusal is thrown with the note for the model as its message. */
function valueOrThrowNote<T>(checked: Checked<T>): T {
  if (checked.refusal) throw refusalError(checked.refusal);
  return checked.value;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isRecord(value) && Symbol.asyncIterator in value;

const isRepaired = ({ log }: ValueCheck) =>
  log.notable.some(({ guard, decision }) => !guard.observes && isAppliedEdit(decision));

const errorLayout = membersLayout({ message: whole, data: verbatim });

export interface ToolRunOptions extends ExchangeOptions {
  readonly callId?: string;
  /** The vault will not outlive this call, so results must keep their real values. */
  readonly revealsResults?: boolean;
  /**
   * The messages that the host shows to the tool, if it shows any. It is called only if a guard
   * needs them. They follow the caller's own `conversation`.
   */
  readonly history?: () => readonly SeenMessage[] | undefined;
}

function conversationFor({
  conversation,
  history,
}: ToolRunOptions): ConversationSource | undefined {
  if (!history) return conversation;
  return () => {
    const passed = lazyConversation(conversation)();
    const seen = history();
    return seen ? [...(passed ?? []), ...conversationOf(seen)] : passed;
  };
}

/**
 * One call of one tool: its arguments on the way in, and whatever comes out.
 *
 * @example
 * const result = await new ToolRun('send_mail', { pipeline, callId }).call(args, sendMail);
 */
export class ToolRun {
  /** The error to throw for a refusal. Its message is the note for the model. */
  static readonly errorFor = refusalError;

  /** Whether a result or an error of the tool's has been guarded yet. */
  hasOutcome = false;
  readonly #toolName: string;
  readonly #options: ToolRunOptions;
  readonly #engine: Engine;
  readonly #context: CheckContext;
  readonly #findings: GuardEvent[] = [];
  #args: unknown;

  constructor(toolName: string, options: ToolRunOptions) {
    this.#toolName = toolName;
    this.#options = options;
    this.#args = options.toolArgs;
    this.#engine = engineFor('ToolRun', options.pipeline);
    const context = checkContextOf({ ...options, conversation: conversationFor(options) });
    this.#context = Object.assign(context, { findings: this.#findings });
  }

  /** The decisions so far that were not a pass. They hold none of the text. */
  get findings(): readonly GuardEvent[] {
    return this.#findings;
  }

  get #vault(): Vault | undefined {
    return this.#engine.observes ? undefined : this.#context.vault;
  }

  /** Guards the arguments, which may be a value or serialised JSON. */
  checkArguments<T>(args: T): Promise<Checked<T>> {
    this.#args = args;
    // A guarded model has restored placeholders already, and those values must not be redacted.
    const value = this.#vault?.size ? editStrings(args, this.#vault.conceal) : args;
    const { callId } = this.#options;
    const request: CheckRequest = { value, toolName: this.#toolName, callId, checkedAt: 'tool' };
    return checkOne(this.#engine, 'tool', request, this.#context).then((check) =>
      check.toChecked(),
    );
  }

  /** Guards one result. `layout` says which of its pieces the guards see. */
  async checkResult<T>(result: T, layout: Layout = resultLayout): Promise<Checked<T>> {
    this.hasOutcome = true;
    const { pieces, verbatimIndexes, rebuild } = takeApart(result, layout);
    const values = [...pieces];
    // Verbatim pieces go last, so that placeholders are numbered in the order of the text.
    for (const areVerbatim of [false, true]) {
      const indexes = [...pieces.keys()].filter((at) => verbatimIndexes.has(at) === areVerbatim);
      if (indexes.length === 0) continue;
      const batch = indexes.map((at) => pieces[at]);
      const checks = await this.#checkPieces(batch, areVerbatim);
      for (const [index, checked] of checks.entries()) {
        if (checked.refusal) return checked;
        values[indexes[index] as number] = checked.value;
      }
    }
    const vault = this.#options.revealsResults ? this.#vault : undefined;
    return { value: rebuild(vault ? revealResult(values, vault) : values) };
  }

  /** A verbatim piece changes only if a guard has found something in it. */
  async #checkPieces(
    pieces: readonly unknown[],
    areVerbatim: boolean,
  ): Promise<Checked<unknown>[]> {
    const requests = pieces.map((value) => ({
      value,
      toolName: this.#toolName,
      toolArgs: this.#args,
    }));
    const checks = await runStage(this.#engine, 'toolResult', requests, this.#context);
    return checks.map((check) =>
      areVerbatim && !check.refusal && !isRepaired(check)
        ? { value: check.request.value }
        : check.toChecked(),
    );
  }

  /** An abort, a LangGraph interrupt or a guard's `exception`: not a failure to tell the model of. */
  isControlFlow(error: unknown): boolean {
    if (this.#options.signal?.aborted) return true;
    if (GuardrailBlockedError.find(error)?.policy === 'exception') return true;
    return isRecord(error) && error.is_bubble_up === true;
  }

  /** What to throw in place of the tool's error: the error itself, if what it says is harmless. */
  async guardError(error: unknown): Promise<unknown> {
    if (this.isControlFlow(error)) return error;
    if (!(error instanceof Error)) {
      const checked = await this.checkResult(error);
      return checked.refusal ? refusalError(checked.refusal) : checked.value;
    }
    const { name, message, code, data } = error as Error & { code?: unknown; data?: unknown };
    // A JSON-RPC error, which has a number as its code, carries more of the server's words in `data`.
    const said = { message, ...(typeof code === 'number' && compact({ data })) };
    const checked = await this.checkResult(said, errorLayout);
    if (checked.refusal) return refusalError(checked.refusal);
    if (checked.value === said) return error;
    // A new error, because the stack, the cause and other fields repeat the message.
    const { message: guarded, ...details } = checked.value;
    return Object.assign(new Error(String(guarded)), compact({ name, code }), details);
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

  /** Runs the tool and guards what comes out. A stream stays a stream, and a refusal throws. */
  async guardOutcome(work: () => unknown, layout?: Layout): Promise<unknown> {
    const result = await this.attempt(work);
    return isAsyncIterable(result)
      ? this.stream(result, layout)
      : valueOrThrowNote(await this.checkResult(result, layout));
  }

  /** The whole call: `checkArguments`, and then `guardOutcome`. A refusal throws. */
  async call<T>(args: T, work: (args: T) => unknown, layout?: Layout): Promise<unknown> {
    const checked = valueOrThrowNote(await this.checkArguments(args));
    return this.guardOutcome(() => work(checked), layout);
  }
}
