import type { GuardEvent, Vault } from '@banister/core';
import type { Exchange } from '@banister/core/adapter';
import type { Problem } from './problem.js';

/** A body that went by without the checks that it would normally get. */
export interface SkippedBody {
  readonly body: 'request' | 'reply';
  readonly contentType: string | undefined;
  /**
   * Absent if none of the body was read.
   * - `unknownToolCall`: its text was guarded, but it holds a tool call in an unknown protocol.
   * - `signed`: a guard would have edited it, but that would have broken its signature.
   */
  readonly reason?: 'unknownToolCall' | 'signed';
}

/** What the guards made of one request and its reply. */
export interface Guardrails {
  /** The decisions so far that were not a pass. They hold none of the text. */
  readonly findings: readonly GuardEvent[];
  /** The bodies that went by unread, or not fully checked. */
  readonly skipped: readonly SkippedBody[];
  /** Why the request or its reply was refused, once it has been. */
  readonly blocked: Problem | undefined;
  /** The map behind reversible placeholders, if the pipeline uses one. */
  readonly vault: Vault | undefined;
  /** Aborts when the client leaves or the reply is blocked. Hand it to the model call. */
  readonly signal: AbortSignal;
}

export class Report implements Guardrails {
  readonly findings: readonly GuardEvent[];
  readonly skipped: SkippedBody[] = [];
  blocked: Problem | undefined;
  #vaultOwner: Pick<Exchange, 'vault'>;
  readonly #signal: AbortSignal;

  constructor(exchange: Exchange, signal: AbortSignal) {
    this.findings = exchange.findings;
    this.#vaultOwner = exchange;
    this.#signal = signal;
  }

  // This is a getter so that logging the report does not log the real values.
  get vault(): Vault | undefined {
    return this.#vaultOwner.vault;
  }

  get signal(): AbortSignal {
    return this.#signal;
  }

  /** Lets go of the exchange, and with it of the conversation. The report stays as it is. */
  detach(): void {
    this.#vaultOwner = { vault: this.vault };
  }
}
