// What follows for the other parts of a reply once the guards have judged its tool calls.
import type { Part } from '@banister/core/adapter';
import type { ReplyPart } from '../host.js';
import { isLocalCall, type ReplyDraft } from './draft.js';

/** The metadata of one call may repeat the arguments of the calls beside it, so all lose theirs. */
export function unlinkChangedCalls(drafts: readonly ReplyDraft[]): void {
  const calls = drafts.filter(({ original }) => isLocalCall(original));
  if (calls.every(({ isIntact }) => isIntact)) return;
  for (const call of calls) call.edit();
}

/**
 * Whether a part asks the user to approve a provider's call that the guards changed or removed. The
 * provider would run its own copy of that call, which is not what the user was shown.
 */
export function asksToApproveChangedCall(part: ReplyPart, drafts: readonly ReplyDraft[]): boolean {
  return (
    part.type === 'tool-approval-request' &&
    drafts.some(
      ({ original, isIntact }) =>
        original.type === 'tool-call' && original.toolCallId === part.toolCallId && !isIntact,
    )
  );
}

/**
 * Some providers search the web with no tool call to show for it, and only list the pages as
 * sources. This describes that search as a result that cannot be read.
 */
export function searchBehindSources(parts: readonly ReplyPart[]): Part[] {
  const citesPage = parts.some(({ sourceType }) => sourceType === 'url');
  if (!citesPage || parts.some(({ type }) => type === 'tool-result')) return [];
  return [
    {
      kind: 'toolResult',
      toolName: 'web_search',
      isProviderRun: true,
      value: undefined,
      replace() {},
    },
  ];
}
