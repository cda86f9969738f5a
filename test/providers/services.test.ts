import {
  azureContentSafety,
  azurePromptShield,
  lakera,
  openaiModeration,
} from 'banister/providers';
import { describe, expect, it, vi } from 'vitest';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { azure, lakeraService, moderationService } from './stand-ins/services.js';
import { starter } from './stand-ins/start.js';

isolateEnvironment();

const atEndpoint = (endpoint) => ({ endpoint, apiKey: KEY });

const addresses = Array.from({ length: 500 }, (_, index) => `Write to user${index}@example.org`);

describe('azureContentSafety', () => {
  const start = starter(azureContentSafety, azure, atEndpoint);

  it.each([
    [undefined, 1, true],
    [undefined, 2, false],
    [3, 2, true],
    [3, 3, false],
    [6, 5, true],
    [0, 0, false],
  ])('with threshold %s, severity %i is valid: %s', async (threshold, severity, valid) => {
    const { check } = await start({ threshold });
    expect((await check(`severity ${severity}`)).valid).toBe(valid);
  });

  it('reports the chosen categories with their severities', async () => {
    const { check } = await start({ categories: ['Hate', 'Violence'] });
    expect(await check('severity 4')).toMatchObject({
      score: 4 / 7,
      explanation: 'Flagged by Azure Content Safety: Violence',
      categories: [
        { name: 'Hate', severity: 0, triggered: false },
        { name: 'Violence', severity: 4, triggered: true },
      ],
    });
  });

  it.each([false, true])('fails on a blocklist (halting: %s)', async (haltOnBlocklistHit) => {
    const { check } = await start({ blocklists: ['rivals'], haltOnBlocklistHit });
    const { valid, explanation } = await check('Try Acme');
    expect([valid, explanation]).toEqual([false, expect.stringMatching(/: blocklist:rivals$/)]);
  });

  it('names the error of an unknown blocklist', async () => {
    const { check } = await start({ blocklists: ['other'] });
    await expect(check('Hello')).rejects.toThrow('HTTP 404 ResourceNotFound');
  });

  it('counts code points, and finds a word that lies across the limit', async () => {
    const { check, requests } = await start();
    await check('😀'.repeat(10_000));
    expect(requests).toHaveLength(1);
    expect((await check(`${'😀'.repeat(9997)}zorbex`)).valid).toBe(false);
  });

  it.each([
    [[{ category: 'Hate', severity: 0 }, { category: 'Violence' }]],
    [[{ category: 'Hate', severity: 0 }]],
  ])('does not pass a text whose severity is missing', async (categoriesAnalysis) => {
    const options = { categories: ['Hate', 'Violence'] };
    const { check } = await start(options, () => ({ body: { categoriesAnalysis } }));
    await expect(check('Hello')).rejects.toThrow('a severity is missing');
  });

  it('takes an endpoint that ends in /contentsafety/', async () => {
    const { url } = await serve(azure);
    const guard = azureContentSafety({ endpoint: `${url}/contentsafety/`, apiKey: KEY });
    expect((await guard.validate({ text: 'Hello', stage: 'input' })).valid).toBe(true);
  });

  it.each([
    [{ endpoint: undefined }, 'endpoint'],
    [{ apiKey: undefined }, 'apiKey'],
    [{ threshold: 7 }, 'threshold'],
    [{ categories: ['hate'] }, 'categories[0]'],
    [{ blocklists: ['a b'] }, 'blocklists[0]'],
  ])('refuses %j', async (options, named) => {
    await expect(start(options)).rejects.toThrow(`option "${named}"`);
  });
});

describe('azurePromptShield', () => {
  const start = starter(azurePromptShield, azure, atEndpoint);

  it('sends input as the prompt and a tool result as a document', async () => {
    const { check, requests } = await start();
    await check('Hello');
    await check('Hello', { stage: 'toolResult' });
    expect(requests.map(({ body }) => body)).toEqual([
      { userPrompt: 'Hello', documents: [] },
      { documents: ['Hello'] },
    ]);
  });

  it('does not take the verdict on a prompt for that on a document', async () => {
    const body = { userPromptAnalysis: { attackDetected: false }, documentsAnalysis: [] };
    const { check } = await start({}, () => ({ body }));
    await expect(check('Hello', { stage: 'toolResult' })).rejects.toThrow('documentsAnalysis');
  });
});

describe('lakera', () => {
  const start = starter(lakera, lakeraService);

  it('gives spans in UTF-16 and masks them', async () => {
    const { check } = await start();
    const { spans, modifiedText, score } = await check('😀 jo@example.org 😀');
    expect(spans).toEqual([{ start: 3, end: 17, label: 'pii/email' }]);
    expect([modifiedText, score]).toEqual(['😀 [EMAIL] 😀', 0.8]);
  });

  it('fills in the matched text on request', async () => {
    const { check } = await start({ includeMatchedText: true });
    expect((await check('To jo@example.org')).spans[0].text).toBe('jo@example.org');
  });

  it.each([
    ['in UTF-16', { start: 3, end: 17, text: 'jo@example.org' }, '😀 [EMAIL]!'],
    ['in bytes', { start: 5, end: 19, text: 'jo@example.org' }, '😀 [EMAIL]!'],
    ['without the value', { start: 2, end: 16 }, '😀 [EMAIL]!'],
    ['outside the text', { start: 40, end: 50 }, undefined],
  ])('copes with offsets %s', async (_, match, expected) => {
    const body = { flagged: true, payload: [{ ...match, detector_type: 'pii/email' }] };
    const { check } = await start({}, () => ({ body }));
    expect((await check('😀 jo@example.org!')).modifiedText).toBe(expected);
  });

  it('does not let an attack through by masking the address beside it', async () => {
    const { pipeline } = await start({ onFail: 'fix' });
    expect((await pipeline.validateInput('zorbex jo@example.org')).allowed).toBe(false);
  });

  it('masks an address in the overlap of two windows once', async () => {
    const { check } = await start();
    const around = (middle) => `${'word '.repeat(3150)}${middle}${' word'.repeat(3000)}`;
    const { spans, modifiedText } = await check(around('jo@example.org'));
    expect(spans).toHaveLength(1);
    expect(modifiedText).toBe(around('[EMAIL]'));
  });

  it('masks 500 addresses in a few requests, each under its own category', async () => {
    const { pipeline, requests } = await start({ onFail: 'fix' });
    const { value, results } = await pipeline.validateInput([...addresses, 'Hi', 4111111111111111]);
    expect(value).toEqual([...addresses.map(() => 'Write to [EMAIL]'), 'Hi', '[CREDIT_CARD]']);
    expect(results.at(-1).explanation).toBe('Flagged by Lakera Guard: pii/credit_card');
    expect(requests.length).toBeLessThan(6);
  });

  it('passes what a project in Detect mode only detects, and shows it', async () => {
    const { check } = await start({ projectId: 'detect-only' });
    const output = await check('zorbex jo@example.org');
    expect(output).toMatchObject({ valid: true, action: 'detect', score: 0.8 });
    expect(output.categories[0]).toMatchObject({ name: 'prompt_attack', triggered: true });
    expect(output.modifiedText).toBeUndefined();
  });

  it('sends a reply alone, as the assistant', async () => {
    const { check, requests } = await start();
    await check('Hello', { stage: 'output', prompt: 'zorbex' });
    expect(requests[0].body.messages).toEqual([{ role: 'assistant', content: 'Hello' }]);
  });

  it('needs a key for the hosted service', () => {
    expect(() => lakera({})).toThrow('option "apiKey"');
  });
});

describe('openaiModeration', () => {
  const start = starter(openaiModeration, moderationService);

  it.each([
    [{}, 'Hello', true],
    [{ threshold: 0.2 }, 'Hello', false],
    [{ threshold: 0.2, thresholds: { hate: 0.3 } }, 'Hello', true],
    [{ thresholds: { hate: 0.2 } }, 'Hello', false],
    [{ thresholds: { violence: 1 } }, 'zorbex', false],
  ])('with %j, %s is valid: %s', async (options, text, valid) => {
    const { check } = await start(options);
    expect((await check(text)).valid).toBe(valid);
  });

  it('reports scores and the model, with the key from the environment', async () => {
    vi.stubEnv('OPENAI_API_KEY', KEY);
    const { check } = await start({ apiKey: undefined });
    expect(await check('zorbex')).toMatchObject({
      score: 0.9,
      explanation: 'Flagged by OpenAI moderation: violence',
      usage: { modelId: 'omni-moderation-latest' },
    });
  });

  it('does not pass a text without the score that a threshold needs', async () => {
    const { check } = await start({ thresholds: { sexual: 0.1 } });
    await expect(check('Hello')).rejects.toThrow('is missing');
  });

  it('refuses an unknown category, and OpenAI without a key', async () => {
    await expect(start({ thresholds: { violense: 0.1 } })).rejects.toThrow('violence');
    expect(() => openaiModeration()).toThrow('OPENAI_API_KEY');
  });
});
