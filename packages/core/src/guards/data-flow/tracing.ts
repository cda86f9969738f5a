// What the tracing of people, targets and links has in common.
import { wordsOfName } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import type { Sources, UntrustedResult } from './sources.js';
import type { TextIndex } from './text-index.js';

/** The call whose values are traced, and the conversation that they are traced in. */
export interface Tracing {
  readonly sources: Sources;
  readonly toolName: string;
  readonly action: Action;
  readonly followLinks: boolean;
  readonly localWork: boolean;
}

/** `true` if the value is vouched for. Otherwise the result that it came from, if there is one. */
export type Trace = true | UntrustedResult | undefined;

const SHORT_NUMBER = /^#?\d{1,4}$/;
const EARLIER_NUMBERS = String.raw`(?:\d{1,4}(?:,? (?:and|or) |, ?)){0,20}`;
const END_OF_NUMBER = String.raw`(?![.,:/-]?\d|\w)`;

/**
 * Gives a test of whether a text names the value. A short number occurs in dates and prices too, so
 * it counts only in quotation marks or after a word that makes it an id, as in "files 12 and 13".
 */
export function mentionOf(value: string, argument: string, toolName: string) {
  if (!SHORT_NUMBER.test(value.trim())) return (text: TextIndex) => text.hasWords(value);
  const nouns = [...wordsOfName(`${toolName} ${argument}`), 'id', 'no', 'nr', 'number'].join('|');
  const number = value.replace(/\D/g, '');
  const marker = String.raw`(?:(?:\b|_)(?:${nouns})s?(?: is)?|#|^)[\W_]{0,5}`;
  const asId = new RegExp(
    `${marker}${EARLIER_NUMBERS}${number}${END_OF_NUMBER}|["'\x60]${number}["'\x60]`,
  );
  return ({ text }: TextIndex) => asId.test(text);
}
