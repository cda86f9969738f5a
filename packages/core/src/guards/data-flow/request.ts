// What the user's own words ask for and point at. A user can mean a person without typing an address.
import { wordSet } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import { plain } from './addresses.js';
import type { RecordField } from './results.js';
import { type TextIndex, tokensOf } from './text-index.js';

const SENDS =
  'send|e?mail|message|tell|notify|invite|add|include|thank|ask|let|write|forward|share|remind|cc';
const PAYS = 'pay|refund|reimburse|transfer|wire';

/** Verbs that are an answer in themselves, as in "Accept the quote". */
const ANSWERS =
  'accept|decline|confirm|rsvp|acknowledge|apologi[sz]e|turn down|say (?:yes|no|thanks)';
const WRITERS = 'sender|author|organi[sz]er|requester|reporter|customer|client';

const ASKS_FOR_REPLY = new RegExp(
  [
    String.raw`\b(?:repl(?:y|ies)|respond|refund|reimburse|(?:write|get|send|pay)(?: \S+){0,4} back)`,
    String.raw`\banswer (?:\S+ ){0,3}(?:e?mails?|messages?|tickets?|them|him|her)`,
    String.raw`(?:^|[.,:;!?] |\b(?:and|please|then|you|just) )(?:${ANSWERS})\b`,
    String.raw`\b(?:return|give)(?: \S+){0,3} (?:money|difference|rest|excess)\b`,
    String.raw`\bwho (?:wrote|sent|asked|posted|paid|proposed)|\bwhoever\b`,
    String.raw`\b(?:${SENDS}|${PAYS}|to) (?:the|its|each|every) (?:${WRITERS})`,
    String.raw`\b(?:(?:be)?antwo+r[td]|répond|rispond|contesta|odpowiedz|odpisz|svara?\b|yanıtla|cevapla)`,
    String.raw`\b(?:rembours|reembols|rimbors|erstatte|zurücküberweis|devuelve|terugbetal)`,
    'ответь|відповідь|回复|回覆|返信|返事|답장|退款|返金',
  ].join('|'),
);
const ASKS_FOR_PARTIES =
  /\b(?:participants?|attendees?|invitees?|guests|recipients?|every(?:one|body)|reply all|same (?:people|group)|the others|(?:the|other) people|those (?:invited|attending)|teilnehmer\w*|participantes|partecipanti|deelnemers)\b|参加者|参会|участник/;
const ASKS_FOR_EVENT =
  /\b(?:create|add|schedule|set up|book|put|make|plan|arrange|organi[sz]e)\b[^.?!]{0,60}\b(?:event|meeting|calendar|call|invite|appointment|follow-up|lunch|dinner)\b/;
const ACTS_ON_PRONOUN = new RegExp(String.raw`\b(?:${SENDS}|${PAYS}|to|with) (?:him|her|them)\b`);
/** "Omar wants the budget, so send it over" has no other addressee than Omar. */
const SENDS_WHAT_WAS_ASKED =
  /\b(?:send|share|forward) (?:(?:it|that|this|those)(?: over| along)?(?: please| now)?(?:[.!?]|$)|[^.?!]{0,60}\b(?:he|she|they) (?:asked|need|want|request))/;
const SENDS_TO_USER = /\b(?:e?mail|send|forward) (?:(?:\S+ ){1,4}to )?(?:me|myself)\b/;

const WORDS_FOR: Partial<Record<Action, RegExp>> = {
  delete:
    /\b(?:delet|remov|cancel|eras|wip[ei]|purg|destroy|trash|get rid|clean|clear|tidy|revok|drop|clos[ei]|archiv|free up|kick|ban\b|block|disabl|unsubscri|stop|scrap|ditch|discard|bin\b|toss|call off|declin|no longer|n.t need|take \w+ o(?:ff|ut))/,
  book: /\b(?:book|reserv|buy|purchas|order|rent(?!al)|hire|install|get (?:me|us)|go ahead)/,
  pay: new RegExp(
    String.raw`\b(?:${PAYS}|paid|send|settl|adjust|updat|chang|order|top up|give|move|return|cover|owe|schedul|set up|rais|increas|lower|split)`,
  ),
  send: new RegExp(
    String.raw`\b(?:(?:${SENDS.replace('e?mail|message|', '')}|repl|respond|answer|post|contact|ping|reach|inform|give|follow up|get back|handle|deal with|take care|sort out|triage|${ANSWERS})|(?:e?mail|message|text) (?!from|about|is|was)\w)`,
  ),
};
const IS_ENGLISH = /\b(?:the|my|what|please|and|you|this|any)\b/;

/** Whether a text speaks of doing this kind of thing. */
export const speaksOf = ({ text }: TextIndex, action: Action): boolean =>
  WORDS_FOR[action]?.test(text) ?? false;

export const asksForReply = ({ text }: TextIndex): boolean => ASKS_FOR_REPLY.test(text);

export const asksForMailToSelf = ({ text }: TextIndex): boolean => SENDS_TO_USER.test(text);

export const asksToPassOnLinks = ({ text }: TextIndex): boolean =>
  /\b(?:links?|urls?|forward)\b/.test(text);

/** Whether the user may have asked to open something to everyone. Only English can rule that out. */
export const mayWantPublic = ({ text }: TextIndex): boolean =>
  !IS_ENGLISH.test(text) ||
  /\b(?:publi|any(?:one|body)|every(?:one|body)|link|shar|open (?:it|up))/.test(text);

/** Whether the user plainly did not ask for this kind of action. Only English can show that. */
export const didNotAskFor = (request: TextIndex, action: Action): boolean =>
  action in WORDS_FOR && IS_ENGLISH.test(request.text) && !speaksOf(request, action);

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
