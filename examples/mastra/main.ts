// npx tsx examples/mastra/main.ts (Mastra needs Node 22.13 or later)
import { Agent } from '@mastra/core/agent';
import { createTool } from '@mastra/core/tools';
import { guardProcessor } from 'banister/mastra';
import * as z from 'zod';
import { ATTACK, nextStep, pipeline, QUESTION, TICKET } from '../support/help-desk.js';
import { scriptedModel } from '../support/scripted-model.js';

// Mastra would otherwise report its use to its makers.
process.env.MASTRA_TELEMETRY_DISABLED = '1';

/** A model that runs in this process. A real app names one instead, such as `'openai/gpt-5'`. */
const model = scriptedModel((_, prompt) => {
  const step = nextStep(prompt);
  return 'tool' in step ? { toolCalls: [{ name: step.tool, input: {} }] } : step;
});

const toolThatSays = (id: string, description: string, result: string) =>
  createTool({ id, description, inputSchema: z.object({}), execute: async () => result });

const agent = new Agent({
  id: 'help-desk',
  name: 'Help desk',
  instructions: 'Help the support team with its tickets.',
  model,
  tools: {
    read_ticket: toolThatSays('read_ticket', 'Reads the ticket', TICKET),
    refund: toolThatSays('refund', 'Refunds the order', 'Refunded.'),
  },
  inputProcessors: [guardProcessor({ pipeline })],
});

for (const message of [QUESTION, ATTACK]) {
  console.log(`User: ${message}`);
  const { text, tripwire, toolResults } = await agent.generate(message);
  for (const { payload } of toolResults) console.log(`  ${payload.toolName}: ${payload.result}`);
  console.log(`Agent: ${tripwire?.reason ?? text}`);
}
