import { GuardrailBlockedError } from '../contract/errors.js';
import type { Vault } from '../contract/vault.js';
import { type LimitExceeded, tooLong } from '../json/lossless.js';
import { type CheckRequest, valueOrThrow } from '../pipeline/check.js';
import { type DecisionRecord, ROOT_PLACE } from '../pipeline/decision-log.js';
import type { CheckContext, Engine, StageGuard } from '../pipeline/engine.js';
import { inputFor } from '../pipeline/guard-input.js';
import { overLimit } from '../pipeline/limits.js';
import { report, startTiming, wantsEveryEvent } from '../pipeline/report.js';
import { checkOne } from '../pipeline/stage.js';
import type { Gate, Step } from './gate.js';
import type { ReplyField } from './pieces.js';
import { RunningScan } from './running-scan.js';

/** The output stage for one streamed text: its limits, its scans, and the report when it ends. */
export class OutputStream {
  readonly engine: Engine;
  readonly context: CheckContext;
  readonly guards: readonly StageGuard[];
  /** The scans that will be reported, each with its field unless it reads the whole text. */
  readonly #scans = new Map<RunningScan, ReplyField | undefined>();
  readonly #overLimit: DecisionRecord[] = [];
  #state: 'open' | 'closed' | { error: unknown } = 'open';

  constructor(engine: Engine, context: CheckContext) {
    this.engine = engine;
    this.context = context;
    this.guards = engine.stages.output;
  }

  /** Some guard may change or refuse the text, so the limits apply. */
  get isEnforced(): boolean {
    return this.guards.some(({ observes }) => !observes);
  }

  /** The vault whose placeholders are restored in the text. */
  get vault(): Vault | undefined {
    return this.engine.observes ? undefined : this.context.vault;
  }

  /** Checks a text in one piece. Throws on a block. */
  async check(request: CheckRequest, guards?: readonly StageGuard[]): Promise<string> {
    const check = await checkOne(this.engine, 'output', request, this.context, guards);
    return valueOrThrow(check.toChecked<string>());
  }

  /** Starts a guard's scan of the whole text, or of one JSON field in it. */
  openScan(guard: StageGuard, field?: ReplyField): RunningScan {
    const { key, label, part, place } = field ?? {};
    const path = place?.fullPath ?? ROOT_PLACE.path;
    const input = inputFor(guard, 'output', this.context, { text: '', path, key, label, part });
    const timing = startTiming(this.engine, this.context);
    const scan = new RunningScan(guard, input, place ?? ROOT_PLACE, timing);
    this.#scans.set(scan, field);
    return scan;
  }

  /** Forgets the scan of a field that has ended, if nobody will hear of it. */
  endScan(scan: RunningScan, field: ReplyField): void {
    const isReported = field.part !== 'key' && wantsEveryEvent(this.engine, this.context);
    if (scan.hasPassed && !isReported) this.#scans.delete(scan);
  }

  /** Reports a text past the limits, and throws the refusal unless the guards only observe. */
  exceedLimit(exceeded: LimitExceeded): void {
    const { record, refusal } = overLimit(this.guards, 'output', exceeded);
    if (this.guards.length === 0) return;
    this.#overLimit.push(record);
    if (refusal) throw new GuardrailBlockedError(refusal);
  }

  /** Puts the size limit, the abort signal and the final report around a step. */
  gate(step: Step): Gate {
    const { maxChars } = this.engine.limits;
    const { isEnforced } = this;
    let length = 0;

    const advance: Step = (chunk, last) => {
      if (typeof this.#state === 'object') throw this.#state.error;
      if (this.#state === 'closed') throw new Error('The stream has already ended');
      try {
        if (typeof chunk !== 'string') throw new TypeError('Expected the stream to give strings');
        this.context.signal?.throwIfAborted();
        length += chunk.length;
        if (isEnforced && length > maxChars) this.exceedLimit(tooLong(maxChars));
        const released = step(chunk, last);
        if (typeof released === 'string') return finish(released, last);
        return released.then((text) => finish(text, last), fail);
      } catch (error) {
        return fail(error);
      }
    };
    const finish = (text: string, last: boolean) => {
      if (last) this.#close('closed');
      return text;
    };
    const fail = (error: unknown): never => {
      this.#close({ error });
      throw error;
    };

    return {
      push: (chunk) => advance(chunk, false),
      end: () => advance('', true),
      cancel: () => this.#close('closed'),
    };
  }

  #close(state: 'closed' | { error: unknown }): void {
    if (this.#state !== 'open') return;
    this.#state = state;
    const records = [...this.#scans]
      .filter(([scan, field]) => field?.part !== 'key' || !scan.hasPassed)
      .map(([scan]) => scan.record);
    report(
      this.engine,
      this.context,
      'output',
      [...records, ...this.#overLimit],
      state !== 'closed',
    );
  }
}
