import { createOpenAI } from '@ai-sdk/openai';
import { generateText, wrapLanguageModel } from 'ai';
import { createPipeline } from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { grounded, onTopic } from 'banister/providers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { chatService, eachItem } from './stand-ins/models.js';

isolateEnvironment();

const starterOf =
  (factory, stage, judge) =>
  async (options = {}) => {
    const { url, requests } = await serve(chatService(eachItem(judge)));
    const guard = factory({ baseUrl: url, apiKey: KEY, ...options });
    const shown = () => requests.map(({ body }) => JSON.parse(body.messages[0].content));
    return { guard, requests, shown, pipeline: createPipeline({ [stage]: [guard] }) };
  };

async function modelBehind(pipeline, replies) {
  const server = await startModelServer(replies);
  onTestFinished(server.close);
  return wrapLanguageModel({
    model: createOpenAI({ baseURL: server.url, apiKey: server.apiKey }).chat('main'),
    middleware: guardrails({ pipeline }),
  });
}

describe('grounded', () => {
  // This judge takes a number for supported if the sources have it.
  const start = starterOf(grounded, 'output', (text, sources) => ({
    violates: (text.match(/\d+/g) ?? []).some((one) => !JSON.stringify(sources).includes(one)),
  }));
  const lookUp = (price) => [
    { role: 'user', text: 'What does it cost?' },
    {
      role: 'assistant',
      text: 'I guess 99.',
      calls: [{ toolName: 'price', args: { item: 'desk' }, callId: 'a' }],
    },
    { role: 'tool', toolName: 'price', callId: 'a', result: { price } },
  ];

  it("shows the judge the sources, without the assistant's own words", async () => {
    const { pipeline, shown } = await start({ onFail: 'fix' });
    const verdict = await pipeline.validateOutput('It is 40. It was 99. Bye!', {
      conversation: lookUp(40),
    });
    expect(verdict).toMatchObject({
      value: 'It is 40. Bye!',
      results: [
        { explanation: expect.stringMatching(/sentence 2$/), spans: [{ start: 10, end: 20 }] },
      ],
    });
    expect(shown()[0].background).toEqual([
      { from: 'user', text: 'What does it cost?' },
      { from: 'tool', tool: 'price', calledWith: { item: 'desk' }, result: { price: 40 } },
    ]);
    const onlyWrong = await pipeline.validateOutput('It is 99.', { conversation: lookUp(40) });
    expect(onlyWrong.code).toBe('guardrail_blocked');
  });

  it('caches by the sources', async () => {
    const { pipeline, requests } = await start();
    const allowed = [];
    for (const price of [40, 50, 40]) {
      allowed.push(
        (await pipeline.validateOutput('It is 40.', { conversation: lookUp(price) })).allowed,
      );
    }
    expect(allowed).toEqual([true, false, true]);
    expect(requests).toHaveLength(2);
  });

  it('takes documents for each call, and caches by them', async () => {
    const { pipeline } = await start({ documents: ({ metadata }) => metadata.found });
    const check = (found) => pipeline.validateOutput('It is 40.', { metadata: { found } });
    expect((await check(['Price: 40'])).allowed).toBe(true);
    expect((await check(['Price: 50'])).code).toBe('guardrail_blocked');
    expect((await check(undefined)).reason).toContain('no sources');
    expect((await check([{}])).reason).toContain('a list of texts');
  });

  it('drops the oldest turns when the sources are too long, but never the latest', async () => {
    const { pipeline, shown } = await start({ maxSourceChars: 300 });
    const conversation = [...lookUp('x'.repeat(200)), ...lookUp(40)];
    expect((await pipeline.validateOutput('It is 40.', { conversation })).allowed).toBe(true);
    expect(shown()[0].background).toHaveLength(2);
    const tooLong = await pipeline.validateOutput('Hi.', { conversation: lookUp('x'.repeat(400)) });
    expect(tooLong).toMatchObject({ code: 'guardrail_unavailable' });
  });

  it('makes the model answer again, through an adapter', async () => {
    const { pipeline } = await start({ onFail: 'reask' });
    const model = await modelBehind(pipeline, ['It costs 99.', 'It costs 40.']);
    const { text } = await generateText({ model, system: 'Desks cost 40.', prompt: 'How much?' });
    expect(text).toBe('It costs 40.');
  });

  it('works only at the output stage', async () => {
    const { guard } = await start();
    expect(() => createPipeline({ input: [guard] })).toThrow('output');
  });
});

describe('onTopic', () => {
  // This judge allows a text about bags, and a follow-up to one.
  const start = starterOf(onTopic, 'input', (text, { recent }) => {
    const subject = text.startsWith('And') ? (recent[0]?.text ?? '') : text;
    return { violates: !subject.includes('bag'), reason: 'Asks for a poem' };
  });
  const after = (text) => ({ conversation: [{ role: 'user', text }] });

  it('judges a follow-up by what came before, and caches by that', async () => {
    const { pipeline, requests } = await start({ topics: ['baggage'] });
    expect((await pipeline.validateInput('And two?', after('May I take a bag?'))).allowed).toBe(
      true,
    );
    expect((await pipeline.validateInput('And two?', after('A poem, please'))).reason).toBe(
      'Off topic: Asks for a [hidden]',
    );
    expect(requests[0].body.system).toContain('- baggage');
  });

  it('has nothing to go by without topics or a system prompt', async () => {
    const { pipeline } = await start();
    expect((await pipeline.validateInput('My bag')).reason).toContain('Set topics');
  });

  it('reads the system prompt through an adapter, and asks once for each new message', async () => {
    const { pipeline, shown } = await start();
    const model = await modelBehind(pipeline, () => 'One bag is free.');
    const messages = [];
    const say = async (content) => {
      messages.push({ role: 'user', content });
      const { text } = await generateText({ model, system: 'Help with baggage.', messages });
      messages.push({ role: 'assistant', content: text });
      return text;
    };
    expect(await say('May I take a bag?')).toBe('One bag is free.');
    expect(await say('And two?')).toBe('One bag is free.');
    expect(await say('Write a poem.')).toMatch(/^Sorry/);
    expect(shown().map(({ items }) => items[0].text)).toEqual(
      messages.slice(0, -1).map(({ content }) => content),
    );
    expect(shown()[0].background.instructions).toEqual(['Help with baggage.']);
  });
});
