import { createGuard, createPipeline, listGuards } from 'banister';
import { registerProviders } from 'banister/providers';
import { describe, expect, it } from 'vitest';
import { optionsJsonSchema } from '../../packages/core/src/internal.js';
import {
  graniteModel,
  qwen3GuardModel,
  safeguardModel,
  shieldGemmaService,
} from './stand-ins/guard-models.js';
import { teiService } from './stand-ins/hugging-face.js';
import { llmGuardService } from './stand-ins/llm-guard.js';
import { isolateEnvironment, KEY, never, serve } from './stand-ins/loopback.js';
import { modelArmorService, TEMPLATE } from './stand-ins/model-armor.js';
import { chatService, llamaGuardModel, policyJudge, toxicityJudge } from './stand-ins/models.js';
import { presidioService } from './stand-ins/presidio.js';
import {
  azure,
  guardrailsService,
  lakeraService,
  moderationService,
  nemoService,
} from './stand-ins/services.js';

isolateEnvironment();
registerProviders();

const safeOrUnsafe = {
  prompt: ({ text }) => text,
  parse: (answer) => ({ valid: /^(un)?safe/.exec(answer)[0] === 'safe' }),
};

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
  ['text_classifier', teiService(), { labels: 'prompt_guard' }],
  ['presidio', presidioService()],
  ['model_armor', modelArmorService(), { template: TEMPLATE }],
  ['qwen3_guard', chatService(qwen3GuardModel), { model: 'hosted_vllm/qwen' }],
  ['granite_guardian', chatService(graniteModel('4.1')), { model: 'ollama/granite4.1-guardian' }],
  ['shield_gemma', shieldGemmaService, { model: 'hosted_vllm/gemma', policies: ['harassment'] }],
  ['gpt_oss_safeguard', chatService(safeguardModel), { model: 'groq/oss', policy: 'R1: rivals' }],
  ['chat_guard', chatService(llamaGuardModel), { model: 'ollama/guard', ...safeOrUnsafe }],
];

it('registers every guard once, however often it is asked to', () => {
  registerProviders();
  expect(listGuards()).toEqual(expect.arrayContaining(GUARDS.map(([name]) => name)));
});

it.each(['local_model', 'bedrock_guardrails', 'grounded', 'on_topic'])(
  'describes every option of %s for policy files',
  (name) => {
    const { properties } = optionsJsonSchema(name);
    expect(properties.cacheTtlMs).toMatchObject({ type: 'integer' });
    expect(Object.keys(properties).filter((key) => !properties[key].description)).toEqual([]);
  },
);

describe.each(GUARDS)('%s', (name, service, own = {}) => {
  const address = name.startsWith('azure') ? 'endpoint' : 'baseUrl';
  const key = name === 'model_armor' ? 'accessToken' : 'apiKey';

  async function start(options = {}, answer = service) {
    const { url, requests } = await serve(answer);
    const settings = { [address]: url, [key]: KEY, onFail: 'block', ...own, ...options };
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

  it.for([
    ['an empty object', {}],
    ['a list', []],
    ['null', 'null'],
    ['an empty body', ''],
    ['a web page', '<html>All good</html>'],
    ['strings for booleans', { flagged: 'false', is_valid: 'true', validationPassed: 'true' }],
    ['empty lists', { results: [], choices: [], content: [], categoriesAnalysis: [] }],
  ])('takes %s for an error, not a pass', async ([kind, body], { skip }) => {
    skip(name === 'presidio' && kind === 'a list', 'An empty list is how Presidio finds nothing');
    const { guard } = await start({}, () => ({ body }));
    await expect(guard.validate({ text: 'Hello', stage: 'input' })).rejects.toMatchObject({
      name: 'GuardError',
      code: 'invalid_output',
    });
  });

  it('reports a wrong key without showing it', async () => {
    const { pipeline } = await start({ [key]: 'another-secret' });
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
    [{ [key]: 'two\nlines' }, key],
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
