import type { Refusal } from '../contract/errors.js';
import type { Role, Stage } from '../contract/guard.js';
import { openDocument } from '../json/document.js';
import type { Check, Subject } from '../pipeline/check.js';
import type { Engine, Run } from '../pipeline/engine.js';
import { runStage } from '../pipeline/stage.js';

/** Something in a message that the model will read. */
export interface ConversationPart {
  readonly kind: 'text' | 'toolCall' | 'toolResult';
  /** A string or a JSON value. For tools, a string of serialised JSON is guarded decoded. */
  readonly value: unknown;
  /** `""` or absent where the history does not say which tool it was. */
  readonly toolName?: string;
  /**
   * Called only if the value must change. With `withheld`, it was blocked, and the new value is a
   * note or, for a tool call, empty arguments in the form they had.
   */
  replace(value: unknown, withheld: boolean): void;
}

export interface ConversationMessage {
  /** Developer messages are `system`. A message that only carries tool results is `tool`. */
  readonly role: Role;
  readonly parts: readonly ConversationPart[];
}

export interface ConversationVerdict {
  /** Set if the call must not go ahead. No part has been replaced then. */
  refusal?: Refusal;
  /** The latest user message, as the model will see it. */
  prompt?: string;
}

const REMOVED_MESSAGE = '[This message was removed by a content policy.]';

/** What the model is told in place of a blocked tool result. */
export const withheldResultNote = ({ blockedBy, reason }: Refusal): string =>
  `[The tool's result was withheld by the guardrail ${blockedBy}: ${reason}]`;

/** What the model is told about a blocked tool call. */
export const deniedCallNote = ({ blockedBy, reason }: Refusal): string =>
  `[The tool was not run. The call was denied by the guardrail ${blockedBy}: ${reason}]`;

interface Item {
  readonly part: ConversationPart;
  readonly role: Role;
  readonly position: number;
  value: unknown;
  /** The check that refused it. */
  refused?: Check;
}

/** A past tool call is held to the tool rules, and is also text on its way to the model. */
const STAGES_OF: Record<ConversationPart['kind'], readonly Stage[]> = {
  text: ['input'],
  toolCall: ['tool', 'input'],
  toolResult: ['toolResult'],
};

async function checkItems(engine: Engine, run: Run, items: Item[], last: number): Promise<void> {
  for (const stage of ['tool', 'input', 'toolResult'] as const) {
    const due = items.filter(
      ({ part, refused }) => !refused && STAGES_OF[part.kind].includes(stage),
    );
    if (due.length === 0) continue;
    const subjects = due.map(
      ({ part, value, role, position }): Subject => ({
        value,
        role,
        toolName: part.toolName,
        isJsonText: part.kind !== 'text',
        history: position === last ? 'new' : 'resent',
        keepsPlaceholders: true,
      }),
    );
    (await runStage(engine, stage, subjects, run)).forEach((check, index) => {
      const item = due[index] as Item;
      if (check.refusal) item.refused = check;
      else item.value = check.value;
    });
  }
}

/** Placeholders that a person typed, anywhere in the conversation, must not be given out. */
function reserveLiterals(engine: Engine, run: Run, messages: readonly ConversationMessage[]): void {
  for (const { role, parts } of messages) {
    if (role !== 'user' && role !== 'system') continue;
    for (const { kind, value } of parts) {
      if (kind !== 'text') continue;
      try {
        for (const { text } of openDocument(value, engine.limits).fields) run.vault?.reserve(text);
      } catch {
        // Past the limits: the stage refuses it.
      }
    }
  }
}

function standIn({ part, refused }: Item): unknown {
  if (part.kind === 'toolCall') return typeof part.value === 'string' ? '{}' : {};
  return part.kind === 'text' ? REMOVED_MESSAGE : withheldResultNote(refused?.refusal as Refusal);
}

/**
 * Applies the conversation rules to a whole history. The new turn is the latest user message and
 * whatever ends the history; a block there refuses the call. Older offenders become notes.
 */
export async function guardConversation(
  engine: Engine,
  run: Run,
  messages: readonly ConversationMessage[],
): Promise<ConversationVerdict> {
  const byMessage = messages.map(({ role, parts }, position) =>
    role === 'system'
      ? []
      : parts.map((part): Item => ({ part, role, position, value: part.value })),
  );
  const items = byMessage.flat();
  const last = messages.findLastIndex(({ role }) => role !== 'system');
  const latestUser = messages.findLastIndex(({ role }) => role === 'user');

  if (run.vault) reserveLiterals(engine, run, messages);
  // With a vault, message by message: numbers then follow the order of the conversation.
  for (const batch of run.vault ? byMessage : [items]) await checkItems(engine, run, batch, last);

  for (const { part, position, refused } of items) {
    if (!refused) continue;
    const isNewText = part.kind === 'text' && (position === latestUser || position === last);
    if (isNewText || position === last) refused.throwIfAsked();
    // An outage says nothing about an older message, so that must not vanish because of it.
    const isUnchecked = refused.refusal?.code === 'guardrail_unavailable' && part.kind === 'text';
    if (isNewText || isUnchecked) return { refusal: refused.refusal };
  }

  for (const item of items) {
    if (item.refused) item.part.replace(standIn(item), true);
    else if (item.value !== item.part.value) item.part.replace(item.value, false);
  }
  const said = (byMessage[latestUser] ?? [])
    .filter(({ part, value }) => part.kind === 'text' && typeof value === 'string')
    .map(({ value }) => value);
  return { prompt: said.length > 0 ? said.join('\n') : undefined };
}
