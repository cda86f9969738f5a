import type { Stage } from '../contract/guard.js';
import { withMatchedText } from '../contract/output.js';
import { compact, isPromise } from '../support/values.js';
import { type Decision, reasonFor } from './decision.js';
import type { Engine, Run, Runner } from './engine.js';
import type { GuardEvent, GuardResult, Outcome } from './types.js';

/** One decision, and what it was about. */
export interface DecisionRecord {
  readonly runner: Runner;
  readonly decision: Decision;
  readonly text: string;
  /** Read when the stage ends, since a later guard may hide a key in the path. */
  readonly place: { readonly path: string };
  readonly toolName: string | undefined;
  readonly timing: Timing | undefined;
}

export interface Timing {
  /** By `performance.now()`. */
  readonly startedAt: number;
  readonly durationMs: number;
}

/** An equal share of the time since `startedAt`, which is absent if nobody wants timings. */
export const timingSince = (startedAt: number | undefined, shares: number): Timing | undefined =>
  startedAt === undefined
    ? undefined
    : { startedAt, durationMs: (performance.now() - startedAt) / shares };

export const wantsEveryEvent = (engine: Engine, run: Run): boolean =>
  engine.onEvent !== undefined || run.onEvent !== undefined || engine.telemetry !== undefined;

export const isFinding = ({ outcome }: { outcome: Outcome }): boolean =>
  outcome !== 'pass' && outcome !== 'rewrite';

export function toResult({ runner, decision, text, place }: DecisionRecord): GuardResult {
  const result: GuardResult = {
    guard: runner.name,
    path: place.path,
    outcome: decision.outcome,
    ...withMatchedText(decision.output, text, runner.includeMatchedText),
  };
  if (runner.observes) result.observed = true;
  if (decision.error) result.error = decision.error;
  return result;
}

function toEvent(stage: Stage, entry: DecisionRecord): GuardEvent {
  const { runner, decision } = entry;
  const { valid, score, categories, spans, usage } = withMatchedText(decision.output, '', false);
  return compact({
    guard: runner.name,
    stage,
    toolName: entry.toolName,
    path: entry.place.path,
    outcome: decision.outcome,
    observed: runner.observes || undefined,
    error: decision.error,
    valid,
    reason: valid ? undefined : reasonFor(runner, decision, entry.text),
    score,
    categories: categories?.filter(({ triggered }) => triggered ?? !valid).map(({ name }) => name),
    spans,
    usage,
    durationMs: entry.timing?.durationMs,
  });
}

const complain = (error: unknown) => console.error('banister: a listener failed', error);

/** A listener that fails must not change a verdict, nor fail unnoticed. */
function notify<T>(listener: ((subject: T) => unknown) | undefined, subject: T): void {
  try {
    const returned = listener?.(subject);
    if (isPromise(returned)) returned.then(undefined, complain);
  } catch (error) {
    complain(error);
  }
}

/** Tells listeners, the call's own record and telemetry about a finished stage. */
export function report(
  engine: Engine,
  run: Run,
  stage: Stage,
  entries: readonly DecisionRecord[],
  refused: boolean,
): void {
  const everything = wantsEveryEvent(engine, run);
  if (!everything && !run.findings) return;
  for (const entry of entries) {
    if (!everything && !isFinding(entry.decision)) continue;
    const event = toEvent(stage, entry);
    if (isFinding(event)) run.findings?.push(event);
    notify(engine.onEvent, event);
    notify(run.onEvent, event);
  }
  if (entries.length > 0) notify(engine.telemetry, { stage, entries, refused });
}
