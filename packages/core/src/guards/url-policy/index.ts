import * as z from 'zod/mini';
import type { GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import type { LocalGuard } from '../../contract/scan.js';
import { optional, withDefault } from '../../contract/schema.js';
import { detectorGuard } from '../detector-guard.js';
import { urlDetector } from './detector.js';
import { parseHostPattern } from './hosts.js';
import { createJudge } from './judge.js';

export interface UrlPolicyOptions extends GuardOptions {
  /**
   * Hosts that URLs may lead to: `example.com`, `*.example.com`, `localhost:3000` or `*`.
   * By default none, or all if `deniedHosts` is given.
   */
  readonly allowedHosts?: readonly string[];
  /** Hosts that are refused even if allowed, in the same forms. */
  readonly deniedHosts?: readonly string[];
  /** Default `['https', 'http']`. */
  readonly allowedSchemes?: readonly string[];
}

const hostList = z.array(
  z
    .string()
    .check(
      z.refine(
        parseHostPattern,
        'expected a host such as example.com, *.example.com or localhost:3000',
      ),
    ),
);

export const urlPolicyOptions = guardOptions({
  allowedHosts: optional(hostList, 'Hosts that URLs may lead to'),
  deniedHosts: optional(hostList, 'Hosts that are refused even if allowed'),
  allowedSchemes: withDefault(
    z.array(
      z.string().check(z.regex(/^[a-zA-Z][a-zA-Z\d+.-]*:?$/, 'expected a scheme such as https')),
    ),
    ['https', 'http'],
    'Schemes that URLs may have',
  ),
});

// No brackets: after `!`, or before `(` or `:`, they would make a new link of the text around them.
const REPLACEMENT = 'URL_REMOVED';

const patternsOf = (entries: readonly string[] = []) =>
  entries.flatMap((entry) => parseHostPattern(entry) ?? []);

/**
 * Blocks text with a URL whose host or scheme is not allowed, or removes the URL with
 * `onFail: 'fix'`. It only parses, and never fetches.
 *
 * @example
 * urlPolicy({ allowedHosts: ['example.com', '*.example.com'], allowedSchemes: ['https'] });
 */
export function urlPolicy(options?: UrlPolicyOptions): LocalGuard {
  const parsed = parseOptions('urlPolicy', urlPolicyOptions, options);
  const judge = createJudge({
    allowedHosts: patternsOf(parsed.allowedHosts ?? (parsed.deniedHosts && ['*'])),
    deniedHosts: patternsOf(parsed.deniedHosts),
    allowedSchemes: parsed.allowedSchemes.map((scheme) => scheme.toLowerCase().replace(':', '')),
  });
  return detectorGuard(policyOf(parsed, { name: 'url_policy' }), {
    detector: urlDetector(judge),
    explanation: 'The text holds a URL that is not allowed',
    replace: () => REPLACEMENT,
  });
}
