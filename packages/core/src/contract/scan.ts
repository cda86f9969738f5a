import type { Guard, GuardInput, GuardOutput, ToolCallInput } from './guard.js';
import { withMatchedText } from './output.js';

/** A segment of a stream that no later chunk can affect, and the guard's output for it alone. */
export interface JudgedSegment {
  text: string;
  output: GuardOutput;
}

/**
 * A guard's view of one stream. It takes each chunk (never half a surrogate pair) and gives back the
 * text that no later chunk can affect, which is all of it with `last`. The segments join to the
 * whole text, and their outputs add up to the output for it.
 */
export type Scan = (chunk: string, last: boolean) => JudgedSegment | undefined;

/**
 * Judges a call that may carry a guard's placeholders into a file. It gives a failing output to deny
 * the call, a function that restores the values in each string, or nothing to leave the call alone.
 */
export type WriteBack = (
  call: ToolCallInput,
) => GuardOutput | ((text: string) => string) | undefined;

interface LocalTraits {
  openScan?: (input: GuardInput) => Scan;
  writeBack?: WriteBack;
  passesEveryNumber?: boolean;
}

// Kept on `validate` itself, so that a copy which overrides `validate` is not streamed around.
const LOCAL = Symbol.for('banister.local');

export interface LocalGuard extends Guard {
  validate(input: GuardInput): GuardOutput;
}

/**
 * A built-in guard. It is synchronous, its outputs are not validated, and it streams exactly if it has
 * a scan. `check` must give the same output for the same input, because the pipeline uses an output
 * again for a repeated field and for resent history. Set `rememberHistory: false` if it may not. It
 * must not keep its input, which is changed for the next field.
 */
export function localGuard(
  policy: Omit<Guard, 'validate'>,
  check: (input: GuardInput) => GuardOutput,
  openScan?: (input: GuardInput) => Scan,
): LocalGuard {
  function validate(input: GuardInput): GuardOutput {
    if (typeof input?.text !== 'string') {
      throw new TypeError(`${policy.name}: validate takes { text, stage }`);
    }
    const output = check(input);
    return policy.includeMatchedText ? withMatchedText(output, input.text, true) : output;
  }
  return { ...policy, validate: Object.assign(validate, { [LOCAL]: { openScan } }) };
}

/** Gives a newly made local guard its rule for placeholders on their way back to a file. */
export function withWriteBack(guard: LocalGuard, writeBack: WriteBack): LocalGuard {
  Object.assign(localTraits(guard) as LocalTraits, { writeBack });
  return guard;
}

/** Says whether a newly made local guard passes every JSON number, so that it need not see each. */
export function passingEveryNumber(passesEveryNumber: boolean, guard: LocalGuard): LocalGuard {
  Object.assign(localTraits(guard) as LocalTraits, { passesEveryNumber });
  return guard;
}

export function localTraits(guard: Guard): LocalTraits | undefined {
  return (guard.validate as { [LOCAL]?: LocalTraits })[LOCAL];
}
