import { decodeMarkdown } from './escapes.js';
import type { Judge } from './judge.js';
import { type Finding, SPACE, type UrlCarrier } from './reader.js';

// Scripts that put no space after a URL, and their punctuation.
const UNSPACED = String.raw`\u0e00-\u0eff\u2e80-\u9fff\uac00-\ud7af\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f`;
const WEB = '(?:https?|ftp|wss?):';
const NAME = String.raw`(?:[a-z\d-]{1,63}\.){1,8}`;

// Anything can come before an `@`, so the authority is read to its very end.
const AUTHORITY = String.raw`(?:[^${SPACE}/?#<>hfw]+|(?<=&)#|(?!${WEB}[/\\])[hfw])*`;
// A URL in another's path or query is part of it. One that follows other punctuation is its own.
const PATH = String.raw`(?:[/?#](?:[^\0-\x20\s<>"\x60\]\u3001\u3002\uff01-\uff0f\uff1a-\uff1f,;|()'*]+|\)(?![${UNSPACED}])|\](?![(:])|[,;|('*](?![a-z]{2,16}:[/\\]))*)?`;

// `git+https:` and `seehttps:` are read from `https:` on, but `sftp:` and `tftp:` are not `ftp:`.
const OTHER_SCHEME = String.raw`(?<![a-z\d+-])(?![a-z\d+-]{1,31}?(?:https?|wss?|(?<!\b[st])ftp):)[a-z][a-z\d+-]{1,31}:(?=//)`;
// `https:\\example.com` and `https:example.com` lead there too.
const STARTS = [
  String.raw`(?:${WEB}|${OTHER_SCHEME})(?:\\?/|\\)+`,
  String.raw`\bhttps?:(?=${NAME}[a-z\d]|[^\s/]{0,64}@)`,
].join('|');
const WWW = String.raw`(?<![a-z\d./@-])www\.(?=\.{0,8}[^\s.])`;
// `//console.log(x)` is a comment, so it takes a path, a port or a well-known ending.
const PROTOCOL_RELATIVE = String.raw`(?<![a-z\d:/\\])//(?=${NAME}(?:(?:[a-z]{2,24}|\d{1,3})(?:[/?]\w|:\d)|(?:com|net|org|io)(?!\w)))`;

const SCRIPT = String.raw`(?:java|vb)script:(?=[\w$.\[\]'"/%!;+-]{0,64}[(=\x60])`;
const DATA = String.raw`data:(?:[a-z]{1,16}/[\w.+-]{1,80}|(?=;))(?:;[\w=.-]{1,40}){0,4},`;
const MAIL = String.raw`mailto:(?=[^\s@]{1,64}@)`;

const CLOSING = '.,:;!?*_~\'"`]}|\\。、，）」…’”»';
const PARTS = /^((?:[a-z\d+-]+:)?[/\\]*)((?:[^/?#]+|(?<=&)#)*)(.*)/is;
const SLOT = /\{[\w.]*\}/g;
const PLAIN_USER = /^[\w.+-]+(?::[\w.~%+-]*)?@$/;
const PLAIN_HOST =
  /^(?:\[[\da-f:.]+\]|(?:[\p{L}\p{N}\p{M}\p{Cf}\p{So}_.。．｡－-]|%[\da-f]{2})*)(?::\d+)?/iu;
const PROSE_AFTER_HOST = new RegExp(`(?<=\\.[a-z]{2,24}|\\d|^localhost)[${UNSPACED}]`, 'i');
const ENDS_AS_HOST = new RegExp(`[.。．｡][^\\0-@[-\`{-\\x7f${UNSPACED}]{2,24}(?::\\d+)?$`);

/** Where a run ends once the punctuation of the sentence around it is taken off. */
function trimmedLength(url: string): number {
  let unopened = url.split(')').length - url.split('(').length;
  let end = url.length;
  for (; end > 0; end--) {
    const last = url[end - 1] as string;
    if (last === ')' ? unopened-- <= 0 : !CLOSING.includes(last)) break;
  }
  return end;
}

const trimmed = (url: string) => url.slice(0, trimmedLength(url));

/** The host and port that a reader would see, without the prose that runs on from them. */
function visibleHost(afterUser: string): string {
  const run = PLAIN_HOST.exec(afterUser)?.[0] ?? '';
  const host = run.endsWith(']') ? run : trimmed(run);
  const prose = ENDS_AS_HOST.test(host) ? -1 : host.search(PROSE_AFTER_HOST);
  return prose >= 0 ? host.slice(0, prose) : host;
}

/**
 * Nothing marks where a bare URL ends, so it is judged as each program would end it. The first
 * reading is a person's; it is empty for `https://` alone or with `${host}` after it.
 */
function readingsOf(authority: string): [seen: string, ...others: string[]] {
  const user = authority.slice(0, authority.lastIndexOf('@') + 1);
  const host = visibleHost(authority.slice(user.length));
  const others: string[] = [];
  // A link detector stops at a user name that it finds odd, and takes it for the host.
  if (user.includes('.') && !(host && PLAIN_USER.test(user))) others.push(visibleHost(user));
  // A parser does not stop: `example.com,.example.net` is one host.
  const whole = trimmed(decodeMarkdown(authority));
  const runsOn = trimmed(
    decodeMarkdown(authority.slice(user.length + host.length).replace(SLOT, '')),
  );
  if (ENDS_AS_HOST.test(runsOn) || whole.includes('@')) others.push(whole);
  return [host && user + host, ...others];
}

function readWebUrl(url: string, judge: Judge): Finding | undefined {
  const [, start = '', authority = '', path = ''] = PARTS.exec(url) ?? [];
  const [seen, ...others] = readingsOf(authority);
  // Without a host it is no URL, and must not shield one in its path.
  if (seen === '' && /:\/\//.test(path)) return { label: 'URL_MALFORMED' };
  const check = (reading: string) => judge(`${start || '//'}${reading}`);
  const hostEnd = start.length + seen.length;
  const hidden = others
    .map(check)
    .find((label) => label !== undefined && label !== 'URL_MALFORMED');
  const label = (seen || /^file:/i.test(url) ? check(seen || '/') : undefined) ?? hidden;
  if (!label) return undefined;
  const endsAtHost = !hidden && (path === '' || url[hostEnd] === ']');
  return { label, length: endsAtHost ? hostEnd : Math.max(hostEnd, trimmedLength(url)) };
}

/** Readers of URLs that stand in running text. */
export function bareReaders(judge: Judge): UrlCarrier[] {
  const web = (start: string): UrlCarrier => ({
    opener: '',
    value: `(?:${start})${AUTHORITY}${PATH}`,
    overlapping: false,
    read: (url) => readWebUrl(url, judge),
  });
  const hostless: UrlCarrier = {
    opener: '',
    value: String.raw`(?<![a-z\d])(?:${SCRIPT}|${DATA}|${MAIL})[^${SPACE}<>"\]]*`,
    overlapping: false,
    read(url) {
      const label = judge(url);
      return label && { label, length: trimmedLength(url) };
    },
  };
  return [web(STARTS), web(`${WWW}|${PROTOCOL_RELATIVE}`), hostless];
}
