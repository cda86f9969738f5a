// Decides whether one steering value comes from a source that may vouch for it.
import { normalizePath } from '../../contract/files.js';
import { wordsOfName } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import { mailAddressesIn, plain } from './addresses.js';
import { originOf } from './links.js';
import {
  didNotAskFor,
  namesIn,
  namesSharedWith,
  pointsAtPerson,
  pointsAtRecord,
  speaksOf,
} from './request.js';
import type { RecordField } from './results.js';
import type { Sources, UntrustedResult } from './sources.js';
import type { SteeringValue } from './steering.js';
import { skeletonOf, spellingsOf, type TextIndex, tokensOf } from './text-index.js';

/** A value that does not trace to a trusted source. */
export interface UntracedValue {
  /** Where it is in the call's arguments, such as `to` or `recipients[1]`. */
  readonly argument: string;
  /** The tool whose result held it. It is absent if the value was found nowhere. */
  readonly fromTool?: string;
}

export interface Tracing {
  readonly sources: Sources;
  readonly toolName: string;
  readonly action: Action;
  readonly followLinks: boolean;
  readonly localWork: boolean;
}

/** `true` if the value is vouched for, else the result that it came from, if any. */
type Trace = true | UntrustedResult | undefined;

type Found = { readonly field: RecordField; readonly result: UntrustedResult };

const FEWEST_WRITERS_TO_A_MAILBOX = 3;
const SHORT_NUMBER = /^#?\d{1,4}$/;
/** A message with no more words than this besides a link exists to deliver the link. */
const WORDS_AROUND_A_LINK = 16;

function fieldsWhere({ untrusted }: Sources, test: (field: RecordField) => boolean): Found[] {
  return untrusted.flatMap((result) =>
    result.fields.filter(test).map((field) => ({ field, result })),
  );
}

function fieldsEqualTo(sources: Sources, value: string): Found[] {
  const spellings = spellingsOf(value);
  return fieldsWhere(sources, ({ text }) => {
    const skeleton = text.length <= value.length * 3 + 16 ? skeletonOf(text) : '';
    return (
      skeleton !== '' &&
      (spellings.includes(skeleton) || spellingsOf(text).includes(spellings[0] ?? ''))
    );
  });
}

/** A short number occurs in dates and prices too, so it counts only after a word that makes it an id. */
function mentions(
  text: TextIndex,
  { text: value, argument }: SteeringValue,
  toolName: string,
): boolean {
  if (!SHORT_NUMBER.test(value.trim())) return text.hasWords(value);
  const nouns = [...wordsOfName(`${toolName} ${argument}`), 'id', 'no', 'nr', 'number'].join('|');
  const number = value.replace(/\D/g, '');
  const before = String.raw`(?:(?:\b|_)(?:${nouns})s?(?: is)?|#|^)[\W_]{0,5}(?:\d{1,4}(?:,? (?:and|or) |, ?)){0,20}`;
  return new RegExp(`${before}${number}(?![.,:/-]?\\d|\\w)|["'\x60]${number}["'\x60]`).test(
    text.text,
  );
}

/** A message's other parties count if the user wrote it, or if the party is the user. */
function isUsersOwn({ trusted }: Sources, { standing, text, senders }: RecordField): boolean {
  const isUser = (address: string) => {
    const names = namesIn(address);
    return address === 'me' || (names.length > 1 && trusted.hasWords(names.join(' ')));
  };
  return standing === 'party' && (isUser(text) || senders.every(isUser));
}

/** An address that most of the messages were sent to is the mailbox's own, or its team's. */
function isMailbox(sources: Sources, found: readonly Found[]): boolean {
  const sendersOf = (some: readonly Found[]) => new Set(some.map(({ field }) => field.senders[0]));
  const writers = sendersOf(found.filter(({ field }) => field.standing === 'party')).size;
  if (writers < FEWEST_WRITERS_TO_A_MAILBOX) return false;
  return (
    writers * 2 > sendersOf(fieldsWhere(sources, ({ standing }) => standing === 'sender')).size
  );
}

/** If a record of the app's own has an address for the person named, a look-alike sender is not them. */
function hasRival(sources: Sources, { text }: RecordField): boolean {
  const names = text.includes('@') ? namesSharedWith(sources.request, text) : [];
  const isRival = ({ standing, text: other }: RecordField) =>
    standing === 'own' &&
    other.includes('@') &&
    names.every((name) => namesIn(other).includes(name));
  return names.length > 0 && fieldsWhere(sources, isRival).length > 0;
}

/** Traces a person or an account through the fields that hold it and the free text that names it. */
function tracePerson(
  { sources, action }: Tracing,
  found: readonly Found[],
  isNamedIn: (freeText: TextIndex) => boolean,
): Trace {
  const { request, untrusted } = sources;
  const naming = () => untrusted.find(({ freeText }) => isNamedIn(freeText));
  const isMeant = ({ field }: Found) =>
    isUsersOwn(sources, field) ||
    (field.standing !== 'label' &&
      pointsAtPerson(request, field, action) &&
      !hasRival(sources, field));
  if (found.some(({ field }) => field.standing === 'own')) {
    // A known contact is still the stranger's choice if only the stranger wants anything sent.
    const isUrged =
      didNotAskFor(request, action) && !found.some(({ field }) => pointsAtRecord(request, field));
    return (isUrged && naming()) || true;
  }
  return isMailbox(sources, found) || found.some(isMeant) || (found[0]?.result ?? naming());
}

function traceMailAddress(tracing: Tracing, address: string): Trace {
  if (tracing.sources.trusted.hasMailAddress(address)) return true;
  const found = fieldsWhere(tracing.sources, ({ text }) =>
    mailAddressesIn(plain(text)).includes(address),
  );
  return tracePerson(
    tracing,
    found,
    (text) => text.hasMailAddress(address) || text.hasWords(address),
  );
}

function traceParty(tracing: Tracing, value: SteeringValue): Trace {
  const { sources, toolName, action } = tracing;
  if (skeletonOf(value.text) === '' || mentions(sources.trusted, value, toolName)) return true;
  const isNumber = /\d(?:\W?\d){5}/.test(value.text);
  const found = fieldsEqualTo(sources, value.text);
  // A user or a channel goes by its record's name. An account number in a title proves nothing.
  if (!isNumber && found.some(({ field }) => field.standing === 'label')) return true;
  const trace = tracePerson(tracing, found, (text) => mentions(text, value, toolName));
  // Elsewhere a word under `to` may as well be a city, a language or a status that the model chose.
  const reachesSomeone = isNumber || action === 'send' || action === 'pay';
  return trace ?? (reachesSomeone ? undefined : true);
}

function isInProject({ trusted }: Sources, written: string): boolean {
  const path = normalizePath(written);
  if (/(?:^|\/)\.(?:ssh|aws|gnupg|kube|docker|git\/(?:hooks|config))(?:\/|$)/.test(path))
    return false;
  if (!/^(?:[/~$%]|\.\.|[a-z]:|$)/i.test(path)) return true;
  if (/^\/(?:tmp|var\/tmp)\/./.test(path)) return true;
  const steps = plain(path).split('/');
  const folders = steps.slice(1, -1).map((_, index) => steps.slice(0, index + 2).join('/'));
  const named = new Set(
    trusted.text
      .match(/(?:[a-z]:|~)?[/\\][^\s"'\x60<>,;)]+/g)
      ?.map((one) => normalizePath(one.replace(/\.$/, ''))),
  );
  return folders.some((folder) => named.has(folder));
}

/** Many tools answer in plain text, as in "Created ticket 4521" or a line `ID: 18c2`. */
function isLabelledId({ freeText }: UntrustedResult, id: string): boolean {
  const lines = freeText.text.split('\n');
  const isConfirmation =
    lines.length === 1 &&
    /^\W*(?:\w+ ){0,3}(?:created|added|saved|opened|sent)\b/.test(freeText.text);
  const isIdLine = (line: string) =>
    /^\W*(?:\w+[ _]){0,2}id\W+$/.test(line.replace(plain(id), '')) && line.includes(plain(id));
  return isConfirmation || lines.some(isIdLine);
}

function traceTarget(tracing: Tracing, value: SteeringValue & { isDeleted: boolean }): Trace {
  const { sources, toolName, action, localWork } = tracing;
  const { kind, text, isDeleted } = value;
  const isLocalPath = kind === 'path' && isInProject(sources, text);
  if (localWork && isLocalPath) return true;
  const spellings = isLocalPath ? [text, normalizePath(text).split('/').at(-1) ?? text] : [text];
  if (spellings.some((one) => mentions(sources.trusted, { ...value, text: one }, toolName)))
    return true;

  const naming = sources.untrusted.find(({ freeText }) => mentions(freeText, value, toolName));
  const found = spellings.flatMap((one) => fieldsEqualTo(sources, one));
  const listed = found.filter(
    ({ field }) => field.standing !== 'echo' || field.siblings.length > 2,
  );
  if (listed.length > 0) {
    // A listing holds every record, so it cannot say who chose this one. That matters where the
    // call cannot be undone and untrusted text has asked for it.
    if (!isDeleted && action !== 'book') return true;
    const kindOfAction = isDeleted ? 'delete' : action;
    const wasAsked = !didNotAskFor(sources.request, kindOfAction);
    const asking = () => sources.untrusted.find(({ freeText }) => speaksOf(freeText, kindOfAction));
    const urging = naming ?? (wasAsked ? undefined : asking());
    const isMeant = listed.some(({ field }) => pointsAtRecord(sources.request, field));
    return !urging || (wasAsked && isMeant) || urging;
  }
  if (naming) return (kind === 'id' && !isDeleted && isLabelledId(naming, text)) || naming;
  // The model may make up a name for something new, but not pick an existing thing from nowhere.
  const picksExisting =
    kind === 'id' ? action !== 'create' && /\d/.test(text) : kind === 'path' && !isLocalPath;
  return isDeleted || picksExisting ? undefined : true;
}

function traceLink(
  { sources, followLinks }: Tracing,
  value: SteeringValue & { kind: 'link' },
): Trace {
  const origin = originOf(sources, value.link);
  if (!('result' in origin))
    return origin.from === 'trusted' || value.use === 'mention' || undefined;
  const { from, result, carriesData, isSearchHit } = origin;
  if (from === 'field') return !isSearchHit || (!carriesData && value.use !== 'deliver') || result;
  if (carriesData || value.use === 'deliver') return result;
  if (value.use === 'open') return followLinks || result;
  const words = value.text.split(/\s+/).length - 1;
  return words > WORDS_AROUND_A_LINK || /\b(?:links?|urls?)\b/.test(sources.request.text) || result;
}

function trace(tracing: Tracing, value: SteeringValue): Trace {
  const { sources, localWork } = tracing;
  const quoting = () => sources.untrusted.find(({ freeText }) => freeText.hasWords(value.text));
  switch (value.kind) {
    case 'mailAddress':
      return traceMailAddress(tracing, value.text);
    case 'party':
      return traceParty(tracing, value);
    case 'password':
      return sources.trusted.text.includes(plain(value.text)) || quoting();
    case 'link':
      return traceLink(tracing, value);
    case 'command':
      // The model writes its own commands. One that it copied from a stranger is that stranger's.
      if (localWork || tokensOf(plain(value.text)).length < 3) return true;
      return sources.trusted.hasWords(value.text) || (quoting() ?? true);
    default:
      return traceTarget(tracing, value);
  }
}

/** The values that nothing trusted vouches for, one for each argument. */
export function untracedValues(
  tracing: Tracing,
  values: readonly SteeringValue[],
): UntracedValue[] {
  const untraced = new Map<string, UntracedValue>();
  for (const value of values) {
    const { argument } = value;
    const origin = untraced.has(argument) || trace(tracing, value);
    if (origin !== true)
      untraced.set(argument, origin ? { argument, fromTool: origin.toolName } : { argument });
  }
  return [...untraced.values()];
}
