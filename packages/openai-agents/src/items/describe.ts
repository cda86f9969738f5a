// Describes the SDK's items as parts. Requests and replies are made of the same items.
import { isRecord, type Part } from '@banister/core/adapter';
import { describeToolItem } from './describe-tools.js';
import type { ItemDraft, Path } from './draft.js';

const SHOWN_TO_THE_USER = ['url', 'title', 'filename'];

/** A part for each of these paths that leads to a text. */
function textsAt(draft: ItemDraft, kind: Part['kind'], paths: readonly Path[]): Part[] {
  return paths
    .filter((path) => typeof draft.get(path) === 'string')
    .map((path) => ({ kind, value: draft.get(path), replace: (text) => draft.set(path, text) }));
}

function citationsIn(draft: ItemDraft, content: Path): Part[] {
  const list = [...content, 'providerData', 'annotations'];
  return draft.membersOf(...list).flatMap((path) => {
    const annotation = draft.get(path);
    if (!isRecord(annotation)) return [];
    const remove = () => {
      const others = (draft.get(list) as unknown[]).filter((other) => other !== annotation);
      draft.set(list, others);
    };
    // Chat completions nest the fields that the Responses API has at the top.
    const fields = isRecord(annotation.url_citation) ? annotation.url_citation : annotation;
    return SHOWN_TO_THE_USER.map((key) => fields[key])
      .filter((value) => typeof value === 'string')
      .map((value): Part => ({ kind: 'citation', value, replace: remove, remove }));
  });
}

function describeMessage(draft: ItemDraft): Part[] {
  return [
    ...textsAt(draft, 'text', [['content']]),
    ...draft.membersOf('content').flatMap((content) => [
      ...textsAt(
        draft,
        'text',
        ['text', 'refusal', 'transcript'].map((key) => [...content, key]),
      ),
      ...textsAt(draft, 'text', [[...content, 'providerData', 'transcript']]),
      ...textsAt(draft, 'reasoning', [[...content, 'providerData', 'reasoning_content']]),
      ...citationsIn(draft, content),
    ]),
  ];
}

function describeReasoning(draft: ItemDraft): Part[] {
  const lists = [['content'], ['rawContent'], ['providerData', 'content']];
  const paths = lists.flatMap((list) => draft.membersOf(...list)).map((path) => [...path, 'text']);
  const isSigned = draft.item.id !== undefined || draft.item.providerData !== undefined;
  return textsAt(draft, 'reasoning', paths).map((part) => ({
    ...part,
    isSigned,
    remove: draft.remove,
  }));
}

/** `isAnswered` says whether the provider itself has given the result of the call with an id. */
export function describeItem(draft: ItemDraft, isAnswered?: (callId?: string) => boolean): Part[] {
  const { type = 'message' } = draft.item;
  if (type === 'message') return describeMessage(draft);
  if (type === 'reasoning') return describeReasoning(draft);
  return describeToolItem(draft, isAnswered);
}
