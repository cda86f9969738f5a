import type { GuardInput, Stage } from '../contract/guard.js';
import type { Field } from '../json/document.js';
import { isPromise } from '../support/values.js';
import { type Answer, ask, askOrRecall } from './ask.js';
import { Check, type Subject } from './check.js';
import { type Decision, decide } from './decision.js';
import type { Engine, Run, Runner } from './engine.js';
import { judgeCall, judgeWriteBack } from './judge-call.js';
import { report, timingSince, wantsEveryEvent } from './report.js';

interface Question {
  readonly check: Check;
  readonly field: Field;
  readonly input: GuardInput;
}

export function inputFor(
  runner: Runner,
  stage: Stage,
  run: Run,
  { text, path, key, part }: Field,
  check?: Check,
): GuardInput {
  const subject = check?.subject;
  return {
    text,
    stage,
    toolName: subject?.toolName,
    toolArgs: stage === 'toolResult' ? check?.toolArgs : undefined,
    path,
    key,
    part,
    role: subject?.role,
    isDefinition: subject?.isDefinition,
    prompt: stage === 'output' ? run.prompt : undefined,
    conversation: runner.readsConversation ? run.conversation?.() : undefined,
    metadata: run.metadata,
    signal: run.signal,
    vault: runner.usesVault ? run.vault : undefined,
  };
}

function questionsFor(runner: Runner, stage: Stage, run: Run, checks: Check[]): Question[] {
  const questions: Question[] = [];
  for (const check of checks) {
    if (!check.isDueFor(runner)) continue;
    for (const field of check.fields) {
      if (field.dropped) continue;
      questions.push({ check, field, input: inputFor(runner, stage, run, field, check) });
    }
  }
  return questions;
}

function answersTo(runner: Runner, questions: readonly Question[]) {
  const inputs = questions.map(({ input }) => input);
  if (!runner.memory || !questions[0]?.check.subject.history) return ask(runner, inputs);
  const resent = questions.map(({ check }) => check.subject.history === 'resent');
  return askOrRecall(runner, runner.memory, inputs, resent);
}

/**
 * Takes subjects through a stage, guard by guard, so that a costly guard sees all their texts at
 * once. A refusal ends the stage for its own subject only.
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
  const timed = wantsEveryEvent(engine, run);
  const checks = subjects.map((subject) => new Check(engine, stage, runners, subject, run));

  for (const runner of runners) {
    if (stage === 'tool' && runner.guard.validateCall) {
      for (const check of checks) {
        if (check.isDueFor(runner)) await judgeCall(runner, check, run, timed);
      }
      continue;
    }
    const startedAt = timed ? performance.now() : undefined;
    const questions = questionsFor(runner, stage, run, checks);
    // Awaiting only real promises keeps local guards within one turn of the event loop.
    const reply = answersTo(runner, questions);
    const answers = isPromise(reply) ? await reply : reply;
    const timing = timingSince(startedAt, questions.length);
    run.signal?.throwIfAborted();
    for (let index = 0; index < questions.length; index++) {
      const { check, field, input } = questions[index] as Question;
      if (check.refusal || field.dropped) continue;
      const decision = decide(runner, input, answers[index] as Answer);
      check.apply(
        runner,
        field,
        isPromise(decision) ? await decision : (decision as Decision),
        timing,
      );
    }
  }
  if (stage === 'tool') for (const check of checks) judgeWriteBack(engine, check, run);
  run.signal?.throwIfAborted();

  const entries = checks.length === 1 ? checks[0]?.entries : undefined;
  const refused = checks.some(({ refusal }) => refusal);
  report(engine, run, stage, entries ?? checks.flatMap((check) => check.entries), refused);
  return checks;
}

/** Takes one subject through a stage. */
export async function checkOne(
  engine: Engine,
  stage: Stage,
  subject: Subject,
  run: Run,
  runners?: readonly Runner[],
): Promise<Check> {
  return (await runStage(engine, stage, [subject], run, runners))[0] as Check;
}
