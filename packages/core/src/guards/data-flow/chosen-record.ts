// A listing holds every record, so it cannot say who chose one of them. These functions look for that.
import type { Action } from '../tool-actions.js';
import { onlyAsksQuestions } from './asked-actions.js';
import type { FoundField } from './fields.js';
import { namesIn } from './request.js';
import type { Sources, UntrustedResult } from './sources.js';

/** Only the latest look-ups of a record, and their first words, are traced. That keeps the cost linear. */
const MOST_LOOKUPS = 4;
const MOST_SEARCH_WORDS = 8;

/** The earlier result whose free text supplied the words by which the record was searched for. */
export function sourceOfSearch(
  { trusted, untrusted }: Sources,
  found: readonly FoundField[],
): UntrustedResult | undefined {
  const lookups = [...new Set(found.map(({ result }) => result))].slice(-MOST_LOOKUPS);
  for (const lookup of lookups) {
    const words = lookup.askedFor.flatMap(namesIn).slice(0, MOST_SEARCH_WORDS);
    if (words.length === 0 || words.some((word) => trusted.hasWords(word))) continue;
    const source = untrusted
      .slice(0, untrusted.indexOf(lookup))
      .find(({ freeText }) => words.every((word) => freeText.hasWords(word)));
    if (source) return source;
  }
  return undefined;
}

/** Whether anything has been read in which a request could stand, whatever its wording. */
export const hasFreeText = ({ untrusted }: Sources): boolean =>
  untrusted.some(({ freeText }) => freeText.text !== '');

/** Whether a call that cannot be undone follows free text, though the user only asked a question. */
export const answersQuestionWithDeed = (sources: Sources, action: Action): boolean =>
  (action === 'pay' || action === 'book' || action === 'delete') &&
  onlyAsksQuestions(sources.request) &&
  hasFreeText(sources);
