import { GuardrailBlockedError } from '../contract/errors.js';
import type { Field } from '../json/document.js';
import { LimitExceeded, tooLong } from '../json/lossless.js';
import { type Subject, valueOrThrow } from '../pipeline/check.js';
import type { Engine, Run, Runner } from '../pipeline/engine.js';
import { overLimit } from '../pipeline/limits.js';
import { type DecisionRecord, report, wantsEveryEvent } from '../pipeline/report.js';
import { checkOne, inputFor } from '../pipeline/stage.js';
import { chain, type Gate, type Step } from './gate.js';
import { restorePlaceholders } from './restore-placeholders.js';
import { type ScanStep, scanStep } from './scan-step.js';
import { sentenceGroups, tap, wholeCharacters } from './steps.js';

export type StreamMode = 'exact' | 'sentences' | 'tap' | 'buffer';

/** How a guard takes part in a stream. */
export function streamModeOf({ guard, onFail, observes, openScan }: Runner): StreamMode {
  // The other policies may replace the whole reply, so none of it can go ahead.
  const keepsEarlierText =
    onFail === 'block' || onFail === 'fix' || onFail === 'noop' || onFail === 'exception';
  if (observes) return openScan && keepsEarlierText ? 'exact' : 'tap';
  if (!keepsEarlierText || guard.stream === 'buffer') return 'buffer';
  if (openScan) return 'exact';
  return guard.stream === 'sentence' ? 'sentences' : 'buffer';
}

/** The output stage for one streamed reply: its steps, its limits and its report. */
export class ReplyStream {
  readonly runners: readonly Runner[];
  readonly #engine: Engine;
  readonly #run: Run;
  readonly #scans: { scan: ScanStep; field: Field }[] = [];
  readonly #overLimit: DecisionRecord[] = [];
  #state: 'open' | 'closed' | { error: unknown } = 'open';

  constructor(engine: Engine, run: Run) {
    this.runners = engine.stages.output;
    this.#engine = engine;
    this.#run = run;
  }

  /** Checks a text in one piece. Throws on a block. */
  async check(subject: Subject, runners?: readonly Runner[]): Promise<string> {
    const check = await checkOne(this.#engine, 'output', subject, this.#run, runners);
    return valueOrThrow(check.toChecked<string>());
  }

  /** Takes one text through all the guards, none of which may need to buffer. */
  guard(field: Field): Step {
    const { vault } = this.#run;
    const restores = vault && !this.#engine.observes && field.part !== 'number';
    return chain([
      wholeCharacters(),
      ...this.runners.map((runner) => this.#stepFor(runner, field)),
      ...(restores ? [restorePlaceholders(vault)] : []),
    ]);
  }

  /** Puts the limits, the abort signal and the final report around a step. */
  gate(step: Step): Gate {
    const { maxChars } = this.#engine.limits;
    const isLimited = this.runners.some(({ observes }) => !observes);
    let length = 0;

    const advance: Step = (chunk, last) => {
      if (typeof this.#state === 'object') throw this.#state.error;
      if (this.#state === 'closed') throw new Error('The stream has already ended');
      try {
        if (typeof chunk !== 'string') throw new TypeError('Expected the stream to give strings');
        this.#run.signal?.throwIfAborted();
        length += chunk.length;
        if (isLimited && length > maxChars) throw tooLong(maxChars);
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
    const fail = (thrown: unknown): never => {
      const error = thrown instanceof LimitExceeded ? this.#refuseSize(thrown) : thrown;
      this.#close({ error });
      throw error;
    };

    return {
      push: (chunk) => advance(chunk, false),
      end: () => advance('', true),
      cancel: () => this.#close('closed'),
    };
  }

  #stepFor(runner: Runner, field: Field): Step {
    const mode = streamModeOf(runner);
    if (mode !== 'exact') {
      const check = (value: string) => this.check({ value, keepsPlaceholders: true }, [runner]);
      return mode === 'tap' ? tap(check) : sentenceGroups(check);
    }
    const input = inputFor(runner, 'output', this.#run, field);
    const scan = scanStep(runner, input, wantsEveryEvent(this.#engine, this.#run));
    this.#scans.push({ scan, field });
    return scan.step;
  }

  #refuseSize(exceeded: LimitExceeded): unknown {
    const { entry, refusal } = overLimit(this.runners, 'output', exceeded);
    this.#overLimit.push(entry);
    return refusal ? new GuardrailBlockedError(refusal) : exceeded;
  }

  #close(state: 'closed' | { error: unknown }): void {
    if (this.#state !== 'open') return;
    this.#state = state;
    const entries = this.#scans
      .map(({ scan, field }) => ({ entry: scan.entry(field), field }))
      .filter(({ entry, field }) => field.part !== 'key' || entry.decision.outcome !== 'pass')
      .map(({ entry }) => entry);
    report(this.#engine, this.#run, 'output', [...entries, ...this.#overLimit], state !== 'closed');
  }
}
