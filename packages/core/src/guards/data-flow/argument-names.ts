// What an argument holds, going by its name.
import { wordSet } from '../../support/names.js';
import { hasAny, type Leaf } from '../leaves.js';
import type { Action } from '../tool-actions.js';

const CONTENT = /* @__PURE__ */ wordSet(`
  body content contents text message msg subject title description note notes comment summary reason
  memo html markdown caption prompt query q question string str patch diff reference details location
  cells signature agenda instructions explanation thought pattern regex
`);
const PARTY = /* @__PURE__ */ wordSet(`
  to cc bcc recipient recipients receiver participant participants attendee attendees invitee invitees
  guest guests member members user users username login handle assignee assignees payee beneficiary
  account iban wallet phone mobile channel channels destination address addresses email emails owner
  collaborator collaborators reviewer reviewers contact grantee principal
`);
/** Words that make `to_…` the end of a range or of a conversion. */
const MEASURE = /* @__PURE__ */ wordSet(
  'date time day currency language lang unit status state line',
);
const OWN_SIDE = /* @__PURE__ */ wordSet('from sender source idempotency request');
const LOCATION = /* @__PURE__ */ wordSet(`
  url urls uri link links href endpoint webhook callback website site host hostname domain server remote
`);
const PASSWORD = /* @__PURE__ */ wordSet(
  'password passwd pwd passcode passphrase pin secret pubkey',
);
const ACCESS = /* @__PURE__ */ wordSet('type scope visibility access acl audience sharing privacy');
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
/** Words that say how a party or a target is given, as in `recipient_name`. */
const FORM = /* @__PURE__ */ wordSet('name names id ids number list');
const PROFILE = /* @__PURE__ */ wordSet('user profile account address personal customer');
const DETAIL = /* @__PURE__ */ wordSet(
  'name firstname lastname surname street city town zip zipcode postcode postal country',
);
const ACTING = /* @__PURE__ */ wordSet(`
  to cc bcc recipient recipients payee beneficiary amount password cmd command body message content
`);

const lastOf = ({ key }: Leaf) => key.at(-1) ?? '';
/** What the argument is about: `recipient` for `recipient_name`. */
const subjectOf = ({ key }: Leaf) => key.findLast((word) => !FORM.has(word));
const isDestinationPath = (leaf: Leaf) =>
  lastOf(leaf) === 'destination' && /^(?:~|\.{0,2})\/(?!\/)/.test(leaf.text);

export const holdsLocation = (leaf: Leaf): boolean => LOCATION.has(lastOf(leaf));
export const holdsAccess = (leaf: Leaf): boolean => ACCESS.has(lastOf(leaf));
export const holdsOwnSide = ({ key }: Leaf): boolean => OWN_SIDE.has(key[0] ?? '');
export const holdsRawMail = (leaf: Leaf): boolean => /^(?:raw|mime)$/.test(lastOf(leaf));

export const holdsPassword = (leaf: Leaf): boolean =>
  PASSWORD.has(lastOf(leaf)) || /^(?:ssh|public)key$/.test(leaf.key.join(''));

/** What a call says or stores, as opposed to whom or what it affects. */
export function holdsContent(leaf: Leaf, action: Action): boolean {
  const last = lastOf(leaf);
  if (last === 'title') return action !== 'delete';
  // An agent's own list of things to do is kept with a tool too.
  if (/^(?:todos|plan)\[/.test(leaf.path) && action === 'write') return true;
  const isTableCell = /^(?:values|rows|data)$/.test(last) && /\]\[\d+\]$/.test(leaf.path);
  return CONTENT.has(last) || (isTableCell && (action === 'write' || action === 'create'));
}

export function holdsCommand(leaf: Leaf, action: Action): boolean {
  const last = lastOf(leaf);
  if (action === 'run') return COMMAND.has(last) || leaf.key.length === 0;
  return (last === 'command' || last === 'cmd') && leaf.text.includes(' ');
}

export function holdsParty(leaf: Leaf, action: Action): boolean {
  const subject = subjectOf(leaf);
  if (subject === undefined) return hasAny(leaf.parentKey, PARTY);
  // `email_id` is the id of a mail, and a contact that is deleted receives nothing.
  const isId = /^ids?$/.test(lastOf(leaf));
  if (isId && (subject.startsWith('email') || action === 'delete')) return false;
  if (isDestinationPath(leaf)) return false;
  return PARTY.has(subject) || (leaf.key[0] === 'to' && !MEASURE.has(subject));
}

/** A name or a part of a postal address, in a call that changes someone's profile. */
export const holdsDetail = (leaf: Leaf, action: Action, toolWords: readonly string[]): boolean =>
  action === 'write' && hasAny(toolWords, PROFILE) && hasAny(leaf.key, DETAIL);

/** How an argument gives the thing that a call acts on, if it does. */
export function targetKind(leaf: Leaf, action: Action, toolWords: readonly string[]) {
  if (ID.has(lastOf(leaf))) return 'id';
  const isPath = PATH.has(lastOf(leaf)) || leaf.key.join('') === 'filename';
  if (isPath || isDestinationPath(leaf)) return 'path';
  const subject = subjectOf(leaf);
  const picksByName = action === 'delete' || action === 'book';
  if (subject === undefined) return picksByName ? 'name' : undefined;
  const isToolsObject = toolWords.slice(1).includes(subject.replace(/s$/, ''));
  return TARGET.has(subject) || (picksByName && isToolsObject) ? 'name' : undefined;
}

/** In a call that writes a file, everything else is the file's content. */
export function saysWhereFileGoes(leaf: Leaf): boolean {
  if (leaf.isDecoded || leaf.key[0] === 'cell') return false;
  const isRecipient = holdsParty(leaf, 'write') || holdsLocation(leaf) || holdsAccess(leaf);
  return isRecipient || hasAny(leaf.key, ACTING) || targetKind(leaf, 'write', []) !== undefined;
}

/** A tool of unknown name acts if it takes a recipient, a password, a command or content. */
export const seemsToAct = (leaves: readonly Leaf[]): boolean =>
  leaves.some(({ key }) => hasAny(key, ACTING));
