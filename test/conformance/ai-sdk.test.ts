import * as z from 'zod';
import { modes } from '../ai-sdk/hosts.js';
import { toModelMessage } from './ai-sdk-messages.js';
import { describeConformance } from './suite.js';

const modelFor = ({ openai, anthropic }, api, { url: baseURL, apiKey }) =>
  api === 'messages'
    ? anthropic({ baseURL, apiKey })('claude-sonnet-4-5')
    : openai({ baseURL, apiKey })[api]('gpt-4o');

const webSearchFor = ({ openai, anthropic }, api, { url: baseURL, apiKey }) =>
  api === 'messages'
    ? anthropic({ baseURL, apiKey }).tools.webSearch_20250305()
    : openai({ baseURL, apiKey }).tools.webSearch();

async function send(major, api, turn) {
  const mode = turn.isStreamed ? 'stream' : 'generate';
  const host = modes.find((one) => one.major === major && one.mode === mode);
  const tools = Object.fromEntries(
    turn.tools.map((name) => [name, { inputSchema: z.looseObject({}) }]),
  );
  if (turn.hasWebSearch) tools.web_search = webSearchFor(host, api, turn.server);
  const call = {
    model: host.guard(modelFor(host, api, turn.server), turn.options),
    tools,
    system: turn.messages.find(({ role }) => role === 'system')?.text,
    messages: turn.messages.filter(({ role }) => role !== 'system').map(toModelMessage),
    providerOptions: { openai: { previousResponseId: turn.previousResponseId } },
  };
  const seen = await host.run(call);
  const partsOf = (type) => seen.content.filter((part) => part.type === type);
  return {
    text: seen.text,
    reasoning: partsOf('reasoning').reduce((joined, { text }) => joined + text, ''),
    calls: partsOf('tool-call')
      .filter(({ providerExecuted }) => !providerExecuted)
      .map(({ toolName, input }) => ({ name: toolName, input })),
    isRefused: seen.finishReason === 'content-filter',
    // Each step also repeats the request, which holds what the app itself sent.
    everything: { ...seen, result: undefined, dump: undefined, steps: undefined },
    followUp: (content) =>
      host.run({
        ...call,
        messages: [...call.messages, ...seen.messages, { role: 'user', content }],
      }),
  };
}

// The older majors leave out chat completions, which have nothing that the other two APIs lack.
for (const major of [7, 6, 5]) {
  for (const api of ['chat', 'responses', 'messages'] as const) {
    if (api === 'chat' && major !== 7) continue;
    describeConformance({
      name: `ai ${major}`,
      api,
      lacks: {
        reasoning: api === 'chat' ? 'OpenAI’s chat provider reads no reasoning' : undefined,
      },
      send: (turn) => send(major, api, turn),
    });
  }
}
