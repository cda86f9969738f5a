import { type HostPattern, hostOf, isListed, parseUrl } from './hosts.js';

export interface UrlRules {
  readonly allowedHosts: readonly HostPattern[];
  readonly deniedHosts: readonly HostPattern[];
  readonly allowedSchemes: readonly string[];
}

export type Violation = 'URL_HOST' | 'URL_SCHEME' | 'URL_MALFORMED';

/** Judges one URL whose escapes are decoded. A relative one breaks no rule. */
export type Judge = (url: string) => Violation | undefined;

const DEFAULT_PORTS: ReadonlyMap<string, number> = new Map([
  ['http', 80],
  ['https', 443],
  ['ws', 80],
  ['wss', 443],
  ['ftp', 21],
]);

/** Drops what a URL parser drops before it begins. */
export function asParsed(url: string): string {
  return url.replace(/^[\0-\x20\s]+|[\t\r\n]/g, '');
}

export const schemeOf = (url: string): string | undefined =>
  /^[a-z][a-z\d+.-]*(?=:)/i.exec(url)?.[0].toLowerCase();

export function createJudge({ allowedHosts, deniedHosts, allowedSchemes }: UrlRules): Judge {
  function judgeAuthority(authority: string, scheme: string): Violation | undefined {
    // As a web URL, so that the host of any other scheme is normalised too.
    const url = parseUrl(`http://${authority}`);
    if (!url) return 'URL_MALFORMED';
    const host = hostOf(url);
    const written = /:(\d+)$/.exec(authority)?.[1];
    const port = written ? Number(written) : DEFAULT_PORTS.get(scheme);
    if (isListed(deniedHosts, host, port) || !isListed(allowedHosts, host, port)) return 'URL_HOST';
    // A parser lets these through, but they are signs of markup that was read another way.
    return /[(=&]/.test(host) ? 'URL_MALFORMED' : undefined;
  }

  return (written) => {
    const url = asParsed(written);
    const named = schemeOf(url);
    if (named !== undefined && !allowedSchemes.includes(named)) return 'URL_SCHEME';
    const scheme = named ?? 'https';
    const rest = named === undefined ? url : url.slice(named.length + 1);
    const needsNoSlashes = named !== undefined && DEFAULT_PORTS.has(named);
    if (!needsNoSlashes && !/^[/\\]{2}/.test(rest)) return undefined;
    if (scheme === 'file' && rest[2] === '/') return undefined;

    const authority = /^[/\\]*([^/?#]*)/.exec(rest)?.[1]?.trimEnd() ?? '';
    if (authority === '') return undefined;
    const [forBrowser = '', ...afterBackslash] = authority.split('\\');
    // To curl, and to a renderer that percent-encodes it, a backslash is part of the user name.
    const hidesHost = afterBackslash.some((part) => part.includes('@'));
    return (
      judgeAuthority(forBrowser, scheme) ??
      (hidesHost ? judgeAuthority(authority.replaceAll('\\', '%5C'), scheme) : undefined)
    );
  };
}
