import { GuardError, GuardrailBlockedError } from '../contract/errors.js';
import type { Category, GuardInput, GuardOutput, Span } from '../contract/guard.js';
import type { Scan } from '../contract/scan.js';
import type { Runner } from '../pipeline/engine.js';
import type { Entry } from '../pipeline/report.js';
import { brokenRuling, type Ruling, refusalFor, rule } from '../pipeline/ruling.js';
import type { Step } from './gate.js';

const PASS: Ruling = { outcome: 'pass', output: { valid: true } };

/** Adds up the rulings on a stream's stretches to one ruling on the whole. */
class Tally {
  #latest = PASS;
  #score: number | undefined;
  #offset = 0;
  readonly #spans: Span[] = [];
  readonly #categories = new Map<string, Category>();

  add(ruling: Ruling, length: number): void {
    if (ruling.outcome !== 'pass') {
      const { score, spans = [], categories = [] } = ruling.output;
      this.#latest = ruling;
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

  get total(): Ruling {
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
  /** The ruling on everything seen so far. */
  entry(place: Entry['place']): Entry;
}

/** Streams a local guard exactly, ruling on each stretch as it settles. */
export function scanStep(runner: Runner, input: GuardInput, timed: boolean): ScanStep {
  let scan: Scan | undefined;
  let isBroken = false;
  // What the scan holds, kept here too only if it must be released should the scan break.
  let held = '';
  const tally = new Tally();
  const timing = { startedAt: timed ? performance.now() : 0, durationMs: 0 };

  function settle(ruling: Ruling, text: string): string {
    tally.add(ruling, text.length);
    const refusal = refusalFor(runner, ruling, input.stage, text);
    if (refusal) throw new GuardrailBlockedError(refusal);
    return ruling.replacement ?? text;
  }

  function advance(chunk: string, last: boolean): string {
    if (isBroken) return chunk;
    if (runner.failOpen) held += chunk;
    let settled: ReturnType<Scan>;
    try {
      scan ??= runner.openScan?.(input);
      settled = scan?.(chunk, last);
    } catch {
      isBroken = true;
      // What was thrown may quote any earlier chunk, so it cannot be made safe to report.
      return settle(brokenRuling(new GuardError('failed', 'it threw in mid-stream')), held);
    }
    if (!settled) return '';
    const { text, output } = settled;
    if (runner.failOpen) held = held.slice(text.length);
    // No policy that needs a promise is streamed, and a scan makes no plain rewrite.
    return settle(output.valid ? PASS : (rule(runner, input, output) as Ruling), text);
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
      ruling: tally.total,
      text: '',
      place,
      toolName: undefined,
      timing: timed ? timing : undefined,
    }),
  };
}
