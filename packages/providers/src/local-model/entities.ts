import type { Span } from '@banister/core';
import type { LabelScore } from '../classifiers/labels.js';
import type { Range } from './token-offsets.js';

// The short names of the CoNLL data set, on which most name finders are trained.
const LONG_NAMES: Readonly<Record<string, string>> = {
  PER: 'PERSON',
  LOC: 'LOCATION',
  ORG: 'ORGANIZATION',
};

const TAG = /^([BIESLU])[-_](.+)$/;

/** The entity type of a token's label: `B-PER` is `PERSON`. `O`, or an unnamed first label, has none. */
export function entityOf(label: string): string | undefined {
  if (label === 'O' || label === 'LABEL_0') return undefined;
  const name = TAG.exec(label)?.[2] ?? label;
  return LONG_NAMES[name.toUpperCase()] ?? name;
}

// Scripts that are written without spaces have no word to complete.
const SPACED_LETTER =
  /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{M}]{2}/u;

function isInsideWord(text: string, index: number): boolean {
  const around = index > 0 ? text.slice(index - 1, index + 1) : '';
  return SPACED_LETTER.test(around) || /\d\d/.test(around);
}

/** Many models are trained to label only a word's first token, so a match takes in the rest. */
function wholeWords(text: string, { start, end }: Range, notBefore: number): Range {
  let from = start;
  let to = Math.max(end, notBefore);
  while (from > notBefore && isInsideWord(text, from)) from--;
  while (isInsideWord(text, to)) to++;
  return { start: from, end: to };
}

/** Joins labelled tokens into entities. An entity's score is that of its surest token. */
export function entitiesIn(
  text: string,
  ranges: readonly (Range | undefined)[],
  tokens: readonly LabelScore[],
): Span[] {
  const entities: (Range & { label: string; score: number })[] = [];
  let isOpen = false;
  for (const [index, { label: tokenLabel, score }] of tokens.entries()) {
    const range = ranges[index];
    if (!range) continue;
    const label = entityOf(tokenLabel);
    const last = entities.at(-1);
    if (label === undefined) {
      isOpen &&= last !== undefined && range.end <= last.end;
      continue;
    }
    const tag = TAG.exec(tokenLabel)?.[1] ?? 'I';
    const { start, end } = wholeWords(text, range, last?.end ?? 0);
    const continues = isOpen && 'IEL'.includes(tag);
    // A later token of the same word may have another label. It is kept, so that a filter by
    // label or score cannot lose it.
    if (last?.label === label && (continues || start <= last.end)) {
      entities[entities.length - 1] = { ...last, end, score: Math.max(last.score, score) };
    } else {
      entities.push({ start, end, label, score });
    }
    isOpen = 'BI'.includes(tag);
  }
  return entities;
}
