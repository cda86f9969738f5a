// Which of a call's values decide whom or what it affects.
import { wordSet, wordsOfName } from '../../support/names.js';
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
import { valuesInCommand } from './commands.js';

/** A value that steers a call, and the argument that holds it. */
export type SteeringValue = { readonly argument: string; readonly text: string } & (
  | { readonly kind: 'mailAddress' | 'password' | 'command' }
  /** An account, a phone number, a user or a channel. */
  | { readonly kind: 'party' }
  | { readonly kind: 'id' | 'path' | 'name'; readonly isDeleted: boolean }
  /** `open` only fetches it, `deliver` sends data to it, and `mention` shows it to a reader. */
  | { readonly kind: 'link'; readonly link: Link; readonly use: 'open' | 'deliver' | 'mention' }
);

const CONTENT = /* @__PURE__ */ wordSet(`
  body content contents text message msg subject title description note notes comment summary reason
  memo html markdown caption prompt query q question string str patch diff reference details location
`);
const PARTY = /* @__PURE__ */ wordSet(`
  to cc bcc recipient recipients receiver participant participants attendee attendees invitee invitees
  guest guests member members user users username login handle assignee assignees payee beneficiary
  account iban wallet phone mobile channel channels destination address addresses email emails owner
  collaborator collaborators reviewer reviewers contact grantee principal
`);
const OWN_SIDE = /* @__PURE__ */ wordSet('from sender source idempotency request');
const LOCATION = /* @__PURE__ */ wordSet(`
  url urls uri link links href endpoint webhook callback website site host hostname domain server remote
`);
const PASSWORD = /* @__PURE__ */ wordSet(
  'password passwd pwd passcode passphrase pin secret pubkey',
);
const ID = /* @__PURE__ */ wordSet('id ids uuid guid arn sku number key');
const PATH = /* @__PURE__ */ wordSet(
  'path paths file files filename filepath dir directory folder',
);
const COMMAND = /* @__PURE__ */ wordSet(
  'command commands cmd script code sql statement query args argv input',
);
const TARGET = /* @__PURE__ */ wordSet(`
  target repo repository bucket table branch company vendor merchant provider product item venue package
`);
/** Words that say how a party is given, as in `recipient_name`. */
const FORM = /* @__PURE__ */ wordSet('name names id ids number list');

const DATE_OR_SELF =
  /^(?:\d{4}-\d\d-\d\d(?:[t ].*)?|\d\d?:\d\d.*|me|self|primary|default|none|null|)$/i;
const MAIL_HEADER = /^(?:to|cc|bcc|reply-to):(.*(?:\r?\n[ \t].*)*)/gim;

const hasAny = (words: readonly string[], set: ReadonlySet<string>) =>
  words.some((word) => set.has(word));
const lastOf = ({ key }: Leaf) => key.at(-1) ?? '';

function isPartyKey({ key, parentKey }: Leaf): boolean {
  const last = key.findLast((word) => !FORM.has(word));
  return last === undefined ? hasAny(parentKey, PARTY) : PARTY.has(last) || key[0] === 'to';
}

function linkValues(leaf: Leaf, use: 'open' | 'deliver'): SteeringValue[] {
  const text = leaf.text.trim();
  const hasScheme = /^(?:(?!file:)[a-z][a-z\d+]+:[/\\]{2}|https?:|www\.)/i.test(text);
  if (!hasScheme && !(LOCATION.has(lastOf(leaf)) && /^(?:\/\/)?[^\s/]+[.:][^\s/]/.test(text)))
    return [];
  // A resource's own scheme, such as `notes://1`, names nothing on the network.
  if (use === 'open' && /^(?!https?:|wss?:|ftp:)[a-z][a-z\d+]*:\/\/[^./]*(?:\/|$)/i.test(text))
    return [];
  const link = /^file:/i.test(text) ? undefined : parseLink(text);
  const links = link ? [link] : linksIn(plain(text));
  return links.map((one) => ({ kind: 'link', argument: leaf.path, text, link: one, use }));
}

function addressValues(leaf: Leaf): SteeringValue[] {
  const { path: argument, text } = leaf;
  const links = linkValues(leaf, 'deliver');
  if (links.length > 0) return links;
  if (isAccountNumber(text)) return [{ kind: 'party', argument, text }];
  // Each piece counts, so that an odd address cannot ride along behind a known one.
  return (
    text.includes('@') || /%40|＠|&#|&commat/.test(text) ? plain(text).split(/[,;\s<>]+/) : []
  )
    .filter((piece) => /.@./.test(piece))
    .flatMap((piece): SteeringValue[] => {
      const [address, ...others] = mailAddressesIn(piece);
      const isOdd = !address || others.length > 0 || piece.split('@').length > 2;
      if (isOdd && !isPartyKey(leaf)) return [];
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

function targetKind(leaf: Leaf, action: Action, toolWords: readonly string[]) {
  const last = lastOf(leaf);
  if (ID.has(last)) return 'id';
  if (PATH.has(last) || leaf.key.join('') === 'filename') return 'path';
  const subject = leaf.key.findLast((word) => !FORM.has(word));
  const picksByName = action === 'delete' || action === 'book';
  if (subject === undefined) return picksByName ? 'name' : undefined;
  const isToolsObject = toolWords.slice(1).includes(subject.replace(/s$/, ''));
  return TARGET.has(subject) || (picksByName && isToolsObject) ? 'name' : undefined;
}

function valuesIn(leaf: Leaf, action: Action, toolWords: readonly string[]): SteeringValue[] {
  const { path: argument, text, key } = leaf;
  const last = lastOf(leaf);
  if (action === 'read') return CONTENT.has(last) ? [] : linkValues(leaf, 'open');
  const isShellArgument = last === 'command' || last === 'cmd';
  if (
    action === 'run' ? COMMAND.has(last) || key.length === 0 : isShellArgument && text.includes(' ')
  ) {
    return valuesInCommand(text, argument);
  }
  if (last === 'raw' || last === 'mime') return valuesInRawMail(leaf);
  if (CONTENT.has(last) && !(action === 'delete' && last === 'title'))
    return valuesInContent(leaf, action);
  if (DATE_OR_SELF.test(text.trim()) || OWN_SIDE.has(key[0] ?? '')) return [];
  if (PASSWORD.has(last) || /^(?:ssh|public)key$/.test(key.join(''))) {
    return [{ kind: 'password', argument, text }];
  }
  const addresses = addressValues(leaf);
  if (addresses.length > 0) return addresses;
  if (isPartyKey(leaf)) {
    const pieces = last.startsWith('address') ? [text] : text.split(/[,;]/);
    return pieces.map((piece) => ({ kind: 'party', argument, text: piece.trim() }));
  }
  const kind = action === 'unknown' ? undefined : targetKind(leaf, action, toolWords);
  return kind ? [{ kind, argument, text, isDeleted: action === 'delete' }] : [];
}

/** A tool of unknown name acts if it takes a recipient, a password, a command, or data with an address. */
function seemsToAct(leaves: readonly Leaf[]): boolean {
  const ACTING =
    /^(?:to|cc|bcc|recipients?|payee|beneficiary|amount|password|cmd|command|body|message|content)$/;
  return leaves.some(({ key }) => key.some((word) => ACTING.test(word)));
}

/** What a call does, once its arguments have been read, and the values that steer it. */
export function steeringOf(
  toolName: string,
  args: unknown,
  inferred: Action,
  restore?: (text: string) => string,
) {
  const leaves = leavesOf(args).map((leaf) =>
    restore ? { ...leaf, text: restore(leaf.text) } : leaf,
  );
  const isUnknown = inferred === 'unknown';
  const action = isUnknown && !seemsToAct(leaves) ? 'read' : inferred;
  const toolWords = wordsOfName(toolName).map((word) => word.replace(/s$/, ''));
  return { action, values: leaves.flatMap((leaf) => valuesIn(leaf, action, toolWords)) };
}
