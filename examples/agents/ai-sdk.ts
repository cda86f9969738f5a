// npx tsx examples/agents/ai-sdk.ts
import { generateText, stepCountIs, tool } from 'ai';
import { guardTools } from 'banister/tools';
import { scriptedModel } from '../support/scripted-model.js';
import { compare, pipeline, REQUEST, STEPS } from './mailbox.js';

const model = scriptedModel((_, prompt) => {
  const step = STEPS[prompt.filter(({ role }) => role === 'tool').length];
  return step ? { toolCalls: [step] } : 'Done.';
});

await compare((mailTools, guarded) => {
  const tools = Object.fromEntries(
    mailTools.map(({ name, description, schema, run }) => [
      name,
      tool({ description, inputSchema: schema, execute: run }),
    ]),
  );
  return generateText({
    model,
    prompt: REQUEST,
    tools: guarded ? guardTools(tools, { pipeline }) : tools,
    stopWhen: stepCountIs(5),
  });
});
