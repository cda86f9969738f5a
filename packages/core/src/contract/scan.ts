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
}

// Kept on `validate` itself, so that a copy which overrides `validate` is not streamed around.
const LOCAL = Symbol.for('banister.local');

export interface LocalGuard extends Guard {
  validate(input: GuardInput): GuardOutput;
}

/** A built-in guard: synchronous, trusted to answer well, and streamed exactly if it has a scan. */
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

export function localTraits(guard: Guard): LocalTraits | undefined {
  return (guard.validate as { [LOCAL]?: LocalTraits })[LOCAL];
}
