import { parseArgs } from 'node:util';
import { type ModelMessage, streamText, wrapLanguageModel } from 'ai';
import { type GuardrailsVerdict, guardrails } from 'banister/ai-sdk';
import { chooseModel } from '../support/choose-model.js';
import { type Model, scriptedModel } from '../support/scripted-model.js';
import { printable, sideBySide } from '../support/terminal.js';
import { showAgent } from './agent.js';
import { conversation, shopAssistant } from './script.js';

const USAGE = 'Usage: npm start -- ["your text"] [--model openai/<id> | --model anthropic/<id>]';

/** Gives a function that says one thing to the model, and keeps the history. */
function chatWith(model: Model) {
  const messages: ModelMessage[] = [];
  return async (content: string) => {
    messages.push({ role: 'user', content });
    // A failure is thrown below, so the SDK need not log it too.
    const result = streamText({ model, messages, onError() {} });
    let text = '';
    for await (const part of result.fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') text += part.text;
    }
    messages.push({ role: 'assistant', content: text });
    const verdict = (await result.providerMetadata)?.banister as GuardrailsVerdict | undefined;
    return { text, verdict };
  };
}

function explain(verdict: GuardrailsVerdict | undefined): string {
  if (verdict?.allowed === false) return `blocked by ${verdict.blockedBy} (${verdict.stage})`;
  const fixes = verdict?.findings.filter(({ outcome }) => outcome === 'fix') ?? [];
  const guards = new Set(fixes.map(({ guard, stage }) => `${guard} (${stage})`));
  return guards.size > 0 ? `redacted by ${[...guards].join(', ')}` : 'unchanged';
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { model: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);
  const { model, notice } = chooseModel(values.model, scriptedModel(shopAssistant));
  const ownText = positionals.join(' ').trim();

  const askRaw = chatWith(model);
  const askGuarded = chatWith(wrapLanguageModel({ model, middleware: guardrails() }));

  console.log(printable(notice));
  for (const said of ownText ? [ownText] : conversation) {
    const [raw, guarded] = await Promise.all([askRaw(said), askGuarded(said)]);
    console.log(`\n> ${printable(said)}\n`);
    console.log(sideBySide('RAW', 'WITH guardrails()'));
    console.log(sideBySide(raw.text, `${guarded.text}\n→ ${explain(guarded.verdict)}`));
  }
  if (ownText) return;
  await showAgent(model);
  console.log('\nTry your own text: npm start -- "Call me on +1 415 555 2671"');
}

await main().catch((error) => {
  console.error(`${printable(error instanceof Error ? error.message : String(error))}\n${USAGE}`);
  process.exitCode = 1;
});
