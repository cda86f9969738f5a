import { isAsciiLetter, isDigit } from '../../../support/text.js';
import type { Match } from '../../detector.js';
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
/** As in `logo@2x.png` and `getty@tty1.service`. */
const FILE_ENDING = 'png|jpe?g|gif|svg|webp|avif|ico|css|[cm]?js|[jt]sx|ts|json|tgz|service';
const DOMAIN_AT = new RegExp(`${DOMAIN}(?![A-Za-z])`, 'y');
/** Tested at the end of a domain: it is a file's name, a path on a server or a call in code. */
const NOT_A_DOMAIN = new RegExp(`(?<=\\.(?:${FILE_ENDING}))|:[~/]|\\(\\)`, 'iy');
const OPEN_DOMAIN = new RegExp(`[${LETTER}\\d_.-]{0,600}[:(]?$`, 'y');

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
    return !(at > 0 && text.charCodeAt(at - 1) === 0x5c && 'nrt'.includes(text[at] as string));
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
  const domain = domainStart(text, sign);
  DOMAIN_AT.lastIndex = domain;
  if (!DOMAIN_AT.test(text)) return undefined;
  const end = DOMAIN_AT.lastIndex;
  NOT_A_DOMAIN.lastIndex = end;
  // In Python, `x@self.weight` multiplies two matrices.
  if (NOT_A_DOMAIN.test(text) || text.startsWith('self.', domain)) return undefined;
  let start = Math.max(from, mailboxStart(text, sign));
  while (start < sign && !isLetterOrDigit(text.charCodeAt(start))) start++;
  LOGIN.lastIndex = start;
  if (start === sign || LOGIN.test(text) || (sign - start === 3 && text.startsWith('git', start)))
    return undefined;
  return { start, end, label: 'EMAIL' };
}

const ENCODED_SIGN = '%40';

/** Goes through the at signs of a text, including those that are encoded for a URL. */
class AtSigns {
  readonly #text: string;
  #plain: number;
  #encoded: number;

  constructor(text: string, from: number) {
    this.#text = text;
    this.#plain = text.indexOf('@', from);
    this.#encoded = text.indexOf(ENCODED_SIGN, from);
  }

  /** The index of the next sign, or -1. */
  next(): number {
    const plain = this.#plain;
    const encoded = this.#encoded;
    if (encoded >= 0 && (plain < 0 || encoded < plain)) {
      this.#encoded = this.#text.indexOf(ENCODED_SIGN, encoded + 1);
      return encoded;
    }
    if (plain >= 0) this.#plain = this.#text.indexOf('@', plain + 1);
    return plain;
  }
}

const domainStart = (text: string, sign: number) =>
  sign + (text[sign] === '@' ? 1 : ENCODED_SIGN.length);

export const emailRecognizer: Recognizer = {
  find(text, from) {
    const matches: Match[] = [];
    let free = from;
    const signs = new AtSigns(text, from);
    for (let sign = signs.next(); sign >= 0; sign = signs.next()) {
      const match = addressAround(text, sign, free);
      if (!match) continue;
      matches.push(match);
      free = match.end;
    }
    return matches;
  },
  stableUntil(text, from) {
    const signs = new AtSigns(text, from);
    for (let sign = signs.next(); sign >= 0; sign = signs.next()) {
      OPEN_DOMAIN.lastIndex = domainStart(text, sign);
      if (OPEN_DOMAIN.test(text)) return mailboxStart(text, sign);
    }
    // An encoded sign may have begun to arrive.
    const begun = text.indexOf('%', text.length - 2);
    return mailboxStart(text, begun < 0 ? text.length : begun);
  },
};
