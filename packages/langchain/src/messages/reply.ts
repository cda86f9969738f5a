import { type Exchange, valueOrThrow } from '@banister/core/internal';
import type { AIMessage, AIMessageChunk } from '@langchain/core/messages';
import { type CallSlot, Draft } from './draft.js';
import { opensAsJson } from './shapes.js';

/** Gives the arguments that a tool call in a reply goes on with. A block throws. */
export type CallCheck = (exchange: Exchange, call: CallSlot) => Promise<unknown>;

export const asToolCall: CallCheck = async (exchange, { name, value, id }) =>
  valueOrThrow(await exchange.checkToolCall(name, value, id));

/** Structured output that comes as a tool call runs nothing: it is the answer. */
export const asAnswer: CallCheck = async (exchange, { value }) =>
  valueOrThrow(await exchange.checkOutput(value, true));

export async function guardText(exchange: Exchange, text: string): Promise<string> {
  if (!opensAsJson(text)) return valueOrThrow(await exchange.checkOutput(text));
  // Through the gate, which keeps the layout of the JSON as a stream does.
  const gate = exchange.openJson();
  return (await gate.push(text)) + (await gate.end());
}

/** Quotes from sources are kept whole or not at all, and never block the reply. */
export async function guardQuotes(exchange: Exchange, quotes: unknown): Promise<unknown> {
  const cleared = await exchange.checkOutput(quotes);
  return !cleared.refusal && cleared.value === quotes ? quotes : [];
}

/** Texts go first, so that nobody is asked to approve a call in a reply that is then blocked. */
export async function guardReply<Message extends AIMessage | AIMessageChunk>(
  exchange: Exchange,
  message: Message,
  checkCall: CallCheck,
  isEdited = false,
): Promise<Message> {
  const draft = new Draft(message, isEdited);
  for (const text of draft.texts) text.set(await guardText(exchange, text.value));
  for (const quotes of draft.quotes) quotes.set(await guardQuotes(exchange, quotes.value));
  for (const call of draft.calls) call.set(await checkCall(exchange, call));
  return draft.build();
}
