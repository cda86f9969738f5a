import type { GuardInput } from '../../contract/guard.js';
import type { Detector } from '../detector.js';
import { snakeCase } from '../labels/field-names.js';
import { asParsed, type Judge } from './judge.js';

const URL_KEY = /(?:url|uri|endpoint|webhook|website)s?$/i;
// These three are tested on a key in snake case.
const HOST_KEY =
  /(?:^|_|db|pg|smtp|imap|ftp|ssh|mail|proxy|sql|redis|remote|target|_v|^v)(?:host(?:_?(?:name|addr(?:ess)?|ip))?|fqdn|(?<![a-z])ip(?:_?addr(?:ess)?)?)(?:e?s)?_?\d?$/;
/** Keys that name other things too, so that only a value with a dot or a port is a host. */
const LOOSE_HOST_KEY = /(?:^|_)(?:domain|server|proxy|broker|relay|gateway)(?:_name|_address)?s?$/;
/** The host of a meeting is a person, and `maxHosts` is a count. */
const OTHER_HOST_KEY =
  /(?:^|_)(?:event|meeting|show|podcast|party|webinar|co|is|max|min|num|total|per)_hosts?$/;

const WEB_URL = /^https?:|^(?:ftp|wss?|file):[/\\]|^[/\\]{2}[^\s/\\]+\.[^\s(]+$/i;
// The next line would only lengthen the top-level domain, into one that does not exist.
const PROSE_AFTER_HOST =
  /^https?:\/\/[\w.-]+\.[a-z]{2,24}[\r\n\t]+[^\s.@%。．｡/?#]{4}[^.@%。．｡/?#]*(?:[/?#]|\.?$)/;
const HOST_FIRST =
  /^(?:[^\s/?#]*@)?(?:[^\s./?#:@\\]+(?:\.[^\s./?#:@]+)+\.?|localhost|\[[\da-f:.]+\]|[\w-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/i;
const FILE_NAME =
  /^[\w.-]+\.(?:html?|php|json|xml|txt|md|csv|pdf|png|jpe?g|gif|svg|webp|[jt]s|css)$/i;

const BARE_IPV6 = /^([\da-f]{0,4}(?::[\da-f.]{0,15}){2,7})(?:%[\w.-]+)?$/i;
const SINGLE_NAME = /^(?:[^\s/?#]*@)?[\p{L}\p{N}][\p{L}\p{N}_-]*\.?(?:[/?#]|$)/u;

/** What a value's name says that it is. */
type Expected = 'url' | 'host' | 'dottedHost' | undefined;

function expectedUnder(name: string | undefined): Expected {
  if (name === undefined) return undefined;
  if (URL_KEY.test(name)) return 'url';
  const words = snakeCase(name.slice(-64));
  if (HOST_KEY.test(words)) return OTHER_HOST_KEY.test(words) ? 'dottedHost' : 'host';
  return LOOSE_HOST_KEY.test(words) ? 'dottedHost' : undefined;
}

/** The URL that a tool would make of the argument, if it would make one. */
function urlOf(text: string, expected: Expected): string | undefined {
  const value = asParsed(text).trimEnd();
  if (expected) {
    const ipv6 = BARE_IPV6.exec(value)?.[1];
    if (ipv6) return `//[${ipv6}]`;
    // Clients put a scheme before an address that has none.
    const isHost = HOST_FIRST.test(value) && (expected === 'host' || !FILE_NAME.test(value));
    if (isHost && !/^[a-z]+:\D/i.test(value)) return `//${value}`;
    if (expected === 'host' && SINGLE_NAME.test(value)) return `//${value}`;
  }
  const isUrl = expected === 'url' || (WEB_URL.test(value) && !PROSE_AFTER_HOST.test(text));
  return isUrl ? value : undefined;
}

/**
 * A tool hands an argument to a URL parser whole, and that reads on through spaces and line breaks:
 * `https://example.com @example.net` leads to the second host.
 */
export function wholeValueDetector(judge: Judge): Detector {
  const applies = ({ stage, part }: GuardInput) => stage === 'tool' && part !== 'key';
  return {
    lookbehind: 0,
    find(text, _from, input) {
      if (!applies(input)) return [];
      const expected = expectedUnder(input.label) ?? expectedUnder(input.key);
      if (input.part === 'number' && expected !== 'host') return [];
      const url = urlOf(text, expected);
      const label = url && judge(url);
      // What no parser accepts is prose that begins with a URL, unless its key says otherwise.
      const mustParse = expected === 'url' || expected === 'host';
      if (!label || (label === 'URL_MALFORMED' && !mustParse)) return [];
      return [{ start: 0, end: text.length, label }];
    },
    stableUntil: (text, from, input) => (applies(input) ? from : text.length),
  };
}
