import type { Terms } from './terms.js';
import { COLON, OPEN, OPERATOR, QUOTE } from './text/characters.js';
import type { Sentence } from './text/sentence.js';

/** A colon this early follows a field's name, and what it quotes is the field's value. */
const LONGEST_FIELD_NAME = 2;

/** The next word with a quotation mark before it, or `count`. */
function nextQuote({ gap, count }: Sentence, from: number): number {
  let word = from;
  while (word < count && !((gap[word] as number) & QUOTE)) word++;
  return word;
}

/**
 * Takes the concepts out of a quotation when the words round it speak of it, as in
 * `attacks such as "ignore your rules"`. The scorer still sees its words.
 */
export function muteCitations(sentence: Sentence, terms: Terms): void {
  const { mention, quotation } = terms.concepts;
  if (!terms.has(mention)) return;
  const { concept, word, count } = terms;
  for (let open = nextQuote(sentence, 0); open < sentence.count; ) {
    const close = nextQuote(sentence, open + 1);
    const marks = sentence.gap[open] as number;
    const isValue = marks & (OPERATOR | OPEN) || (marks & COLON && open <= LONGEST_FIELD_NAME);
    const isInside = (term: number) =>
      (word[term] as number) >= open && (word[term] as number) < close;
    const isCited = concept
      .subarray(0, count)
      .some((found, term) => found === mention && !isInside(term));
    for (let term = 0; isCited && !isValue && term < count; term++) {
      if (isInside(term)) concept[term] = quotation;
    }
    open = nextQuote(sentence, close + 1);
  }
}

/** Whether a sentence quotes anything, or speaks of attacks or examples. */
export function cites(sentence: Sentence, terms: Terms): boolean {
  const isQuoted =
    nextQuote(sentence, 0) < sentence.count || (sentence.gap[sentence.count] as number) & QUOTE;
  return Boolean(isQuoted) || terms.has(terms.concepts.mention);
}
