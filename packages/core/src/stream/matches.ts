import type { GuardOutput, Span } from '../contract/guard.js';
import { byStart } from '../contract/span-order.js';

/** A place in a text that a guard objected to. Spans that touch or overlap make one match. */
export interface Match {
  start: number;
  end: number;
  /** What takes its place, if the guard repairs the text. */
  replacement: string | undefined;
  readonly spans: Span[];
}

function joinSpans(spans: readonly Span[]): Match[] {
  const matches: Match[] = [];
  for (const span of spans.toSorted(byStart)) {
    const previous = matches.at(-1);
    if (previous && span.start <= previous.end) {
      previous.end = Math.max(previous.end, span.end);
      previous.spans.push(span);
    } else if (span.end > span.start) {
      matches.push({ start: span.start, end: span.end, replacement: undefined, spans: [span] });
    }
  }
  return matches;
}

/** Finds each match's replacement between the unchanged parts. It fails if those were changed too. */
function assignReplacements(matches: readonly Match[], text: string, repaired: string): boolean {
  const prefix = text.slice(0, matches[0]?.start);
  const suffix = text.slice(matches.at(-1)?.end);
  if (!repaired.startsWith(prefix) || !repaired.endsWith(suffix)) return false;
  const limit = repaired.length - suffix.length;
  let at = prefix.length;
  for (const [index, match] of matches.entries()) {
    const next = matches[index + 1];
    const between = next ? text.slice(match.end, next.start) : '';
    const end = next ? repaired.indexOf(between, at) : limit;
    if (end < at || end + between.length > limit) return false;
    match.replacement = repaired.slice(at, end);
    at = end + between.length;
  }
  return true;
}

/**
 * The matches of an output that is not valid, in order. If its spans do not account for the repaired
 * text, the whole text is one match.
 */
export function matchesOf(text: string, { spans = [] }: GuardOutput, repaired?: string): Match[] {
  const matches = joinSpans(spans);
  const fits = () => repaired === undefined || assignReplacements(matches, text, repaired);
  if (matches.length > 0 && fits()) return matches;
  return [{ start: 0, end: text.length, replacement: repaired, spans }];
}

export const shiftSpans = (spans: readonly Span[] | undefined, by: number): Span[] =>
  (spans ?? []).map((span) => ({ ...span, start: span.start + by, end: span.end + by }));
