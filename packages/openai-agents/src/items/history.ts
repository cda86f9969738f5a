import type { Role } from '@banister/core';
import type { Checked, Exchange, HistoryMessage } from '@banister/core/adapter';
import type { AgentInputItem, ModelRequest } from '@openai/agents';
import { describeItem } from './describe.js';
import { isResultItem } from './describe-tools.js';
import { type Item, ItemDraft } from './draft.js';
import { finishItems } from './finish.js';

interface Turn {
  readonly role: Role;
  readonly drafts: ItemDraft[];
}

function roleOf(item: Item): Role {
  if (item.role === 'system' || item.role === 'developer') return 'system';
  if (item.role !== undefined && item.role !== 'assistant') return 'user';
  return isResultItem(item) ? 'tool' : 'assistant';
}

/** The items of one reply make one turn, and so do the results that follow them. */
function turnsOf(items: readonly object[]): Turn[] {
  const turns: Turn[] = [];
  for (const draft of items.map((item) => new ItemDraft(item))) {
    const role = roleOf(draft.item);
    const latest = turns.at(-1);
    if (latest?.role === role && (role === 'assistant' || role === 'tool')) {
      latest.drafts.push(draft);
    } else turns.push({ role, drafts: [draft] });
  }
  return turns;
}

/** The API takes neither a call without its result nor a result without its call. */
function removeCounterparts(drafts: readonly ItemDraft[]): void {
  const removed = new Set(
    drafts.flatMap(({ item, isRemoved }) => (isRemoved && item.callId) || []),
  );
  for (const draft of drafts) if (removed.has(draft.item.callId ?? '')) draft.remove();
}

/** Guards a request's input by the conversation rules. The caller's items are left as they are. */
export async function guardInput(
  exchange: Exchange,
  request: ModelRequest,
): Promise<Checked<AgentInputItem[]>> {
  const { input, systemInstructions, previousResponseId, conversationId } = request;
  const turns = turnsOf(typeof input === 'string' ? [{ role: 'user', content: input }] : input);
  const drafts = turns.flatMap((turn) => turn.drafts);
  const instructions = systemInstructions ? [{ role: 'system', content: systemInstructions }] : [];
  const history = [...turnsOf(instructions), ...turns].map(
    (turn): HistoryMessage => ({
      role: turn.role,
      parts: turn.drafts.flatMap((draft) => describeItem(draft)),
    }),
  );
  const refusal = await exchange.checkConversation(history, {
    wantsJson: request.outputType !== 'text',
    hasHiddenHistory:
      Boolean(previousResponseId || conversationId) ||
      drafts.some(({ item }) => item.type === 'compaction'),
    tools: [
      ...request.tools.map(({ name }) => ({ name })),
      ...request.handoffs.map(({ toolName }) => ({ name: toolName })),
    ],
  });
  if (refusal) return { refusal };
  removeCounterparts(drafts);
  return { value: turns.flatMap((turn) => finishItems(turn.drafts)) as AgentInputItem[] };
}
