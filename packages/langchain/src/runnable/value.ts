import { type Exchange, isRecord, valueOrThrow } from '@banister/core/internal';
import { messageWith, outputLayout, takeApart } from '@banister/tools/internal';
import type { DocumentInterface } from '@langchain/core/documents';
import { AIMessage, isBaseMessage, ToolMessage } from '@langchain/core/messages';
import { asToolCall, guardReply, guardText } from '../messages/reply.js';
import { guardDocument, guardDocuments, isDocument } from './documents.js';
import { guardMessages, guardPrompt, isMessageList, isPromptValue } from './prompts.js';

export const RUNNABLE_STAGES = ['input', 'output', 'toolResult'] as const;
export type RunnableStage = (typeof RUNNABLE_STAGES)[number];

const isDocumentList = (value: unknown): value is DocumentInterface[] =>
  Array.isArray(value) && value.length > 0 && value.every(isDocument);

/** What an agent or a graph is invoked with. */
const isState = (value: unknown): value is { messages: unknown[] } =>
  isRecord(value) && isMessageList(value.messages);

export function stageOf(value: unknown): RunnableStage {
  if (isDocument(value) || isDocumentList(value) || ToolMessage.isInstance(value))
    return 'toolResult';
  if (isBaseMessage(value)) return AIMessage.isInstance(value) ? 'output' : 'input';
  return isPromptValue(value) || isMessageList(value) || isState(value) ? 'input' : 'output';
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

async function guardOutput(exchange: Exchange, value: unknown): Promise<unknown> {
  if (typeof value === 'string') return guardText(exchange, value);
  if (AIMessage.isInstance(value)) return guardReply(exchange, value, asToolCall);
  if (isBaseMessage(value))
    return messageWith(value, { content: await guardOutput(exchange, value.content) });
  if (Array.isArray(value) && value.some(isBaseMessage)) {
    return Object.values(await guardMembers(value, (item) => guardOutput(exchange, item)));
  }
  if (isRecord(value) && Object.values(value).some(isTyped)) {
    return guardMembers(value, (member) => guardOutput(exchange, member));
  }
  return valueOrThrow(await exchange.checkOutput(value));
}

async function guardResult(exchange: Exchange, value: unknown): Promise<unknown> {
  if (isDocument(value)) return guardDocument(exchange, value);
  if (isDocumentList(value)) return guardDocuments(exchange, value);
  const toolName = ToolMessage.isInstance(value) ? value.name : undefined;
  const { pieces, rebuild } = takeApart(value, outputLayout);
  return rebuild((await exchange.checkEach('toolResult', pieces, toolName)).map(valueOrThrow));
}

/** LangChain's own objects, which would not survive being guarded as JSON. */
const isTyped = (value: unknown) =>
  isBaseMessage(value) || isMessageList(value) || isDocumentList(value);

async function guardMembers(value: object, guard: (member: unknown) => Promise<unknown>) {
  const guarded: [string, unknown][] = [];
  for (const [key, member] of Object.entries(value)) guarded.push([key, await guard(member)]);
  return Object.fromEntries(guarded);
}

const GUARDS = { input: guardInput, output: guardOutput, toolResult: guardResult };

/** The guarded value, of the type it was given. A block throws. */
export const guardValue = (exchange: Exchange, stage: RunnableStage, value: unknown) =>
  GUARDS[stage](exchange, value);
