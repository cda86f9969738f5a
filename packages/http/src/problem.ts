import { GuardrailBlockedError, type Refusal, type Stage } from '@banister/core';
import { LimitExceeded } from '@banister/core/adapter';

/** Why a request or a reply was refused. It holds none of the text. */
export interface Problem {
  /** The status of the default answer. */
  readonly status: number;
  readonly code: Refusal['code'] | 'guardrail_malformed' | 'guardrail_unreadable';
  readonly message: string;
  /** `null` if the body was refused before any guard saw it. */
  readonly guard: string | null;
  readonly stage: Stage;
  /** What was thrown in mid-stream, if it was no refusal. It is never sent. */
  readonly cause?: unknown;
}

// OpenAI's and Anthropic's clients retry a 503, as they should here, and none of the others.
const STATUS: Record<Problem['code'], number> = {
  guardrail_blocked: 400,
  guardrail_unavailable: 503,
  guardrail_limit: 413,
  guardrail_malformed: 400,
  guardrail_unreadable: 415,
};

/** A body cannot be read, and so cannot be checked. */
export class BodyError extends Error {
  readonly code: Problem['code'];

  constructor(code: Problem['code'], message: string) {
    super(message);
    this.code = code;
  }
}

export const tooLarge = (limit: number) =>
  new BodyError('guardrail_limit', `The body is larger than ${limit} bytes`);

/** What an error on one side of the handler means, or `undefined` if it is no refusal. */
export function problemOf(error: unknown, side: 'input' | 'output'): Problem | undefined {
  const blocked = GuardrailBlockedError.find(error);
  if (blocked) {
    const { code, message, blockedBy, stage } = blocked;
    return { status: STATUS[code], code, message, guard: blockedBy, stage };
  }
  if (!(error instanceof BodyError || error instanceof LimitExceeded)) return undefined;
  const code = error instanceof BodyError ? error.code : 'guardrail_limit';
  // A reply that cannot be read is the server's fault.
  const status = side === 'input' ? STATUS[code] : 500;
  return { status, code, message: error.message, guard: null, stage: side };
}

export const policyOf = (error: unknown) => GuardrailBlockedError.find(error)?.policy;

export const errorBody = ({ code, message, guard, stage }: Problem) => ({
  error: { code, message, guard, stage },
});
