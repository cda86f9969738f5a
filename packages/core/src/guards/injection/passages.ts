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

/** The text without the spans, which come by ascending start, or the space that each leaves over. */
export function cutOut(text: string, spans: readonly Span[]): string {
  const widened = spans.map(({ start, end }) => {
    const isSpaced = text[end] === ' ' && (start === 0 || /\s/.test(text.charAt(start - 1)));
    return { start, end: isSpaced ? end + 1 : end };
  });
  return replaceMatches(text, widened, () => '');
}
