import { createAnthropic } from '@ai-sdk/anthropic';
import { createOpenAI } from '@ai-sdk/openai';
import * as z from 'zod';

export { EMAIL, INJECTION } from '../conformance/cases/case.js';
export const REFUSAL = 'Sorry, I can’t help with that.';

/** Why Mastra cannot run here, if it cannot. */
export const skip = Number.parseInt(process.versions.node, 10) < 22 && 'Mastra needs Node 22';

// Mastra would otherwise report its use, and may refresh its list of providers.
process.env.MASTRA_TELEMETRY_DISABLED = '1';
process.env.MASTRA_OFFLINE = '1';
globalThis.AI_SDK_LOG_WARNINGS = false;

export const { Agent } = skip ? {} : await import('@mastra/core/agent');
export const { createTool } = skip ? {} : await import('@mastra/core/tools');
const { noopLogger } = skip ? {} : await import('@mastra/core/logger');

/** `routed` is Mastra's own model router, which speaks chat completions to a custom address. */
export function modelFor(api, { url, apiKey }) {
  if (api === 'routed') return { id: 'loopback/model', url, apiKey };
  if (api === 'messages') return createAnthropic({ baseURL: url, apiKey })('claude-sonnet-4-5');
  return createOpenAI({ baseURL: url, apiKey })[api]('gpt-4o');
}

export function quietAgent(config) {
  const agent = new Agent({ id: 'test', name: 'Test', instructions: 'Help.', ...config });
  agent.__setLogger(noopLogger);
  return agent;
}

/** Tools that record what they were run with. A result that is an error is thrown. */
export function recordingTools(results, options = {}) {
  const runs = [];
  const tools = Object.entries(results).map(([id, result]) => {
    async function execute(input) {
      runs.push([id, input]);
      if (result instanceof Error) throw result;
      return result;
    }
    const inputSchema = z.looseObject({});
    return [id, createTool({ id, description: id, inputSchema, execute, ...options })];
  });
  return { runs, tools: Object.fromEntries(tools) };
}

/** Runs an agent by `generate` or `stream`. `dump` is all that the run gave out. */
export async function runAgent(agent, mode, input, options = {}) {
  const chunks = [];
  let result = await agent[mode](input, options);
  if (mode === 'stream') {
    for await (const chunk of result.fullStream) chunks.push(chunk);
    result = await result.getFullOutput();
  }
  return { ...result, chunks, dump: JSON.stringify([result, chunks]) };
}
