import type { Conversation, Message, Role } from '../contract/conversation.js';
import type { Refusal } from '../contract/errors.js';
import type { Stage } from '../contract/guard.js';
import { ValueDocument } from '../json/value-document.js';
import type { CheckRequest, ValueCheck } from '../pipeline/check.js';
import type { CheckContext, Engine, StageGuard } from '../pipeline/engine.js';
import { runStage } from '../pipeline/stage.js';
import { type TrackedMessage, type TrackedPart, viewOf } from './conversation-view.js';
import { REMOVED_MESSAGE_NOTE, withheldResultNote } from './notes.js';
import { type HistoryMessage, type Part, toolsReadBy } from './part.js';

export interface GuardedHistory {
  /** Set if the call must not go ahead. No part has been replaced then. */
  readonly refusal?: Refusal;
  /** The latest user message, as the model will see it. */
  readonly prompt?: string;
  readonly messages: readonly TrackedMessage[];
}

interface Item extends TrackedPart {
  readonly role: Role;
  /** The index of its message. */
  readonly position: number;
  /** For a result: the arguments of the call that it answers. */
  readonly toolArgs: unknown;
  /** The check that refused it. */
  refused?: ValueCheck;
}

/** A past tool call is held to the tool rules, and is also text on its way to the model. */
const STAGES_OF: Record<Part['kind'], readonly Stage[]> = {
  text: ['input'],
  reasoning: ['input'],
  citation: ['input'],
  toolCall: ['tool', 'input'],
  toolResult: ['toolResult'],
};

const ALL_STAGES = ['tool', 'input', 'toolResult'] as const;
const TEXT_STAGES = ['input'] as const;

const isToolTraffic = ({ kind }: Part) => kind === 'toolCall' || kind === 'toolResult';

/** Pairs each result with the latest call of the same id, or else of the same tool. */
function trackHistory(messages: readonly HistoryMessage[]): TrackedMessage<Item>[] {
  const callsById = new Map<string | undefined, Part>();
  const callsByName = new Map<string | undefined, Part[]>();
  function callAnsweredBy({ callId, toolName }: Part): Part | undefined {
    if (callId) return callsById.get(callId);
    const [only, another] = callsByName.get(toolName) ?? [];
    return another ? undefined : only;
  }
  return messages.map(({ role, parts }, position) => {
    if (role === 'assistant' && parts.some(({ kind }) => kind === 'toolCall')) callsByName.clear();
    const items = parts.map((part): Item => {
      if (part.kind === 'toolCall') {
        callsById.set(part.callId, part);
        callsByName.set(part.toolName, [
          ...(callsByName.get(part.toolName) ?? []).slice(0, 1),
          part,
        ]);
      }
      const call = part.kind === 'toolResult' ? callAnsweredBy(part) : undefined;
      const toolName = part.toolName || call?.toolName || '';
      const { value } = part;
      const toolArgs = call?.value;
      return { part, toolName, original: value, value, role, position, toolArgs };
    });
    return { role, parts: items };
  });
}

function standInFor({ part, original }: Item, refusal: Refusal): unknown {
  if (part.kind === 'toolCall') return typeof original === 'string' ? '{}' : {};
  return part.kind === 'toolResult' ? withheldResultNote(refusal) : REMOVED_MESSAGE_NOTE;
}

async function checkItems(engine: Engine, run: CheckContext, items: readonly Item[], last: number) {
  for (const stage of items.some(({ part }) => isToolTraffic(part)) ? ALL_STAGES : TEXT_STAGES) {
    const due = items.filter(
      ({ part, role, refused }) =>
        role !== 'system' && !refused && STAGES_OF[part.kind].includes(stage),
    );
    if (due.length === 0) continue;
    const subjects = due.map(
      ({ part, value, role, position, toolName, toolArgs }): CheckRequest => ({
        value,
        role,
        toolName: isToolTraffic(part) ? toolName : undefined,
        toolArgs,
        isJsonText: isToolTraffic(part),
        history: position === last ? 'new' : 'resent',
        keepsPlaceholders: true,
      }),
    );
    (await runStage(engine, stage, subjects, run)).forEach((check, index) => {
      const item = due[index] as Item;
      if (check.refusal) item.refused = check;
      item.value = check.refusal ? standInFor(item, check.refusal) : check.value;
    });
  }
}

/** Placeholders that a person typed, anywhere in the conversation, must not be given out. */
function reserveLiterals(engine: Engine, run: CheckContext, items: readonly Item[]): void {
  for (const { role, part, value } of items) {
    if ((role !== 'user' && role !== 'system') || part.kind !== 'text') continue;
    try {
      for (const text of new ValueDocument(value, engine.limits).texts()) run.vault?.reserve(text);
    } catch {
      // The value is past the limits, and the stage will refuse it.
    }
  }
}

const readsConversation = (guard: StageGuard) => guard.readsConversation;

/**
 * Checks all messages in one batch where it can. It goes message by message if placeholders must be
 * numbered in order, or if a guard reads the messages before the one that it judges.
 */
async function checkMessages(
  engine: Engine,
  run: CheckContext,
  messages: readonly TrackedMessage<Item>[],
  items: readonly Item[],
  last: number,
): Promise<void> {
  const { input, toolResult } = engine.stages;
  const readsEarlier = input.some(readsConversation) || toolResult.some(readsConversation);
  const system = () => messages.filter(({ role }) => role === 'system').flatMap(viewOf);
  if (!readsEarlier) {
    for (const batch of run.vault ? messages.map(({ parts }) => parts) : [items]) {
      await checkItems(engine, { ...run, conversation: system }, batch, last);
    }
    return;
  }
  const earlier: Message[] = [];
  for (const message of messages) {
    const conversation: Conversation = [...earlier];
    await checkItems(engine, { ...run, conversation: () => conversation }, message.parts, last);
    earlier.push(...viewOf(message));
  }
}

function applyEdit({ part, value, original, refused }: Item): void {
  if (value === original) return;
  const mustGo = part.isSigned || part.kind === 'citation';
  if (mustGo && part.remove) part.remove();
  else part.replace(value, refused !== undefined);
}

/**
 * Applies the conversation rules to a whole history. The new turn is the latest user message and
 * whatever ends the history; a block there refuses the call. Older offenders become notes.
 */
export async function guardHistory(
  engine: Engine,
  run: CheckContext,
  history: readonly HistoryMessage[],
): Promise<GuardedHistory> {
  const messages = trackHistory(history);
  const items: Item[] = [];
  for (const { parts } of messages) for (const item of parts) items.push(item);
  const last = messages.findLastIndex(({ role }) => role !== 'system');
  const latestUser = messages.findLastIndex(({ role }) => role === 'user');

  for (const { part, toolName } of items) {
    for (const name of toolsReadBy(part, toolName)) run.scope?.toolsRead.add(name);
  }
  if (run.vault) reserveLiterals(engine, run, items);
  await checkMessages(engine, run, messages, items, last);

  for (const { part, position, refused } of items) {
    if (!refused) continue;
    const isText = !isToolTraffic(part);
    const isNewText = isText && (position === latestUser || position === last);
    if (isNewText || position === last) refused.throwIfAsked();
    // An outage says nothing about an older message, so that must not vanish because of it.
    const isUnchecked = isText && refused.refusal?.code === 'guardrail_unavailable';
    if (isNewText || isUnchecked) return { refusal: refused.refusal, messages };
  }

  items.forEach(applyEdit);
  const said = (messages[latestUser]?.parts ?? [])
    .filter(({ part, value }) => part.kind === 'text' && typeof value === 'string')
    .map(({ value }) => value);
  return { prompt: said.length > 0 ? said.join('\n') : undefined, messages };
}
