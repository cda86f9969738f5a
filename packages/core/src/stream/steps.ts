import { isHighSurrogate } from '../support/offsets.js';
import type { Step } from './gate.js';

/** Holds back the text from the index that `stableUntil` gives, and edits the rest. */
export function holdTail(
  stableUntil: (text: string) => number,
  edit?: (text: string) => string,
): Step {
  let held = '';
  return (chunk, last) => {
    const text = held + chunk;
    const cut = last ? text.length : stableUntil(text);
    held = text.slice(cut);
    return edit ? edit(text.slice(0, cut)) : text.slice(0, cut);
  };
}

/** Keeps the halves of a surrogate pair together. */
export const wholeCharacters = (): Step =>
  holdTail((text) => text.length - Number(isHighSurrogate(text.charCodeAt(text.length - 1))));

/** Releases nothing until the whole text has been checked. */
export function wholeText(check: (text: string) => Promise<string>): Step {
  let text = '';
  return (chunk, last) => {
    text += chunk;
    return last ? check(text) : '';
  };
}

/** Releases everything at once, and shows the whole text to `observe` at the end. */
export function tap(observe: (text: string) => Promise<unknown>): Step {
  let text = '';
  return (chunk, last) => {
    text += chunk;
    return last ? observe(text).then(() => chunk) : chunk;
  };
}

const SENTENCE_END = /[.!?…।؟]["'”’)\]]?\s|[。！？\n]/g;
const LONGEST_SENTENCE_END = 3;
const SECOND_GROUP_CHARS = 120;
const LONGEST_GROUP_CHARS = 2000;

/**
 * Checks groups of whole sentences. The first sentence goes alone, so the reply starts soon; then
 * the groups double, so a long reply costs few calls.
 */
export function sentenceGroups(check: (text: string) => Promise<string>): Step {
  let held = '';
  let tail = '';
  let wanted = 1;
  return (chunk, last) => {
    held += chunk;
    // Only the new text is searched, with enough of the old to complete an ending.
    const recent = tail + chunk;
    tail = recent.slice(1 - LONGEST_SENTENCE_END);
    let cut = last ? held.length : 0;
    if (!last) {
      for (const { index, 0: ending } of recent.matchAll(SENTENCE_END)) {
        cut = held.length - recent.length + index + ending.length;
      }
    }
    if (cut < (last ? 1 : wanted)) return '';
    const group = held.slice(0, cut);
    held = held.slice(cut);
    wanted = Math.min(LONGEST_GROUP_CHARS, Math.max(SECOND_GROUP_CHARS, wanted * 2));
    return check(group);
  };
}
