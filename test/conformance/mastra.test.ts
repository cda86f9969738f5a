import { createAnthropic } from '@ai-sdk/anthropic';
import { createOpenAI } from '@ai-sdk/openai';
import { guardProcessor } from 'banister/mastra';
import { modelFor, quietAgent, recordingTools, runAgent, skip } from '../mastra/host.js';
import { toModelMessage } from './ai-sdk-messages.js';
import type { Turn } from './driver.js';
import { describeConformance } from './suite.js';

const webSearchFor = (api, { url: baseURL, apiKey }) =>
  api === 'messages'
    ? createAnthropic({ baseURL, apiKey }).tools.webSearch_20250305()
    : createOpenAI({ baseURL, apiKey }).tools.webSearch();

async function send(api, turn: Turn) {
  const { tools, runs } = recordingTools(
    Object.fromEntries(turn.tools.map((name) => [name, 'ok'])),
  );
  if (turn.hasWebSearch) tools.web_search = webSearchFor(api, turn.server);
  const agent = quietAgent({
    instructions: turn.messages.find(({ role }) => role === 'system')?.text ?? 'Help.',
    model: modelFor(api, turn.server),
    tools,
    inputProcessors: [guardProcessor(turn.options)],
  });
  const mode = turn.isStreamed ? 'stream' : 'generate';
  const messages = turn.messages.filter(({ role }) => role !== 'system').map(toModelMessage);
  const { previousResponseId } = turn;
  const options = { maxSteps: 1, providerOptions: { openai: { previousResponseId } } };
  const { dump: _, ...seen } = await runAgent(agent, mode, messages, options);
  return {
    text: seen.text,
    reasoning: seen.reasoningText,
    calls: runs.map(([name, input]) => ({ name, input })),
    isRefused: seen.tripwire !== undefined || seen.finishReason === 'content-filter',
    everything: seen,
    followUp: (content) =>
      runAgent(
        agent,
        mode,
        [...messages, ...seen.response.messages, { role: 'user', content }],
        options,
      ),
  };
}

for (const model of ['routed', 'responses', 'messages'] as const) {
  describeConformance({
    name: model === 'routed' ? 'Mastra with its model router' : 'Mastra',
    api: model === 'routed' ? 'chat' : model,
    skip,
    lacks: model === 'routed' ? { citations: 'The router reads no annotations' } : {},
    send: (turn) => send(model, turn),
  });
}
