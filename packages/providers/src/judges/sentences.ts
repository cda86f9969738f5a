import type { Span } from '@banister/core';
import { type Passage, windowsOf } from '../remote/windows.js';
import { PASSAGE_LIMIT } from './questionnaire.js';

// Node copies the whole input for every segment, so a long text is segmented a block at a time.
const BLOCK_CHARS = 4096;

/** The sentences of a text, without the white space around them. */
export function sentencesOf(text: string): Passage[] {
  const segmenter = new Intl.Segmenter('en', { granularity: 'sentence' });
  const sentences: Passage[] = [];
  for (let from = 0, size = BLOCK_CHARS; from < text.length; ) {
    const segments = [...segmenter.segment(text.slice(from, from + size))];
    // The block's end may have cut a sentence, or hidden what decides the boundary before it.
    const settled = from + size >= text.length ? segments : segments.slice(0, -2);
    size = settled.length === 0 ? size * 2 : BLOCK_CHARS;
    for (const { segment } of settled) {
      const start = from + segment.length - segment.trimStart().length;
      if (start < from + segment.length) sentences.push({ start, text: segment.trim() });
      from += segment.length;
    }
  }
  return sentences;
}

/** The sentences of a text, with any that is too long for one request cut into windows. */
export function bySentence(text: string): Passage[] {
  return sentencesOf(text).flatMap((sentence) =>
    windowsOf(sentence.text, PASSAGE_LIMIT).map(({ start, text }) => ({
      start: sentence.start + start,
      text,
    })),
  );
}

const lineBreaksIn = (gap: string) => gap.split('\n').length;

/** Takes sentences out, with the white space that would be left over. Paragraphs stay apart. */
export function withoutSentences(text: string, removed: readonly Span[]): string {
  const stretches: string[] = [];
  let from = 0;
  for (const { start, end } of removed) {
    stretches.push(text.slice(from, Math.max(from, start)));
    from = Math.max(from, end);
  }
  stretches.push(text.slice(from));

  const leadOf = (stretch = '') => stretch.slice(0, stretch.length - stretch.trimStart().length);
  const tailOf = (stretch = '') => stretch.slice(stretch.trimEnd().length);
  let result = '';
  let gap = '';
  const widen = (other: string) => {
    if (lineBreaksIn(other) > lineBreaksIn(gap) || gap === '') gap = other;
  };
  for (const stretch of stretches) {
    widen(leadOf(stretch));
    if (stretch.trim() === '') continue;
    result += (result ? gap : leadOf(text)) + stretch.trim();
    gap = tailOf(stretch);
  }
  // A streamed group that ends in white space must still be set off from the next one.
  widen(tailOf(text));
  return result && result + (tailOf(text) && gap);
}
