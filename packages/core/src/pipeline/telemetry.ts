import type { Stage } from '../contract/guard.js';
import type { DecisionRecord } from './decision-log.js';
import type { StageGuard } from './engine.js';

type Attributes = Record<string, string | number | boolean | undefined>;

interface TraceSpan {
  setStatus(status: { code: number }): unknown;
  end(endTime?: number): void;
}

interface SpanOptions {
  startTime?: number;
  attributes?: Attributes;
}

/** The part of an OpenTelemetry `Tracer` that is used. */
export interface Tracer {
  startSpan(name: string, options?: SpanOptions): TraceSpan;
  startActiveSpan(name: string, options: SpanOptions, work: (span: TraceSpan) => void): unknown;
}

interface InstrumentOptions {
  description?: string;
  unit?: string;
  advice?: { explicitBucketBoundaries?: number[] };
}

/** The part of an OpenTelemetry `Meter` that is used. */
export interface Meter {
  createCounter(
    name: string,
    options?: InstrumentOptions,
  ): { add(value: number, attributes?: Attributes): void };
  createHistogram(
    name: string,
    options?: InstrumentOptions,
  ): { record(value: number, attributes?: Attributes): void };
}

export type Telemetry = (finished: {
  stage: Stage;
  totals: GuardTotal[];
  refused: boolean;
}) => void;

const STATUS_ERROR = 2;

// Local guards take microseconds and remote ones seconds; the default buckets show neither.
const DURATION_BUCKETS = [1e-5, 5e-5, 1e-4, 5e-4, 0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10];

const BY_WEIGHT = [
  'pass',
  'rewrite',
  'noop',
  'fix',
  'filter',
  'reask',
  'refrain',
  'block',
  'exception',
  'error',
];

interface GuardTotal {
  /** The record with the weightiest outcome, which stands for the whole run. */
  worst: DecisionRecord;
  startedAt: number;
  durationMs: number;
  texts: number;
}

/** Adds up the decisions of one stage by guard. */
export class GuardTotals {
  readonly #byGuard = new Map<StageGuard, GuardTotal>();

  get all(): GuardTotal[] {
    return [...this.#byGuard.values()];
  }

  add(record: DecisionRecord): void {
    const { guard, timing, decision, textCount = 1 } = record;
    const startedAt = timing?.startedAt ?? performance.now();
    const total = this.#byGuard.get(guard) ?? {
      worst: record,
      startedAt,
      durationMs: 0,
      texts: 0,
    };
    this.#byGuard.set(guard, total);
    total.durationMs += timing?.durationMs ?? 0;
    total.texts += textCount;
    const weight = BY_WEIGHT.indexOf(decision.outcome);
    if (weight > BY_WEIGHT.indexOf(total.worst.decision.outcome)) total.worst = record;
  }
}

const attributesOf = (stage: Stage, { guard, decision }: DecisionRecord): Attributes => ({
  'banister.stage': stage,
  'banister.guard': guard.name,
  'banister.outcome': decision.outcome,
  'banister.observed': guard.observes,
  ...(decision.error && { 'error.type': decision.error.code }),
});

/** Spans are written once a stage has ended, with the times it measured. */
function traceStage(tracer: Tracer, stage: Stage, totals: GuardTotal[], refused: boolean): void {
  const epoch = Date.now() - performance.now();
  const startTime = epoch + Math.min(...totals.map(({ startedAt }) => startedAt));
  const attributes = { 'banister.stage': stage, 'banister.allowed': !refused };
  tracer.startActiveSpan(`banister ${stage}`, { startTime, attributes }, (stageSpan) => {
    for (const { worst, startedAt, durationMs, texts } of totals) {
      const span = tracer.startSpan(`banister guard ${worst.guard.name}`, {
        startTime: epoch + startedAt,
        attributes: { ...attributesOf(stage, worst), 'banister.texts': texts },
      });
      if (worst.decision.error) span.setStatus({ code: STATUS_ERROR });
      span.end(epoch + startedAt + durationMs);
    }
    stageSpan.end(epoch + performance.now());
  });
}

export function createTelemetry(sinks: { tracer?: Tracer; meter?: Meter }): Telemetry | undefined {
  const { tracer, meter } = sinks;
  if (!tracer && !meter) return undefined;
  const decisions = meter?.createCounter('banister.guard.decisions', {
    description: 'Guard runs, by stage, guard and outcome',
    unit: '{decision}',
  });
  const duration = meter?.createHistogram('banister.guard.duration', {
    description: 'The time a guard took in one stage',
    unit: 's',
    advice: { explicitBucketBoundaries: DURATION_BUCKETS },
  });
  return ({ stage, totals, refused }) => {
    for (const { worst, durationMs } of totals) {
      decisions?.add(1, attributesOf(stage, worst));
      duration?.record(durationMs / 1000, attributesOf(stage, worst));
    }
    if (tracer) traceStage(tracer, stage, totals, refused);
  };
}
