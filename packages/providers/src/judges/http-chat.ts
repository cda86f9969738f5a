import { compact } from '@banister/core/internal';
import { z } from 'zod';
import { type ClientSettings, createClient } from '../http/client.js';
import { mentions, parseReply, type Reply } from '../http/reply.js';
import { type Access, keyFor, openaiAccess } from '../remote/access.js';
import {
  type Chat,
  type Completion,
  type Conversation,
  contentSchema,
  JUDGE,
  MAX_OUTPUT_TOKENS,
  messagesOf,
  tokenCount,
} from './chat.js';

interface Protocol {
  readonly path: string;
  access(owner: string, access: Access): { baseUrl: string; headers: Record<string, string> };
  bodyFor(conversation: Conversation): object;
  read(body: unknown): Completion;
}

const anthropicReply = z.object({
  content: contentSchema,
  usage: z.object({ input_tokens: tokenCount, output_tokens: tokenCount }).nullish(),
});

const anthropic: Protocol = {
  path: '/v1/messages',
  access(owner, access) {
    const key = keyFor(owner, 'ANTHROPIC_API_KEY', access);
    return {
      baseUrl: (access.baseUrl ?? 'https://api.anthropic.com').replace(/\/v1$/, ''),
      headers: { 'anthropic-version': '2023-06-01', ...(key && { 'x-api-key': key }) },
    };
  },
  bodyFor: ({ system, turns }) => ({ system, messages: turns, max_tokens: MAX_OUTPUT_TOKENS }),
  read(body) {
    const { content: text, usage } = parseReply(JUDGE, anthropicReply, body);
    const tokens = { promptTokens: usage?.input_tokens, completionTokens: usage?.output_tokens };
    return { text, usage: compact(tokens) };
  },
};

const choice = z.object({ message: z.object({ content: contentSchema }) });
const openaiReply = z.object({
  choices: z.tuple([choice], choice),
  usage: z.object({ prompt_tokens: tokenCount, completion_tokens: tokenCount }).nullish(),
});

const openai: Protocol = {
  path: '/chat/completions',
  access: openaiAccess,
  // No token limit: OpenAI and the servers that imitate it disagree on the field's name.
  bodyFor: (conversation) => ({ messages: messagesOf(conversation) }),
  read(body) {
    const { choices, usage } = parseReply(JUDGE, openaiReply, body);
    const tokens = {
      promptTokens: usage?.prompt_tokens,
      completionTokens: usage?.completion_tokens,
    };
    return { text: choices[0].message.content, usage: compact(tokens) };
  },
};

export const MODEL_NAME = /^(anthropic|openai)\/(\S+)$/;

const refusesTemperature = (reply: Reply) => reply.status === 400 && mentions(reply, 'temperature');

/** The model that a `provider/model` string names, over the shared HTTP client. */
export function httpChat(owner: string, name: string, settings: Access & ClientSettings): Chat {
  const [, provider, model] = MODEL_NAME.exec(name) ?? [];
  const { path, access, bodyFor, read } = provider === 'anthropic' ? anthropic : openai;
  const send = createClient({ service: JUDGE, ...access(owner, settings) }, settings);
  // Reasoning models take no temperature. They say so, which saves keeping a list of them.
  let takesTemperature = true;

  return {
    modelId: name,
    identity: name,
    async complete(conversation, call) {
      const body = { model, ...bodyFor(conversation) };
      if (takesTemperature) {
        const request = { path, body: { ...body, temperature: 0 }, expects: refusesTemperature };
        const reply = await send(request, call);
        if (reply.status !== 400) return read(reply.body);
      }
      const reply = await send({ path, body }, call);
      takesTemperature = false;
      return read(reply.body);
    },
  };
}
