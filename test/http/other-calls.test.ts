import { createPipeline, piiRedactor, toolPolicy } from 'banister';
import { expect, it } from 'vitest';
import { EMAIL } from '../express/support.js';
import { chatChunk, exchange, HELLO, stream } from './support.js';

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

const holding = createPipeline({
  tool: [toolPolicy({ untrusted: ['read_*'], sensitive: ['mail'] })],
});
const annotations = [{ type: 'url_citation', url_citation: { url: 'https://example.org/' } }];
const after = (entry) => ({ ...HELLO, messages: [entry, ...HELLO.messages] });
const mailing = (fields = {}) => ({
  choices: [{ message: { ...message('', ['mail']), ...fields } }],
});

it.each([
  ['a search that the request allows', { ...HELLO, web_search_options: {} }, mailing()],
  ['a page cited earlier', after({ role: 'assistant', content: 'See', annotations }), mailing()],
  ['a page cited in the reply', HELLO, mailing({ annotations })],
  [
    'a result in Bedrock’s form',
    after({ role: 'user', content: [{ toolResult: { content: [{ text: 'Hi' }] } }] }),
    bedrock('', ['mail']),
  ],
])('holds a sensitive call after %s', async (_, request, reply) => {
  expect((await exchange({ pipeline: holding, request, reply })).status).toBe(400);
  expect((await exchange({ pipeline: holding, reply: mailing() })).status).toBe(200);
});

it('holds a sensitive call after a page cited in the same stream', async () => {
  const call = { index: 0, id: 'c', function: { name: 'mail', arguments: '{}' } };
  const events = [chatChunk({ annotations }), chatChunk({ tool_calls: [call] }, 'tool_calls')];
  expect((await stream(events, { pipeline: holding })).blocked).toMatchObject({ stage: 'tool' });
});

it('drops the signature from an edited copy of a thinking block', async () => {
  const replyWith = (thinking, signature) => {
    const thinking_blocks = [{ type: 'thinking', thinking, signature }];
    return { choices: [{ message: { provider_specific_fields: { thinking_blocks } } }] };
  };
  const answer = await exchange({ reply: replyWith(EMAIL, 'c2ln') });
  expect(answer.json()).toEqual(replyWith('[EMAIL]', ''));
});
