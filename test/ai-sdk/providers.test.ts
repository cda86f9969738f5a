import { contentFilter, createPipeline, createVault, piiRedactor } from 'banister';
import { embeddingGuardrails } from 'banister/ai-sdk';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SIGNATURE } from '../support/formats/reply.js';
import { startModelServer } from '../support/model-server.js';
import {
  collect,
  EMAIL,
  hosts,
  INJECTION,
  modes,
  REFUSAL,
  recordingTools,
  rejects,
  user,
} from './hosts.js';

const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

const connection = { baseURL: server.url, apiKey: server.apiKey };
const withApis = (cases) =>
  cases.flatMap((host) => [
    { ...host, api: 'chat', model: host.openai(connection).chat('gpt-4o') },
    { ...host, api: 'responses', model: host.openai(connection).responses('gpt-4o') },
    { ...host, api: 'messages', model: host.anthropic(connection)('claude-sonnet-4-5') },
  ]);

const prompt = 'Hi';
const providerOptions = { openai: { logprobs: true } };
const noBluefinch = () => contentFilter({ keywords: ['bluefinch'] });
/** A reply with the value in every place that a provider has for a copy. */
const everywhere = (value) => ({
  text: [`${value} `, 'it is'],
  reasoning: [`Say ${value}`],
  citations: [value],
  logprobs: true,
});

describe.each(withApis(modes))('ai $major, $mode, $api', ({ ai, guard, run, model, api, mode }) => {
  const nextTurn = async (guarded, { messages }) => {
    server.reply('ok');
    await run({ model: guarded, messages: [user(prompt), ...messages, user('And?')] });
    return server.requests.at(-1);
  };

  test('leaves no copy of redacted text, and replays the edit', async () => {
    server.reply(everywhere(EMAIL), everywhere(EMAIL));
    expect((await run({ model, prompt, providerOptions })).dump).toContain(EMAIL);
    const seen = await run({ model: guard(model), prompt, providerOptions });
    expect(seen).toMatchObject({
      text: '[EMAIL] it is',
      usage: { inputTokens: 10, outputTokens: 5 },
    });
    expect(seen.dump).not.toContain('kit@');
    const { raw } = await nextTurn(guard(model), seen);
    expect(raw).toContain('[EMAIL] it is');
    expect(raw).not.toMatch(new RegExp(`item_reference|banister|${SIGNATURE}`));
  });

  test.each([
    ['a local guard', noBluefinch()],
    ['a guard that buffers', rejects('bluefinch')],
  ])('leaves no copy of a reply blocked by %s', async (_, blocking) => {
    server.reply({ ...everywhere('bluefinch'), reasoning: undefined });
    const guarded = guard(model, { pipeline: createPipeline({ output: [blocking] }) });
    const seen = await run({ model: guarded, prompt, providerOptions });
    expect(seen).toMatchObject({ text: REFUSAL, finishReason: 'content-filter' });
    expect(seen.dump).not.toContain('bluefinch');
    expect((await nextTurn(guarded, seen)).raw).not.toContain('item_reference');
  });

  test('leaves no raw copy of reasoning, even if the provider does not read it', async () => {
    server.reply({ text: 'At nine', reasoning: `Ask ${EMAIL}` });
    const seen = await run({ model: guard(model), prompt });
    expect(seen).toMatchObject({ text: 'At nine', verdict: { findings: [{ outcome: 'fix' }] } });
    expect(seen.dump).not.toMatch(/kit@|\.org/);
  });

  test('guards a quote beside clean text', async () => {
    server.reply({ text: 'See the source', citations: [EMAIL] });
    const seen = await run({ model: guard(model), prompt });
    expect(seen.text).toBe('See the source');
    expect(seen.dump).not.toContain(EMAIL);
  });

  test('leaves a clean reply as it is, with metadata, signature and raw copies', async () => {
    const results = [];
    for (const each of [model, guard(model)]) {
      server.reset();
      server.reply(everywhere('nine'));
      const seen = await run({ model: each, prompt, providerOptions });
      const { banister: _, ...metadata } = seen.providerMetadata ?? {};
      const content = JSON.stringify(seen.content).replace(/"id":"\w+"/g, '');
      const raw = seen.parts?.filter(({ type }) => type === 'raw') ?? seen.steps[0].response.body;
      results.push({ content, metadata, raw, next: (await nextTurn(each, seen)).body });
    }
    expect(results[1]).toEqual(results[0]);
    expect(JSON.stringify(results[1].next).includes(SIGNATURE)).toBe(api === 'messages');
  });

  test('runs an agent on placeholders, without its blocked call', async () => {
    const toolCalls = [
      { name: 'mail', input: { to: '[EMAIL_1]' } },
      { name: 'sql', input: { query: 'bluefinch' } },
    ];
    server.reply({ toolCalls }, 'Sent to [EMAIL_1].');
    const pipeline = createPipeline({
      input: [piiRedactor({ reversible: true, restoreInTools: ['mail'] })],
      tool: [noBluefinch()],
    });
    const { tools, runs } = recordingTools({ mail: `Reached ${EMAIL}`, sql: 'rows' });
    const seen = await run({
      model: guard(model, { pipeline }),
      prompt: `Write to ${EMAIL}`,
      tools,
      stopWhen: ai.stepCountIs(2),
      providerOptions: { banister: { vault: createVault() } },
    });
    expect([seen.text, runs]).toEqual([`Sent to ${EMAIL}.`, [['mail', { to: EMAIL }]]]);
    expect(seen.dump).not.toContain('bluefinch');
    expect(server.requests.map(({ raw }) => raw).join()).not.toMatch(/kit@|banister|bluefinch/);
  });

  test('is guarded again after a provider retry', async () => {
    server.reply({ status: 429, headers: { 'retry-after-ms': '1' } }, EMAIL);
    expect((await run({ model: guard(model), prompt })).text).toBe('[EMAIL]');
  });

  test('a failed reask holds neither the raw prompt nor the rejected reply', async () => {
    server.reply('bluefinch', { status: 400 });
    const pipeline = createPipeline({
      input: [piiRedactor()],
      output: [rejects('bluefinch', { onFail: 'reask' })],
    });
    const error = await run({ model: guard(model, { pipeline }), prompt: EMAIL }).catch((e) => e);
    expect(error.statusCode).toBe(400);
    expect(JSON.stringify(error.requestBodyValues)).toContain('[EMAIL]');
    expect(JSON.stringify(error)).not.toMatch(/kit@|bluefinch/);
  });

  test('guards an object', async () => {
    const json = '{"to":"kit\\u0040example.org"}';
    // Before 6, Anthropic's provider asks for JSON through a tool.
    const viaTool = api === 'messages' && model.specificationVersion === 'v2';
    server.reply(viaTool ? { toolCalls: [{ name: 'json', input: json }] } : json);
    const call = { model: guard(model), prompt, schema: z.object({ to: z.string() }) };
    const object =
      mode === 'stream'
        ? (await collect(ai.streamObject(call).partialObjectStream)).at(-1)
        : (await ai.generateObject(call)).object;
    expect(object).toEqual({ to: '[EMAIL]' });
  });
});

describe.each(withApis(hosts))('ai $major, $api', ({ ai, guard, model }) => {
  const stalling = (text) => ({
    text: [text, 'more'],
    pause: { after: 1, until: new Promise(() => {}) },
  });

  test('text flows before the reply ends, and an abort closes the connection', async () => {
    server.reply(stalling('We open at nine and close at five on '));
    const controller = new AbortController();
    const result = ai.streamText({ model: guard(model), prompt, abortSignal: controller.signal });
    const types = [];
    for await (const { type } of result.fullStream) {
      types.push(type);
      if (type === 'text-delta') controller.abort();
    }
    expect(types.at(-1)).toBe('abort');
    expect(await server.requests[0].closed).toBe('aborted');
  });

  test('a block closes the connection', async () => {
    server.reply(stalling('bluefinch sings on and '));
    const pipeline = createPipeline({ output: [noBluefinch()] });
    expect(await ai.streamText({ model: guard(model, { pipeline }), prompt }).text).toBe(REFUSAL);
    expect(await server.requests[0].closed).toBe('aborted');
  });
});

describe.each(hosts.filter(({ major }) => major > 5))('ai $major, embeddings', ({ ai, openai }) => {
  const guarded = (options) =>
    ai.wrapEmbeddingModel({
      model: openai(connection).embedding('small'),
      middleware: embeddingGuardrails(options),
    });

  test('embeds the guarded values, in order', async () => {
    const model = guarded({ pipeline: createPipeline({ input: [piiRedactor()] }) });
    const { embeddings } = await ai.embedMany({ model, values: Object.freeze([EMAIL, 'fine']) });
    expect(server.requests[0].body.input).toEqual(['[EMAIL]', 'fine']);
    expect(embeddings.map(([length]) => length)).toEqual([7, 4]);
  });

  test('hides values from a reversible guard with or without a vault', async () => {
    const pipeline = createPipeline({ input: [piiRedactor({ reversible: true })] });
    const providerOptions = { banister: { vault: createVault() } };
    await ai.embed({ model: guarded({ pipeline }), value: EMAIL });
    await ai.embed({ model: guarded({ pipeline }), value: EMAIL, providerOptions });
    expect(server.requests.map(({ body }) => body.input)).toEqual([['[EMAIL]'], ['[EMAIL_1]']]);
  });

  test('throws on a block, and sends nothing', async () => {
    const embedding = ai.embedMany({ model: guarded(), values: ['fine', INJECTION] });
    await expect(embedding).rejects.toMatchObject({ name: 'GuardrailBlockedError' });
    expect(server.requests).toEqual([]);
  });
});
