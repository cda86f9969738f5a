import { tool } from '@langchain/core/tools';
import { MemorySaver } from '@langchain/langgraph';
import { ChatOpenAI } from '@langchain/openai';
import { guardAgentMiddleware } from 'banister/langchain';
import { createAgent } from 'langchain';
import { afterAll, beforeEach } from 'vitest';
import { z } from 'zod';
import { startModelServer } from '../support/model-server.js';

export * from '../tools/fixtures.js';

export const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

export const chatModel = (more = {}) =>
  new ChatOpenAI({
    model: 'gpt-4o',
    apiKey: server.apiKey,
    maxRetries: 0,
    configuration: { baseURL: server.url },
    ...more,
  });

export const toolOf = (name, run, more = {}) =>
  tool(run, { name, description: name, schema: z.looseObject({}), ...more });

export const thread = (thread_id = '1', more = {}) => ({ configurable: { thread_id, ...more } });
export const agentWith = (more) =>
  createAgent({ model: chatModel(), checkpointer: new MemorySaver(), ...more });
export const guarded = (tools, options, more) =>
  agentWith({ tools, middleware: [guardAgentMiddleware(options)], ...more });

export const ask = (content) => ({ messages: [{ role: 'user', content }] });
export const lastSent = () => server.requests.at(-1).body.messages.at(-1).content;
export const everythingSent = () => server.requests.map(({ raw }) => raw).join();
export const joined = (chunks) => chunks.reduce((whole, chunk) => whole.concat(chunk));

/** Every string in a value, hidden fields included. */
export function dump(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value : '';
  if (seen.has(value)) return '';
  seen.add(value);
  return Object.values(value)
    .map((member) => dump(member, seen))
    .join('\n');
}

/** A reply that stops halfway until `release` is called. */
export function pausedReply(text, after) {
  let release;
  const until = new Promise((resolve) => {
    release = resolve;
  });
  server.reply({ text, pause: { after, until } });
  return release;
}
