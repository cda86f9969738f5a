import { type Deadline, withDeadline } from '../contract/deadline.js';
import { GuardError } from '../contract/errors.js';
import type { GuardInput, GuardOutput, MaybePromise, ToolCallInput } from '../contract/guard.js';
import { invalidOutput, parseOutput } from '../contract/output.js';
import { isPromise } from '../support/values.js';
import type { StageGuard } from './engine.js';
import { toGuardError } from './scrub.js';

/** What a guard returned, or how it broke. */
export type OutputOrError = GuardOutput | GuardError;

/** Whether the guard passed a text, and has neither a rewrite nor a span for it. */
export const isPlainPass = (output: OutputOrError): output is GuardOutput =>
  (output as GuardOutput).valid === true &&
  (output as GuardOutput).modifiedText === undefined &&
  (output as GuardOutput).spans === undefined;

// Leaves room under Node's warning at ten listeners on the caller's signal.
const CONCURRENT_CHECKS = 8;

const withSignalOf = <Input>(deadline: Deadline, input: Input): Input => ({
  ...input,
  get signal() {
    return deadline.signal;
  },
});

/** Runs someone else's code within the guard's time limit. A failure becomes a `GuardError`. */
function attempt<T>(
  guard: StageGuard,
  signal: AbortSignal | undefined,
  work: (deadline: Deadline) => unknown,
  read: (reply: unknown) => T,
  checkedText: () => string,
): MaybePromise<T | GuardError> {
  const toError = (thrown: unknown) => toGuardError(thrown, checkedText());
  try {
    const reply = withDeadline(work, guard.timeoutMs, signal);
    return isPromise(reply) ? Promise.resolve(reply).then(read).catch(toError) : read(reply);
  } catch (thrown) {
    return toError(thrown);
  }
}

export function callGuard(guard: StageGuard, input: GuardInput): MaybePromise<OutputOrError> {
  if (guard.isLocal) {
    try {
      return guard.definition.validate(input) as GuardOutput;
    } catch (thrown) {
      return toGuardError(thrown, input.text);
    }
  }
  return attempt(
    guard,
    input.signal,
    (deadline) => guard.definition.validate(withSignalOf(deadline, input)),
    (reply) => parseOutput(reply, input.text),
    () => input.text,
  );
}

export function callGuardOnToolCall(
  guard: StageGuard,
  call: ToolCallInput,
  argumentText: () => string,
): MaybePromise<OutputOrError> {
  return attempt(
    guard,
    call.signal,
    (deadline) => guard.definition.validateCall?.(withSignalOf(deadline, call)),
    (reply) => parseOutput(reply, ''),
    argumentText,
  );
}

async function callAsBatch(
  guard: StageGuard,
  inputs: readonly GuardInput[],
): Promise<OutputOrError[]> {
  const outputs = await attempt(
    guard,
    inputs[0]?.signal,
    ({ signal }) => guard.definition.validateBatch?.(inputs.map((input) => ({ ...input, signal }))),
    (reply) => {
      if (!Array.isArray(reply) || reply.length !== inputs.length) {
        throw invalidOutput(`expected a list of ${inputs.length}`);
      }
      return inputs.map(({ text }, index) => parseOutput(reply[index], text));
    },
    () => inputs.map(({ text }) => text).join('\n'),
  );
  return GuardError.isInstance(outputs) ? inputs.map(() => outputs) : outputs;
}

/** Calls a guard for each input. It gives a promise only if the guard does. */
export function callGuardOnEach(
  guard: StageGuard,
  inputs: readonly GuardInput[],
): MaybePromise<OutputOrError[]> {
  const outputs: OutputOrError[] = [];
  if (inputs.length === 0) return outputs;
  if (guard.definition.validateBatch) return callAsBatch(guard, inputs);
  for (const input of inputs) {
    const output = callGuard(guard, input);
    if (isPromise(output)) return callOnTheRest(guard, inputs, outputs, output);
    outputs.push(output);
  }
  return outputs;
}

async function callOnTheRest(
  guard: StageGuard,
  inputs: readonly GuardInput[],
  outputs: OutputOrError[],
  pending: PromiseLike<OutputOrError>,
): Promise<OutputOrError[]> {
  const pendingAt = outputs.length;
  let next = pendingAt;
  // After a time-out the remaining texts share it, or an outage would cost one wait for each.
  let timedOut: GuardError | undefined;
  async function work(): Promise<void> {
    while (next < inputs.length) {
      const index = next++;
      const input = inputs[index] as GuardInput;
      const output = await (index === pendingAt ? pending : (timedOut ?? callGuard(guard, input)));
      if (GuardError.isInstance(output) && output.code === 'timeout') timedOut = output;
      outputs[index] = output;
    }
  }
  await Promise.all(Array.from({ length: CONCURRENT_CHECKS }, work));
  return outputs;
}
