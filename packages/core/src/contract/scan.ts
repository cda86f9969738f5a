import type { Guard, GuardInput, GuardOutput } from './guard.js';
import { withMatchedText } from './output.js';

/** A segment of a stream that no later chunk can affect, and the verdict on that segment alone. */
export interface JudgedSegment {
  text: string;
  output: GuardOutput;
}

/**
 * A guard's view of one stream. It takes each chunk (never half a surrogate pair) and hands back
 * the text that no later chunk can affect, which is all of it with `last`. The segments join to the whole text, and
 * their verdicts add up to the verdict on it.
 */
export type Scan = (chunk: string, last: boolean) => JudgedSegment | undefined;

interface LocalTraits {
  openScan?: (input: GuardInput) => Scan;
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

export function localTraits(guard: Guard): LocalTraits | undefined {
  return (guard.validate as { [LOCAL]?: LocalTraits })[LOCAL];
}
