// The providers' own clients, as drivers for any adapter that guards their HTTP traffic.
import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import type { Driver, Message, Outcome, Turn } from './driver.js';

/** Gives the `fetch` that takes a client's requests through the adapter, and the origin to call. */
export type Connect = (turn: Turn) => Promise<{ origin: string; fetch: typeof fetch }>;

const SCHEMA = { type: 'object' };
const ofType = (items, type) => items.filter((item) => item.type === type);
const openai = ({ origin, ...options }) => new OpenAI({ baseURL: `${origin}/v1`, ...options });

const chat = {
  write: (message: Message) => {
    if (message.role === 'tool')
      return [{ role: 'tool', tool_call_id: message.id, content: message.result }];
    const tool_calls = message.calls?.map(({ id, name, input }) => ({
      id,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    }));
    return [{ role: message.role, content: message.text ?? null, tool_calls }];
  },
  async ask(client, messages, turn: Turn) {
    const { completions } = openai(client).chat;
    const tools = turn.tools.map((name) => ({
      type: 'function',
      function: { name, parameters: SCHEMA },
    }));
    const body = { model: 'm', messages, tools };
    // The client keeps only the last chunk of a field that it does not know.
    let reasoning = '';
    const onChunk = ({ choices }) => {
      reasoning += choices[0]?.delta.reasoning_content ?? '';
    };
    const { choices } = await (turn.isStreamed
      ? completions.stream(body).on('chunk', onChunk).finalChatCompletion()
      : completions.create(body));
    const [{ message, finish_reason }] = choices;
    return {
      text: message.content ?? '',
      reasoning: reasoning || message.reasoning_content,
      calls: (message.tool_calls ?? []).map(({ function: call }) => ({
        name: call.name,
        input: JSON.parse(call.arguments),
      })),
      isRefused: finish_reason === 'content_filter',
      kept: [message],
    };
  },
};

const responses = {
  write: (message: Message) => {
    if (message.role === 'tool')
      return [{ type: 'function_call_output', call_id: message.id, output: message.result }];
    return [
      ...(message.text ? [{ role: message.role, content: message.text }] : []),
      ...(message.calls ?? []).map(({ id, name, input }) => ({
        type: 'function_call',
        call_id: id,
        name,
        arguments: JSON.stringify(input),
      })),
    ];
  },
  async ask(client, input, turn: Turn) {
    const api = openai(client).responses;
    const tools = turn.tools.map((name) => ({ type: 'function', name, parameters: SCHEMA }));
    if (turn.hasWebSearch) tools.push({ type: 'web_search' });
    const body = { model: 'm', input, tools, previous_response_id: turn.previousResponseId };
    const { output, status } = await (turn.isStreamed
      ? api.stream(body).finalResponse()
      : api.create(body));
    const join = (type, key) =>
      ofType(output, type)
        .flatMap((item) => item[key].map(({ text }) => text))
        .join('');
    return {
      text: join('message', 'content'),
      reasoning: join('reasoning', 'summary'),
      calls: ofType(output, 'function_call').map((call) => ({
        name: call.name,
        input: JSON.parse(call.arguments),
      })),
      isRefused: status !== 'completed',
      kept: output,
    };
  },
};

const messages = {
  write: (message: Message) => {
    if (message.role === 'tool')
      return [
        {
          role: 'user',
          content: [{ type: 'tool_result', tool_use_id: message.id, content: message.result }],
        },
      ];
    const calls = message.calls?.map((call) => ({ type: 'tool_use', ...call }));
    return [{ role: message.role, content: calls ?? message.text }];
  },
  async ask({ origin, ...options }, history, turn: Turn) {
    const api = new Anthropic({ baseURL: origin, authToken: null, ...options }).messages;
    const tools = turn.tools.map((name) => ({ name, input_schema: SCHEMA }));
    if (turn.hasWebSearch) tools.push({ type: 'web_search_20250305', name: 'web_search' });
    const system = history.find(({ role }) => role === 'system')?.content;
    const body = {
      model: 'm',
      max_tokens: 99,
      system,
      messages: history.filter(({ role }) => role !== 'system'),
      tools,
    };
    const { content, stop_reason } = await (turn.isStreamed
      ? api.stream(body).finalMessage()
      : api.create(body));
    const join = (type) =>
      ofType(content, type)
        .map((block) => block[type])
        .join('');
    return {
      text: join('text'),
      reasoning: join('thinking'),
      calls: ofType(content, 'tool_use').map(({ name, input }) => ({ name, input })),
      isRefused: stop_reason === 'refusal',
      kept: [{ role: 'assistant', content }],
    };
  },
};

const APIS = { chat, responses, messages };

async function send(api: Driver['api'], connect: Connect, turn: Turn, history): Promise<Outcome> {
  const connection = await connect(turn);
  let wire = '';
  const recording = async (url, init) => {
    const response = await connection.fetch(url, init);
    // A client aborts on an error event, so the copy is read before the client gets the reply.
    wire = await response.clone().text();
    return response;
  };
  const client = {
    origin: connection.origin,
    apiKey: turn.server.apiKey,
    maxRetries: 0,
    fetch: recording,
  };
  const { kept, ...outcome } = await APIS[api].ask(client, history, turn).catch((error) => {
    if (!wire.includes('guardrail_')) throw error;
    return { text: '', calls: [], isRefused: true, kept: [] };
  });
  return {
    ...outcome,
    everything: [outcome, kept, wire],
    followUp: (text) =>
      send(api, connect, turn, [...history, ...kept, { role: 'user', content: text }]),
  };
}

/** One driver for each API. */
export const httpDrivers = (name: string, connect: Connect, lacks?: Driver['lacks']): Driver[] =>
  (['chat', 'responses', 'messages'] as const).map((api) => ({
    name,
    api,
    lacks,
    send: (turn) => send(api, connect, turn, turn.messages.flatMap(APIS[api].write)),
  }));
