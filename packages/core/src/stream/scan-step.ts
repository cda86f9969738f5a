import { GuardError, GuardrailBlockedError } from '../contract/errors.js';
import type { Category, GuardInput, GuardOutput, Span } from '../contract/guard.js';
import type { Scan } from '../contract/scan.js';
import { brokenDecision, type Decision, decide, refusalFor } from '../pipeline/decision.js';
import type { Runner } from '../pipeline/engine.js';
import type { DecisionRecord } from '../pipeline/report.js';
import type { Step } from './gate.js';

const PASS: Decision = { outcome: 'pass', output: { valid: true } };

/** Adds up the decisions on a stream's segments to one decision on the whole. */
class Tally {
  #latest = PASS;
  #score: number | undefined;
  #offset = 0;
  readonly #spans: Span[] = [];
  readonly #categories = new Map<string, Category>();

  add(decision: Decision, length: number): void {
    if (decision.outcome !== 'pass') {
      const { score, spans = [], categories = [] } = decision.output;
      this.#latest = decision;
      if (score !== undefined) this.#score = Math.max(score, this.#score ?? 0);
      for (const category of categories) this.#categories.set(category.name, category);
      for (const span of spans) {
        this.#spans.push({
          ...span,
          start: span.start + this.#offset,
          end: span.end + this.#offset,
        });
      }
    }
    this.#offset += length;
  }

  get total(): Decision {
    const { outcome, error, output: latest } = this.#latest;
    if (outcome === 'pass') return this.#latest;
    const output: GuardOutput = {
      valid: latest.valid,
      explanation: latest.explanation,
      score: this.#score,
      categories: [...this.#categories.values()],
      spans: this.#spans,
    };
    return { outcome, error, output };
  }
}

export interface ScanStep {
  /** Never gives a promise. */
  readonly step: Step;
  /** The decision on everything seen so far. */
  entry(place: DecisionRecord['place']): DecisionRecord;
}

/** Streams a local guard exactly, deciding on each segment once it is stable. */
export function scanStep(runner: Runner, input: GuardInput, timed: boolean): ScanStep {
  let scan: Scan | undefined;
  let isBroken = false;
  // What the scan holds, kept here too only if it must be released should the scan break.
  let held = '';
  const tally = new Tally();
  const timing = { startedAt: timed ? performance.now() : 0, durationMs: 0 };

  function applyDecision(decision: Decision, text: string): string {
    tally.add(decision, text.length);
    const refusal = refusalFor(runner, decision, input.stage, text);
    if (refusal) throw new GuardrailBlockedError(refusal);
    return decision.replacement ?? text;
  }

  function advance(chunk: string, last: boolean): string {
    if (isBroken) return chunk;
    if (runner.failOpen) held += chunk;
    let segment: ReturnType<Scan>;
    try {
      scan ??= runner.openScan?.(input);
      segment = scan?.(chunk, last);
    } catch {
      isBroken = true;
      // What was thrown may quote any earlier chunk, so it cannot be made safe to report.
      return applyDecision(
        brokenDecision(new GuardError('failed', 'it threw in mid-stream')),
        held,
      );
    }
    if (!segment) return '';
    const { text, output } = segment;
    if (runner.failOpen) held = held.slice(text.length);
    // No policy that needs a promise is streamed, and a scan makes no plain rewrite.
    return applyDecision(output.valid ? PASS : (decide(runner, input, output) as Decision), text);
  }

  return {
    step(chunk, last) {
      const startedAt = timed ? performance.now() : 0;
      try {
        const released = advance(chunk, last);
        return runner.observes ? chunk : released;
      } finally {
        if (timed) timing.durationMs += performance.now() - startedAt;
      }
    },
    entry: (place) => ({
      runner,
      decision: tally.total,
      text: '',
      place,
      toolName: undefined,
      timing: timed ? timing : undefined,
    }),
  };
}
