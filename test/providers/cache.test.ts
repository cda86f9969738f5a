import { createPipeline } from 'banister';
import { guardrailsAi, lakera, llmGuard, llmJudge, toxicLanguage } from 'banister/providers';
import { Keyv } from 'keyv';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { llmGuardService } from './stand-ins/llm-guard.js';
import { inTurn, isolateEnvironment, KEY, never, serve } from './stand-ins/loopback.js';
import { chatService, policyJudge, toxicityJudge } from './stand-ins/models.js';
import { guardrailsService, lakeraService } from './stand-ins/services.js';

isolateEnvironment();

async function start(answer = lakeraService, factory = lakera) {
  const { url, requests } = await serve(answer);
  const create = (options = {}) => factory({ baseUrl: url, apiKey: KEY, ...options });
  return { create, requests };
}

const hello = { text: 'Hello', stage: 'input' };

describe('in memory', () => {
  it('asks once for a text at a stage', async () => {
    const { create, requests } = await start();
    const guard = create();
    for (const stage of ['input', 'input', 'output']) await guard.validate({ ...hello, stage });
    expect(requests).toHaveLength(2);
  });

  it('asks every time with cache: false', async () => {
    const { create, requests } = await start();
    const guard = create({ cache: false });
    await guard.validate(hello);
    await guard.validate(hello);
    expect(requests).toHaveLength(2);
  });

  it('forgets after cacheTtlMs', async () => {
    const { create, requests } = await start();
    const guard = create({ cacheTtlMs: 60_000 });
    await guard.validate(hello);
    vi.setSystemTime(Date.now() + 60_001);
    onTestFinished(() => void vi.useRealTimers());
    await guard.validate(hello);
    expect(requests).toHaveLength(2);
  });

  it('keeps no error', async () => {
    const guard = (await start(inTurn({ status: 400 }, lakeraService))).create();
    await expect(guard.validate(hello)).rejects.toThrow('HTTP 400');
    expect((await guard.validate(hello)).valid).toBe(true);
  });

  it('is not changed by what a caller does to a verdict', async () => {
    const guard = (await start()).create();
    for (let round = 0; round < 3; round++) {
      expect((await guard.validate(hello)).categories.splice(0)).toHaveLength(3);
    }
  });

  it('shares one request among concurrent checks, and charges one of them', async () => {
    const { create, requests } = await start(chatService(toxicityJudge), toxicLanguage);
    const guard = create();
    const outputs = await Promise.all(Array.from({ length: 30 }, () => guard.validate(hello)));
    expect(requests).toHaveLength(1);
    expect(outputs.flatMap(({ usage }) => usage.promptTokens ?? [])).toEqual([100]);
  });

  it('goes on for the others when the first caller gives up', async () => {
    const controller = new AbortController();
    let second;
    const { create } = await start(async (request) => {
      second ??= guard.validate(hello);
      // Once a later text has been hashed and sent, the second caller has joined the first.
      if (request.body.messages[0].content === 'Hello') {
        await guard.validate({ ...hello, text: 'Later' });
        controller.abort();
      }
      return lakeraService(request);
    });
    const guard = create();
    await expect(guard.validate({ ...hello, signal: controller.signal })).rejects.toThrow('abort');
    expect((await second).valid).toBe(true);
  });
});

describe('in a shared store', () => {
  it.each([
    [lakera, lakeraService, {}],
    [llmGuard, llmGuardService(), {}],
    [guardrailsAi, guardrailsService(), {}],
    [guardrailsAi, guardrailsService({ onFail: 'fix' }), {}],
    [toxicLanguage, chatService(toxicityJudge), {}],
    [llmJudge, chatService(policyJudge), { policy: 'Name no competitor.' }],
  ])('gives another instance the verdict, and holds none of the text (%#)', async (...row) => {
    const [factory, service, options] = row;
    const { create, requests } = await start(service, factory);
    const store = new Map();
    const settings = { ...options, cache: new Keyv(store), includeMatchedText: true };
    for (const text of ['Greetings. Email jo@example.org 😀', 'Greetings. You zorbex. Farewell']) {
      const { raw: _, usage: __, ...first } = await create(settings).validate({ ...hello, text });
      const asked = requests.length;
      const second = await create(settings).validate({ ...hello, text });
      expect(second).toEqual({ ...first, usage: expect.anything() });
      expect(requests).toHaveLength(asked);
    }
    expect(store.size).toBe(2);
    expect(JSON.stringify([...store])).not.toMatch(/greetings|example|zorbex|farewell|fake-key/i);
  });

  it('does not share a rewrite that has words of its own', async () => {
    const body = { validationPassed: true, validatedOutput: 'A paraphrase of the secret' };
    const { create } = await start(() => ({ body }), guardrailsAi);
    const cache = new Map();
    expect((await create({ cache }).validate(hello)).modifiedText).toBe(body.validatedOutput);
    expect(cache.size).toBe(0);
  });

  it('keeps apart guards whose options can change a verdict', async () => {
    const { create, requests } = await start();
    const cache = new Map();
    await create({ cache }).validate(hello);
    await create({ cache, onFail: 'noop', timeoutMs: 9000 }).validate(hello);
    expect(requests).toHaveLength(1);
    await create({ cache, projectId: 'other' }).validate(hello);
    expect(requests).toHaveLength(2);
  });

  const fail = () => {
    throw new Error('down');
  };

  it.each([
    ['throws', fail],
    ['rejects', async () => fail()],
    ['hangs', () => new Promise(never)],
    ['holds something else', () => '{"verdict":{"valid":"yes"}}'],
  ])('only costs time when it %s', async (_, operation) => {
    const guard = (await start()).create({ cache: { get: operation, set: operation } });
    const pipeline = createPipeline({ input: [guard] });
    expect(await pipeline.validateInput('Hello')).toMatchObject({ allowed: true });
    expect(await pipeline.validateInput('zorbex')).toMatchObject({ code: 'guardrail_blocked' });
  });

  it('leaves a store alone for a while after it has hung', async () => {
    const get = vi.fn(() => new Promise(never));
    const guard = (await start()).create({ cache: { get, set: never } });
    for (const text of ['One', 'Two']) await guard.validate({ ...hello, text });
    expect(get).toHaveBeenCalledOnce();
  });
});
