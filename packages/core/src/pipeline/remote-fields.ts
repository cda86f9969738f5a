// Takes the fields of several values through one custom or remote guard.
import { GuardError } from '../contract/errors.js';
import type { GuardInput } from '../contract/guard.js';
import { isPromise } from '../support/values.js';
import { type Answer, ask } from './ask.js';
import type { Check } from './check.js';
import { type Decision, decide } from './decision.js';
import type { Engine, Run, Runner } from './engine.js';
import { inputForField } from './guard-input.js';
import type { RemoteMemory } from './remote-memory.js';
import { startTiming, stopTiming } from './report.js';

/** The most texts that a guard is given at once. It bounds the memory that their inputs take. */
const BATCH_SIZE = 10_000;
/** A call to such a guard costs about as much as reading this many characters. */
const CALL_COST = 50;

interface PendingField {
  readonly owner: Check;
  readonly field: number;
  readonly input: GuardInput;
}

function* batchesOf(runner: Runner, checks: readonly Check[], run: Run): Generator<PendingField[]> {
  let batch: PendingField[] = [];
  for (const owner of checks) {
    if (!owner.isDueFor(runner)) continue;
    const { document } = owner;
    for (let field = 0; field < document.size && !owner.refusal; field++) {
      if (!document.isField(field)) continue;
      batch.push({ owner, field, input: inputForField(runner, run, owner, field) });
      if (batch.length < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  }
  if (batch.length > 0) yield batch;
}

/** Like `ask`, but a costly guard is not called again for a message that was sent before. */
async function askOrRecall(
  runner: Runner,
  memory: RemoteMemory,
  batch: readonly PendingField[],
  run: Run,
): Promise<Answer[]> {
  let keys = memory.isCostly ? await memory.keysOf(batch, run.digests) : undefined;
  const recalled = batch.map(({ owner }, index) =>
    owner.subject.history === 'resent' ? memory.recall(keys?.[index]) : undefined,
  );
  const unknown = batch.filter((_, index) => !recalled[index]).map(({ input }) => input);
  const pending = ask(runner, unknown);
  memory.isCostly ||= isPromise(pending);
  const fresh = (await pending).values();
  if (memory.isCostly) keys ??= await memory.keysOf(batch, run.digests);
  return recalled.map((known, index) => {
    if (known) return known;
    const output = fresh.next().value as Answer;
    if (!GuardError.isInstance(output)) memory.remember(keys?.[index], output);
    return output;
  });
}

/** The guard gets the texts of all the values together, so that it can check them in one request. */
export async function checkFieldsInBatches(
  engine: Engine,
  runner: Runner,
  checks: readonly Check[],
  run: Run,
): Promise<void> {
  for (const batch of batchesOf(runner, checks, run)) {
    if (run.pacer.isDue) await run.pacer.pause(run.signal);
    run.pacer.count(batch.length * CALL_COST);
    const timing = startTiming(engine, run);
    const outputs = await (runner.memory && batch[0]?.owner.subject.history
      ? askOrRecall(runner, runner.memory, batch, run)
      : ask(
          runner,
          batch.map(({ input }) => input),
        ));
    stopTiming(timing, batch.length);
    run.signal?.throwIfAborted();
    for (const [index, { owner, field, input }] of batch.entries()) {
      if (owner.refusal || owner.document.isDropped(field)) continue;
      const decision = decide(runner, input, outputs[index] as Answer);
      owner.apply(
        runner,
        field,
        isPromise(decision) ? await decision : (decision as Decision),
        timing,
      );
    }
  }
}
