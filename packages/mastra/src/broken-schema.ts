// A redaction can break the schema of structured output, as `[EMAIL]` breaks `z.email()`. Mastra's
// own error would blame the model, and it does not pass on the middleware's warning.
import { GuardrailBlockedError } from '@banister/core';
import { isAppliedEdit } from '@banister/core/adapter';
import type { ResponseArguments, SchemaIssue } from './host.js';

function pathOf({ path = [] }: SchemaIssue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return `$${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')}`;
}

/** A block that names the guard, if Mastra rejected a field of the reply which that guard changed. */
export function blockForBrokenSchema({
  chunks,
  state,
}: ResponseArguments): GuardrailBlockedError | undefined {
  const failed = chunks.flatMap(({ payload }) => payload.error?.cause?.issues ?? []).map(pathOf);
  const cause = state.verdict?.findings.find(
    (event) => event.stage === 'output' && isAppliedEdit(event) && failed.includes(event.path),
  );
  if (!cause) return undefined;
  return new GuardrailBlockedError({
    code: 'guardrail_blocked',
    policy: 'block',
    stage: 'output',
    blockedBy: cause.guard,
    reason: `After the change to ${cause.path}, the answer no longer fits its schema`,
  });
}
