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

const MOST_EDITS_NAMED = 10;

/**
 * Says which guards changed the reply, and where. When an edit breaks the caller's schema, the SDK's
 * `NoObjectGeneratedError` has no `providerMetadata`, but it does have the response's headers.
 */
export function editHeaders(findings: readonly GuardEvent[]): Record<string, string> | undefined {
  const edits = findings
    .filter(({ stage, observed }) => stage === 'output' && !observed)
    .filter(({ outcome }) => outcome === 'fix' || outcome === 'filter')
    .map(({ guard, path }) => `the guardrail ${guard} changed ${path}`);
  if (edits.length === 0) return undefined;
  const named = [...new Set(edits)].slice(0, MOST_EDITS_NAMED).join('; ');
  // An app may forward these headers, and a header's value must be printable ASCII.
  return { 'x-banister-edits': named.replace(/[^ -~]/g, '?') };
}
