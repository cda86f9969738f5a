import { createPipeline, piiRedactor, toolPolicy } from 'banister';
import { expect, it } from 'vitest';
import { EMAIL } from '../express/support.js';
import { exchange, stream } from './support.js';

const pipeline = createPipeline({
  output: [piiRedactor()],
  tool: [toolPolicy({ deny: ['wipe'] })],
});

const message = (content, names) => ({
  role: 'assistant',
  content,
  tool_calls: names.map((name) => ({ function: { name, arguments: { to: EMAIL } } })),
});
const ollama = (text, names) => ({ model: 'm', message: message(text, names), done: true });
const bedrock = (text, names) => {
  const calls = names.map((name) => ({ toolUse: { toolUseId: name, name, input: { to: EMAIL } } }));
  return { output: { message: { role: 'assistant', content: [{ text }, ...calls] } } };
};

it.each([
  ['Ollama', ollama],
  ['Bedrock', bedrock],
  ['a message alone', message],
])('judges the calls in a whole reply of %s', async (_, replyWith) => {
  const mixed = await exchange({ pipeline, reply: replyWith(`Ask ${EMAIL}`, ['wipe', 'mail']) });
  expect(mixed.json()).toEqual(replyWith('Ask [EMAIL]', ['mail']));
  expect(mixed.skipped).toEqual([]);
  expect((await exchange({ pipeline, reply: replyWith('', ['wipe']) })).status).toBe(400);
});

it('judges the calls in a stream of Ollama', async () => {
  const mixed = await stream([ollama('', ['wipe', 'mail'])], { pipeline });
  expect(mixed.events).toEqual([ollama('', ['mail'])]);
  expect(mixed.skipped).toEqual([]);
  const { events } = await stream([ollama('', ['wipe'])], { pipeline });
  expect(events).toMatchObject([{ error: { code: 'guardrail_blocked', stage: 'tool' } }]);
});

it('joins a text that each event wraps in a list', async () => {
  const { events } = await stream([{ parts: ['kit@'] }, { parts: ['example.org'] }]);
  expect(events.flatMap(({ parts }) => parts).join('')).toBe('[EMAIL]');
});
