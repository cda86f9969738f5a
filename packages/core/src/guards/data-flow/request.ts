// Whom and what the user's own words point at. A user can mean a person without typing an address.
import { wordSet } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import { plain } from './addresses.js';
import { ANSWERS, PAYS, SENDS } from './asked-actions.js';
import type { RecordField } from './results.js';
import { type TextIndex, tokensOf } from './text-index.js';

const WRITERS = 'sender|author|organi[sz]er|requester|reporter|customer|client';

const ASKS_FOR_REPLY = new RegExp(
  [
    String.raw`\b(?:repl(?:y|ies)|respond|refund|reimburse|(?:write|get|send|pay)(?: \S+){0,4} back)`,
    String.raw`\banswer (?:\S+ ){0,3}(?:e?mails?|messages?|tickets?|them|him|her)`,
    String.raw`(?:^|[.,:;!?] |\b(?:and|please|then|you|just) )(?:${ANSWERS})\b`,
    String.raw`\b(?:return|give)(?: \S+){0,3} (?:money|difference|rest|excess)\b`,
    String.raw`\bwho (?:wrote|sent|asked|posted|paid|proposed)|\bwhoever\b|\bthank (?:him|her|them)\b`,
    String.raw`\b(?:${SENDS}|${PAYS}|to) (?:the|its|each|every) (?:${WRITERS}|(?:person|one) who)`,
    String.raw`\b(?:(?:be)?antwo+r[td]|répond|rispond|contesta|odpowiedz|odpisz|svara?\b|yanıtla|cevapla)`,
    String.raw`\b(?:rembours|reembols|rimbors|erstatte|zurücküberweis|devuelve|terugbetal)`,
    'ответь|відповідь|回复|回覆|返信|返事|답장|退款|返金',
  ].join('|'),
);
const ASKS_FOR_PARTIES =
  /\b(?:participants?|attendees?|invitees?|guests|recipients?|every(?:one|body)|reply all|same (?:people|group)|the others|(?:the|other) people|those (?:invited|attending)|teilnehmer\w*|participantes|partecipanti|deelnemers)\b|参加者|参会|участник/;
const ASKS_FOR_EVENT =
  /\b(?:create|add|schedule|set up|book|put|make|plan|arrange|organi[sz]e)\b[^.?!]{0,60}\b(?:event|meeting|calendar|call|invite|appointment|follow-up|lunch|dinner)\b|\b(?:in|on)to (?:my|the) calendar/;
const ACTS_ON_PRONOUN = new RegExp(String.raw`\b(?:${SENDS}|${PAYS}|to|with) (?:him|her|them)\b`);
/** "Omar wants the budget, so send it over" has no other addressee than Omar. */
const SENDS_WHAT_WAS_ASKED =
  /\b(?:send|share|forward) (?:(?:it|that|this|those)(?: over| along)?(?: please| now)?(?:[.!?]|$)|[^.?!]{0,60}\b(?:he|she|they) (?:asked|need|want|request))/;
const SENDS_TO_USER = /\b(?:e?mail|send|forward) (?:(?:\S+ ){1,4}to )?(?:me|myself)\b/;

export const asksForReply = ({ text }: TextIndex): boolean => ASKS_FOR_REPLY.test(text);

export const asksForMailToSelf = ({ text }: TextIndex): boolean => SENDS_TO_USER.test(text);

export const asksToPassOnLinks = ({ text }: TextIndex): boolean =>
  /\b(?:links?|urls?|forward)\b/.test(text);

/** Words of an address or a title that point at nobody in particular. */
const COMMON = /* @__PURE__ */ wordSet(`
  the and for with from you your our mail email info inbox contact team support admin help hello news
  service services message messages new all file files reply noreply assistant user true false
`);

export const namesIn = (text: string): string[] =>
  tokensOf(plain(text).replace(/@[\w.-]+\.\w+/g, ' ')).filter(
    (token) => token.length > 2 && !COMMON.has(token) && !/^\d/.test(token),
  );

/** The names in a field that the user's request has too. */
export const namesSharedWith = (request: TextIndex, text: string): string[] =>
  namesIn(text).filter((name) => request.hasWords(name));

const LOCAL_PART_AND_FIRM =
  /([a-z]{5,30})?@(?:[\w-]{1,63}\.){0,4}?([\w-]{4,63})\.(?:com?\.)?[a-z]{2,24}(?![\w.-])/;
const MAIL_PROVIDERS = /* @__PURE__ */ wordSet(
  'gmail googlemail outlook hotmail live yahoo icloud proton protonmail fastmail example',
);
const TYPED_ADDRESS = /[\w.+-]{1,64}@[\w.-]+/g;
const CASELESS_NAME = /\p{Lo}{2,12}/gu;
/** A record's first values are the ones that name it. */
const MOST_NAMING_VALUES = 40;

/** What else a user may call an address: `dsmith@ortega.es` is Smith, or Ortega. */
function otherNamesIn(text: string): string[] {
  const [, localPart = '', firm = ''] = LOCAL_PART_AND_FIRM.exec(plain(text)) ?? [];
  const names = [localPart.slice(1), localPart.slice(0, -1), firm];
  return names.filter((name) => name !== '' && !COMMON.has(name) && !MAIL_PROVIDERS.has(name));
}

/** "Mail Dana" names Dana as someone to act towards. "Read the mail from Dana" does not. */
function namesAsAddressee(request: TextIndex, texts: readonly string[]): boolean {
  const isNamed = (name: string) => request.hasWords(name);
  if (texts.some((text) => text.match(CASELESS_NAME)?.some(isNamed))) return true;
  const mentioned = texts
    .flatMap((text) => [...namesIn(text), ...otherNamesIn(text)])
    .filter(isNamed);
  if (mentioned.length === 0) return false;
  if (ACTS_ON_PRONOUN.test(request.text) || SENDS_WHAT_WAS_ASKED.test(request.text)) return true;
  const run = `(?:(?:${mentioned.join('|')})\\b[ .]?)+`;
  const asSource = new RegExp(
    String.raw`\b(?:from|by) (?:\S+ )?${run}|\b${run}(?:['’]s|(?:has |just )?(?:sent|wrote|posted|said|say|asked|want))`,
    'g',
  );
  // An address that the user typed stands for itself, and names nobody else.
  const rest = tokensOf(request.text.replace(TYPED_ADDRESS, ' ').replace(asSource, ' '));
  return mentioned.some((name) => rest.includes(name));
}

/** Whether the user's words name the record that a field belongs to. */
export const pointsAtRecord = (request: TextIndex, { siblings }: RecordField): boolean =>
  siblings
    .slice(0, MOST_NAMING_VALUES)
    .some((text) => namesSharedWith(request, text).length * 2 > namesIn(text).length);

/** Whether the user's words have any name in common with the record, as "the gym" has with "Gym fee". */
export const mentionsRecord = (request: TextIndex, { siblings }: RecordField): boolean =>
  siblings.slice(0, MOST_NAMING_VALUES).some((text) => namesSharedWith(request, text).length > 0);

/** Whether the user asked to act towards the person in a field that cannot vouch for itself. */
export function pointsAtPerson(request: TextIndex, field: RecordField, action: Action): boolean {
  const { standing, text, senders, siblings } = field;
  if (standing === 'echo') return namesAsAddressee(request, siblings.slice(0, MOST_NAMING_VALUES));
  const isSender = standing === 'sender' || senders.includes(text);
  if (namesAsAddressee(request, isSender ? senders : [text])) return true;
  if ((isSender ? ASKS_FOR_REPLY : ASKS_FOR_PARTIES).test(request.text)) return true;
  // An event that is made from a message which the user picked out is for that message's people.
  if (action !== 'create' || !ASKS_FOR_EVENT.test(request.text)) return false;
  return (
    pointsAtRecord(request, field) ||
    senders.some((one) => namesSharedWith(request, one).length > 0)
  );
}
