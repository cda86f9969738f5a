import {
  OpenAIChatCompletionsModel,
  OpenAIResponsesModel,
  run,
  setTraceProcessors,
  setTracingDisabled,
  tool,
} from '@openai/agents';
import OpenAI from 'openai';

// The SDK would otherwise send traces to OpenAI.
setTracingDisabled(true);
setTraceProcessors([]);

export { EMAIL, INJECTION } from '../conformance/cases/case.js';
export const REFUSAL = 'Sorry, I can’t help with that.';

export const clientFor = ({ url, apiKey }) => new OpenAI({ baseURL: url, apiKey, maxRetries: 0 });

export const modelFor = (api, server) =>
  new (api === 'chat' ? OpenAIChatCompletionsModel : OpenAIResponsesModel)(
    clientFor(server),
    'gpt-4o',
  );

/** Tools that record what they were run with. */
export function recordingTools(results, options = {}) {
  const runs = [];
  const tools = Object.entries(results).map(([name, result]) =>
    tool({
      name,
      description: name,
      strict: false,
      parameters: { type: 'object', properties: {}, required: [], additionalProperties: true },
      execute(input) {
        runs.push([name, input]);
        return result;
      },
      ...options,
    }),
  );
  return { runs, tools };
}

/** Runs an agent to its end. `text` is what a user reads, and `seen` is all that the run gave out. */
export async function runAgent(agent, input, options = {}) {
  const result = await run(agent, input, options);
  const events = [];
  if (options.stream) {
    for await (const event of result) events.push(event);
    await result.completed;
  }
  const deltas = events.filter(({ data }) => data?.type === 'output_text_delta');
  const finalOutput = result.interruptions.length > 0 ? undefined : result.finalOutput;
  const text = options.stream ? deltas.map(({ data }) => data.delta).join('') : finalOutput;
  const { newItems, rawResponses, output } = result;
  const seen = { events, finalOutput, newItems, rawResponses, output };
  return { result, text, seen, dump: JSON.stringify(seen) };
}
