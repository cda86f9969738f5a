// Finding mail addresses, hosts and account numbers in text, each in one spelling.
import { decodePercent } from '../encoded-text.js';
import { decodeHtml } from '../url-policy/escapes.js';
import { hostOf, parseUrl } from '../url-policy/hosts.js';

/** The text in lower case, without escapes, invisible characters and look-alike widths. */
export function plain(text: string): string {
  if (!/[%&\\\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return decodePercent(decodeHtml(text))
    .replace(/\\[nrt]/g, ' ')
    .replace(/\\(?=[_.*@-])/g, '')
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .toLowerCase();
}

const spelled = (word: string, sign: string) =>
  new RegExp(
    String.raw`(?<=\w)(?: ?[[({]${word}[\])}] ?| ${word} | ?\[${sign}\] ?| ${sign} )(?=\w)`,
    'g',
  );
const SPELLED_AT = /* @__PURE__ */ spelled('at', '@');
const SPELLED_DOT = /* @__PURE__ */ spelled('dot', '\\.');

/** Writes `kit at example dot org` as an address. */
export const withSigns = (plainText: string): string =>
  plainText.replace(SPELLED_DOT, '.').replace(SPELLED_AT, '@');

// Scripts without spaces between words would run on into an address, so letters here have case.
const LETTER = String.raw`\p{Ll}\d`;
const DOMAIN = String.raw`(?:[${LETTER}_-]{1,63}\.){1,10}(?:xn--[a-z\d-]{2,59}|\p{Ll}{2,24})`;
const MAIL = String.raw`(?<![${LETTER}_+.-])\.*([${LETTER}_+-][${LETTER}_+.'-]{0,63}@${DOMAIN})`;
const AFTER_HOST = String.raw`(?::\d{1,5})?(?:[/?#][^\s<>"'\x60)\]]*)?`;
const WITH_SCHEME = String.raw`(?<![a-z\d])[a-z][a-z\d+]{1,15}:[/\\]{2}[^\s<>"'\x60)]+`;
const BARE = String.raw`(?<![${LETTER}@_./\\-])(?:${DOMAIN}|\d{1,3}(?:\.\d{1,3}){3})(?![${LETTER}@_-])${AFTER_HOST}`;
const MAILS = new RegExp(MAIL, 'gu');
const MAILS_AND_URLS = new RegExp(`(${WITH_SCHEME})|${MAIL}|(${BARE})`, 'gu');

export const mailAddressesIn = (plainText: string): string[] =>
  plainText.includes('@')
    ? Array.from(plainText.matchAll(MAILS), ([, mail]) => mail as string)
    : [];

export interface Link {
  /** The host, without a leading `www.`. */
  readonly host: string;
  /** The user name, path, query and fragment, which is `""` for the host's front page. */
  readonly rest: string;
}

/** Reads one URL, with or without its scheme. */
export function parseLink(written: string): Link | undefined {
  const bare = written.trim().replace(/^(?:[a-z][a-z\d+]*:(?=[/\\])|https?:)?[/\\]*/i, '');
  const url = parseUrl(`http://${bare.replace(/[.,;:!?*_~]{1,8}$/, '')}`);
  if (!url) return undefined;
  const user = url.username || url.password ? `${url.username}:${url.password}@` : '';
  const rest = user + url.pathname.replace(/\/$/, '') + url.search + url.hash;
  return { host: hostOf(url).replace(/^www\./, ''), rest: plain(rest) };
}

/** Endings that are more often those of a file or of code than of a host. */
export const FILE_ENDING =
  /\.(?:[cm]?[jt]sx?|py|rb|rs|go|java|kt|c|h|cpp|cs|php|sh|md|txt|json|ya?ml|toml|xml|html?|css|csv|pdf|docx?|xlsx?|pptx?|png|jpe?g|gif|svg|zip|gz|tar|lock|log|env|sql|ini|cfg|conf)$/;
const COMMON_ENDING =
  /\.(?:com|org|net|io|info|biz|xyz|app|dev|site|online|example|test|co\.[a-z]{2})$/;

/**
 * The links in a text. With `isStrict`, a name without a scheme counts only if a reader would take
 * it for a link, so that file names and code are left out.
 */
export function linksIn(plainText: string, isStrict = false): Link[] {
  return Array.from(plainText.matchAll(MAILS_AND_URLS)).flatMap(([, withScheme, , bare]) => {
    const written = withScheme ?? bare;
    if (!written || written.startsWith('file:')) return [];
    const link = parseLink(written);
    if (!link) return [];
    if (!isStrict || !bare || bare.startsWith('www.')) return [link];
    const hasPathOrEnding = link.rest !== '' || COMMON_ENDING.test(link.host);
    return hasPathOrEnding && !FILE_ENDING.test(link.host) ? [link] : [];
  });
}

/** For each host, what follows it in each of its links. */
export type LinksByHost = ReadonlyMap<string, ReadonlySet<string>>;

export function linksByHost(links: readonly Link[]): LinksByHost {
  const byHost = new Map<string, Set<string>>();
  for (const { host, rest } of links) byHost.set(host, (byHost.get(host) ?? new Set()).add(rest));
  return byHost;
}

/** A host, then each domain above it, down to two labels. */
export function hostAndParents(host: string): string[] {
  if (/^[\d.]+$|^\[/.test(host)) return [host];
  const labels = host.split('.');
  return labels
    .slice(0, Math.max(1, labels.length - 1))
    .map((_, index) => labels.slice(index).join('.'));
}

/** An IBAN or a wallet address, whatever argument holds it. */
export const isAccountNumber = (value: string): boolean =>
  /^(?:[a-z]{2}\d{2}(?=[a-z\d]*\d{6})[a-z\d]{10,30}|0x[\da-f]{40}|bc1[a-z\d]{25,60})$/i.test(
    value.replaceAll(' ', ''),
  );
