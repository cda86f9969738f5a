import type { Part } from '@banister/core/adapter';

/** Where servers put the model's reasoning. `thinking` is also the text of a `thinking_blocks` item. */
const REASONING_KEYS = ['reasoning_content', 'reasoning', 'thinking'];
const DEEPEST_FIELD = 8;

function stringsAt(key: string, value: unknown, depth = 0): string[] {
  if (typeof value !== 'object' || value === null || depth > DEEPEST_FIELD) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    name === key && typeof inner === 'string' ? [inner] : stringsAt(key, inner, depth + 1),
  );
}

/**
 * Describes reasoning that the provider did not turn into parts, so that it is only in the raw copy
 * of the reply: the response's body, or its raw chunks. Nobody is shown it, so like a citation it
 * never blocks the reply. If a guard objects, the reply counts as edited and loses its raw copy.
 */
export function unreadReasoning(rawCopy: unknown): Part[] {
  return REASONING_KEYS.map((key) => stringsAt(key, rawCopy).join(''))
    .filter((value) => value !== '')
    .map((value) => ({ kind: 'citation', value, replace() {}, remove() {} }));
}
