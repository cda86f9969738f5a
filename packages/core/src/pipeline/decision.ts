import { GuardError, type Refusal } from '../contract/errors.js';
import type { GuardInput, GuardOutput, MaybePromise, Stage } from '../contract/guard.js';
import { invalidOutput } from '../contract/output.js';
import { callGuard, type OutputOrError } from './call-guard.js';
import type { StageGuard } from './engine.js';
import { scrub } from './scrub.js';
import type { Outcome } from './types.js';

/** What a guard's policy makes of its output for one text. */
export interface Decision {
  readonly outcome: Outcome;
  readonly output: GuardOutput;
  /** The text that goes on in place of the one checked. */
  readonly replacement?: string;
  readonly error?: GuardError;
  /** What an `onFail` function threw. It reaches the caller as it is. */
  readonly thrown?: { error: unknown };
}

export const brokenDecision = (error: GuardError): Decision => ({
  outcome: 'error',
  output: { valid: false },
  error,
});

/** The decision on an output that found nothing objectionable. */
export function decideOnValid(
  output: GuardOutput,
  text: string,
  part: GuardInput['part'],
): Decision {
  const { modifiedText } = output;
  // A plain rewrite is meant for prose; it must not turn keys and numbers into it.
  return modifiedText !== undefined && modifiedText !== text && !part
    ? { outcome: 'rewrite', output, replacement: modifiedText }
    : { outcome: 'pass', output };
}

/** Applies `onFail`. Only the function and `fix_reask` policies need a promise. */
export function decide(
  guard: StageGuard,
  input: GuardInput,
  output: OutputOrError,
): MaybePromise<Decision> {
  if (output instanceof GuardError) return brokenDecision(output);
  const { modifiedText } = output;
  if (output.valid) return decideOnValid(output, input.text, input.part);
  const { onFail } = guard;
  if (typeof onFail === 'function') {
    return guard.observes ? { outcome: 'fix', output } : replaceWith(onFail, input.text, output);
  }
  if (onFail !== 'fix' && onFail !== 'fix_reask') return { outcome: onFail, output };
  if (modifiedText === undefined) return { outcome: onFail === 'fix' ? 'block' : 'reask', output };
  const fixed: Decision = { outcome: 'fix', output, replacement: modifiedText };
  return onFail === 'fix' ? fixed : recheck(guard, { ...input, text: modifiedText }, fixed);
}

async function replaceWith(
  onFail: (text: string, output: GuardOutput) => unknown,
  text: string,
  output: GuardOutput,
): Promise<Decision> {
  try {
    const replacement = await onFail(text, output);
    if (typeof replacement === 'string') return { outcome: 'fix', output, replacement };
    // The finding stands, so `onError: 'allow'` must not let the text through.
    return { outcome: 'block', output, error: invalidOutput('onFail must return a string') };
  } catch (error) {
    return { outcome: 'exception', output, thrown: { error } };
  }
}

async function recheck(guard: StageGuard, input: GuardInput, fixed: Decision): Promise<Decision> {
  const second = await callGuard(guard, input);
  if (second instanceof GuardError) return { ...fixed, outcome: 'error', error: second };
  return second.valid ? fixed : { outcome: 'reask', output: fixed.output };
}

export function reasonFor(guard: StageGuard, { output, error }: Decision, text: string): string {
  if (error) return `The guard ${guard.name} could not run: ${error.message}`;
  if (!output.explanation) return `The content did not pass ${guard.name}`;
  return guard.isLocal ? output.explanation : scrub(output.explanation, text, output.spans);
}

/** The refusal that a decision amounts to, if it ends the stage. */
export function refusalFor(
  guard: StageGuard,
  decision: Decision,
  stage: Stage,
  text: string,
): Refusal | undefined {
  const { outcome } = decision;
  if (guard.observes || outcome === 'pass' || outcome === 'rewrite') return undefined;
  if (outcome === 'fix' || outcome === 'filter' || outcome === 'noop') return undefined;
  if (outcome === 'error' && guard.failOpen) return undefined;
  return {
    code: outcome === 'error' ? 'guardrail_unavailable' : 'guardrail_blocked',
    policy: outcome === 'error' ? 'block' : outcome,
    stage,
    blockedBy: guard.name,
    reason: reasonFor(guard, decision, text),
  };
}
