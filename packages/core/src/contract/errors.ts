import type { Stage } from './guard.js';

// Registered symbols, so that errors are recognised across duplicate installs.
const BLOCKED = Symbol.for('banister.error.blocked');
const BROKEN = Symbol.for('banister.error.broken');

const MAX_CAUSE_DEPTH = 16;

function findMarked(error: unknown, marker: symbol): unknown {
  let link = error;
  for (let depth = 0; depth < MAX_CAUSE_DEPTH && link && typeof link === 'object'; depth++) {
    if (marker in link) return link;
    link = (link as Error).cause;
  }
  return undefined;
}

/** Why a stage was not allowed. It holds none of the text. */
export interface Refusal {
  /** A verdict, a broken guard, or a value past the limits. */
  readonly code: 'guardrail_blocked' | 'guardrail_unavailable' | 'guardrail_limit';
  /** How the guard wants the refusal handled. */
  readonly policy: 'block' | 'refrain' | 'exception' | 'reask';
  readonly stage: Stage;
  /** The guard's name, or `limits`. */
  readonly blockedBy: string;
  readonly reason: string;
}

/** A host's error with a block among its causes. The refusal's fields are on the cause, not here. */
type BlockWrapper = Error & { readonly [Field in keyof Refusal]?: undefined };

/**
 * Thrown for a block wherever a refusal cannot be returned. It holds none of the blocked text.
 *
 * @example
 * const blocked = GuardrailBlockedError.find(error);
 * if (blocked) console.warn(blocked.stage, blocked.blockedBy, blocked.reason);
 */
export class GuardrailBlockedError extends Error implements Refusal {
  override readonly name = 'GuardrailBlockedError';
  readonly code: Refusal['code'];
  readonly policy: Refusal['policy'];
  readonly stage: Stage;
  readonly blockedBy: string;
  readonly reason: string;

  constructor({ code, policy, stage, blockedBy, reason }: Refusal) {
    super(`Blocked by ${blockedBy} at the ${stage} stage: ${reason}`);
    Object.defineProperty(this, BLOCKED, { value: true });
    this.code = code;
    this.policy = policy;
    this.stage = stage;
    this.blockedBy = blockedBy;
    this.reason = reason;
  }

  /** True for this error and for any error it caused. Use `find` to read the refusal's fields. */
  static isInstance(error: unknown): error is GuardrailBlockedError | BlockWrapper {
    return findMarked(error, BLOCKED) !== undefined;
  }

  /** The block behind `error`, however many `cause` links a host has wrapped around it. */
  static find(error: unknown): GuardrailBlockedError | undefined {
    return findMarked(error, BLOCKED) as GuardrailBlockedError | undefined;
  }
}

/**
 * A guard broke, so nothing is known about the text. The pipeline then applies `onError`.
 *
 * @example
 * throw new GuardError('failed', 'The moderation service is in maintenance');
 */
export class GuardError extends Error {
  override readonly name = 'GuardError';
  readonly code: 'failed' | 'timeout' | 'invalid_output';

  constructor(code: GuardError['code'], message: string) {
    super(message);
    Object.defineProperty(this, BROKEN, { value: true });
    this.code = code;
  }

  static isInstance(error: unknown): error is GuardError {
    return typeof error === 'object' && error !== null && BROKEN in error;
  }

  toJSON(): Pick<GuardError, 'name' | 'code' | 'message'> {
    return { name: this.name, code: this.code, message: this.message };
  }
}
