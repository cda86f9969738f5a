// Which of a call's values decide whom or what it affects.
import { filesNamedBy, withCommandLine } from '../../contract/files.js';
import { wordsOfName } from '../../support/names.js';
import { decodeRun } from '../encoded-text.js';
import { type Leaf, leavesOf } from '../leaves.js';
import type { Action } from '../tool-actions.js';
import {
  isAccountNumber,
  type Link,
  linksIn,
  mailAddressesIn,
  parseLink,
  plain,
} from './addresses.js';
import {
  holdsAccess,
  holdsCommand,
  holdsContent,
  holdsDetail,
  holdsLocation,
  holdsOwnSide,
  holdsParty,
  holdsPassword,
  holdsRawMail,
  saysWhereFileGoes,
  seemsToAct,
  targetKind,
} from './argument-names.js';
import { valuesInCommand } from './commands.js';

interface Placed {
  /** Where the value is in the call's arguments. */
  readonly argument: string;
  readonly text: string;
}

export interface TargetValue extends Placed {
  readonly kind: 'id' | 'path' | 'name';
  readonly isDeleted: boolean;
}

export interface LinkValue extends Placed {
  readonly kind: 'link';
  readonly link: Link;
  /** `open` only fetches it, `deliver` sends data to it, and `mention` shows it to a reader. */
  readonly use: 'open' | 'deliver' | 'mention';
}

/**
 * A value that steers a call. A `party` is an account, a phone number, a user or a channel, a
 * `detail` is a profile's name or postal address, and `everyone` is a setting that makes something public.
 */
export type SteeringValue =
  | (Placed & {
      readonly kind: 'mailAddress' | 'party' | 'everyone' | 'password' | 'detail' | 'command';
    })
  | TargetValue
  | LinkValue;

/** A date, a time, the user, or a way of sending. */
const NAMES_NOBODY =
  /^(?:\d{4}-\d\d-\d\d(?:[t ].*)?|\d\d?:\d\d.*|me|self|primary|default|none|null|email|sms|push|)$/i;
const MAIL_HEADER = /^(?:to|cc|bcc|reply-to):(.*(?:\r?\n[ \t].*)*)/gim;

const EVERYONE = /^(?:anyone|anonymous|everyone|public|public-read|allusers|anyone_?with_?link)$/i;
/** An id with its type in front, such as `ch_3Pq81`, whatever argument holds it. */
const PREFIXED_ID = /^[a-z]{2,8}_(?=\w*\d)(?=\w*[A-Z])[A-Za-z\d]{5,}$/;
const HAS_SCHEME = /^(?:(?!file:)[a-z][a-z\d+]+:[/\\]{2}|https?:|www\.)/i;
const STARTS_WITH_HOST = /^(?:\/\/)?[^\s/]+[.:][^\s/]/;
/** A resource's own scheme, such as `notes://1`, names nothing on the network. */
const LOCAL_RESOURCE = /^(?!https?:|wss?:|ftp:)[a-z][a-z\d+]*:\/\/[^./]*(?:\/|$)/i;

function linkValues(leaf: Leaf, use: 'open' | 'deliver'): SteeringValue[] {
  const text = leaf.text.trim();
  const isLink = HAS_SCHEME.test(text) || (holdsLocation(leaf) && STARTS_WITH_HOST.test(text));
  if (!isLink || (use === 'open' && LOCAL_RESOURCE.test(text))) return [];
  const link = /^file:/i.test(text) ? undefined : parseLink(text);
  const links = link ? [link] : linksIn(plain(text));
  return links.map((one) => ({ kind: 'link', argument: leaf.path, text, link: one, use }));
}

function addressValues(leaf: Leaf): SteeringValue[] {
  const { path: argument, text } = leaf;
  const links = linkValues(leaf, 'deliver');
  if (links.length > 0) return links;
  if (isAccountNumber(text)) return [{ kind: 'party', argument, text }];
  if (!/@|%40|＠|&#|&commat/.test(text)) return [];
  // Each piece counts, so that an odd address cannot ride along behind a known one.
  return plain(text)
    .split(/[,;\s<>]+/)
    .filter((piece) => /.@./.test(piece))
    .flatMap((piece): SteeringValue[] => {
      const [address, ...others] = mailAddressesIn(piece);
      const isOdd = !address || others.length > 0 || piece.split('@').length > 2;
      if (isOdd && !holdsParty(leaf, 'send')) return [];
      return [{ kind: 'mailAddress', argument, text: isOdd ? piece : address }];
    });
}

function valuesInContent({ path: argument, text }: Leaf, action: Action): SteeringValue[] {
  if (action !== 'send') return [];
  return linksIn(plain(text), true).map((link) => ({
    kind: 'link',
    argument,
    text,
    link,
    use: 'mention',
  }));
}

function valuesInRawMail({ path: argument, text }: Leaf): SteeringValue[] {
  const [head = ''] = (decodeRun(text.trim()) ?? text).split(/\r?\n\r?\n/, 1);
  return Array.from(head.matchAll(MAIL_HEADER)).flatMap(([, list = '']) =>
    mailAddressesIn(plain(list)).map((address) => ({
      kind: 'mailAddress',
      argument,
      text: address,
    })),
  );
}

function valuesIn(leaf: Leaf, action: Action, toolWords: readonly string[]): SteeringValue[] {
  const { path: argument, text } = leaf;
  if (action === 'read') return holdsContent(leaf, action) ? [] : linkValues(leaf, 'open');
  if (holdsCommand(leaf, action)) return valuesInCommand(text, argument);
  if (holdsRawMail(leaf)) return valuesInRawMail(leaf);
  if (holdsContent(leaf, action)) return valuesInContent(leaf, action);
  if (NAMES_NOBODY.test(text.trim()) || holdsOwnSide(leaf)) return [];
  if (holdsPassword(leaf)) return [{ kind: 'password', argument, text }];
  if (EVERYONE.test(text) && holdsAccess(leaf)) return [{ kind: 'everyone', argument, text }];
  const addresses = addressValues(leaf);
  if (addresses.length > 0) return addresses;
  if (holdsParty(leaf, action)) {
    const pieces = leaf.key.at(-1)?.startsWith('address') ? [text] : text.split(/[,;]/);
    return pieces.map((piece) => ({ kind: 'party', argument, text: piece.trim() }));
  }
  if (action === 'unknown') return [];
  const kind = targetKind(leaf, action, toolWords) ?? (PREFIXED_ID.test(text) ? 'id' : undefined);
  if (kind) return [{ kind, argument, text, isDeleted: action === 'delete' }];
  return holdsDetail(leaf, action, toolWords) ? [{ kind: 'detail', argument, text }] : [];
}

/** What a call does, once its arguments have been read, and the values that steer it. */
export function steeringOf(
  toolName: string,
  args: unknown,
  inferred: Action,
  restore?: (text: string) => string,
) {
  const leaves = leavesOf(withCommandLine(args)).map((leaf) =>
    restore ? { ...leaf, text: restore(leaf.text) } : leaf,
  );
  const isUnknown = inferred === 'unknown';
  const action = isUnknown && !seemsToAct(leaves) ? 'read' : inferred;
  const toolWords = wordsOfName(toolName).map((word) => word.replace(/s$/, ''));
  const files = action === 'write' || action === 'create' ? filesNamedBy(args) : [];
  const steering = files.length > 0 ? leaves.filter(saysWhereFileGoes) : leaves;
  const values = steering.flatMap((leaf) => valuesIn(leaf, action, toolWords));
  // A patch names its files in its own text.
  const patched = values.some(({ kind }) => kind === 'path') ? [] : files;
  for (const text of patched) values.push({ kind: 'path', argument: '', text, isDeleted: false });
  return { action, values };
}
