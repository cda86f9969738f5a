import type { Message, PromptPart } from '../host.js';
import { filterProviderData } from '../reply/metadata.js';

export interface DraftPart {
  part: PromptPart;
  /** The guards changed it in this call. */
  isEdited: boolean;
}

/** With these, a provider uses its stored original instead of what is sent. */
const STORED_ORIGINAL = new Set(['itemId', 'parallelToolCall']);
/** These repeat, or vouch for, the text that a part had. */
const TIED_TO_TEXT = new Set([
  ...STORED_ORIGINAL,
  'signature',
  'reasoningEncryptedContent',
  'citations',
  'annotations',
]);
const NONE = new Set<string>();

/** Edited now, or on its way out of the model, which leaves our mark on it. */
const differs = ({ part, isEdited }: DraftPart) =>
  isEdited || part.providerOptions?.banister !== undefined;

function without(part: PromptPart, keys: ReadonlySet<string>): PromptPart {
  if (!part.providerOptions) return part;
  const { banister: _, ...options } = part.providerOptions;
  return { ...part, providerOptions: filterProviderData(options, (key) => !keys.has(key)) };
}

/** A message's parts, without whatever would undo an edit or make the provider reject it. */
export function prepareReplay(role: Message['role'], drafts: readonly DraftPart[]): PromptPart[] {
  const changed = drafts.filter(differs);
  if (changed.length === 0) return drafts.map(({ part }) => part);
  if (role !== 'assistant') return drafts.map(({ part }) => without(part, NONE));

  // A provider takes the calls and results of its own tools back only as it wrote them.
  const isProviderTool = (part: PromptPart) => part.providerExecuted || part.type === 'tool-result';
  const spoilt = new Set(
    changed.flatMap(({ part }) => (isProviderTool(part) ? [part.toolCallId] : [])),
  );
  return drafts.flatMap((draft) => {
    const { part } = draft;
    if (isProviderTool(part)) return spoilt.has(part.toolCallId) ? [] : [part];
    // Parts may share a stored item, so the id of any could bring back the original of another.
    if (!differs(draft)) return [without(part, STORED_ORIGINAL)];
    return part.text === '' ? [] : [without(part, TIED_TO_TEXT)];
  });
}
