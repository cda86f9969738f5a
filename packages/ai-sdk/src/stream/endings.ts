import type { Refusal } from '@banister/core';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { refusalSummary } from '../verdict.js';

const id = 'banister-refusal';

interface Progress {
  /** The model's own finish part, if it got that far. */
  finish?: ReplyPart;
  /** The caller already has some of the answer. */
  followsText?: boolean;
}

/** Ends a blocked stream. What would be thrown becomes an error part: an errored stream can hang. */
export function refusalParts(
  call: GuardedCall,
  refusal: Refusal,
  { finish, followsText }: Progress = {},
): ReplyPart[] {
  const last = { type: 'finish', ...call.refused(refusal, finish) };
  try {
    const text = call.refusalText(refusal);
    if (text === '') return [last];
    return [
      { type: 'text-start', id },
      { type: 'text-delta', id, delta: followsText ? `\n\n${text}` : text },
      // The metadata of an end part reaches the browser; that of `finish` does not.
      { type: 'text-end', id, providerMetadata: { banister: refusalSummary(refusal) } },
      last,
    ];
  } catch (error) {
    return [{ type: 'error', error }, last];
  }
}

export const failureParts = (call: GuardedCall, error: unknown): ReplyPart[] => [
  { type: 'error', error },
  { type: 'finish', ...call.failed() },
];
