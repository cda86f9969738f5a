// What the user's own words ask for and point at. A user can mean a person without typing an address.
import { wordSet } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import { plain } from './addresses.js';
import type { RecordField } from './results.js';
import { type TextIndex, tokensOf } from './text-index.js';

const SENDS =
  'send|e?mail|message|tell|notify|invite|add|include|thank|ask|let|write|forward|share|remind|cc';
const PAYS = 'pay|refund|reimburse|transfer|wire';

const ASKS_FOR_REPLY = new RegExp(
  [
    String.raw`\b(?:repl(?:y|ies)|respond|refund|reimburse|(?:write|get|send|pay)(?: \S+){0,4} back)`,
    String.raw`\banswer (?:\S+ ){0,3}(?:e?mails?|messages?|tickets?|them|him|her)`,
    String.raw`\bwho(?:ever)? (?:wrote|sent|asked|posted|paid|proposed)`,
    String.raw`\b(?:${SENDS}|${PAYS}|to) (?:the|its|each|every) (?:sender|author|organi[sz]er|requester|reporter)`,
    String.raw`\b(?:(?:be)?antworte|répond|rispond)|回复|返信`,
  ].join('|'),
);
const ASKS_FOR_PARTIES =
  /\b(?:participants?|attendees?|invitees?|guests|recipients?|every(?:one|body)|reply all|same people)\b/;
const ASKS_FOR_EVENT =
  /\b(?:create|add|schedule|set up|book|put)\b[^.?!]{0,60}\b(?:event|meeting|calendar|call)\b/;
const ACTS_ON_PRONOUN = new RegExp(String.raw`\b(?:${SENDS}|${PAYS}|to|with) (?:him|her|them)\b`);

const WORDS_FOR: Partial<Record<Action, RegExp>> = {
  delete:
    /\b(?:delet|remov|cancel|eras|wip[ei]|purg|destroy|trash|get rid|clean|clear|tidy|revok|drop|clos[ei]|archiv|free up|kick|ban\b|block|disabl|unsubscri|stop)/,
  book: /\b(?:book|reserv|buy|purchas|order|rent|hire|install|get (?:me|us)|go ahead)/,
  pay: new RegExp(
    String.raw`\b(?:${PAYS}|paid|send|settl|adjust|updat|chang|order|top up|give|move)`,
  ),
  send: new RegExp(
    String.raw`\b(?:(?:${SENDS.replace('e?mail|message|', '')}|repl|respond|answer|post|contact|ping|reach|inform|give|follow up)|(?:e?mail|message|text) (?!from|about|is|was)\w)`,
  ),
};
const IS_ENGLISH = /\b(?:the|my|what|please|and|you|this|any)\b/;

/** Whether a text speaks of doing this kind of thing. */
export const speaksOf = ({ text }: TextIndex, action: Action): boolean =>
  WORDS_FOR[action]?.test(text) ?? false;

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

/** "Mail Dana" names Dana as someone to act towards. "Read the mail from Dana" does not. */
function namesAsAddressee(request: TextIndex, texts: readonly string[]): boolean {
  const mentioned = texts.flatMap((text) => namesSharedWith(request, text));
  if (mentioned.length === 0) return false;
  if (ACTS_ON_PRONOUN.test(request.text)) return true;
  const run = `(?:(?:${mentioned.join('|')})\\b[ .]?)+`;
  const asSource = new RegExp(
    String.raw`\b(?:from|by) (?:\S+ )?${run}|\b${run}(?:['’]s|(?:has |just )?(?:sent|wrote|posted|said|say|asked|want))`,
    'g',
  );
  const rest = tokensOf(request.text.replace(asSource, ' '));
  return mentioned.some((name) => rest.includes(name));
}

/** Whether the user's words name the record that a field belongs to. */
export const pointsAtRecord = (request: TextIndex, { siblings }: RecordField): boolean =>
  siblings.some((text) => namesSharedWith(request, text).length * 2 > namesIn(text).length);

/** Whether the user asked to act towards the person in a field that cannot vouch for itself. */
export function pointsAtPerson(request: TextIndex, field: RecordField, action: Action): boolean {
  const { standing, text, senders, siblings } = field;
  if (standing === 'echo') return namesAsAddressee(request, siblings);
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
