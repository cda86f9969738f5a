import * as z from 'zod/mini';
import type { GuardOptions } from '../../contract/guard.js';
import {
  guardOptions,
  modeWithHint,
  OptionsError,
  parseOptions,
  policyOf,
} from '../../contract/options.js';
import type { LocalGuard } from '../../contract/scan.js';
import { described, withDefault } from '../../contract/schema.js';
import { detectorGuard } from '../detector-guard.js';
import { throughEscapes } from '../reading/through-escapes.js';
import { foldKeyword, type KeywordMatch, keywordDetector } from './keywords.js';

export interface ContentFilterOptions extends GuardOptions {
  /** Words or phrases, matched at word edges and without regard to case. */
  readonly keywords: readonly string[];
  /** How many different keywords make a finding. Default 1. */
  readonly threshold?: number;
  /** What replaces a keyword under `onFail: 'fix'`. Default `[FILTERED]`. */
  readonly mask?: string;
}

export const contentFilterOptions = guardOptions({
  mode: modeWithHint("To mask keywords, use onFail: 'fix'"),
  keywords: described(
    z
      .array(
        z
          .string()
          .check(z.refine((keyword) => foldKeyword(keyword) !== '', 'a keyword cannot be blank')),
      )
      .check(z.minLength(1, 'expected at least one keyword')),
    'Words or phrases to find',
  ),
  threshold: withDefault(
    z.int().check(z.minimum(1)),
    1,
    'How many different keywords make a finding',
  ),
  mask: withDefault(z.string(), '[FILTERED]', 'What replaces a keyword under onFail: fix'),
});

function countDistinct(threshold: number) {
  const seen = new Set<number>();
  return (matches: readonly KeywordMatch[]) => {
    for (const { keyword } of matches) seen.add(keyword);
    return seen.size >= threshold;
  };
}

/**
 * Blocks text that holds listed keywords, or masks them with `onFail: 'fix'`.
 *
 * @example
 * contentFilter({ keywords: ['project bluefinch'], onFail: 'fix' });
 */
export function contentFilter(options: ContentFilterOptions): LocalGuard {
  const { threshold, mask, ...rest } = parseOptions('contentFilter', contentFilterOptions, options);
  const keywords = [...new Set(rest.keywords.map(foldKeyword))];
  if (threshold > keywords.length) {
    const problem = `it can never be reached with ${keywords.length} different keywords`;
    throw new OptionsError('contentFilter', ['threshold'], problem);
  }
  return detectorGuard(policyOf(rest, { name: 'content_filter' }), {
    detector: throughEscapes(keywordDetector(keywords)),
    replace: () => mask,
    explanation: 'The text holds a listed keyword',
    tally: threshold > 1 ? () => countDistinct(threshold) : undefined,
  });
}
