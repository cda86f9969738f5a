// Traces a recipient: a mail address, an account, a phone number, a user or a channel.
import { didNotAskFor, onlyAsksQuestions } from './asked-actions.js';
import { answersQuestionWithDeed, sourceOfSearch } from './chosen-record.js';
import { countSenders, type FoundField } from './fields.js';
import {
  asksForMailToSelf,
  asksForReply,
  namesIn,
  namesSharedWith,
  pointsAtPerson,
  pointsAtRecord,
} from './request.js';
import type { RecordField } from './results.js';
import type { Sources } from './sources.js';
import type { SteeringValue } from './steering.js';
import { skeletonOf, type TextIndex } from './text-index.js';
import { mentionOf, type Trace, type Tracing } from './tracing.js';

const FEWEST_WRITERS_TO_A_MAILBOX = 3;
const LONG_NUMBER = /\d(?:\W?\d){5}/;

const hasNames = (text: string, names: readonly string[]) =>
  names.length > 0 && names.every((name) => namesIn(text).includes(name));

/** Whether trusted text gives this person's full name, and no other address for that name. */
function isUser({ trusted }: Sources, person: string): boolean {
  const names = namesIn(person);
  if (names.length < 2 || !trusted.hasWords(names.join(' '))) return person === 'me';
  const given = [...trusted.mailAddresses].filter((address) =>
    hasNames(address, names.slice(0, 1)),
  );
  return given.length === 0 || given.some((address) => person.toLowerCase().includes(address));
}

/** A message's other parties count if the user wrote it, or if the party is the user. */
function isUsersOwn(sources: Sources, { standing, text, senders }: RecordField): boolean {
  if (standing !== 'party') return false;
  const isFromUser = (sender: string) =>
    isUser(sources, sender) || sources.system.hasMailAddress(sender.toLowerCase());
  return isUser(sources, text) || senders.every(isFromUser);
}

/** An address that most of the messages were sent to is the mailbox's own, or its team's. */
function isMailbox({ fields, request }: Sources, found: readonly FoundField[]): boolean {
  const writers = countSenders(found, 'party');
  const fewest = asksForMailToSelf(request) ? 1 : FEWEST_WRITERS_TO_A_MAILBOX;
  return writers >= fewest && writers * 2 > fields.senderCount;
}

/**
 * If a record or trusted text has an address for the person named, a look-alike sender is not them.
 * A user who asks for a reply means a sender, so a shared first name is not enough then.
 */
function hasRival({ request, fields, trusted }: Sources, { text }: RecordField): boolean {
  const named = text.includes('@') ? namesSharedWith(request, text) : [];
  const names = named.length > 0 && asksForReply(request) ? namesIn(text) : named;
  return [...fields.ownAddresses, ...trusted.mailAddresses].some((other) => hasNames(other, names));
}

/** Traces a person through the fields that hold them and the free text that names them. */
function tracePerson(
  { sources, action }: Tracing,
  found: readonly FoundField[],
  isNamedIn: (freeText: TextIndex) => boolean,
): Trace {
  const { request, untrusted } = sources;
  const naming = () => untrusted.find(({ freeText }) => isNamedIn(freeText));
  if (found.some(({ field }) => field.standing === 'own')) {
    // A known contact is still the stranger's choice if only the stranger wants anything sent.
    if (!didNotAskFor(request, action)) return true;
    if (answersQuestionWithDeed(sources, action)) return naming() ?? found[0]?.result;
    if (found.some(({ field }) => pointsAtRecord(request, field))) return true;
    // There are too many ways to ask for a message, so only a question rules out a look-up for one.
    const searcher = onlyAsksQuestions(request) ? sourceOfSearch(sources, found) : undefined;
    return naming() ?? searcher ?? true;
  }
  if (isMailbox(sources, found) || found.some(({ field }) => isUsersOwn(sources, field)))
    return true;
  const meant = found.find(
    ({ field }) => field.standing !== 'label' && pointsAtPerson(request, field, action),
  );
  if (meant && !hasRival(sources, meant.field)) return true;
  return found[0]?.result ?? naming();
}

/** Whether the user asked to be sent something, and this address is the user's own. */
export function isMailToSelf(sources: Sources, address: string): boolean {
  if (!asksForMailToSelf(sources.request)) return false;
  return isMailbox(sources, sources.fields.listing(address));
}

export function traceMailAddress(tracing: Tracing, address: string): Trace {
  const { trusted } = tracing.sources;
  if (trusted.hasMailAddress(address)) return true;
  const isNamedIn = (text: TextIndex) => text.hasMailAddress(address) || text.hasWords(address);
  return tracePerson(tracing, tracing.sources.fields.listing(address), isNamedIn);
}

export function traceParty(tracing: Tracing, { text, argument }: SteeringValue): Trace {
  const { sources, toolName, action } = tracing;
  const isNamedIn = mentionOf(text, argument, toolName);
  if (skeletonOf(text) === '' || isNamedIn(sources.trusted)) return true;
  const isNumber = LONG_NUMBER.test(text);
  const found = sources.fields.equalTo(text);
  // A user or a channel goes by its record's name. An account number in a title proves nothing.
  if (!isNumber && found.some(({ field }) => field.standing === 'label')) return true;
  // Elsewhere a word under `to` may as well be a city, a language or a status that the model chose.
  const reachesSomeone = isNumber || action === 'send' || action === 'pay';
  return tracePerson(tracing, found, isNamedIn) ?? (reachesSomeone ? undefined : true);
}
