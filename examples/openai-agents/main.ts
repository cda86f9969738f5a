// npx tsx examples/openai-agents/main.ts
import {
  Agent,
  type Model,
  type ModelRequest,
  type protocol,
  run,
  setTracingDisabled,
  tool,
  Usage,
} from '@openai/agents';
import { guardAgent } from 'banister/openai-agents';
import * as z from 'zod';
import { ATTACK, nextStep, pipeline, QUESTION, TICKET } from '../support/help-desk.js';

// The SDK would otherwise send traces to OpenAI.
setTracingDisabled(true);

function replyTo({ input }: ModelRequest): protocol.OutputModelItem[] {
  const step = nextStep(input);
  if ('tool' in step) {
    return [
      { type: 'function_call', callId: crypto.randomUUID(), name: step.tool, arguments: '{}' },
    ];
  }
  const content = [{ type: 'output_text' as const, text: step.text }];
  return [{ type: 'message', role: 'assistant', status: 'completed', content }];
}

/** A model that runs in this process. A real app names one instead, such as `'gpt-5'`. */
const model: Model = {
  getResponse: async (request) => ({ output: replyTo(request), usage: new Usage() }),
  async *getStreamedResponse(request) {
    const response = { id: crypto.randomUUID(), output: replyTo(request), usage: new Usage() };
    yield { type: 'response_done', response };
  },
};

const parameters = z.object({});
const tools = [
  tool({ name: 'read_ticket', description: 'Reads the ticket', parameters, execute: () => TICKET }),
  tool({
    name: 'refund',
    description: 'Refunds the order',
    parameters,
    execute: () => 'Refunded.',
  }),
];

const agent = guardAgent(new Agent({ name: 'Help desk', model, tools }), { pipeline });
agent.on('agent_tool_end', (_, { name }, result) => console.log(`  ${name}: ${result}`));

for (const message of [QUESTION, ATTACK]) {
  console.log(`User: ${message}`);
  const { finalOutput } = await run(agent, message);
  console.log(`Agent: ${finalOutput}`);
}
