import { compact } from '@banister/core/internal';
import * as z from 'zod';
import { type ClientSettings, createClient } from '../http/client.js';
import { mentions, parseReply, type Reply } from '../http/reply.js';
import type { Access } from '../remote/access.js';
import {
  answerIn,
  type Chat,
  type ChatRequest,
  type Completion,
  contentSchema,
  JUDGE,
  MAX_OUTPUT_TOKENS,
  stopReason,
  tokenCount,
} from './chat.js';
import { addressOf } from './model-names.js';

interface Protocol {
  readonly path: string;
  bodyFor(request: ChatRequest): object;
  read(body: unknown): Completion;
}

const anthropicReply = z.object({
  content: contentSchema,
  stop_reason: stopReason,
  usage: z.object({ input_tokens: tokenCount, output_tokens: tokenCount }).nullish(),
});

const anthropic: Protocol = {
  path: '/v1/messages',
  bodyFor({ messages }) {
    const system = messages.filter(({ role }) => role === 'system').map(({ content }) => content);
    return {
      system: system.join('\n\n') || undefined,
      messages: messages.filter(({ role }) => role !== 'system'),
      max_tokens: MAX_OUTPUT_TOKENS,
    };
  },
  read(body) {
    const { content, stop_reason, usage } = parseReply(JUDGE, anthropicReply, body);
    const tokens = { promptTokens: usage?.input_tokens, completionTokens: usage?.output_tokens };
    return { text: answerIn(content, stop_reason), usage: compact(tokens) };
  },
};

export const openaiUsage = z
  .object({ prompt_tokens: tokenCount, completion_tokens: tokenCount })
  .nullish()
  .transform((usage) =>
    compact({ promptTokens: usage?.prompt_tokens, completionTokens: usage?.completion_tokens }),
  );

const choice = z.object({
  message: z.object({ content: contentSchema.nullish(), refusal: stopReason }).nullish(),
  finish_reason: stopReason,
});
const openaiReply = z.object({ choices: z.tuple([choice], choice), usage: openaiUsage });

const openai: Protocol = {
  path: '/chat/completions',
  // No token limit: OpenAI and the servers that imitate it disagree on the field's name.
  bodyFor: ({ messages, templateArguments }) => ({
    messages,
    chat_template_kwargs: templateArguments,
  }),
  read(body) {
    const { choices, usage } = parseReply(JUDGE, openaiReply, body);
    const [{ message, finish_reason }] = choices;
    const text = answerIn(message?.content, message?.refusal ? 'refusal' : finish_reason);
    return { text, usage };
  },
};

const refusesTemperature = (reply: Reply) => reply.status === 400 && mentions(reply, 'temperature');

/** The model that a `provider/model` string names, over the shared HTTP client. */
export function httpChat(owner: string, name: string, settings: Access & ClientSettings): Chat {
  const { protocol, model, query, ...endpoint } = addressOf(owner, name, settings);
  const { bodyFor, read, path: operation } = protocol === 'anthropic' ? anthropic : openai;
  const path = operation + query;
  const send = createClient({ service: JUDGE, ...endpoint }, settings);
  // Reasoning models take no temperature. They say so, which saves keeping a list of them.
  let takesTemperature = true;

  return {
    modelId: name,
    identity: `${name} at ${endpoint.baseUrl}`,
    async complete(request, budget) {
      const body = { model, ...bodyFor(request) };
      if (takesTemperature) {
        const cold = { path, body: { ...body, temperature: 0 }, expects: refusesTemperature };
        const reply = await send(cold, budget);
        if (reply.status !== 400) return read(reply.body);
      }
      const reply = await send({ path, body }, budget);
      takesTemperature = false;
      return read(reply.body);
    },
  };
}
