import type { GuardInput } from '../../contract/guard.js';
import type { Detector } from '../detector.js';
import { asParsed, type Judge } from './judge.js';

const URL_KEY = /(?:url|uri|endpoint|webhook|website)s?$/i;
const HOST_KEY = /(?:^|_)(?:host|hostname|domain)s?$/i;

const WEB_URL = /^https?:|^(?:ftp|wss?|file):[/\\]|^[/\\]{2}[^\s/\\]+\.[^\s(]+$/i;
// The next line would only lengthen the top-level domain, into one that does not exist.
const PROSE_AFTER_HOST =
  /^https?:\/\/[\w.-]+\.[a-z]{2,24}[\r\n\t]+[^\s.@%。．｡/?#]{4}[^.@%。．｡/?#]*(?:[/?#]|\.?$)/;
const HOST_FIRST =
  /^(?:[^\s/?#]*@)?(?:[^\s./?#:@\\]+(?:\.[^\s./?#:@]+)+\.?|localhost|\[[\da-f:.]+\]|[\w-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/i;
const FILE_NAME =
  /^[\w.-]+\.(?:html?|php|json|xml|txt|md|csv|pdf|png|jpe?g|gif|svg|webp|[jt]s|css)$/i;

/** The URL that a tool would make of the argument, if it would make one. */
function urlOf(text: string, key = ''): string | undefined {
  const value = asParsed(text).trimEnd();
  const isUrlKey = URL_KEY.test(key);
  // Clients put a scheme before an address that has none.
  if ((isUrlKey || HOST_KEY.test(key)) && HOST_FIRST.test(value) && !FILE_NAME.test(value)) {
    if (!/^[a-z]+:\D/i.test(value)) return `//${value}`;
  }
  return isUrlKey || (WEB_URL.test(value) && !PROSE_AFTER_HOST.test(text)) ? value : undefined;
}

/**
 * A tool hands an argument to a URL parser whole, and that reads on through spaces and line breaks:
 * `https://example.com @example.net` leads to the second host.
 */
export function wholeValueDetector(judge: Judge): Detector {
  const applies = ({ stage, part }: GuardInput) => stage === 'tool' && part === undefined;
  return {
    lookbehind: 0,
    find(text, _from, input) {
      const url = applies(input) ? urlOf(text, input.key) : undefined;
      const label = url && judge(url);
      // What no parser accepts is prose that begins with a URL, unless its key says otherwise.
      if (!label || (label === 'URL_MALFORMED' && !URL_KEY.test(input.key ?? ''))) return [];
      return [{ start: 0, end: text.length, label }];
    },
    stableUntil: (text, from, input) => (applies(input) ? from : text.length),
  };
}
