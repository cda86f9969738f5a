import type { GuardEvent, Refusal } from '@banister/core';

/** The value of `providerMetadata.banister`. It holds none of the text. */
export type GuardrailsVerdict = (
  | { allowed: true }
  | ({ allowed: false } & Omit<Refusal, 'policy'>)
) & {
  /** Every decision of this model call that was not a pass. */
  findings: (Omit<GuardEvent, 'error'> & { error?: { code: string; message: string } })[];
};

export const refusalSummary = ({ code, stage, blockedBy, reason }: Refusal) =>
  ({ allowed: false, code, stage, blockedBy, reason }) as const;

export function verdictOf(findings: readonly GuardEvent[], refusal?: Refusal): GuardrailsVerdict {
  return {
    ...(refusal ? refusalSummary(refusal) : { allowed: true }),
    // The SDK validates metadata as JSON, and a finding may hold an error.
    findings: findings.length > 0 ? JSON.parse(JSON.stringify(findings)) : [],
  };
}
