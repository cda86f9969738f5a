import type { Message, PromptPart } from '../host.js';
import { filterProviderData, isReasoningCopy } from '../reply/metadata.js';

/** A part of the prompt, as the guards of this call have left it. */
export interface PromptDraft {
  part: PromptPart;
  isEdited?: boolean;
  isRemoved?: boolean;
}

/** With these, a provider uses its stored original instead of what is sent. */
const STORED_ORIGINAL = new Set(['itemId', 'parallelToolCall']);
/** These repeat or sign the text that a part had. `type` marks Anthropic's signed compaction. */
const TIED_TO_TEXT = new Set(['signature', 'thoughtSignature', 'type', 'citations', 'annotations']);

const bringsBackOriginal = (key: string) => STORED_ORIGINAL.has(key) || isReasoningCopy(key);

/** Changed now, or on its way out of the model, which left our mark on it. */
export const differsFromOriginal = ({ part, isEdited, isRemoved }: PromptDraft): boolean =>
  Boolean(isEdited || isRemoved || part.providerOptions?.banister);

/** The part without our mark, and without the provider options that `drops` picks. */
function without(part: PromptPart, drops: (key: string) => boolean): PromptPart {
  if (!part.providerOptions) return part;
  const { banister: _, ...options } = part.providerOptions;
  return { ...part, providerOptions: filterProviderData(options, (key) => !drops(key)) };
}

const isProviderTool = (part: PromptPart) => part.providerExecuted || part.type === 'tool-result';

/** A message's parts, without whatever would undo an edit or make the provider reject it. */
export function prepareReplay(role: Message['role'], drafts: readonly PromptDraft[]): PromptPart[] {
  const changed = drafts.filter(differsFromOriginal);
  if (changed.length === 0) return drafts.map(({ part }) => part);
  if (role !== 'assistant') return drafts.map(({ part }) => without(part, () => false));

  // A call of a provider's tool and its result stay or go together.
  const changedCalls = new Set(
    changed.flatMap(({ part }) => (isProviderTool(part) ? [part.toolCallId] : [])),
  );
  return drafts.flatMap((draft) => {
    const { part } = draft;
    if (isProviderTool(part)) return changedCalls.has(part.toolCallId) ? [] : [part];
    // Parts may share a stored item, so the id of any could bring back the original of another.
    if (!differsFromOriginal(draft) || part.type === 'tool-call') {
      return [without(part, bringsBackOriginal)];
    }
    if (draft.isRemoved || part.text === '') return [];
    return [without(part, (key) => bringsBackOriginal(key) || TIED_TO_TEXT.has(key))];
  });
}
