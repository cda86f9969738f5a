import { Agent, webSearchTool } from '@openai/agents';
import { guardAgent } from 'banister/openai-agents';
import { modelFor, REFUSAL, recordingTools, runAgent } from '../openai-agents/host.js';
import type { Message, Turn } from './driver.js';
import { describeConformance } from './suite.js';

function toItems(message: Message): object[] {
  if (message.role === 'tool') {
    const { id: callId, name, result: text } = message;
    const output = { type: 'text', text };
    return [{ type: 'function_call_result', callId, name, status: 'completed', output }];
  }
  if (message.role !== 'assistant') return [{ role: message.role, content: message.text }];
  const { text, calls = [] } = message;
  const content = [{ type: 'output_text', text }];
  return [
    ...(text ? [{ role: 'assistant', status: 'completed', content }] : []),
    ...calls.map(({ id, name, input }) => ({
      type: 'function_call',
      callId: id,
      name,
      arguments: JSON.stringify(input),
    })),
  ];
}

async function send(api, turn: Turn) {
  const { tools, runs } = recordingTools(
    Object.fromEntries(turn.tools.map((name) => [name, 'ok'])),
  );
  const unguarded = new Agent({
    name: 'Test',
    instructions: turn.messages.find(({ role }) => role === 'system')?.text,
    model: modelFor(api, turn.server),
    tools: turn.hasWebSearch ? [...tools, webSearchTool()] : tools,
    toolUseBehavior: 'stop_on_first_tool',
  });
  const agent = guardAgent(unguarded, turn.options);
  const input = turn.messages.filter(({ role }) => role !== 'system').flatMap(toItems);
  const options = { stream: turn.isStreamed, previousResponseId: turn.previousResponseId };
  const { result, text, seen } = await runAgent(agent, input, options);
  const reasoning = result.output.filter(({ type }) => type === 'reasoning');
  return {
    text,
    reasoning: reasoning.flatMap(({ content }) => content.map((part) => part.text)).join(''),
    calls: runs.map(([name, input]) => ({ name, input })),
    isRefused:
      result.finalOutput === REFUSAL || result.finalOutput.includes('could not be checked'),
    everything: seen,
    followUp: (content) => runAgent(agent, [...result.history, { role: 'user', content }], options),
  };
}

for (const api of ['responses', 'chat'] as const) {
  describeConformance({
    name: 'OpenAI Agents',
    api,
    lacks: api === 'chat' ? { reasoning: 'The SDK does not read `reasoning_content`' } : {},
    send: (turn) => send(api, turn),
  });
}
