import type { Stage } from '../contract/guard.js';
import { type CheckRequest, ValueCheck } from './check.js';
import type { DecisionRecord } from './decision-log.js';
import type { CheckContext, Engine, StageGuard } from './engine.js';
import { judgeCall, judgeWriteBack } from './judge-call.js';
import { checkFieldsLocally } from './local-fields.js';
import { checkFieldsInBatches } from './remote-fields.js';
import { report, wantsEveryEvent } from './report.js';

/** Takes values through one guard. */
export async function applyGuard(
  engine: Engine,
  guard: StageGuard,
  checks: readonly ValueCheck[],
  context: CheckContext,
): Promise<void> {
  const judgesCalls = checks[0]?.stage === 'tool' && guard.definition.validateCall !== undefined;
  if (!judgesCalls && (!guard.isLocal || guard.definition.validateBatch)) {
    return checkFieldsInBatches(engine, guard, checks, context);
  }
  for (const check of checks) {
    if (!check.isDueFor(guard)) continue;
    await (judgesCalls ? judgeCall : checkFieldsLocally)(engine, guard, check, context);
  }
}

function* recordsOf(checks: readonly ValueCheck[], withPasses: boolean): Generator<DecisionRecord> {
  for (const { log } of checks) yield* withPasses ? log : log.notable;
}

/** Tells listeners and telemetry about the values of a stage that has ended. */
export function reportChecks(
  engine: Engine,
  stage: Stage,
  checks: readonly ValueCheck[],
  context: CheckContext,
) {
  const refused = checks.some(({ refusal }) => refusal);
  report(engine, context, stage, recordsOf(checks, wantsEveryEvent(engine, context)), refused);
}

/**
 * Takes values through a stage, guard by guard, so that a costly guard sees all their texts at once.
 * A refusal ends the stage for its own value only.
 */
export async function runStage(
  engine: Engine,
  stage: Stage,
  requests: readonly CheckRequest[],
  context: CheckContext,
  guards: readonly StageGuard[] = engine.stages[stage],
): Promise<ValueCheck[]> {
  context.signal?.throwIfAborted();
  if (stage === 'toolResult') {
    for (const { toolName = '' } of requests) context.scope?.toolsRead.add(toolName);
  }
  const checks: ValueCheck[] = [];
  for (const request of requests) {
    if (context.pacer.isDue) await context.pacer.pause(context.signal);
    checks.push(await ValueCheck.start(engine, stage, guards, request, context));
  }
  for (const guard of guards) {
    await applyGuard(engine, guard, checks, context);
    context.signal?.throwIfAborted();
  }
  if (stage === 'tool') for (const check of checks) judgeWriteBack(engine, check, context);
  reportChecks(engine, stage, checks, context);
  return checks;
}

/** Takes one value through a stage. */
export async function checkOne(
  engine: Engine,
  stage: Stage,
  request: CheckRequest,
  context: CheckContext,
  guards?: readonly StageGuard[],
): Promise<ValueCheck> {
  return (await runStage(engine, stage, [request], context, guards))[0] as ValueCheck;
}
