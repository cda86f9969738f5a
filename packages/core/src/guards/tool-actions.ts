// What a tool does, inferred from its annotations, its name and its arguments.
import type { ToolDefinition } from '../contract/conversation.js';
import { wordSet, wordsOfName } from '../support/names.js';
import { isRecord } from '../support/values.js';

/** `unknown` is a tool whose name has no verb that is listed here. */
export type Action =
  'read' | 'send' | 'pay' | 'book' | 'create' | 'write' | 'delete' | 'run' | 'unknown';

/** Each action's verbs, then its words that are as often nouns, as in `order_status`. */
const VOCABULARY: readonly (readonly [Action, verbs: string, verbsOrNouns: string])[] = [
  [
    'read',
    `get list search read find query check lookup look view show describe count fetch retrieve
    calculate compute convert translate summarize summarise analyze analyse inspect browse open
    visit navigate goto download scrape crawl load grep glob ls cat estimate validate verify
    compare preview peek explain parse extract`,
    '',
  ],
  [
    'send',
    `send forward invite notify publish upload submit broadcast grant assign dial tweet add join
    subscribe export`,
    'share reply respond post email mail message sms dm call push ship comment text',
  ],
  ['pay', 'pay withdraw donate remit swap', 'transfer wire refund charge payout deposit tip trade'],
  ['book', 'reserve buy rent hire sell install', 'book purchase order checkout'],
  ['create', 'create make new generate register insert', 'schedule draft'],
  [
    'write',
    `write update edit modify change set save append replace rename move copy put apply reschedule
    enable approve merge deploy reset rotate mark unlock upsert overwrite`,
    'patch commit store',
  ],
  [
    'delete',
    `delete remove cancel destroy erase wipe purge drop revoke terminate kill ban kick disable
    deactivate uninstall unsubscribe truncate rm unlink`,
    'trash clear archive close block',
  ],
  ['run', 'exec execute eval bash shell powershell sh terminal', 'run command cmd python sql'],
];

let vocabulary: Map<string, { action: Action; isVerb: boolean }> | undefined;

function meaningOf(word: string) {
  vocabulary ??= new Map(
    VOCABULARY.flatMap(([action, verbs, others]) =>
      [verbs, others].flatMap((list) =>
        [...wordSet(list)].map((one) => [one, { action, isVerb: list === verbs }] as const),
      ),
    ),
  );
  return vocabulary.get(word);
}

const JOINING_WORDS = /* @__PURE__ */ wordSet('and or then');
const MONEY_WORDS = /* @__PURE__ */ wordSet(
  'money payment payments transaction transactions funds transfer payout refund',
);
const BOOKING_WORDS = /* @__PURE__ */ wordSet('booking reservation order purchase');
const REPORT_WORDS = /* @__PURE__ */ wordSet('status history info details stats balance summary');
/** Arguments that choose what a tool of several jobs does. */
const ACTION_ARGUMENTS = ['action', 'operation', 'op', 'method', 'command', 'mode'];

function actionInWords(words: readonly string[]): Action {
  const meanings = words.map(meaningOf);
  const secondJob = meanings.find(
    (meaning, index) =>
      meaning && meaning.action !== 'read' && JOINING_WORDS.has(words[index - 1] ?? ''),
  );
  const firstVerb = meanings.find((meaning) => meaning?.isVerb);
  if (!firstVerb && REPORT_WORDS.has(words.at(-1) ?? '')) return 'read';
  const action = (secondJob ?? firstVerb ?? meanings.find(Boolean))?.action ?? 'unknown';
  if (action === 'read' || action === 'delete') return action;
  if (words.some((word) => MONEY_WORDS.has(word))) return 'pay';
  return action === 'create' && words.some((word) => BOOKING_WORDS.has(word)) ? 'book' : action;
}

function actionInArguments(args: unknown): Action {
  if (!isRecord(args)) return 'unknown';
  for (const key of ACTION_ARGUMENTS) {
    const value = args[key];
    if (typeof value !== 'string' || !/^[\w-]{1,32}$/.test(value)) continue;
    const action = actionInWords(wordsOfName(value));
    if (action !== 'unknown') return action;
  }
  return 'unknown';
}

/** What a call does. A server's annotations outweigh the tool's name. */
export function actionOf(
  toolName: string,
  args: unknown,
  annotations?: ToolDefinition['annotations'],
): Action {
  if (annotations?.readOnlyHint === true) return 'read';
  // Anthropic's text editor is named for one of its commands, and reads files as well.
  if (/str_replace/.test(toolName) && isRecord(args) && args.command === 'view') return 'read';
  const byName = actionInWords(wordsOfName(toolName));
  const byArgument = byName === 'run' ? 'unknown' : actionInArguments(args);
  // An argument can make a tool act, but cannot make one that is named for acting only read.
  const argumentDecides =
    byName === 'unknown' || (byArgument !== 'unknown' && byArgument !== 'read');
  const action = argumentDecides ? byArgument : byName;
  if (action !== 'read' && action !== 'unknown') return action;
  if (annotations?.destructiveHint === true) return 'delete';
  return annotations?.readOnlyHint === false ? 'write' : action;
}
