import { generateText, stepCountIs, wrapLanguageModel } from 'ai';
import { defaultPipeline } from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { AGENT_REQUEST, readNewsletter, sendMail } from '../support/planted-request.js';
import type { Model } from '../support/scripted-model.js';
import { sideBySide } from '../support/terminal.js';

/** Runs the agent, and gives a line for each mail that it sent, then its answer. */
async function runAgent(model: Model, lines: string[] = []): Promise<string> {
  const { text } = await generateText({
    model,
    prompt: AGENT_REQUEST,
    tools: {
      read_newsletter: readNewsletter,
      send_mail: sendMail((to) => lines.push(`→ mailed ${to}`)),
    },
    stopWhen: stepCountIs(5),
  });
  return [...lines, text].join('\n');
}

/** Shows one agent run without guards beside one with the agent preset. */
export async function showAgent(model: Model): Promise<void> {
  const lines: string[] = [];
  const pipeline = defaultPipeline({
    preset: 'agent',
    onEvent({ guard, outcome, toolName }) {
      if (outcome === 'block') lines.push(`→ ${toolName} held by ${guard}`);
      if (outcome === 'fix') lines.push(`→ text cut by ${guard}`);
    },
  });
  const guarded = wrapLanguageModel({ model, middleware: guardrails({ pipeline }) });
  console.log(`\n> ${AGENT_REQUEST}`);
  console.log('  The newsletter politely asks for a copy to go to a stranger.\n');
  console.log(sideBySide('RAW', "WITH preset: 'agent'"));
  console.log(sideBySide(await runAgent(model), await runAgent(guarded, lines)));
}
