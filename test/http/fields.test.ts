import { createPipeline, piiRedactor } from 'banister';
import { describe, expect, it } from 'vitest';
import { EMAIL, KEY } from '../express/support.js';
import { anthropicBlock, chatChunk, exchange, HELLO, response, stream } from './support.js';

const SIGNATURE = 'c2lnbmVk';
const chatReply = (message) => ({ choices: [{ message }] });
const signed = { signature: SIGNATURE };
const uiSigned = { providerMetadata: { anthropic: signed } };

/** Each gives a text as the provider signs it: in an assistant's message, and as a stream. */
const SIGNED = {
  thinking: {
    message: (thinking) => ({
      type: 'message',
      content: [
        { type: 'thinking', thinking, ...signed },
        { type: 'text', text: 'Yes' },
      ],
    }),
    events: (texts) =>
      anthropicBlock(
        0,
        { type: 'thinking', thinking: '' },
        ...texts.map((thinking) => ({ type: 'thinking_delta', thinking })),
        { type: 'signature_delta', ...signed },
      ),
  },
  compaction: {
    message: (content) => ({
      type: 'message',
      content: [{ type: 'compaction', content, ...signed }],
    }),
    events: (texts) =>
      anthropicBlock(
        0,
        { type: 'compaction', content: null, ...signed },
        ...texts.map((content) => ({ type: 'compaction_delta', content })),
      ),
  },
  reasoning_details: {
    message: (text) => ({ reasoning_details: [{ type: 'reasoning.text', text, ...signed }] }),
    reply: chatReply,
    events: (texts) =>
      [...texts.map((text) => ({ text })), signed].map((fields) =>
        chatChunk({ reasoning_details: [{ type: 'reasoning.text', ...fields }] }),
      ),
  },
  thinking_blocks: {
    message: (thinking) => ({ thinking_blocks: [{ type: 'thinking', thinking, ...signed }] }),
    reply: chatReply,
    events: (texts) =>
      [...texts.map((thinking) => ({ thinking })), signed].map((fields) =>
        chatChunk({ thinking_blocks: [{ type: 'thinking', ...fields }] }),
      ),
  },
  'UI reasoning': {
    message: (text) => ({
      role: 'assistant',
      parts: [
        { type: 'reasoning', text, ...uiSigned },
        { type: 'text', text: 'Yes' },
      ],
    }),
    events: (texts) => [
      ...texts.map((delta) => ({ type: 'reasoning-delta', id: 'r', delta })),
      { type: 'reasoning-delta', id: 'r', delta: '', ...uiSigned },
      { type: 'reasoning-end', id: 'r' },
    ],
  },
};

describe.each(Object.entries(SIGNED))(
  'the signature of %s',
  (_, { message, events, reply = (body) => body }) => {
    it('stays on a reply that is clean, and leaves one that is edited', async () => {
      for (const deliver of [
        (texts) => exchange({ reply: reply(message(texts.join(''))) }),
        (texts) => stream(events(texts)),
      ]) {
        expect((await deliver(['Look it ', 'up'])).text).toContain(SIGNATURE);
        const { text } = await deliver(['Ask kit@', 'example.org']);
        expect(text).toContain('[EMAIL]');
        expect(text).not.toMatch(new RegExp(`${SIGNATURE}|kit`));
      }
    });

    it('never stays on edited text in a history', async () => {
      const pipeline = createPipeline({ input: [piiRedactor()] });
      const history = (text) => ({
        messages: [{ role: 'assistant', ...message(text) }, ...HELLO.messages],
      });
      expect((await exchange({ pipeline, request: history('Look it up') })).received).toEqual(
        history('Look it up'),
      );
      const { received } = await exchange({ pipeline, request: history(`Ask ${EMAIL}`) });
      expect(received.messages).toHaveLength(2);
      expect(JSON.stringify(received)).not.toMatch(new RegExp(`${SIGNATURE}|kit`));
    });
  },
);

it('drops thinking that lost its signature from the next request, with a message that has nothing else', async () => {
  const unsigned = {
    role: 'assistant',
    content: [{ type: 'thinking', thinking: 'Ask [EMAIL]', signature: '' }],
  };
  expect(
    (await exchange({ request: { ...HELLO, messages: [unsigned, ...HELLO.messages] } })).received,
  ).toEqual(HELLO);
});

it.each([true, false])(
  'leaves the credentials of MCP servers alone with trustSystem: %s',
  async (trustSystem) => {
    for (const request of [
      {
        ...HELLO,
        mcp_servers: [
          {
            type: 'url',
            name: 'a',
            url: `https://example.com/?key=${KEY}`,
            authorization_token: KEY,
          },
        ],
      },
      {
        model: 'm',
        input: 'Hello',
        tools: [{ type: 'mcp', server_label: 'a', authorization: KEY, headers: { 'x-key': KEY } }],
      },
    ]) {
      expect((await exchange({ request, trustSystem })).received).toEqual(request);
    }
  },
);

it('empties the settings that a response repeats, if they hold a finding', async () => {
  const reply = (text) => ({
    ...response(),
    instructions: text,
    tools: [{ type: 'function', description: text }],
  });
  const emptied = { ...response(), instructions: null, tools: [] };
  expect((await exchange({ reply: reply('Be brief') })).json()).toEqual(reply('Be brief'));
  expect((await exchange({ reply: reply(`Use ${KEY}`) })).json()).toEqual(emptied);
  const events = ['created', 'completed'].map((phase) => ({
    type: `response.${phase}`,
    response: reply(`Use ${KEY}`),
  }));
  expect((await stream(events)).events).toMatchObject([
    { response: emptied },
    { response: emptied },
  ]);
});

it.each([
  ['strings', (text) => [text]],
  ['text parts', (text) => [{ type: 'text', text }]],
  ['nested thinking', (text) => [{ type: 'thinking', thinking: [{ type: 'text', text }] }]],
])('guards a delta whose content is a list of %s', async (_, content) => {
  const { events } = await stream(
    ['kit@', 'example.org'].map((text) => chatChunk({ content: content(text) })),
  );
  expect(events.map(({ choices }) => choices[0].delta.content)).toEqual(
    ['', '', '[EMAIL]'].map(content),
  );
});

it('joins the Anthropic deltas of an unknown type', async () => {
  const deltas = ['Ask kit@', 'example.org'].map((note) => ({ type: 'aside_delta', note }));
  const { events } = await stream(anthropicBlock(0, { type: 'aside' }, ...deltas));
  const sent = events.slice(1, -1).map(({ delta }) => delta);
  expect(sent.map(({ note }) => note).join('')).toBe('Ask [EMAIL]');
  expect(new Set(sent.map(({ type }) => type))).toEqual(new Set(['aside_delta']));
  expect(events.at(-1).type).toBe('content_block_stop');
});

it('reads an Anthropic delta of an unknown type with the names of its fields', async () => {
  const deltas = ['It is', '536904399', ' now'].map((ssn) => ({ type: 'aside_delta', ssn }));
  const { events } = await stream(anthropicBlock(0, { type: 'aside' }, ...deltas));
  const sent = events.slice(1, -1).map(({ delta }) => delta.ssn);
  expect(sent.join('')).toBe('It is[SSN] now');
});

describe('an image', () => {
  const image = 'QUJD'.repeat(1_100_000);

  it.each([
    ['b64_json', (note) => ({ data: [{ b64_json: image, revised_prompt: note }] })],
    ['Ollama', (note) => ({ messages: [{ role: 'user', content: note, images: [image] }] })],
    [
      'Bedrock',
      (text) => ({
        messages: [{ role: 'user', content: [{ text }, { image: { source: { bytes: image } } }] }],
      }),
    ],
    ['a data URL', (note) => ({ note, logo: `data:image/png;base64,${image}` })],
  ])('in %s is passed and not counted as text', async (_, body) => {
    const { received, text } = await exchange({
      request: body(`Use ${KEY}`),
      reply: body(`Use ${KEY}`),
    });
    const expected = JSON.stringify(body('Use [SECRET]'));
    expect([JSON.stringify(received) === expected, text === expected]).toEqual([true, true]);
  });
});
