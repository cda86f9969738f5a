import Anthropic from '@anthropic-ai/sdk';
import { contentFilter, createPipeline } from 'banister';
import { guardFetch } from 'banister/http';
import OpenAI from 'openai';
import { onTestFinished } from 'vitest';
import { startModelServer } from '../support/model-server.js';

export { EMAIL, INJECTION } from '../conformance/cases/case.js';
export const REFUSAL = 'Sorry, I can’t help with that.';
export const DROP = { name: 'sql', input: { query: 'drop table users' } };

export const banning = (options = {}) =>
  createPipeline({
    output: [contentFilter({ keywords: ['bluefinch'], ...options })],
    tool: [contentFilter({ keywords: ['drop'] })],
  });

export const says = (content) => ({
  model: 'm',
  max_tokens: 99,
  messages: [{ role: 'user', content }],
});

/** Both clients, with their own retries left on. `calls` counts what they asked of the `fetch`. */
export function clientsOf(origin, apiKey, options) {
  const guarded = guardFetch(options);
  const calls = [];
  const fetch = (url, init) => {
    calls.push(String(url));
    return guarded(url, init);
  };
  return {
    calls,
    fetch,
    openai: new OpenAI({ baseURL: `${origin}/v1`, apiKey, fetch }),
    anthropic: new Anthropic({ baseURL: origin, apiKey, authToken: null, fetch }),
  };
}

export async function modelServer(replies) {
  const server = await startModelServer(replies);
  onTestFinished(() => server.close());
  return server;
}

export async function setUp(replies, options) {
  const server = await modelServer(replies);
  return { server, ...clientsOf(server.origin, server.apiKey, options) };
}

export const forever = () => new Promise(() => {});
