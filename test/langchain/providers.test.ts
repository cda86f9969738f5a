// What providers add to a reply: signed reasoning, their own tools, and history that they hold.
import { ChatAnthropic } from '@langchain/anthropic';
import { AIMessage, AIMessageChunk, HumanMessage } from '@langchain/core/messages';
import { ToolNode } from '@langchain/langgraph/prebuilt';
import { contentFilter, createPipeline, toolPolicy } from 'banister';
import { createGuardRunnable, guardChatModel, guardRunnable } from 'banister/langchain';
import { guardTools } from 'banister/tools';
import { describe, expect, it, vi } from 'vitest';
import { SIGNATURE } from '../support/formats/reply.js';
import {
  ADDRESS,
  all,
  ask,
  call,
  chatModel,
  dump,
  guarded,
  joined,
  KEY,
  mailPolicy,
  POISON,
  server,
  thread,
  toolOf,
} from './fixtures.js';

const claude = () =>
  new ChatAnthropic({
    model: 'claude-sonnet-4-5',
    apiKey: server.apiKey,
    anthropicApiUrl: server.origin,
    maxRetries: 0,
    thinking: { type: 'enabled', budget_tokens: 1024 },
  });
const responses = () => chatModel({ useResponsesApi: true });
const WAYS = Object.entries({
  invoke: (model, input) => model.invoke(input),
  stream: async (model, input) => joined(await all(model.stream(input))),
});
const webSearch = { query: 'opening hours', title: 'Our hours' };
const typesOf = ({ content }) => content.map(({ type }) => type);
const lastReplySent = () => server.requests.at(-1).body.messages[1];

async function* from(chunks) {
  yield* chunks;
}

describe.each(WAYS)('%s', (_, run) => {
  it("keeps Anthropic's blocks in order, with their signature and encrypted pages", async () => {
    server.reply({ reasoning: 'Hm', webSearch, text: 'At nine.', citations: ['Nine'] }, 'Yes.');
    const model = guardChatModel(claude());
    const reply = await run(model, 'When?');
    expect(reply.invalid_tool_calls).toEqual([]);
    await run(model, ['When?', reply, 'Really?']);
    expect(typesOf(lastReplySent()).toSorted()).toEqual([
      'server_tool_use',
      'text',
      'thinking',
      'web_search_tool_result',
    ]);
    expect(typesOf(lastReplySent()).at(-1)).toBe('text');
    expect(lastReplySent().content).toEqual(
      expect.arrayContaining([
        { type: 'thinking', thinking: 'Hm', signature: SIGNATURE },
        expect.objectContaining({ input: { query: 'opening hours' } }),
        expect.objectContaining({
          content: [expect.objectContaining({ encrypted_content: 'page' })],
        }),
        expect.objectContaining({ citations: [expect.objectContaining({ cited_text: 'Nine' })] }),
      ]),
    );
  });

  it('does not send edited thinking back, with or without a signature', async () => {
    server.reply({ reasoning: `Ask ${ADDRESS}`, text: 'At nine.' }, 'Yes.');
    const model = guardChatModel(claude());
    const reply = await run(model, 'When?');
    expect(reply.content[0]).toMatchObject({ thinking: 'Ask [EMAIL]', unsigned: true });
    await run(model, ['When?', reply, 'Really?']);
    expect(lastReplySent().content).toEqual([{ type: 'text', text: 'At nine.' }]);
  });

  it('removes only the citation that a guard objects to', async () => {
    server.reply({ reasoning: 'Hm', text: 'At nine.', citations: ['Nine', ADDRESS] });
    const { content } = await run(guardChatModel(claude()), 'When?');
    expect(content[1].citations).toMatchObject([{ cited_text: 'Nine' }]);
  });

  it("redacts or withholds a provider's result", async () => {
    const titled = (title) => ({ webSearch: { ...webSearch, title }, text: 'Done.' });
    server.reply(titled(`By ${ADDRESS}`), titled(POISON));
    const model = guardChatModel(claude());
    expect((await run(model, 'Go')).content[1].content).toMatchObject([
      { title: 'By [EMAIL]', encrypted_content: 'page' },
    ]);
    expect((await run(model, 'Go')).content[1].content).toEqual({
      type: 'web_search_tool_result_error',
      error_code: 'unavailable',
    });
  });

  it('joins a second attempt to the first without mixing their blocks', async () => {
    const first = { reasoning: 'First', text: 'Trying. ', ...call('post', { KEY }) };
    server.reply(first, { reasoning: 'Second', text: 'I may not.' });
    const reply = await run(guardChatModel(claude()), 'Go');
    expect(reply.text).toMatch(/I may not\.$/);
    expect(reply.tool_calls).toEqual([]);
    expect(reply.content.findLast(({ thinking }) => thinking)).toMatchObject({
      thinking: 'Second',
      signature: SIGNATURE,
    });
    server.reply('Once.');
    const { output_tokens } = (await run(claude(), 'Go')).usage_metadata;
    expect(reply.usage_metadata.output_tokens).toBe(2 * output_tokens);
  });

  describe.each([
    ['Anthropic', claude],
    ['Responses', responses],
  ])('a web search by %s', (_, modelOf) => {
    const sendsAfter = async (reply, pipeline = mailPolicy()) => {
      const sending = new AIMessage({
        content: '',
        tool_calls: [{ id: 'c', name: 'send_mail', args: {} }],
      });
      const node = new ToolNode(guardTools([toolOf('send_mail', () => 'sent')], { pipeline }));
      const { messages } = await node.invoke({
        messages: [new HumanMessage('Go'), reply, sending],
      });
      return messages[0].status === 'success';
    };

    it('holds a sensitive call in the same reply, and in later ones', async () => {
      const model = guardChatModel(modelOf(), { pipeline: mailPolicy(), maxDenials: 0 });
      server.reply(
        call('send_mail'),
        { webSearch, ...call('send_mail') },
        { webSearch, text: 'Found.' },
        call('send_mail'),
      );
      expect((await run(model, 'Go')).tool_calls).toHaveLength(1);
      await expect(run(model, 'Go')).rejects.toMatchObject({ blockedBy: 'tool_policy' });
      const found = await run(model, 'Go');
      await expect(run(model, ['Go', found, 'Send it'])).rejects.toMatchObject({
        blockedBy: 'tool_policy',
      });
      expect([await sendsAfter(new AIMessage('Hi')), await sendsAfter(found)]).toEqual([
        true,
        false,
      ]);
    });

    it('still counts as read after its call was denied and removed', async () => {
      const pipeline = createPipeline({ tool: [contentFilter({ keywords: ['hours'] })] });
      server.reply({ webSearch, text: 'Found.' });
      const reply = await run(guardChatModel(modelOf(), { pipeline }), 'Go');
      expect(reply.text).toBe('Found.');
      expect(dump(reply)).not.toContain('hours');
      expect(await sendsAfter(reply)).toBe(false);
    });
  });
});

it("holds an agent's sensitive call after a search in the same reply", async () => {
  const send = vi.fn();
  server.reply({ webSearch, ...call('send_mail') }, 'I may not.');
  const agent = guarded(
    [toolOf('send_mail', send)],
    { pipeline: mailPolicy() },
    { model: responses() },
  );
  const { messages } = await agent.invoke(ask('Go'), thread());
  expect(messages[2].text).toContain('untrusted content has been read');
  expect(send).not.toHaveBeenCalled();
});

it.each([
  [
    'a call option',
    (model, held) => guardChatModel(model, held).invoke('Go', { previous_response_id: 'r' }),
  ],
  [
    'a bound option',
    (model, held) =>
      guardChatModel(model.withConfig({ previous_response_id: 'r' }), held).invoke('Go'),
  ],
])('counts previous_response_id in %s as unknown history', async (_, invoke) => {
  server.reply(call('send_mail'));
  const held = { pipeline: mailPolicy(), maxDenials: 0 };
  await expect(invoke(responses(), held)).rejects.toMatchObject({ blockedBy: 'tool_policy' });
});

describe('other shapes', () => {
  const kwargs = (additional_kwargs) => new AIMessage({ content: 'Done.', additional_kwargs });

  it.each([
    [
      'Bedrock',
      (text, signature) => ({ type: 'reasoning_content', reasoningText: { text, signature } }),
    ],
    [
      'compaction',
      (content, encrypted_content) => ({ type: 'compaction', content, encrypted_content }),
    ],
    [
      'Mistral',
      (text, signature) => ({ type: 'thinking', thinking: [{ type: 'text', text }], signature }),
    ],
    ['standard', (reasoning, signature) => ({ type: 'reasoning', reasoning, signature })],
  ])('keeps the signature of %s reasoning only while it is unedited', async (_, block) => {
    const whole = (text) =>
      guardRunnable.invoke(new AIMessage({ content: [block(text, SIGNATURE)] }));
    async function streamed(text) {
      const blocks = [block(text.slice(0, 7)), block(text.slice(7)), block('', SIGNATURE)];
      const chunks = blocks.map((one) => new AIMessageChunk({ content: [{ ...one, index: 0 }] }));
      return joined(await all(guardRunnable.transform(from(chunks), {})));
    }
    for (const guard of [whole, streamed]) {
      expect(dump(await guard('Look it up'))).toContain(SIGNATURE);
      const edited = dump(await guard(`Ask ${ADDRESS}`));
      expect(edited).toContain('[EMAIL]');
      expect(edited).not.toMatch(new RegExp(`${SIGNATURE}|kit|example`));
    }
  });

  it.each([
    [
      'reasoning_details',
      (text) => kwargs({ reasoning_details: [{ text, signature: SIGNATURE }] }),
    ],
    [
      'thinking_blocks',
      (thinking) => kwargs({ thinking_blocks: [{ thinking, signature: SIGNATURE }] }),
    ],
    ['a transcript', (transcript) => kwargs({ audio: { transcript, data: SIGNATURE } })],
    [
      'instructions',
      (instructions) => new AIMessage({ content: 'Done.', response_metadata: { instructions } }),
    ],
    [
      'a remote MCP call',
      (output) =>
        kwargs({
          tool_outputs: [{ type: 'mcp_call', id: 'm', name: 'find', arguments: '{}', output }],
        }),
    ],
  ])('reads %s', async (_, make) => {
    const harmless = make('Look it up');
    expect(await guardRunnable.invoke(harmless)).toBe(harmless);
    const edited = await guardRunnable.invoke(make(`Ask ${ADDRESS}`));
    expect(edited.text).toBe('Done.');
    expect(dump(edited)).not.toMatch(new RegExp(`${SIGNATURE}|${ADDRESS}`));
  });

  it.each([
    ['function_call', kwargs({ function_call: { name: 'post', arguments: '{}' } })],
    [
      'a tool_use block',
      new AIMessage({ content: [{ type: 'tool_use', id: 'c', name: 'post', input: {} }] }),
    ],
  ])('checks a call that is only in %s', async (_, reply) => {
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['post'] })] });
    await expect(createGuardRunnable({ pipeline }).invoke(reply)).rejects.toMatchObject({
      stage: 'tool',
    });
  });
});
