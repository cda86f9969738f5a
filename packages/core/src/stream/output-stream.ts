import { GuardrailBlockedError } from '../contract/errors.js';
import type { Vault } from '../contract/vault.js';
import { type LimitExceeded, tooLong } from '../json/lossless.js';
import { type Subject, valueOrThrow } from '../pipeline/check.js';
import { type DecisionRecord, ROOT_PLACE } from '../pipeline/decision-log.js';
import type { Engine, Run, Runner } from '../pipeline/engine.js';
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
  readonly run: Run;
  readonly runners: readonly Runner[];
  /** The scans that will be reported, each with its field unless it reads the whole text. */
  readonly #scans = new Map<RunningScan, ReplyField | undefined>();
  readonly #overLimit: DecisionRecord[] = [];
  #state: 'open' | 'closed' | { error: unknown } = 'open';

  constructor(engine: Engine, run: Run) {
    this.engine = engine;
    this.run = run;
    this.runners = engine.stages.output;
  }

  /** Some guard may change or refuse the text, so the limits apply. */
  get isEnforced(): boolean {
    return this.runners.some(({ observes }) => !observes);
  }

  /** The vault whose placeholders are restored in the text. */
  get vault(): Vault | undefined {
    return this.engine.observes ? undefined : this.run.vault;
  }

  /** Checks a text in one piece. Throws on a block. */
  async check(subject: Subject, runners?: readonly Runner[]): Promise<string> {
    const check = await checkOne(this.engine, 'output', subject, this.run, runners);
    return valueOrThrow(check.toChecked<string>());
  }

  /** Starts a guard's scan of the whole text, or of one JSON field in it. */
  openScan(runner: Runner, field?: ReplyField): RunningScan {
    const { key, label, part, place } = field ?? {};
    const path = place?.fullPath ?? ROOT_PLACE.path;
    const input = inputFor(runner, 'output', this.run, { text: '', path, key, label, part });
    const timing = startTiming(this.engine, this.run);
    const scan = new RunningScan(runner, input, place ?? ROOT_PLACE, timing);
    this.#scans.set(scan, field);
    return scan;
  }

  /** Forgets the scan of a field that has ended, if nobody will hear of it. */
  endScan(scan: RunningScan, field: ReplyField): void {
    const isReported = field.part !== 'key' && wantsEveryEvent(this.engine, this.run);
    if (scan.hasPassed && !isReported) this.#scans.delete(scan);
  }

  /** Reports a text past the limits, and throws the refusal unless the guards only observe. */
  exceedLimit(exceeded: LimitExceeded): void {
    const { record, refusal } = overLimit(this.runners, 'output', exceeded);
    if (this.runners.length === 0) return;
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
        this.run.signal?.throwIfAborted();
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
    report(this.engine, this.run, 'output', [...records, ...this.#overLimit], state !== 'closed');
  }
}
