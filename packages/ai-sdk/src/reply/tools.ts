import { GuardrailBlockedError, type Refusal } from '@banister/core';
import { withheldResultNote } from '@banister/core/internal';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { edited } from './metadata.js';

export const isLocalCall = ({ type, providerExecuted }: ReplyPart): boolean =>
  type === 'tool-call' && !providerExecuted;

/** The tool traffic in one reply of the model. */
export class ToolReview {
  /** Something was changed or dropped. */
  isEdited = false;
  readonly #call: GuardedCall;
  readonly #denied = new Set<string | undefined>();

  constructor(call: GuardedCall) {
    this.#call = call;
  }

  /**
   * Clears the calls that the app would run, and maps each that may to what it has become. Throws
   * if none may, or if the model is to be asked again.
   */
  async clearLocalCalls(calls: readonly ReplyPart[]): Promise<Map<ReplyPart, ReplyPart>> {
    const inputs = new Map<ReplyPart, string>();
    let denial: Refusal | undefined;
    for (const part of calls) {
      const cleared = await this.#checkCall(part);
      if (!cleared.refusal) inputs.set(part, cleared.value);
      else if (this.#call.reasks(cleared.refusal)) throw new GuardrailBlockedError(cleared.refusal);
      else denial ??= cleared.refusal;
    }
    if (denial && inputs.size === 0) throw new GuardrailBlockedError(denial);
    // The metadata of one call may repeat the arguments of those beside it.
    const areIntact = calls.every((part) => inputs.get(part) === (part.input ?? ''));
    return new Map(
      [...inputs].map(([part, input]) => [part, areIntact ? part : edited({ ...part, input })]),
    );
  }

  /** Filters what the provider's own tools did, which is too late to prevent. Other parts pass. */
  async filterProviderPart(part: ReplyPart): Promise<ReplyPart | undefined> {
    if (this.#denied.has(part.toolCallId) && part.toolCallId !== undefined) return undefined;
    if (part.type === 'tool-result') return this.#filterResult(part);
    if (part.type !== 'tool-call') return part;
    const cleared = await this.#checkCall(part);
    if (cleared.refusal) return undefined;
    return cleared.value === (part.input ?? '') ? part : edited({ ...part, input: cleared.value });
  }

  async #checkCall({ toolName = '', input = '', toolCallId }: ReplyPart) {
    const cleared = await this.#call.exchange.checkToolCall(toolName, input, toolCallId);
    if (cleared.refusal) this.#denied.add(toolCallId);
    if (cleared.refusal || cleared.value !== input) this.isEdited = true;
    return cleared;
  }

  async #filterResult(part: ReplyPart): Promise<ReplyPart> {
    const { exchange } = this.#call;
    const known = exchange.findings.length;
    const cleared = await exchange.checkToolResult(part.toolName ?? '', part.result);
    // This copy goes to the user, so a rewrite without a finding, meant for the model, is not applied.
    const isFound = exchange.findings.slice(known).some(({ observed }) => !observed);
    if (!cleared.refusal && (!isFound || cleared.value === part.result)) return part;
    this.isEdited = true;
    return cleared.refusal
      ? edited({ ...part, result: withheldResultNote(cleared.refusal), isError: true })
      : edited({ ...part, result: cleared.value });
  }
}
