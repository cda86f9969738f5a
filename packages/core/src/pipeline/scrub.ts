import { GuardError } from '../contract/errors.js';
import type { Span } from '../contract/guard.js';

const HIDDEN = '[hidden]';
const MAX_LENGTH = 600;
const MAX_SPANS = 1000;
const SHORTEST_ECHO = 24;

const QUOTED = /(?<=["'`“‘])[^"'`“”‘’]{3,}(?=["'`”’])/g;
const TOKEN = /[\p{L}\p{N}][\p{L}\p{N}@._+:/=-]{3,}[\p{L}\p{N}]/gu;

/** Hides every long stretch that the message shares with the text. */
function hideEchoes(message: string, text: string): string {
  let result = '';
  for (let start = 0; start < message.length; ) {
    let end = start + SHORTEST_ECHO;
    if (end > message.length || !text.includes(message.slice(start, end))) {
      result += message[start++];
      continue;
    }
    while (end < message.length && text.includes(message.slice(end + 1 - SHORTEST_ECHO, end + 1))) {
      end++;
    }
    result += HIDDEN;
    start = end;
  }
  return result;
}

/**
 * Takes what came from the text out of a message written by someone else's guard: its spans, and
 * any quotation, address, number or long stretch that the two share.
 */
export function scrub(message: string, text: string, spans: readonly Span[] = []): string {
  const caught = spans.slice(0, MAX_SPANS).map(({ start, end }) => text.slice(start, end));
  if (text.length >= SHORTEST_ECHO / 2) caught.push(text);
  let result = message;
  for (const value of caught.sort((a, b) => b.length - a.length)) {
    if (value.length > 1) result = result.replaceAll(value, HIDDEN);
  }
  // Cut at a space, so that half a value cannot slip past the comparisons below.
  if (result.length > MAX_LENGTH) {
    result = `${result.slice(0, result.lastIndexOf(' ', MAX_LENGTH) + 1)}…`;
  }
  result = result
    .replace(QUOTED, (quote) => (text.includes(quote) ? HIDDEN : quote))
    .replace(TOKEN, (token) => (/[\d@]/.test(token) && text.includes(token) ? HIDDEN : token));
  return hideEchoes(result, text).replace(/\p{Cc}+/gu, ' ');
}

/** What a guard threw, as an error that is safe to report. Its `cause` might not be, so it has none. */
export function toGuardError(thrown: unknown, text: string): GuardError {
  const code = GuardError.isInstance(thrown) ? thrown.code : 'failed';
  const message = typeof thrown === 'string' ? thrown : (thrown as Error | undefined)?.message;
  return new GuardError(code, scrub(typeof message === 'string' ? message : 'unknown error', text));
}
