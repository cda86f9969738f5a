// Takes the fields of several values through one custom or remote guard.
import { GuardError } from '../contract/errors.js';
import type { GuardInput } from '../contract/guard.js';
import { isPromise } from '../support/values.js';
import { callGuardOnEach, type OutputOrError } from './call-guard.js';
import type { ValueCheck } from './check.js';
import { decide } from './decision.js';
import type { CheckContext, Engine, StageGuard } from './engine.js';
import { inputForField } from './guard-input.js';
import type { RemoteMemory } from './remote-memory.js';
import { startTiming, stopTiming } from './report.js';

/** The most texts that a guard is given at once. It bounds the memory that their inputs take. */
const BATCH_SIZE = 10_000;
/** A call to such a guard costs about as much as reading this many characters. */
const CALL_COST = 50;

interface PendingField {
  readonly owner: ValueCheck;
  readonly field: number;
  readonly input: GuardInput;
}

function* batchesOf(
  guard: StageGuard,
  checks: readonly ValueCheck[],
  context: CheckContext,
): Generator<PendingField[]> {
  let batch: PendingField[] = [];
  for (const owner of checks) {
    if (!owner.isDueFor(guard)) continue;
    const { document } = owner;
    for (let field = 0; field < document.size && !owner.refusal; field++) {
      if (!document.isField(field)) continue;
      batch.push({ owner, field, input: inputForField(guard, context, owner, field) });
      if (batch.length < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  }
  if (batch.length > 0) yield batch;
}

/** Like `callGuardOnEach`, but a costly guard is not called again for a message that was sent before. */
async function callOrRecall(
  guard: StageGuard,
  memory: RemoteMemory,
  batch: readonly PendingField[],
  context: CheckContext,
): Promise<OutputOrError[]> {
  let keys = memory.isCostly ? await memory.keysOf(batch, context.digests) : undefined;
  const recalled = batch.map(({ owner }, index) =>
    owner.request.history === 'resent' ? memory.recall(keys?.[index]) : undefined,
  );
  const unknown = batch.filter((_, index) => !recalled[index]).map(({ input }) => input);
  const pending = callGuardOnEach(guard, unknown);
  memory.isCostly ||= isPromise(pending);
  const fresh = (await pending).values();
  if (memory.isCostly) keys ??= await memory.keysOf(batch, context.digests);
  return recalled.map((known, index) => {
    if (known) return known;
    const output = fresh.next().value as OutputOrError;
    if (!GuardError.isInstance(output)) memory.remember(keys?.[index], output);
    return output;
  });
}

/** The guard gets the texts of all the values together, so that it can check them in one request. */
export async function checkFieldsInBatches(
  engine: Engine,
  guard: StageGuard,
  checks: readonly ValueCheck[],
  context: CheckContext,
): Promise<void> {
  for (const batch of batchesOf(guard, checks, context)) {
    if (context.pacer.isDue) await context.pacer.pause(context.signal);
    context.pacer.count(batch.length * CALL_COST);
    const timing = startTiming(engine, context);
    const outputs = await (guard.memory && batch[0]?.owner.request.history
      ? callOrRecall(guard, guard.memory, batch, context)
      : callGuardOnEach(
          guard,
          batch.map(({ input }) => input),
        ));
    stopTiming(timing, batch.length);
    context.signal?.throwIfAborted();
    for (const [index, { owner, field, input }] of batch.entries()) {
      if (owner.refusal || owner.document.isDropped(field)) continue;
      const decision = decide(guard, input, outputs[index] as OutputOrError);
      owner.apply(guard, field, isPromise(decision) ? await decision : decision, timing);
    }
  }
}
