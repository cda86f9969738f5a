import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { startModelServer } from './model-server.js';

const reply = { text: 'Hello there', reasoning: 'Hm', toolCalls: [{ name: 'f', input: { a: 1 } }] };
const server = await startModelServer(() => reply);
const { apiKey } = server;
const openai = new OpenAI({ baseURL: server.url, apiKey });
const anthropic = new Anthropic({ baseURL: server.origin, apiKey, authToken: null });
const request = { model: 'm', max_tokens: 9, messages: [{ role: 'user', content: 'Hi' }] };

beforeEach(() => server.reset());
afterAll(() => server.close());

test('speaks chat completions', async () => {
  const { completions } = openai.chat;
  for (const call of [
    completions.create(request),
    completions.stream(request).finalChatCompletion(),
  ]) {
    expect((await call).choices[0].message).toMatchObject({
      content: reply.text,
      tool_calls: [{ function: { name: 'f', arguments: '{"a":1}' } }],
    });
  }
});

test('speaks Responses', async () => {
  const { responses } = openai;
  const asked = { model: 'm', input: 'Hi' };
  for (const call of [responses.create(asked), responses.stream(asked).finalResponse()]) {
    expect((await call).output).toMatchObject([
      { summary: [{ text: 'Hm' }] },
      { content: [{ text: reply.text }] },
      { arguments: '{"a":1}' },
    ]);
  }
});

test('speaks Messages', async () => {
  const { messages } = anthropic;
  for (const call of [messages.create(request), messages.stream(request).finalMessage()]) {
    expect((await call).content).toMatchObject([
      { thinking: 'Hm' },
      { text: reply.text },
      { input: { a: 1 } },
    ]);
  }
});

test('speaks embeddings', async () => {
  const { data } = await openai.embeddings.create({ model: 'm', input: ['four'] });
  expect(data[0].embedding).toEqual([4, 0, 1]);
});

test('refuses another key', async () => {
  const stranger = new OpenAI({ baseURL: server.url, apiKey: 'other' });
  await expect(stranger.chat.completions.create(request)).rejects.toMatchObject({ status: 401 });
});
