import type { MCPClient } from '@ai-sdk/mcp';
import { StringOutputParser } from '@langchain/core/output_parsers';
import { ChatPromptTemplate } from '@langchain/core/prompts';
import type { ChatOpenAI } from '@langchain/openai';
import type { Client as Client2 } from '@modelcontextprotocol/client';
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { tool as aiTool, generateText, type LanguageModel } from 'ai';
import {
  createGuardRunnable,
  GuardCallbackHandler,
  guardAgentMiddleware,
  guardChatModel,
  guardRunnable,
} from 'banister/langchain';
import { type ConversationOptions, guardMcpClient, guardTool, guardTools } from 'banister/tools';
import { AIMessage, createAgent, tool, toolRetryMiddleware } from 'langchain';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const model: ChatOpenAI;
declare const clients: [Client, Client2, MCPClient];
const schema = z.object({ to: z.string() });

expectTypeOf(guardTool('t', (a: string, b?: number) => a.length + (b ?? 0))).toEqualTypeOf<
  (a: string, b?: number) => Promise<number>
>();
expectTypeOf(
  guardTool('t', async function* () {
    yield 1;
  })(),
).toEqualTypeOf<AsyncIterable<number>>();

const record = { send: aiTool({ inputSchema: schema, execute: async ({ to }) => to.length }) };
expectTypeOf(guardTools(record)).toEqualTypeOf<typeof record>();
const list = [tool(({ to }) => to, { name: 'send', schema })];
expectTypeOf(guardTools(list)).toEqualTypeOf<typeof list>();

guardMcpClient(clients[0]) satisfies Client;
guardMcpClient(clients[1]) satisfies Client2;
guardMcpClient(clients[2]) satisfies MCPClient;

const prompt = ChatPromptTemplate.fromMessages<{ question: string }>([['human', '{question}']]);
const chain = prompt
  .pipe(guardRunnable)
  .pipe(model)
  .pipe(guardRunnable)
  .pipe(new StringOutputParser());
expectTypeOf(await chain.invoke({ question: 'Hi' })).toEqualTypeOf<string>();
expectTypeOf(await guardRunnable.invoke(new AIMessage('Hi'))).toExtend<AIMessage>();
expectTypeOf(await guardRunnable.invoke('Hi')).toEqualTypeOf<string>();
expectTypeOf(
  await chain.pipe(createGuardRunnable<string>()).invoke({ question: 'Hi' }),
).toEqualTypeOf<string>();

type Reply = Awaited<ReturnType<ChatOpenAI['invoke']>>;
expectTypeOf(await model.pipe(guardRunnable).invoke('Hi')).toEqualTypeOf<Reply>();
expectTypeOf(await model.pipe(createGuardRunnable()).invoke('Hi')).toEqualTypeOf<Reply>();
expectTypeOf(
  await prompt.pipe(model).pipe(guardRunnable).invoke({ question: 'Hi' }),
).toEqualTypeOf<Reply>();
// Other steps are typed as they were.
expectTypeOf(await model.pipe((reply) => reply.text.length).invoke('Hi')).toEqualTypeOf<number>();
expectTypeOf(await model.pipe({ size: (reply) => reply.text.length }).invoke('Hi')).toExtend<{
  size: unknown;
}>();
expectTypeOf(await model.pipe(JSON.parse('')).invoke('Hi')).not.toEqualTypeOf<Reply>();

const guarded = guardChatModel(model);
await guarded.bindTools(list).invoke('Hi', { seed: 1, callbacks: [new GuardCallbackHandler()] });
// @ts-expect-error The model's own call options are kept.
await guarded.invoke('Hi', { seed: 'one' });
expectTypeOf(await guarded.withStructuredOutput(schema).invoke('Hi')).toEqualTypeOf<{
  to: string;
}>();
guardChatModel(model.bindTools(list));

createAgent({ model: guarded, tools: guardTools(list) });
const agent = createAgent({
  model,
  tools: list,
  responseFormat: schema,
  middleware: [guardAgentMiddleware(), toolRetryMiddleware()],
});
const state = await agent.invoke({ messages: [{ role: 'user', content: 'Hi' }] });
expectTypeOf(state.structuredResponse).toEqualTypeOf<{ to: string }>();

declare const languageModel: LanguageModel;
const contextSchema = z.object({ banister: z.custom<ConversationOptions>() });
await generateText({
  model: languageModel,
  prompt: 'Hi',
  tools: guardTools({
    send: aiTool({ inputSchema: schema, contextSchema, execute: ({ to }) => to }),
  }),
  toolsContext: { send: { banister: { scope: { toolsRead: new Set<string>() } } } },
});
