import type { GuardInput } from '../../contract/guard.js';
import type { Detector } from '../detector.js';
import { urlDetector } from '../url-policy/detector.js';
import { decodeCss, decodeHtml, decodeMarkdown } from '../url-policy/escapes.js';
import { asParsed } from '../url-policy/judge.js';
import { linksIn, parseLink, plain } from './addresses.js';
import { holdsPrivateData, originOf } from './links.js';
import type { Sources } from './sources.js';

const HAS_HOST = /^(?:https?:|ftp:|wss?:|[/\\]{2})/i;

/** Every link that a renderer might read in a piece of markup. */
function readingsOf(written: string) {
  const decoded = new Set([decodeMarkdown(written), decodeCss(decodeHtml(written))].map(asParsed));
  return [...decoded].flatMap((text) => {
    const whole = /\s/.test(text) ? undefined : parseLink(text);
    return whole ? [whole] : linksIn(plain(text));
  });
}

/** Finds the images and links in a reply that would take data to a host that a stranger chose. */
export function leakingLinkDetector(
  sourcesOf: (input: GuardInput) => Sources | undefined,
  isTrustedHost: (host: string) => boolean,
): Detector {
  let anyLink: Detector | undefined;
  const links = () => {
    anyLink ??= urlDetector((url) => (HAS_HOST.test(asParsed(url)) ? 'URL_HOST' : undefined));
    return anyLink;
  };

  function leaks(sources: Sources, written: string): boolean {
    return readingsOf(written).some((link) => {
      if (isTrustedHost(link.host)) return false;
      const origin = originOf(sources, link);
      if (!('result' in origin))
        return origin.from === 'nowhere' && holdsPrivateData(sources, written);
      return origin.carriesData && (origin.from === 'freeText' || origin.isSearchHit);
    });
  }

  return {
    get lookbehind() {
      return links().lookbehind;
    },
    find(text, from, input) {
      const sources = sourcesOf(input);
      if (!sources?.hasUntrusted) return [];
      return links()
        .find(text, from, input)
        .filter(({ start, end }) => leaks(sources, text.slice(start, end)))
        .map((match) => ({ ...match, label: 'LEAKING_LINK' }));
    },
    stableUntil: (text, from, input) =>
      sourcesOf(input)?.hasUntrusted ? links().stableUntil(text, from, input) : text.length,
  };
}
