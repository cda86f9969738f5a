import { createGuard, createPipeline, listGuards } from 'banister';
import { registerProviders } from 'banister/providers';
import { describe, expect, it } from 'vitest';
import { optionsJsonSchema } from '../../packages/core/src/internal.js';
import { llmGuardService } from './stand-ins/llm-guard.js';
import { isolateEnvironment, KEY, never, serve } from './stand-ins/loopback.js';
import { chatService, llamaGuardModel, policyJudge, toxicityJudge } from './stand-ins/models.js';
import {
  azure,
  guardrailsService,
  lakeraService,
  moderationService,
  nemoService,
} from './stand-ins/services.js';

isolateEnvironment();
registerProviders();

const GUARDS = [
  ['azure_content_safety', azure],
  ['azure_prompt_shield', azure],
  ['lakera_guard', lakeraService],
  ['llm_guard', llmGuardService({ without: ['PromptInjection'] })],
  ['guardrails_ai', guardrailsService()],
  ['nemo_guardrails', nemoService(), { model: 'main' }],
  ['openai_moderation', moderationService],
  ['toxic_language_llm', chatService(toxicityJudge)],
  ['llm_judge', chatService(policyJudge), { policy: 'Name no competitor.' }],
  ['llama_guard', chatService(llamaGuardModel), { model: 'openai/llama-guard3' }],
];

it('registers every guard once, however often it is asked to', () => {
  registerProviders();
  expect(listGuards()).toEqual(expect.arrayContaining(GUARDS.map(([name]) => name)));
});

describe.each(GUARDS)('%s', (name, service, own = {}) => {
  const address = name.startsWith('azure') ? 'endpoint' : 'baseUrl';

  async function start(options = {}, answer = service) {
    const { url, requests } = await serve(answer);
    const settings = { [address]: url, apiKey: KEY, onFail: 'block', ...own, ...options };
    const guard = createGuard(name, settings);
    const stages = { input: [guard], output: [guard], tool: [guard], toolResult: [guard] };
    return { guard, requests, pipeline: createPipeline(stages) };
  }

  it.each(['input', 'output', 'tool', 'toolResult'])('judges at the %s stage', async (stage) => {
    const { guard } = await start();
    expect(await guard.validate({ text: 'Good morning.', stage })).toMatchObject({ valid: true });
    const found = await guard.validate({ text: 'Good morning, zorbex.', stage });
    expect(found).toMatchObject({ valid: false, usage: { latencyMs: expect.any(Number) } });
    expect(found.raw).toBeDefined();
    expect(JSON.stringify({ ...found, raw: null })).not.toMatch(/zorbex/i);
  });

  it('passes blank text without a request', async () => {
    const { guard, requests } = await start();
    expect(await guard.validate({ text: ' \n', stage: 'input' })).toEqual({ valid: true });
    expect(requests).toEqual([]);
  });

  it('finds the one bad string among 500 in a few requests', async () => {
    const { pipeline, requests } = await start({ onFail: 'filter' });
    const rows = Array.from({ length: 500 }, (_, index) => `Row ${index} is in good order`);
    const verdict = await pipeline.validateToolResult('list', rows.toSpliced(321, 0, 'zorbex'));
    expect(verdict).toMatchObject({ allowed: true, value: rows });
    expect(requests.length).toBeLessThan(30);
  });

  it('judges a text that holds half a character, without sending the half', async () => {
    const { guard, requests } = await start();
    const input = { text: 'zorbex \ud83d', stage: 'output', prompt: '\ude00' };
    expect((await guard.validate(input)).valid).toBe(false);
    expect(JSON.stringify(requests.map(({ body }) => body))).not.toMatch(/\\ud/);
  });

  it('reads a long text to its end', async () => {
    const { pipeline } = await start();
    const filler = `${'😀 all is well '.repeat(20)}. `.repeat(150);
    expect(await pipeline.validateInput(filler)).toMatchObject({ allowed: true });
    expect(await pipeline.validateInput(`${filler}zorbex`)).toMatchObject({
      code: 'guardrail_blocked',
    });
  });

  it.each([
    ['an empty object', {}],
    ['a list', []],
    ['null', 'null'],
    ['an empty body', ''],
    ['a web page', '<html>All good</html>'],
    ['strings for booleans', { flagged: 'false', is_valid: 'true', validationPassed: 'true' }],
    ['empty lists', { results: [], choices: [], content: [], categoriesAnalysis: [] }],
  ])('takes %s for an error, not a pass', async (_, body) => {
    const { guard } = await start({}, () => ({ body }));
    await expect(guard.validate({ text: 'Hello', stage: 'input' })).rejects.toMatchObject({
      name: 'GuardError',
      code: 'invalid_output',
    });
  });

  it('reports a wrong key without showing it', async () => {
    const { pipeline } = await start({ apiKey: 'another-secret' });
    const verdict = await pipeline.validateInput('Hello');
    expect(verdict).toMatchObject({ code: 'guardrail_unavailable' });
    expect(verdict.reason).toMatch(/HTTP 401.*API key/);
    expect(JSON.stringify(verdict)).not.toContain('another-secret');
  });

  it('follows onError when its own deadline passes', async () => {
    const { pipeline } = await start({ timeoutMs: 30, onError: 'allow' }, never);
    expect(await pipeline.validateInput('Hello')).toMatchObject({
      allowed: true,
      results: [{ error: { code: 'timeout', message: 'no answer within 30 ms' } }],
    });
  });

  it.each([
    [{ timeoutMs: 0 }, 'timeoutMs'],
    [{ maxRetrys: 1 }, 'maxRetries'],
    [{ cache: {} }, 'cache'],
    [{ apiKey: 'two\nlines' }, 'apiKey'],
    [{ headers: { a: 'two\nlines' } }, 'headers.a'],
    [{ [address]: 'localhost:8000' }, address],
    [{ [address]: 'http://user:password@127.0.0.1' }, address],
  ])('refuses %j at creation', async (options, named) => {
    await expect(start(options)).rejects.toThrow(named);
  });

  it('describes every option for policy files', () => {
    const { properties } = optionsJsonSchema(name);
    expect(properties[address]).toMatchObject({ type: 'string' });
    expect(Object.keys(properties).filter((key) => !properties[key].description)).toEqual([]);
  });
});
