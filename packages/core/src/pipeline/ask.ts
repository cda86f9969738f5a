import { type Deadline, withDeadline } from '../contract/deadline.js';
import { GuardError } from '../contract/errors.js';
import type { GuardInput, GuardOutput, MaybePromise, ToolCallInput } from '../contract/guard.js';
import { invalidOutput, parseOutput } from '../contract/output.js';
import { isPromise } from '../support/values.js';
import type { Runner } from './engine.js';
import { toGuardError } from './scrub.js';

/** A guard's verdict, or how it broke. */
export type Answer = GuardOutput | GuardError;

// Leaves room under Node's warning at ten listeners on the caller's signal.
const CONCURRENT_CHECKS = 8;

const under = <Input>(deadline: Deadline, input: Input): Input => ({
  ...input,
  get signal() {
    return deadline.signal;
  },
});

/** Runs someone else's code under the runner's deadline. A failure becomes a `GuardError`. */
function attempt<T>(
  runner: Runner,
  signal: AbortSignal | undefined,
  work: (deadline: Deadline) => unknown,
  read: (reply: unknown) => T,
  checkedText: () => string,
): MaybePromise<T | GuardError> {
  const broke = (thrown: unknown) => toGuardError(thrown, checkedText());
  try {
    const reply = withDeadline(work, runner.timeoutMs, signal);
    return isPromise(reply) ? Promise.resolve(reply).then(read).catch(broke) : read(reply);
  } catch (thrown) {
    return broke(thrown);
  }
}

export function askOne(runner: Runner, input: GuardInput): MaybePromise<Answer> {
  if (runner.isLocal) {
    try {
      return runner.guard.validate(input) as GuardOutput;
    } catch (thrown) {
      return toGuardError(thrown, input.text);
    }
  }
  return attempt(
    runner,
    input.signal,
    (deadline) => runner.guard.validate(under(deadline, input)),
    (reply) => parseOutput(reply, input.text),
    () => input.text,
  );
}

export function askAboutCall(
  runner: Runner,
  call: ToolCallInput,
  argumentText: () => string,
): MaybePromise<Answer> {
  return attempt(
    runner,
    call.signal,
    (deadline) => runner.guard.validateCall?.(under(deadline, call)),
    (reply) => parseOutput(reply, ''),
    argumentText,
  );
}

async function askAsBatch(runner: Runner, inputs: readonly GuardInput[]): Promise<Answer[]> {
  const outputs = await attempt(
    runner,
    inputs[0]?.signal,
    ({ signal }) => runner.guard.validateBatch?.(inputs.map((input) => ({ ...input, signal }))),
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

/** Asks about each input, without a promise for as long as the guard needs none. */
export function ask(runner: Runner, inputs: readonly GuardInput[]): MaybePromise<Answer[]> {
  const answers: Answer[] = [];
  if (inputs.length === 0) return answers;
  if (runner.guard.validateBatch) return askAsBatch(runner, inputs);
  for (const input of inputs) {
    const answer = askOne(runner, input);
    if (isPromise(answer)) return askTheRest(runner, inputs, answers, answer);
    answers.push(answer);
  }
  return answers;
}

async function askTheRest(
  runner: Runner,
  inputs: readonly GuardInput[],
  answers: Answer[],
  pending: PromiseLike<Answer>,
): Promise<Answer[]> {
  const pendingAt = answers.length;
  let next = pendingAt;
  // After a time-out the remaining texts share it, or an outage would cost one wait for each.
  let timedOut: GuardError | undefined;
  async function work(): Promise<void> {
    while (next < inputs.length) {
      const index = next++;
      const input = inputs[index] as GuardInput;
      const answer = await (index === pendingAt ? pending : (timedOut ?? askOne(runner, input)));
      if (GuardError.isInstance(answer) && answer.code === 'timeout') timedOut = answer;
      answers[index] = answer;
    }
  }
  await Promise.all(Array.from({ length: CONCURRENT_CHECKS }, work));
  return answers;
}
