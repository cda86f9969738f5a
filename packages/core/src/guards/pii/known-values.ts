// Values that a reply may repeat, because the app or the user wrote them.
import { type Conversation, textsBy } from '../../contract/conversation.js';
import type { GuardInput } from '../../contract/guard.js';
import type { Match } from '../detector.js';
import type { Finder } from './finder.js';
import { canonical } from './replacement.js';

export type Author = 'system' | 'user';

/** A system prompt may also hold a customer's record, so only ways to reach the app are kept. */
const CONTACT_LABELS = new Set(['EMAIL', 'PHONE']);
/** A system prompt with more contacts than this holds a list of people, not the app's own. */
const MOST_OWN_CONTACTS = 8;

const ROLE_ADDRESS =
  /^(?:help|helpdesk|support|info|contact|hello|hi|sales|service|care|team|office|billing|returns|orders|bookings?|privacy|legal|security|press|jobs|hr|it|kontakt|hilfe|soporte|customer[._-]?\w+)@/i;
/** Apps put retrieved documents and records into the system message, after a heading like these. */
const START_OF_DOCUMENTS =
  /\b(?:context|documents?|sources?|passages?|excerpts?|records?|results|profile|data)\b[^\n.:]{0,24}[:\n]|<(?:context|doc|source|record|customer|user)|\b(?:following|retrieved) (?:\w+ ){0,3}(?:context|documents?)/i;
const ABOUT_A_PERSON = /\b(?:customer|patient|client|employee|user|caller|member)(?:['’]s)?\b/i;
const OFFERS_CONTACT = /\b(?:our|us|refer|direct|escalate|point|reach|support|service|hotline)\b/i;

/** Whether a contact in a system prompt is the app's own, and not a part of somebody's record. */
function isOwnContact(prompt: string, documentsAt: number, { start, end, label }: Match): boolean {
  if (!CONTACT_LABELS.has(label)) return false;
  if (ROLE_ADDRESS.test(prompt.slice(start, end))) return true;
  if (documentsAt >= 0 && documentsAt < start) return false;
  const sentence =
    prompt
      .slice(Math.max(0, start - 200), start)
      .split(/[.!?]\s|\n/)
      .at(-1) ?? '';
  return OFFERS_CONTACT.test(sentence) || !ABOUT_A_PERSON.test(sentence);
}

function ownContactsAmong(matches: Match[], prompt: string): Match[] {
  if (matches.length === 0) return matches;
  const documentsAt = prompt.search(START_OF_DOCUMENTS);
  return matches.filter((match) => isOwnContact(prompt, documentsAt, match));
}

/** A phone number is the same with and without its country code or its leading zero. */
const keyOf = (value: string, label: string) =>
  label === 'PHONE' ? canonical(value).slice(-9) : canonical(value);

/** Gives a test of whether a value in a reply was written by one of `authors`. */
export function knownValues(finder: Finder, authors: readonly Author[]) {
  const known = new WeakMap<Conversation, Set<string>>();

  function valuesBy(conversation: Conversation, author: Author): string[] {
    const keys = textsBy(conversation, author).flatMap((text) => {
      const found = finder.find({ text, stage: 'input' });
      const kept = author === 'user' ? found : ownContactsAmong(found, text);
      return kept.map(({ start, end, label }) => keyOf(text.slice(start, end), label));
    });
    return author === 'system' && new Set(keys).size > MOST_OWN_CONTACTS ? [] : keys;
  }

  return (value: string, label: string, { conversation, stage }: GuardInput): boolean => {
    if (!conversation || stage !== 'output') return false;
    const keys =
      known.get(conversation) ?? new Set(authors.flatMap((one) => valuesBy(conversation, one)));
    known.set(conversation, keys);
    if (keys.has(keyOf(value, label))) return true;
    // The user may have typed a value without the label by which the reply is read.
    return (
      authors.includes('user') &&
      textsBy(conversation, 'user').some((text) => standsIn(text, value))
    );
  };
}

function standsIn(text: string, value: string): boolean {
  const at = text.indexOf(value);
  const edges = `${text[at - 1] ?? ''}${text[at + value.length] ?? ''}`;
  return at >= 0 && !/[\p{L}\p{N}@]/u.test(edges);
}
