import { Document } from '@langchain/core/documents';
import {
  AIMessage,
  AIMessageChunk,
  HumanMessage,
  SystemMessage,
  ToolMessage,
} from '@langchain/core/messages';
import { JsonOutputParser, StringOutputParser } from '@langchain/core/output_parsers';
import { ChatPromptValue, StringPromptValue } from '@langchain/core/prompt_values';
import { ChatPromptTemplate } from '@langchain/core/prompts';
import { RunnableLambda } from '@langchain/core/runnables';
import {
  contentFilter,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  piiRedactor,
} from 'banister';
import { createGuardRunnable, guardRunnable } from 'banister/langchain';
import { describe, expect, it } from 'vitest';
import {
  ADDRESS,
  all,
  chatModel,
  dump,
  everythingSent,
  joined,
  KEY,
  POISON,
  pausedReply,
  reversible,
  server,
} from './fixtures.js';

const prompt = ChatPromptTemplate.fromMessages([['human', '{question}']]);
const pii = [piiRedactor()];
const pipeline = createPipeline({ input: pii, output: pii, tool: pii, toolResult: pii });
const redactor = createGuardRunnable({ pipeline });
const through = (guard, chunks) =>
  all(
    guard.transform(
      (async function* () {
        yield* chunks;
      })(),
      {},
    ),
  );

describe('values', () => {
  it.each([
    ['a string', (text) => text],
    ['an object', (text) => ({ answer: text, n: 1 })],
    ['a string prompt', (text) => new StringPromptValue(text)],
    ['a chat prompt', (text) => new ChatPromptValue([new HumanMessage(text)])],
    ['a human message', (text) => new HumanMessage({ content: text, id: 'm1' })],
    ['an AI message', (text) => new AIMessage({ content: text, id: 'm1', name: 'bot' })],
    ['a chunk', (text) => new AIMessageChunk(text)],
    ['a tool message', (text) => new ToolMessage({ content: text, tool_call_id: 'c1' })],
    [
      'message-likes',
      (text) => [['system', ADDRESS], ['human', text], { role: 'user', content: text }, text],
    ],
    ["an agent's input", (text) => ({ messages: [new HumanMessage(text)] })],
    ['documents', (text) => [new Document({ pageContent: text, id: 'd1', metadata: { page: 1 } })]],
    [
      'blocks',
      (text) => [
        new HumanMessage({
          content: [
            { type: 'text', text },
            { type: 'image_url', image_url: { url: `https://a.example/${ADDRESS}` } },
          ],
        }),
      ],
    ],
  ])('gives back %s', async (_, make) => {
    const given = make(`mail ${ADDRESS}`);
    const result = await redactor.invoke(given);
    expect(result).toEqual(make('mail [EMAIL]'));
    expect(result.constructor).toBe(given.constructor);
    expect(dump(result)).not.toContain(`mail ${ADDRESS}`);
    expect(given).toEqual(make(`mail ${ADDRESS}`));
  });

  it('takes a bare string for output, unless told the stage', async () => {
    expect(await guardRunnable.invoke(POISON)).toBe(POISON);
    await expect(createGuardRunnable({ stage: 'input' }).invoke(POISON)).rejects.toThrow(
      GuardrailBlockedError,
    );
    expect(() => createGuardRunnable({ stage: 'inptu' })).toThrow('option "stage"');
  });

  it('trusts the system message and replaces an older offender', async () => {
    const messages = [
      new SystemMessage(POISON),
      new HumanMessage(POISON),
      new AIMessage('No.'),
      new HumanMessage('Hello'),
    ];
    const result = await guardRunnable.invoke(messages);
    expect(result[0]).toBe(messages[0]);
    expect(result[1].text).toContain('removed');
  });

  it('drops poisoned documents, but not on an outage', async () => {
    const documents = [
      new Document({ pageContent: POISON }),
      new Document({ pageContent: 'Fine', metadata: { title: POISON } }),
      new Document({ pageContent: 'We open at nine.' }),
    ];
    expect(await guardRunnable.invoke(documents)).toEqual([documents[2]]);
    const down = { name: 'down', validate: () => Promise.reject(new Error('down')) };
    const guard = createGuardRunnable({ pipeline: createPipeline({ toolResult: [down] }) });
    await expect(guard.invoke(documents)).rejects.toMatchObject({ code: 'guardrail_unavailable' });
  });

  it('sends tool calls to the tool stage', async () => {
    const calling = (args) =>
      new AIMessage({ content: '', tool_calls: [{ id: 'c', name: 'post', args }] });
    const result = await redactor.invoke(calling({ cc: [ADDRESS], n: 2 }));
    expect(result.tool_calls[0].args).toEqual({ cc: ['[EMAIL]'], n: 2 });
    await expect(guardRunnable.invoke(calling({ KEY }))).rejects.toMatchObject({ stage: 'tool' });
  });

  it('answers with nothing for refrain', async () => {
    const output = [contentFilter({ keywords: ['bluefinch'], onFail: 'refrain' })];
    const guard = createGuardRunnable({ pipeline: createPipeline({ output }) });
    expect((await guard.invoke(new AIMessage('a bluefinch'))).text).toBe('');
    expect((await through(guard, ['a blue', 'finch'])).join('')).toBe('');
  });
});

describe('chains', () => {
  const chain = (guard) =>
    prompt.pipe(guard).pipe(chatModel()).pipe(guard).pipe(new StringOutputParser());

  it('blocks before the model, falls back, and batches', async () => {
    const safe = chain(guardRunnable).withFallbacks([RunnableLambda.from(() => 'fallback')]);
    expect(await safe.invoke({ question: POISON })).toBe('fallback');
    await expect(all(chain(guardRunnable).stream({ question: POISON }))).rejects.toThrow(
      GuardrailBlockedError,
    );
    expect(server.requests).toEqual([]);
    const results = await guardRunnable.batch(
      [ADDRESS, [['human', POISON]]],
      {},
      { returnExceptions: true },
    );
    expect(results).toEqual(['[EMAIL]', expect.any(GuardrailBlockedError)]);
  });

  it('keeps streaming', async () => {
    const release = pausedReply(
      ['one ', 'two ', 'three ', 'four ', 'ki', 't@exam', 'ple.org soon'],
      4,
    );
    let text = '';
    for await (const piece of await chain(guardRunnable).stream({ question: 'Hi' })) {
      text += piece;
      if (text.includes('one')) release();
    }
    expect(text).toBe('one two three four [EMAIL] soon');
  });

  it('restores placeholders with the vault of the call', async () => {
    server.reply({ text: ['Sent to [EMA', 'IL_1].'] });
    const config = { configurable: { banister: { vault: createVault() } } };
    const guard = createGuardRunnable({ pipeline: reversible() });
    const pieces = await all(chain(guard).stream({ question: `Mail ${ADDRESS}` }, config));
    expect(pieces.join('')).toBe(`Sent to ${ADDRESS}.`);
    expect(everythingSent()).not.toContain(ADDRESS);
  });

  it.each([
    ['before', (model, parser) => model.pipe(guardRunnable).pipe(parser)],
    ['after', (model, parser) => model.pipe(parser).pipe(guardRunnable)],
  ])('guards streamed JSON decoded, %s its parser', async (_, build) => {
    server.reply('{"to":"kit\\u0040example.org","n":2}');
    const values = await all(build(chatModel(), new JsonOutputParser()).stream('Hi'));
    expect(values.at(-1)).toEqual({ to: '[EMAIL]', n: 2 });
    expect(JSON.stringify(values)).not.toContain('kit');
  });

  it('publishes no raw input of its own to events', async () => {
    const step = guardRunnable.pipe((text) => text);
    const events = await all(step.streamEvents(ADDRESS, { version: 'v2' }));
    const inner = dump(events.filter(({ name }) => name !== 'RunnableSequence'));
    expect(inner).toContain('[EMAIL]');
    expect(inner).not.toContain(ADDRESS);
  });
});

describe('chunks', () => {
  const block = (fields) => new AIMessageChunk({ content: [fields] });

  it('keeps interleaved blocks apart, each under its index', async () => {
    const chunks = await through(redactor, [
      block({ type: 'thinking', thinking: 'kit@', index: 0 }),
      block({ type: 'text', text: '', phase: 'final', index: 1 }),
      block({ type: 'text', text: 'hello', index: 1 }),
      block({ type: 'thinking', thinking: 'example.org', index: 0 }),
      block({ type: 'thinking', signature: 'signed', index: 0 }),
    ]);
    expect(joined(chunks).content).toEqual([
      { type: 'thinking', thinking: '[EMAIL]', unsigned: true, index: 0 },
      { type: 'text', text: 'hello', phase: 'final', index: 1 },
    ]);
  });

  it('holds the blocks that repeat a tool call', async () => {
    const part = (fields, call) =>
      new AIMessageChunk({
        content: [{ index: 1, ...fields }],
        tool_call_chunks: [{ index: 1, ...call }],
      });
    const args = ['{"to":"kit@', 'example.org"}'];
    const chunks = await through(redactor, [
      part(
        { type: 'tool_use', id: 'c', name: 'send', input: '' },
        { id: 'c', name: 'send', args: '' },
      ),
      ...args.map((input) => part({ type: 'input_json_delta', input }, { args: input })),
    ]);
    expect(dump(chunks)).not.toContain('kit');
    expect(joined(chunks).tool_calls).toMatchObject([
      { id: 'c', name: 'send', args: { to: '[EMAIL]' } },
    ]);
  });

  it('guards reasoning beside the content', async () => {
    const thought = (reasoning_content) =>
      new AIMessageChunk({ content: '', additional_kwargs: { reasoning_content } });
    const chunks = await through(redactor, [thought('ask kit@exa'), thought('mple.org')]);
    expect(joined(chunks).additional_kwargs.reasoning_content).toBe('ask [EMAIL]');
  });

  it.each([
    `Mail ${ADDRESS} now`,
    ` [{"a":"${ADDRESS}"}]`,
    `[${ADDRESS}](x)`,
    `{${ADDRESS}}`,
    ' \n',
  ])('streams %j as it guards it whole, however it is cut', async (text) => {
    const whole = await redactor.invoke(text);
    for (let cut = 0; cut <= text.length; cut++) {
      const pieces = [text.slice(0, cut), text.slice(cut)];
      expect((await through(redactor, pieces)).join('')).toBe(whole);
      expect(
        joined(
          await through(
            redactor,
            pieces.map((piece) => new AIMessageChunk(piece)),
          ),
        ).text,
      ).toBe(whole);
    }
  });
});
