import { ChatAnthropic } from '@langchain/anthropic';
import { AIMessage, HumanMessage, SystemMessage, ToolMessage } from '@langchain/core/messages';
import { tool } from '@langchain/core/tools';
import { ChatOpenAI } from '@langchain/openai';
import { GuardrailBlockedError } from 'banister';
import { guardAgentMiddleware, guardChatModel } from 'banister/langchain';
import { createAgent } from 'langchain';
import * as z from 'zod';
import type { Driver, Message, Outcome, Turn } from './driver.js';
import { describeConformance } from './suite.js';

type Api = Driver['api'];

function modelFor(api: Api, { server, previousResponseId }: Turn) {
  const common = { apiKey: server.apiKey, maxRetries: 0 };
  if (api === 'messages') {
    const thinking = { type: 'enabled', budget_tokens: 1024 };
    return new ChatAnthropic({
      ...common,
      model: 'claude-sonnet-4-5',
      anthropicApiUrl: server.origin,
      thinking,
    });
  }
  return new ChatOpenAI({
    ...common,
    model: 'gpt-4o',
    useResponsesApi: api === 'responses',
    configuration: { baseURL: server.url },
    modelKwargs: previousResponseId && { previous_response_id: previousResponseId },
  });
}

function toLangChain(message: Message) {
  if (message.role === 'tool') {
    return new ToolMessage({ content: message.result, tool_call_id: message.id });
  }
  if (message.role !== 'assistant') {
    return new (message.role === 'system' ? SystemMessage : HumanMessage)(message.text);
  }
  const tool_calls = message.calls?.map(({ id, name, input }) => ({ id, name, args: input }));
  return new AIMessage({ content: message.text ?? '', tool_calls });
}

function toolsFor(api: Api, { tools, hasWebSearch }: Turn, run = (_name, _input) => 'Done') {
  const own = tools.map((name) =>
    tool((input) => run(name, input), {
      name,
      description: name,
      schema: z.looseObject({}),
      returnDirect: true,
    }),
  );
  const search =
    api === 'messages'
      ? { type: 'web_search_20250305', name: 'web_search' }
      : { type: 'web_search' };
  return hasWebSearch ? [...own, search] : own;
}

function outcomeOf(reply, everything: unknown): Outcome {
  const blocks = Array.isArray(reply.content) ? reply.content : [];
  return {
    text: reply.text,
    reasoning:
      reply.additional_kwargs.reasoning_content ??
      blocks.map((block) => block.thinking ?? block.reasoning ?? '').join(''),
    calls: reply.tool_calls.map(({ name, args }) => ({ name, input: args })),
    isRefused: false,
    everything,
  };
}

/** A block throws, and what was streamed before it has still reached the app. */
async function orRefused(seen: unknown[], work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (!GuardrailBlockedError.isInstance(error)) throw error;
    return { text: '', calls: [], isRefused: true, everything: [seen, error.message] };
  }
}

function throughModel(api: Api, turn: Turn): Promise<Outcome> {
  const model = guardChatModel(modelFor(api, turn), turn.options).bindTools(toolsFor(api, turn));
  const messages = turn.messages.map(toLangChain);
  const seen = [];
  return orRefused(seen, async () => {
    if (!turn.isStreamed) seen.push(await model.invoke(messages));
    else for await (const chunk of await model.stream(messages)) seen.push(chunk);
    const reply = seen.reduce((whole, chunk) => whole.concat(chunk));
    const followUp = (text: string) =>
      orRefused([], () => model.invoke([...messages, reply, new HumanMessage(text)]));
    return { ...outcomeOf(reply, [seen, reply]), followUp };
  });
}

function throughAgent(api: Api, turn: Turn): Promise<Outcome> {
  const calls = [];
  const record = (name, input) => `Call ${calls.push({ name, input })} is done`;
  // An agent always goes on after a denial. To stand for `maxDenials: 0`, the run is ended there.
  const { maxDenials, ...options } = turn.options;
  let modelCalls = 0;
  const stopper = {
    name: 'stopper',
    wrapModelCall(request, handler) {
      const last = request.messages.at(-1);
      if (maxDenials !== 0 || modelCalls++ === 0 || last.status !== 'error')
        return handler(request);
      throw new GuardrailBlockedError({
        code: 'guardrail_blocked',
        stage: 'tool',
        reason: last.text,
      });
    },
  };
  const agent = createAgent({
    model: modelFor(api, turn),
    tools: toolsFor(api, turn, record),
    middleware: [stopper, guardAgentMiddleware({ ...options, onBlock: 'throw' })],
  });
  const messages = turn.messages.map(toLangChain);
  const seen = [];
  return orRefused(seen, async () => {
    let state = turn.isStreamed ? undefined : await agent.invoke({ messages });
    if (!state) {
      for await (const [mode, item] of await agent.stream(
        { messages },
        { streamMode: ['messages', 'values'] },
      )) {
        if (mode === 'values') state = item;
        else seen.push(item[0]);
      }
    }
    const added = state.messages.slice(messages.length);
    const reply = added.findLast((message) => AIMessage.isInstance(message));
    const followUp = (text: string) =>
      orRefused([], () => agent.invoke({ messages: [...state.messages, new HumanMessage(text)] }));
    return { ...outcomeOf(reply, [seen, added]), calls, followUp };
  });
}

const LACKS = {
  chat: { citations: 'ChatOpenAI drops the annotations of a chat completion' },
  responses: {},
  messages: { citations: 'ChatAnthropic drops the citations of a whole reply with one block' },
};

for (const api of ['chat', 'responses', 'messages'] as const) {
  const host = { api, lacks: LACKS[api] };
  describeConformance({ ...host, name: 'guardChatModel', send: (turn) => throughModel(api, turn) });
  describeConformance({
    ...host,
    name: 'guardAgentMiddleware',
    send: (turn) => throughAgent(api, turn),
  });
}
