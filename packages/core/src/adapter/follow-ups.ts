import { GuardrailBlockedError, type Refusal } from '../contract/errors.js';
import type { Engine, StageGuard } from '../pipeline/engine.js';
import { goOnNote, reaskNote } from './notes.js';
import type { ExchangeOptions } from './options.js';

const DEFAULT_MAX_DENIALS = 2;

/** A call that was not let through. */
export interface Denial {
  readonly toolName: string;
  readonly refusal: Refusal;
}

/** Decides whether the model is asked again after a refusal, and keeps the count for one exchange. */
export class FollowUps {
  /** The guards that have asked for another reply, in order. The engine adds to it. */
  readonly reaskers: StageGuard[] = [];
  /** Set when a reply is refused only because all its calls were denied for the first time. */
  denials: readonly Denial[] | undefined;
  /** A guard with a budget of its own has a count of its own. The others share one. */
  readonly #reasks = new Map<StageGuard | undefined, number>();
  readonly #maxReasks: number;
  #denialsLeft: number;

  constructor(engine: Engine, { maxReasks, maxDenials }: ExchangeOptions) {
    this.#maxReasks = maxReasks ?? engine.maxReasks;
    this.#denialsLeft = maxDenials ?? DEFAULT_MAX_DENIALS;
  }

  /** Whether this refusal asks for another reply, and the budget allows one. */
  mayReask({ policy, stage, blockedBy }: Refusal): boolean {
    if (policy !== 'reask' || (stage !== 'output' && stage !== 'tool')) return false;
    const owner = this.#budgetOwner(blockedBy);
    return (this.#reasks.get(owner) ?? 0) < (owner?.maxReasks ?? this.#maxReasks);
  }

  /** Starts one loop over attempts. `continueOrThrow` returns if another attempt is to be made. */
  start(signal: AbortSignal | undefined) {
    let denial: GuardrailBlockedError | undefined;
    const retries = {
      notes: [] as readonly string[],
      continueOrThrow: (error: unknown): void => {
        const refusal = GuardrailBlockedError.find(error);
        // Going on after a denial is optional. If the model cannot be reached, the denial stands.
        if (!refusal) throw denial && !signal?.aborted ? denial : error;
        const next = this.#noteFor(refusal);
        if (!next) throw error;
        denial = next.isAfterDenial ? refusal : undefined;
        retries.notes = [...retries.notes, next.note];
      },
    };
    return retries;
  }

  /** The message to send after this refusal, if the model is to be asked again. */
  #noteFor(refusal: Refusal): { note: string; isAfterDenial: boolean } | undefined {
    const { denials } = this;
    this.denials = undefined;
    if (this.mayReask(refusal)) {
      const owner = this.#budgetOwner(refusal.blockedBy);
      this.#reasks.set(owner, (this.#reasks.get(owner) ?? 0) + 1);
      return { note: reaskNote(refusal), isAfterDenial: false };
    }
    const wantsToGoOn = ({ refusal: { policy, code } }: Denial) =>
      policy === 'block' && code === 'guardrail_blocked';
    if (!denials?.every(wantsToGoOn) || this.#denialsLeft-- <= 0) return undefined;
    return { note: goOnNote(denials), isAfterDenial: true };
  }

  #budgetOwner(name: string): StageGuard | undefined {
    const guard = this.reaskers.findLast((reasker) => reasker.name === name);
    return guard?.maxReasks === undefined ? undefined : guard;
  }
}
