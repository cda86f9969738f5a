import {
  callsIn,
  clientFor,
  collect,
  finishOf,
  HOSTS,
  OWNING_HOSTS,
  partsIn,
  textIn,
} from '../gemini/hosts.js';
import { startGeminiServer } from '../support/gemini-server.js';
import type { Message, Outcome, Turn } from './driver.js';
import { describeConformance } from './suite.js';

function toContent(message: Message) {
  if (message.role === 'tool') {
    const { id, name, result } = message;
    const response = result.startsWith('{') ? JSON.parse(result) : { output: result };
    return { role: 'user', parts: [{ functionResponse: { id, name, response } }] };
  }
  const calls = message.role === 'assistant' ? (message.calls ?? []) : [];
  return {
    role: message.role === 'assistant' ? 'model' : 'user',
    parts: [
      ...(message.text ? [{ text: message.text }] : []),
      ...calls.map(({ id, name, input }) => ({ functionCall: { id, name, args: input } })),
    ],
  };
}

const configFor = (turn: Turn) => ({
  systemInstruction: turn.messages.find(({ role }) => role === 'system')?.text,
  cachedContent: turn.previousResponseId,
  tools: [
    { functionDeclarations: turn.tools.map((name) => ({ name })) },
    ...(turn.hasWebSearch ? [{ googleSearch: {} }] : []),
  ],
});

async function send(host: string, turn: Turn, contents): Promise<Outcome> {
  const { models } = clientFor(turn.server, await HOSTS[host](turn.server, turn.options));
  const params = { model: 'gemini-2.5-flash', contents, config: configFor(turn) };
  let responses = [];
  let refusal: string | undefined;
  try {
    responses = turn.isStreamed
      ? await collect(await models.generateContentStream(params))
      : [await models.generateContent(params)];
  } catch (error) {
    if (!error.message.includes('GUARDRAIL_')) throw error;
    refusal = error.message;
  }
  const kept = responses.flatMap(({ candidates }) => candidates?.[0]?.content ?? []);
  return {
    text: textIn(responses),
    reasoning: partsIn(responses)
      .map(({ text, thought }) => (thought ? text : ''))
      .join(''),
    calls: callsIn(responses).map(({ functionCall: { name, args } }) => ({ name, input: args })),
    isRefused: refusal !== undefined || finishOf(responses) === 'SAFETY',
    everything: [responses, refusal],
    followUp: (text) => send(host, turn, [...contents, ...kept, toContent({ role: 'user', text })]),
  };
}

const CANNOT_ASK_AGAIN = { asksAgain: 'The handler calls the model, and the guard cannot.' };

for (const host of Object.keys(HOSTS)) {
  describeConformance({
    name: host,
    api: 'gemini',
    startServer: startGeminiServer,
    lacks: host in OWNING_HOSTS ? undefined : CANNOT_ASK_AGAIN,
    send: (turn) =>
      send(host, turn, turn.messages.filter(({ role }) => role !== 'system').map(toContent)),
  });
}
