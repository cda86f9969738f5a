import type { Part } from '@banister/core/adapter';
import { describeItem } from './describe.js';
import { isResultItem } from './describe-tools.js';
import type { ItemDraft } from './draft.js';

/** Describes a reply's items. A call whose result is in the same reply was run by the provider. */
export function describeReply(drafts: readonly ItemDraft[]): Part[] {
  const answered = new Set(drafts.flatMap(({ item }) => (isResultItem(item) && item.callId) || []));
  return drafts.flatMap((draft) => describeItem(draft, (callId = '') => answered.has(callId)));
}
