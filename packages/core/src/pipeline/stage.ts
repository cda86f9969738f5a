import type { Stage } from '../contract/guard.js';
import { Check, type Subject } from './check.js';
import type { DecisionRecord } from './decision-log.js';
import type { Engine, Run, Runner } from './engine.js';
import { judgeCall, judgeWriteBack } from './judge-call.js';
import { checkFieldsLocally } from './local-fields.js';
import { checkFieldsInBatches } from './remote-fields.js';
import { report, wantsEveryEvent } from './report.js';

/** Takes values through one guard. */
export async function applyGuard(
  engine: Engine,
  runner: Runner,
  checks: readonly Check[],
  run: Run,
): Promise<void> {
  const judgesCalls = checks[0]?.stage === 'tool' && runner.guard.validateCall !== undefined;
  if (!judgesCalls && (!runner.isLocal || runner.guard.validateBatch)) {
    return checkFieldsInBatches(engine, runner, checks, run);
  }
  for (const check of checks) {
    if (!check.isDueFor(runner)) continue;
    await (judgesCalls ? judgeCall : checkFieldsLocally)(engine, runner, check, run);
  }
}

function* recordsOf(checks: readonly Check[], withPasses: boolean): Generator<DecisionRecord> {
  for (const { log } of checks) yield* withPasses ? log : log.notable;
}

/** Tells listeners and telemetry about the values of a stage that has ended. */
export function reportChecks(engine: Engine, stage: Stage, checks: readonly Check[], run: Run) {
  const refused = checks.some(({ refusal }) => refusal);
  report(engine, run, stage, recordsOf(checks, wantsEveryEvent(engine, run)), refused);
}

/**
 * Takes values through a stage, guard by guard, so that a costly guard sees all their texts at once.
 * A refusal ends the stage for its own value only.
 */
export async function runStage(
  engine: Engine,
  stage: Stage,
  subjects: readonly Subject[],
  run: Run,
  runners: readonly Runner[] = engine.stages[stage],
): Promise<Check[]> {
  run.signal?.throwIfAborted();
  if (stage === 'toolResult') {
    for (const { toolName = '' } of subjects) run.scope?.toolsRead.add(toolName);
  }
  const checks: Check[] = [];
  for (const subject of subjects) {
    if (run.pacer.isDue) await run.pacer.pause(run.signal);
    checks.push(new Check(engine, stage, runners, subject, run));
  }
  for (const runner of runners) {
    await applyGuard(engine, runner, checks, run);
    run.signal?.throwIfAborted();
  }
  if (stage === 'tool') for (const check of checks) judgeWriteBack(engine, check, run);
  reportChecks(engine, stage, checks, run);
  return checks;
}

/** Takes one value through a stage. */
export async function checkOne(
  engine: Engine,
  stage: Stage,
  subject: Subject,
  run: Run,
  runners?: readonly Runner[],
): Promise<Check> {
  return (await runStage(engine, stage, [subject], run, runners))[0] as Check;
}
