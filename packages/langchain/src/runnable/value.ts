import { Exchange, type ExchangeOptions, isRecord, valueOrThrow } from '@banister/core/adapter';
import { copyLangChainMessage, LangChainToolRun } from '@banister/tools';
import type { DocumentInterface } from '@langchain/core/documents';
import {
  AIMessage,
  type BaseMessageLike,
  isBaseMessage,
  ToolMessage,
} from '@langchain/core/messages';
import { guardReply, guardText } from '../messages/reply.js';
import { guardDocument, guardDocuments, isDocument } from './documents.js';
import { endsInReply, guardFinishedTurn } from './finished-turn.js';
import { guardMessages, guardPrompt, isMessageList, isPromptValue } from './prompts.js';

export const RUNNABLE_STAGES = ['input', 'output', 'toolResult'] as const;
export type RunnableStage = (typeof RUNNABLE_STAGES)[number];

const isDocumentList = (value: unknown): value is DocumentInterface[] =>
  Array.isArray(value) && value.length > 0 && value.every(isDocument);

/** What an agent or a graph is invoked with, and what it gives back. */
const isState = (value: unknown): value is { messages: BaseMessageLike[] } =>
  isRecord(value) && isMessageList(value.messages);

/** A graph's result: its messages, its state, or its updates by node. */
const holdsTurn = (value: unknown): boolean =>
  isMessageList(value) || isState(value) || (isRecord(value) && Object.values(value).some(isState));

function stageOf(value: unknown): RunnableStage {
  if (isDocument(value) || isDocumentList(value) || ToolMessage.isInstance(value))
    return 'toolResult';
  if (isBaseMessage(value)) return AIMessage.isInstance(value) ? 'output' : 'input';
  if (isState(value)) return endsInReply(value.messages) ? 'output' : 'input';
  if (isMessageList(value)) {
    // A prompt may end in the start of an answer. Only a message that a model wrote has an id.
    const last = value.at(-1);
    return AIMessage.isInstance(last) && last.id ? 'output' : 'input';
  }
  return isPromptValue(value) ? 'input' : 'output';
}

async function guardInput(exchange: Exchange, value: unknown): Promise<unknown> {
  if (isPromptValue(value)) return guardPrompt(exchange, value);
  if (isMessageList(value)) return guardMessages(exchange, value);
  if (isBaseMessage(value)) return (await guardMessages(exchange, [value]))[0];
  if (isRecord(value) && !isDocument(value) && Object.values(value).some(isTyped)) {
    return guardMembers(value, (member) => guardInput(exchange, member));
  }
  if (isDocumentList(value)) return guardDocuments(exchange, value);
  return valueOrThrow(await exchange.checkInput(value));
}

/** `readsTurns`: a list that ends in a reply is a conversation, of which only the replies are output. */
async function guardOutput(
  exchange: Exchange,
  value: unknown,
  readsTurns: boolean,
): Promise<unknown> {
  const guardMember = (member: unknown) => guardOutput(exchange, member, readsTurns);
  if (typeof value === 'string') return guardText(exchange, value);
  if (AIMessage.isInstance(value)) return guardReply(exchange, value);
  if (isBaseMessage(value))
    return copyLangChainMessage(value, { content: await guardMember(value.content) });
  if (readsTurns && isMessageList(value) && endsInReply(value))
    return guardFinishedTurn(exchange, value);
  if (readsTurns && isDocumentList(value)) return guardDocuments(exchange, value);
  if (Array.isArray(value) && value.some(isBaseMessage))
    return Object.values(await guardMembers(value, guardMember));
  // A graph streams each update under the name of its node.
  if (
    isRecord(value) &&
    Object.values(value).some((member) => isTyped(member) || isState(member))
  ) {
    return guardMembers(value, guardMember);
  }
  return valueOrThrow(await exchange.checkOutput(value));
}

async function guardResult(options: ExchangeOptions, value: unknown): Promise<unknown> {
  if (isDocument(value)) return guardDocument(new Exchange(options), value);
  if (isDocumentList(value)) return guardDocuments(new Exchange(options), value);
  const toolName = ToolMessage.isInstance(value) ? value.name : undefined;
  return valueOrThrow(await new LangChainToolRun(toolName ?? '', options).checkResult(value));
}

/** LangChain's own objects, which would not survive being guarded as JSON. */
const isTyped = (value: unknown) =>
  isBaseMessage(value) || isMessageList(value) || isDocumentList(value);

async function guardMembers(value: object, guard: (member: unknown) => Promise<unknown>) {
  const guarded: [string, unknown][] = [];
  for (const [key, member] of Object.entries(value)) guarded.push([key, await guard(member)]);
  return Object.fromEntries(guarded);
}

/** The guarded value, of the type it was given. Without a `stage`, its type decides. A block throws. */
export function guardValue(
  options: ExchangeOptions,
  stage: RunnableStage | undefined,
  value: unknown,
): Promise<unknown> {
  const chosen = stage ?? stageOf(value);
  if (chosen === 'toolResult') return guardResult(options, value);
  const exchange = new Exchange(options);
  if (chosen === 'input') return guardInput(exchange, value);
  return guardOutput(exchange, value, stage === undefined && holdsTurn(value));
}
