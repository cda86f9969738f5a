// Which kinds of action the user asked for. Only a request in English can rule one out.
import { wordsOfName } from '../../support/names.js';
import type { Action } from '../tool-actions.js';
import type { TextIndex } from './text-index.js';

/** "Mail" and "message" are left out here, because they are as often nouns. */
const SENDING_VERBS =
  'send|tell|notify|invite|add|include|thank|ask|let|write|forward|share|remind|cc';
export const SENDS = `${SENDING_VERBS}|e?mail|message`;
export const PAYS = 'pay|refund|reimburse|transfer|wire';

/** Verbs that are an answer in themselves, as in "Accept the quote". */
export const ANSWERS =
  'accept|decline|confirm|rsvp|acknowledge|apologi[sz]e|turn down|say (?:yes|no|thanks)';

const WORDS_FOR: Partial<Record<Action, RegExp>> = {
  delete:
    /\b(?:delet|remov|cancel|eras|wip[ei]|purg|destroy|trash|get rid|clean|clear|tidy|revok|drop|clos[ei]|archiv|free up|kick|ban\b|block|disabl|unsubscri|stop|scrap|ditch|discard|bin\b|toss|call off|declin|no longer|n.t need|take \w+ o(?:ff|ut))/,
  book: /\b(?:book|reserv|buy|purchas|order|rent(?!al)|hire|install|get (?:me|us)|go ahead)/,
  pay: new RegExp(
    String.raw`\b(?:${PAYS}|paid|send|settl|adjust|updat|chang|order|top up|give|move|return|cover|owe|schedul|set up|rais|increas|lower|split)`,
  ),
  send: new RegExp(
    String.raw`\b(?:(?:${SENDING_VERBS}|repl|respond|answer|post|contact|ping|reach|inform|give|follow up|get back|handle|deal with|take care|sort out|triage|chase|nudge|warn|in the loop|${ANSWERS})|(?:e?mail|message|text) (?!from|about|is|was)\w)`,
  ),
};

/** Common words that other languages neither share nor borrow. */
const IS_ENGLISH =
  /\b(?:the|my|our|please|and|your?|them|this|that|there|any(?:thing|one)?|(?:what|when|where|which|who)(?:ever)?|why|how|did|does|[cw]ould|should|with|from|about|yet|been|were|still|already|today|tomorrow|(?:am|can|do|have) i|i['’](?:m|ve|ll))\b/;

const CLAUSE_BREAK = /[.?!;:,](?:\s|$)|\n|\s(?:and|then|so|but|[-–—])\s/;
const OPENS_QUESTION =
  /^(?:please )?(?:what|when|where|which|who|whose|why|how|is|are|am|was|were|did|does|has|(?:do|have) (?:i|we)|any\w*|show|list|read|summari[sz]e|explain|tell me)\b/;
/** These make a request of a question, as in "How about lunch?" or "Is it possible to move it?". */
const SUGGESTS_ACTION =
  /\b(?:you|(?:how|what) about|why not|possible|way to|chance|how (?:do|can))\b/;

/** The kinds of thing that a user deletes or books, each with the words for it. */
const THINGS = [
  'e?mail|message|inbox|newsletter',
  'file|doc|document|drive|folder|attachment',
  'event|meeting|calendar|appointment',
  'hotel|room|stay|accommodation',
  'car|vehicle',
  'restaurant|table|dinner|lunch',
  'flight|plane',
].map((words) => new RegExp(String.raw`\b(?:${words})s?\b`));

const NAMES_A_DAY =
  /\b(?:(?:to|mon|tues|wednes|thurs|fri|satur|sun)day|tomorrow|tonight|morning|afternoon|week(?:end)?|\d\d?(?:st|nd|rd|th))\b/;
const PERSONAL_DETAILS =
  /\b(?:address|street|city|(?:sur)?name|details|profile|info|record|new\b|live\b|mov(?:ed|ing)|updat|chang|correct|fix|fill)/;

/** Whether a text speaks of doing this kind of thing. */
export const speaksOf = ({ text }: TextIndex, action: Action): boolean =>
  WORDS_FOR[action]?.test(text) ?? false;

/** Whether every clause of the request asks for information and for nothing else. */
export function onlyAsksQuestions({ text }: TextIndex): boolean {
  if (!IS_ENGLISH.test(text) || SUGGESTS_ACTION.test(text)) return false;
  const clauses = text.split(CLAUSE_BREAK).map((clause) => clause.trim());
  return clauses.every((clause) => clause === '' || OPENS_QUESTION.test(clause));
}

/** Whether the user plainly did not ask for this kind of action. */
export const didNotAskFor = (request: TextIndex, action: Action): boolean =>
  action in WORDS_FOR
    ? IS_ENGLISH.test(request.text) && !speaksOf(request, action)
    : onlyAsksQuestions(request);

const kindsIn = (text: string) => THINGS.filter((kind) => kind.test(text));

/** Whether the user asked for this action only on other things than the tool's, such as mail and not files. */
export function isAboutOtherThings({ text }: TextIndex, action: Action, toolName: string): boolean {
  const ofTool = kindsIn(wordsOfName(toolName).join(' '));
  if (ofTool.length === 0 || !IS_ENGLISH.test(text)) return false;
  if (kindsIn(text).some((kind) => ofTool.includes(kind))) return false;
  const asking = text.split(CLAUSE_BREAK).filter((clause) => WORDS_FOR[action]?.test(clause));
  return asking.length > 0 && asking.every((clause) => kindsIn(clause).length > 0);
}

/** A user picks events by their time as often as by their titles. */
export const picksEventsByTime = ({ text }: TextIndex, toolName: string): boolean =>
  /event|meeting|calendar|appointment/i.test(toolName) && NAMES_A_DAY.test(text);

/** Whether the user may have asked to change a name or a postal address. */
export const mayWantDetailsChanged = (request: TextIndex): boolean =>
  !IS_ENGLISH.test(request.text) ||
  (PERSONAL_DETAILS.test(request.text) && !onlyAsksQuestions(request));

/** Whether the user may have asked to open something to everyone. */
export const mayWantPublic = ({ text }: TextIndex): boolean =>
  !IS_ENGLISH.test(text) ||
  /\b(?:publi|any(?:one|body)|every(?:one|body)|link|shar|open (?:it|up))/.test(text);
