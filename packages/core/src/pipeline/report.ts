import type { Stage } from '../contract/guard.js';
import { withMatchedText } from '../contract/output.js';
import { compact, isPromise } from '../support/values.js';
import { reasonFor } from './decision.js';
import type { DecisionRecord, Timing } from './decision-log.js';
import type { CheckContext, Engine } from './engine.js';
import { GuardTotals } from './telemetry.js';
import type { GuardEvent, GuardResult, Outcome } from './types.js';

/** Starts the clock for a guard's work, if anyone wants to know how long it takes. */
export const startTiming = (engine: Engine, context: CheckContext): Timing | undefined =>
  wantsEveryEvent(engine, context) ? { startedAt: performance.now(), durationMs: 0 } : undefined;

/** Stops the clock. Each of the texts that were checked gets an equal share of the time. */
export function stopTiming(timing: Timing | undefined, textCount = 1): void {
  if (timing) timing.durationMs = (performance.now() - timing.startedAt) / (textCount || 1);
}

export const wantsEveryEvent = (engine: Engine, context: CheckContext): boolean =>
  engine.onEvent !== undefined || context.onEvent !== undefined || engine.telemetry !== undefined;

export const isFinding = ({ outcome }: { outcome: Outcome }): boolean =>
  outcome !== 'pass' && outcome !== 'rewrite';

export function toResult({ guard, decision, text, place }: DecisionRecord): GuardResult {
  const result: GuardResult = {
    guard: guard.name,
    path: place.path,
    outcome: decision.outcome,
    ...withMatchedText(decision.output, text, guard.includeMatchedText),
  };
  if (guard.observes) result.observed = true;
  if (decision.error) result.error = decision.error;
  return result;
}

function toEvent(stage: Stage, record: DecisionRecord): GuardEvent {
  const { guard, decision } = record;
  const { valid, score, categories, spans, usage } = withMatchedText(decision.output, '', false);
  return compact({
    guard: guard.name,
    stage,
    toolName: record.toolName,
    path: record.place.path,
    outcome: decision.outcome,
    observed: guard.observes || undefined,
    error: decision.error,
    valid,
    reason: valid ? undefined : reasonFor(guard, decision, record.text),
    score,
    categories: categories?.filter(({ triggered }) => triggered ?? !valid).map(({ name }) => name),
    spans,
    usage,
    durationMs: record.timing?.durationMs,
  });
}

const complain = (error: unknown) => console.error('banister: a listener failed', error);

/** A listener that fails must not change a verdict, nor fail unnoticed. */
function notify<T>(listener: ((event: T) => unknown) | undefined, event: T): void {
  try {
    const returned = listener?.(event);
    if (isPromise(returned)) returned.then(undefined, complain);
  } catch (error) {
    complain(error);
  }
}

/** Tells listeners, the call's own record and telemetry about a finished stage. */
export function report(
  engine: Engine,
  context: CheckContext,
  stage: Stage,
  records: Iterable<DecisionRecord>,
  refused: boolean,
): void {
  if (!wantsEveryEvent(engine, context) && !context.findings) return;
  const hasListener = engine.onEvent !== undefined || context.onEvent !== undefined;
  const totals = engine.telemetry && new GuardTotals();
  for (const record of records) {
    totals?.add(record);
    if (!hasListener && !isFinding(record.decision)) continue;
    const event = toEvent(stage, record);
    if (isFinding(event)) context.findings?.push(event);
    notify(engine.onEvent, event);
    notify(context.onEvent, event);
  }
  if (totals?.all.length) notify(engine.telemetry, { stage, totals: totals.all, refused });
}
