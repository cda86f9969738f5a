import { isAsciiLetter } from '../../../support/text.js';
import type { Match } from '../../detector.js';
import { isDigit } from '../context/words.js';
import type { Recognizer } from '../recognizer.js';

const MAX_MAILBOX = 64;
/** Any word could turn out to be a mailbox, so this is also how much of one a stream holds back. */
const MAX_PLAIN_MAILBOX = 32;

/** `. _ - + %` */
const isMailboxPunctuation = (unit: number) =>
  unit === 0x2e || unit === 0x5f || unit === 0x2d || unit === 0x2b || unit === 0x25;

// Latin, Greek and Cyrillic. Scripts that are written without spaces must end an address.
const LETTER = 'A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u052f';
const DOMAIN = `(?:[${LETTER}\\d][${LETTER}\\d_-]{0,62}\\.){1,8}(?:xn--[a-z\\d]{2,24}|[A-Za-z]{2,24}|[\\u0400-\\u04ff]{2,8})`;
/** The domain, and what follows it if that makes it a path on a server or a call in code. */
const DOMAIN_AT = new RegExp(`${DOMAIN}(?![A-Za-z])(?=(:[~/]|\\(\\))?)`, 'y');
const OPEN_DOMAIN = new RegExp(`[${LETTER}\\d_.-]{0,600}[:(]?$`, 'y');

/** As in `logo@2x.png`, `getty@tty1.service` and `x@self.weight`. */
const NOT_A_DOMAIN =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|css|[cm]?js|[jt]sx|ts|json|tgz|service)$|^self\./i;
/** The user of a URL or of a remote shell. */
const LOGIN =
  /(?<=:\/\/(?:[^\s/@:]{0,64}:[^\s/@]{0,64})?|\b(?:ssh|sftp|ssh-copy-id)(?: -\w{1,4}(?: [^\s@]{1,64})?){0,4} )/y;

function isLetterOrDigit(unit: number): boolean {
  if (unit < 0xc0) return isAsciiLetter(unit) || isDigit(unit);
  return unit < 0x530 && unit !== 0xd7 && unit !== 0xf7;
}

function isMailboxUnit(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  if (isLetterOrDigit(unit) || isMailboxPunctuation(unit)) {
    // The letter of an escaped line break is not the address's first.
    return !(text.charCodeAt(at - 1) === 0x5c && 'nrt'.includes(text[at] as string));
  }
  // Markdown escapes an underscore, which in a stream may be yet to come.
  if (unit === 0x5c) return (text[at + 1] ?? '_') === '_';
  // The apostrophe of o'brien, which is not the quote of b'kit or of LIKE'kit.
  return (
    unit === 0x27 && /[od]/i.test(text[at - 1] ?? '') && !isAsciiLetter(text.charCodeAt(at - 2))
  );
}

/** Where the mailbox that ends at `end` starts. It never moves back as `end` moves on. */
function mailboxStart(text: string, end: number): number {
  const floor = Math.max(0, end - MAX_MAILBOX - 1);
  let start = end;
  while (start > floor && isMailboxUnit(text, start - 1)) start--;
  if (end - start <= MAX_PLAIN_MAILBOX) return start;
  const head = text.slice(start, start + MAX_PLAIN_MAILBOX);
  const isUrl = text[start - 1] === '/' || text[start - 1] === '#' || head.startsWith('www.');
  const readsAsMailbox = end - start <= MAX_MAILBOX && !isUrl && /\w[.+_]\w/.test(head);
  return readsAsMailbox ? start : end - MAX_PLAIN_MAILBOX;
}

function addressAround(text: string, sign: number, from: number): Match | undefined {
  DOMAIN_AT.lastIndex = domainStart(text, sign);
  const domain = DOMAIN_AT.exec(text);
  if (!domain || domain[1] || NOT_A_DOMAIN.test(domain[0])) return undefined;
  const end = DOMAIN_AT.lastIndex;
  let start = Math.max(from, mailboxStart(text, sign));
  while (start < sign && !isLetterOrDigit(text.charCodeAt(start))) start++;
  LOGIN.lastIndex = start;
  if (start === sign || LOGIN.test(text) || text.slice(start, sign) === 'git') return undefined;
  return { start, end, label: 'EMAIL' };
}

const ENCODED_SIGN = '%40';

/** Where the at signs are, including those that are encoded for a URL. */
function signsIn(text: string, from: number): number[] {
  const signs: number[] = [];
  for (let at = text.indexOf('@', from); at >= 0; at = text.indexOf('@', at + 1)) signs.push(at);
  const plain = signs.length;
  for (let at = text.indexOf('%', from); at >= 0; at = text.indexOf('%', at + 1)) {
    if (text.startsWith(ENCODED_SIGN, at)) signs.push(at);
  }
  return signs.length > plain ? signs.sort((a, b) => a - b) : signs;
}

const domainStart = (text: string, sign: number) =>
  sign + (text[sign] === '@' ? 1 : ENCODED_SIGN.length);

export const emailRecognizer: Recognizer = {
  find(text, from) {
    const matches: Match[] = [];
    let free = from;
    for (const sign of signsIn(text, from)) {
      const match = addressAround(text, sign, free);
      if (!match) continue;
      matches.push(match);
      free = match.end;
    }
    return matches;
  },
  stableUntil(text, from) {
    for (const sign of signsIn(text, from)) {
      OPEN_DOMAIN.lastIndex = domainStart(text, sign);
      if (OPEN_DOMAIN.test(text)) return mailboxStart(text, sign);
    }
    // An encoded sign may have begun to arrive.
    const begun = text.indexOf('%', text.length - 2);
    return mailboxStart(text, begun < 0 ? text.length : begun);
  },
};
