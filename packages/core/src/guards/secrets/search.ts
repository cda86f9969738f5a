import type { GuardInput, Span } from '../../contract/guard.js';
import type { Match } from '../detector.js';

/** One pass over a text, to which each way of finding secrets adds what it sees. */
export interface SecretSearch {
  readonly text: string;
  /** Secrets start here or later. The text before it is context. */
  readonly from: number;
  readonly input: GuardInput;
  readonly matches: Match[];
  /**
   * Parts of the text that are read as a whole, so that a stream must not be cut inside them. One
   * that more text could change ends at `Infinity`. A single word needs no entry.
   */
  readonly unbroken: Span[];
}

export function addSecret(search: SecretSearch, start: number, value: string, label: string): void {
  search.matches.push({ start, end: start + value.length, label });
}

/** Notes that the text from `start` was read up to `end`. At the text's end, it may yet go on. */
export function keepUnbroken(search: SecretSearch, start: number, end: number): void {
  search.unbroken.push({ start, end: end >= search.text.length ? Infinity : end });
}
