import { createPipeline, piiRedactor, promptInjection } from 'banister';
import { createGuardMiddleware } from 'banister/express';
import express from 'express';
import { describe, expect, it } from 'vitest';
import { ATTACK, EMAIL, echo, post, serve } from './support.js';

const guards = () => [promptInjection(), piiRedactor()];
const pipeline = createPipeline({ input: guards(), toolResult: guards() });
const send = async (body, options = {}) =>
  post(await serve(express, createGuardMiddleware({ pipeline, ...options }), echo), body);

const user = (content) => ({ role: 'user', content });
const hello = { model: 'm', messages: [user('hello')] };

const PROTOCOLS = {
  'OpenAI chat': {
    body: (messages, system) => ({
      model: 'm',
      messages: [{ role: 'developer', content: system }, ...messages],
    }),
    user,
    tool: (result) => [
      {
        role: 'assistant',
        content: null,
        tool_calls: [{ id: 'c', type: 'function', function: { name: 'find', arguments: '{}' } }],
      },
      { role: 'tool', tool_call_id: 'c', content: result },
    ],
  },
  'OpenAI Responses': {
    body: (input, instructions) => ({ model: 'm', instructions, input }),
    user: (text) => user([{ type: 'input_text', text }]),
    tool: (output) => [
      { type: 'function_call', call_id: 'c', name: 'find', arguments: '{}' },
      { type: 'function_call_output', call_id: 'c', output },
    ],
  },
  Anthropic: {
    body: (messages, text) => ({
      model: 'm',
      max_tokens: 9,
      system: [{ type: 'text', text }],
      messages,
    }),
    user: (text) => user([{ type: 'text', text }]),
    tool: (text) => [
      { role: 'assistant', content: [{ type: 'tool_use', id: 'c', name: 'find', input: {} }] },
      user([{ type: 'tool_result', tool_use_id: 'c', content: [{ type: 'text', text }] }]),
    ],
  },
  'AI SDK': {
    body: (messages, text) => ({
      id: 'chat',
      messages: [{ id: 's', role: 'system', parts: [{ type: 'text', text }] }, ...messages],
    }),
    user: (text) => ({ id: 'u', role: 'user', parts: [{ type: 'text', text }] }),
    tool: (output) => [
      {
        id: 'a',
        role: 'assistant',
        parts: [
          { type: 'tool-find', toolCallId: 'c', state: 'output-available', input: {}, output },
        ],
      },
    ],
  },
};

describe.each(Object.entries(PROTOCOLS))('a request in %s', (_, { body, user, tool }) => {
  it('is refused for its new turn', async () => {
    expect((await send(body([user(ATTACK)], 'Be brief'))).status).toBe(400);
  });

  it('is redacted everywhere but in the system message', async () => {
    const history = (value) =>
      body([user(`I am ${value}`), ...tool(`found ${value}`)], `Never: ${ATTACK} ${EMAIL}`);
    expect((await send(history(EMAIL))).json()).toEqual(history('[EMAIL]'));
  });

  it('goes on without an older offender', async () => {
    const answer = await send(body([user(ATTACK), user('When do you open?')], 'Be brief'));
    const note = '[This message was removed by a content policy.]';
    expect(answer.json()).toEqual(body([user(note), user('When do you open?')], 'Be brief'));
  });

  it('goes on without a blocked tool result, which guards see under its tool’s name', async () => {
    const seen = [];
    const answer = await send(body([user('look'), ...tool(ATTACK)], 'Be brief'), {
      onEvent: (event) => seen.push(event),
    });
    expect(answer.text).toContain('withheld');
    expect(answer.text).not.toContain(ATTACK);
    expect(seen).toContainEqual(
      expect.objectContaining({ stage: 'toolResult', toolName: 'find', outcome: 'block' }),
    );
  });

  it('has its system message guarded with trustSystem: false', async () => {
    const options = { trustSystem: false };
    expect((await send(body([user('hi')], ATTACK), options)).status).toBe(400);
    expect((await send(body([user('hi')], EMAIL), options)).json()).toEqual(
      body([user('hi')], '[EMAIL]'),
    );
  });
});

describe('a body that only resembles a protocol', () => {
  it.each([
    ['a field beside the history', { ...hello, prompt: ATTACK }],
    ['a key beside the history', { ...hello, [ATTACK]: null }],
    ['a protocol field', { ...hello, model: ATTACK }],
    ['an unknown role', { messages: [{ role: 'System ', content: ATTACK }] }],
    [
      'a message without a role',
      { messages: [{ role: 'system', content: 'a' }, { content: ATTACK }] },
    ],
    ['an unknown field of a message', { messages: [{ ...user('hi'), note: { deep: ATTACK } }] }],
    ['a name', { messages: [{ ...user('hi'), name: ATTACK }] }],
    ['an unknown part', { messages: [user([{ type: 'memo', body: ATTACK }])] }],
    ['a bare string among parts', { messages: [user([{ type: 'text', text: 'hi' }, ATTACK])] }],
    ['an object as content', { messages: [user({ q: ATTACK })] }],
    ['text on an image part', { messages: [user([{ type: 'image_url', text: ATTACK }])] }],
    [
      'words in place of an address',
      { messages: [user([{ type: 'image_url', image_url: { url: ATTACK } }])] },
    ],
    [
      'a text document',
      { messages: [user([{ type: 'document', source: { type: 'text', data: ATTACK } }])] },
    ],
    ['a second history', { ...hello, input: [user(ATTACK)] }],
    ['instructions without a model', { input: 'hi', instructions: ATTACK }],
    ['a Responses string', { model: 'm', input: ATTACK }],
    ['a list of strings', { model: 'm', input: [ATTACK] }],
    ['a single UI message', { message: { role: 'user', parts: [{ type: 'text', text: ATTACK }] } }],
    ['__proto__', `{"messages":[{"role":"user","content":"hi","__proto__":{"q":"${ATTACK}"}}]}`],
  ])('is guarded in %s', async (_, body) => {
    expect((await send(body)).status).toBe(400);
  });

  it('cannot pass a named field off as trusted', async () => {
    expect((await send({ ...hello, system: ATTACK }, { fields: ['system'] })).status).toBe(400);
  });
});

it('shows guards no image, file or protocol field', async () => {
  const seen = [];
  const spy = { name: 'spy', validate: ({ text }) => ({ valid: seen.push(text) > 0 }) };
  const data = 'QUJD'.repeat(500);
  const parts = [
    { type: 'text', text: 'What is this?', cache_control: { type: 'ephemeral' } },
    { type: 'image_url', image_url: { url: `data:image/png;base64,${data}`, detail: 'low' } },
    { type: 'image', source: { type: 'base64', media_type: 'image/png', data } },
    { type: 'file', mediaType: 'application/pdf', url: `data:application/pdf;base64,${data}` },
    { type: 'input_audio', input_audio: { data, format: 'wav' } },
    { type: 'input_file', file_data: data },
  ];
  const tools = [{ type: 'function', function: { name: 'find', description: 'Finds things' } }];
  const body = { model: 'gpt-5', stream: true, temperature: 0.5, tools, messages: [user(parts)] };
  expect((await send(body, { pipeline: createPipeline({ input: [spy] }) })).json()).toEqual(body);
  expect(seen).toEqual(['What is this?']);
});
