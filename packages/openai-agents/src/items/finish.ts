import type { Item, ItemDraft } from './draft.js';

/** Provider data that repeats what the model wrote in this item, or in another of the same reply. */
const COPIES = new Set([
  'logprobs',
  'function',
  'tool_calls',
  'reasoning',
  'reasoning_details',
  'thinking_blocks',
]);
/** The provider ties these items to the reasoning before them, by their ids. */
const FOLLOWS_REASONING = new Set([undefined, 'message', 'reasoning', 'function_call']);

function withoutData(item: Item, drops: (key: string) => boolean): Item {
  if (!item.providerData) return item;
  const kept = Object.entries(item.providerData).filter(([key]) => !drops(key));
  return { ...item, providerData: Object.fromEntries(kept) };
}

function withoutCopies({ item, original, isIntact }: ItemDraft): Item {
  if (item.type === 'reasoning') {
    // Its provider data holds the signature, which must not stay on a text that was edited.
    return isIntact ? item : { ...item, providerData: undefined };
  }
  const rest = withoutData(item, (key) => COPIES.has(key));
  if (!Array.isArray(item.content)) return rest;
  const content = item.content.map((part: Item, index) => {
    // A citation's offsets are wrong once the text has changed.
    const isEdited = part.text !== (original.content as Item[])[index]?.text;
    return withoutData(part, (key) => COPIES.has(key) || (isEdited && key === 'annotations'));
  });
  return { ...rest, content };
}

const withoutId = (item: Item): Item =>
  FOLLOWS_REASONING.has(item.type)
    ? withoutData({ ...item, id: undefined }, (key) => key === 'id')
    : item;

/** The items of one turn as the guards left them, without any copy of what was changed. */
export function finishItems(drafts: readonly ItemDraft[]): Item[] {
  if (drafts.every(({ isIntact }) => isIntact)) return drafts.map(({ item }) => item);
  const items = drafts.filter(({ isRemoved }) => !isRemoved).map(withoutCopies);
  const losesReasoning = drafts.some(
    ({ item, isIntact }) => item.type === 'reasoning' && !isIntact,
  );
  return losesReasoning ? items.map(withoutId) : items;
}
