import { GuardError, GuardrailBlockedError } from '../contract/errors.js';
import type { Category, GuardInput, GuardOutput, Span } from '../contract/guard.js';
import type { Scan } from '../contract/scan.js';
import { brokenDecision, type Decision, decide, refusalFor } from '../pipeline/decision.js';
import type { DecisionRecord, Timing } from '../pipeline/decision-log.js';
import type { StageGuard } from '../pipeline/engine.js';
import { shiftSpans } from './matches.js';

const PASS: Decision = { outcome: 'pass', output: { valid: true } };

/** A part of a stream that no later chunk can affect, and the decision on it. */
export interface DecidedSegment {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly start: number;
  readonly decision: Decision;
}

/** One local guard's scan of one streamed text. It adds up its decisions to one on the whole text. */
export class RunningScan {
  readonly #guard: StageGuard;
  readonly #input: GuardInput;
  readonly #place: DecisionRecord['place'];
  readonly #timing: Timing | undefined;
  #scan: Scan | undefined;
  #isBroken = false;
  /** What the scan holds. It is kept here too only if it must go on when the scan breaks. */
  #held = '';
  #offset = 0;

  #latest = PASS;
  #score: number | undefined;
  readonly #spans: Span[] = [];
  #categories: Map<string, Category> | undefined;

  constructor(
    guard: StageGuard,
    input: GuardInput,
    place: DecisionRecord['place'],
    timing: Timing | undefined,
  ) {
    this.#guard = guard;
    this.#input = input;
    this.#place = place;
    this.#timing = timing;
  }

  get hasPassed(): boolean {
    return this.#latest === PASS;
  }

  /** The decision on everything that was accepted so far. */
  get record(): DecisionRecord {
    const { outcome, error, output: latest } = this.#latest;
    const output: GuardOutput = {
      valid: latest.valid,
      explanation: latest.explanation,
      score: this.#score,
      categories: [...(this.#categories?.values() ?? [])],
      spans: this.#spans,
    };
    return {
      guard: this.#guard,
      decision: this.hasPassed ? PASS : { outcome, error, output },
      text: '',
      place: this.#place,
      toolName: undefined,
      timing: this.#timing,
    };
  }

  /** Gives the scan a chunk. The decision counts only once it is passed to `accept`. */
  read(chunk: string, last: boolean): DecidedSegment | undefined {
    if (!this.#timing) return this.#read(chunk, last);
    const startedAt = performance.now();
    const segment = this.#read(chunk, last);
    this.#timing.durationMs += performance.now() - startedAt;
    return segment;
  }

  /** Counts a decision, with all its spans or those given. It throws if the decision is a refusal. */
  accept({ decision, start, text }: DecidedSegment, spans = decision.output.spans): void {
    if (decision === PASS) return;
    const { score, categories = [] } = decision.output;
    this.#latest = decision;
    if (score !== undefined) this.#score = Math.max(score, this.#score ?? 0);
    this.#categories ??= new Map();
    for (const category of categories) this.#categories.set(category.name, category);
    for (const span of shiftSpans(spans, start)) this.#spans.push(span);
    const refusal = refusalFor(this.#guard, decision, this.#input.stage, text);
    if (refusal) throw new GuardrailBlockedError(refusal);
  }

  /** Reads a chunk and accepts the decision. It gives the text that may go on. */
  push(chunk: string, last: boolean): string {
    const segment = this.read(chunk, last);
    if (segment) this.accept(segment);
    return this.#guard.observes ? chunk : (segment?.decision.replacement ?? segment?.text ?? '');
  }

  #read(chunk: string, last: boolean): DecidedSegment | undefined {
    const guard = this.#guard;
    if (this.#isBroken) return this.#segment(chunk, PASS);
    if (guard.failOpen || guard.observes) this.#held += chunk;
    let judged: ReturnType<Scan>;
    try {
      judged = this.#judge(chunk, last);
    } catch {
      this.#isBroken = true;
      // What was thrown may quote any earlier chunk, so it cannot be made safe to report.
      const error = new GuardError('failed', 'it threw in mid-stream');
      return this.#segment(this.#held, brokenDecision(error));
    }
    if (!judged) return undefined;
    const { text, output } = judged;
    if (this.#held) this.#held = this.#held.slice(text.length);
    // No policy that needs a promise is streamed, and a scan makes no plain rewrite.
    return this.#segment(
      text,
      output.valid ? PASS : (decide(guard, this.#input, output) as Decision),
    );
  }

  #judge(chunk: string, last: boolean): ReturnType<Scan> {
    const { definition, openScan } = this.#guard;
    // A text that comes in one chunk needs no scan, which is costly to start.
    if (last && !this.#scan) {
      return {
        text: chunk,
        output: definition.validate({ ...this.#input, text: chunk }) as GuardOutput,
      };
    }
    this.#scan ??= openScan?.(this.#input);
    return this.#scan?.(chunk, last);
  }

  #segment(text: string, decision: Decision): DecidedSegment {
    const start = this.#offset;
    this.#offset += text.length;
    return { text, start, decision };
  }
}
