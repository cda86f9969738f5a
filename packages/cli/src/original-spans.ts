import type { GuardResult, Span } from '@banister/core';
import { byStart } from '@banister/core/internal';

/** A stretch that an edit left alone: where it is now, and where it was. */
interface Kept {
  now: number;
  before: number;
  length: number;
}

/** Finds the stretches between `spans` again in the edited text. */
function keptStretches(before: string, after: string, spans: readonly Span[]): Kept[] {
  if (spans.length === 0) {
    return [{ now: Math.max(0, after.indexOf(before)), before: 0, length: before.length }];
  }
  const kept: Kept[] = [];
  let [from, cursor] = [0, 0];
  for (const { start, end } of spans.toSorted(byStart)) {
    const now = start > from ? after.indexOf(before.slice(from, start), cursor) : -1;
    if (now >= 0) {
      kept.push({ now, before: from, length: start - from });
      cursor = now + start - from;
    }
    from = Math.max(from, end);
  }
  const length = before.length - from;
  return [...kept, { now: after.length - length, before: from, length }];
}

function offsetBefore(kept: readonly Kept[], offset: number, isEnd: boolean): number {
  const index = kept.findIndex(({ now, length }) => offset < now + length + Number(isEnd));
  const next = kept[index] ?? (kept.at(-1) as Kept);
  if (offset >= next.now) return next.before + Math.min(offset - next.now, next.length);
  // Inside a replacement: take in all of what it replaced.
  const previous = kept[index - 1];
  return isEnd ? next.before : (previous?.before ?? 0) + (previous?.length ?? 0);
}

/** Each guard sees the previous one's text. This moves every result's spans back to `text`. */
export function originalSpans(text: string, results: readonly GuardResult[]): Span[][] {
  const edits: (() => Kept[])[] = [];
  let seen = text;
  return results.map(({ spans = [], modifiedText, outcome, observed }) => {
    const moved = edits.reduceRight((current, edit) => {
      const kept = current.length > 0 ? edit() : [];
      return current.map((span) => ({
        ...span,
        start: offsetBefore(kept, span.start, false),
        end: offsetBefore(kept, span.end, true),
      }));
    }, spans);
    if (!observed && modifiedText !== undefined && (outcome === 'fix' || outcome === 'rewrite')) {
      const before = seen;
      edits.push(() => keptStretches(before, modifiedText, spans));
      seen = modifiedText;
    }
    return moved;
  });
}
