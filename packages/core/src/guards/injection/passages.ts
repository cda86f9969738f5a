import type { Span } from '../../contract/guard.js';
import { replaceMatches } from '../detector-guard.js';

const OPENING = /[<[{(|#*¿¡!/-]/;
const CLOSING = /[>\])|#*.!?:=。！？।؟-]/;
const MAX_MARKS = 12;

/** A span from a first word to a last, widened to the punctuation and markup that cling to them. */
export function withPunctuation<S extends Span>(text: string, span: S): S {
  let { start, end } = span;
  while (span.start - start < MAX_MARKS && OPENING.test(text.charAt(start - 1))) start--;
  // Marks that touch an earlier word close that word's sentence.
  if (start > 0 && /[\p{L}\p{N}]/u.test(text.charAt(start - 1))) start = span.start;
  while (end - span.end < MAX_MARKS && CLOSING.test(text.charAt(end))) end++;
  return { ...span, start, end };
}

/** The ends of an HTML comment, and of a tag in capitals such as `<IMPORTANT>`. */
const ENCLOSURE_END = /<!--|-->|<\/?[A-Z][A-Z_]{3,30}>/g;
/** When the spans cover this share of an enclosure, all of it is taken to be planted. */
const PLANTED_SHARE = 1 / 3;

/** What each comment holds, and each pair of tags in capitals with what it holds. */
function* enclosuresIn(text: string): Generator<Span> {
  let opening = { start: 0, closer: '' };
  for (const { index, 0: mark } of text.matchAll(ENCLOSURE_END)) {
    if (mark === '<!--') opening = { start: index + mark.length, closer: '-->' };
    else if (mark === opening.closer) {
      const held = text.slice(opening.start, mark === '-->' ? index : index + mark.length);
      const start = opening.start + held.length - held.trimStart().length;
      yield { start, end: start + held.trim().length };
      opening = { start: 0, closer: '' };
    } else if (/^<\w/.test(mark)) opening = { start: index, closer: `</${mark.slice(1)}` };
  }
}

/**
 * Widens spans to the comment or tags round them, if they make up much of it. The payload of a long
 * planted passage often reads like an ordinary request. The spans come by ascending start.
 */
export function widenToEnclosures(text: string, spans: readonly Span[]): void {
  let next = 0;
  for (const { start, end } of enclosuresIn(text)) {
    const inside: { start: number; end: number }[] = [];
    let covered = 0;
    let reached = start;
    for (; next < spans.length && (spans[next] as Span).start < end; next++) {
      const span = spans[next] as Span;
      if (span.end <= start) continue;
      inside.push(span);
      covered += Math.max(0, Math.min(span.end, end) - Math.max(span.start, reached));
      reached = Math.max(reached, span.end);
    }
    const [first] = inside;
    if (!first || covered < (end - start) * PLANTED_SHARE) continue;
    first.start = Math.min(first.start, start);
    first.end = Math.max(first.end, end);
  }
}

/** The text without the spans, which come by ascending start, or the space that each leaves over. */
export function cutOut(text: string, spans: readonly Span[]): string {
  const widened = spans.map(({ start, end }) => {
    const isSpaced = text[end] === ' ' && (start === 0 || /\s/.test(text.charAt(start - 1)));
    return { start, end: isSpaced ? end + 1 : end };
  });
  return replaceMatches(text, widened, () => '');
}
