import { createPipeline } from 'banister';
import { guardrailsAi, nemoGuardrails } from 'banister/providers';
import { describe, expect, it } from 'vitest';
import { inTurn, isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { guardrailsService, nemoService } from './stand-ins/services.js';

isolateEnvironment();

async function start(factory, answer, options = {}) {
  const { url, requests } = await serve(answer);
  const guard = factory({ baseUrl: url, apiKey: KEY, ...options });
  const check = (text, input = {}) => guard.validate({ text, stage: 'input', ...input });
  return { check, requests, pipeline: createPipeline({ input: [guard] }) };
}

describe.each([0.2, 0.3, 0.4])('guardrailsAi on server %s', (version) => {
  const server = (rest = {}) => guardrailsService({ version, ...rest });

  it.each(['noop', 'exception'])('reads a failure under on_fail=%s', async (onFail) => {
    const { check } = await start(guardrailsAi, server({ onFail }));
    expect((await check('Hello')).valid).toBe(true);
    const { valid, explanation } = await check('You zorbex');
    expect(valid).toBe(false);
    expect(explanation).not.toContain('zorbex');
  });

  it("applies the server's fix, even an empty one", async () => {
    const { pipeline } = await start(guardrailsAi, server({ onFail: 'fix' }));
    expect((await pipeline.validateInput('Nice work zorbex')).value).toBe('Nice work');
    expect((await pipeline.validateInput('zorbex')).value).toBe('');
  });

  it('refuses a JSON key that the server would have fixed', async () => {
    const { pipeline } = await start(guardrailsAi, server({ onFail: 'fix' }));
    expect((await pipeline.validateInput({ 'a zorbex': 'fine' })).allowed).toBe(false);
  });

  it('probes once, however many texts are waiting', async () => {
    const { check, requests } = await start(guardrailsAi, server());
    await Promise.all(Array.from({ length: 20 }, (_, index) => check(`Text ${index}`)));
    expect(requests.length).toBeLessThanOrEqual(23);
  });

  it('reaches a guard whose name needs escaping', async () => {
    const name = 'c++ / 100% sûr';
    const { check } = await start(guardrailsAi, server({ name }), { guardName: name });
    expect((await check('Hello')).valid).toBe(true);
  });

  it('names the option when the guard is unknown', async () => {
    const { check } = await start(guardrailsAi, server(), { guardName: 'other' });
    await expect(check('Hello')).rejects.toThrow('guardName');
  });

  it('survives a passing 500 on its first request', async () => {
    const answer = inTurn({ status: 500, body: {} }, server({ id: 'default' }));
    const { check } = await start(guardrailsAi, answer);
    expect((await check('Hello')).valid).toBe(true);
  });
});

describe('guardrailsAi', () => {
  it.each([0.3, 0.4])('gives the details of server %s, in UTF-16', async (version) => {
    const { check } = await start(guardrailsAi, guardrailsService({ version }));
    expect(await check('😀 zorbex')).toMatchObject({
      explanation: 'Flagged by Guardrails AI: BanList. Banned word [hidden] found',
      categories: [{ name: 'BanList', triggered: true }],
      spans: [{ start: 3, end: 9, label: 'BanList' }],
    });
  });

  it('follows a server through an upgrade and a restart', async () => {
    const server = { version: 0.3 };
    const { check } = await start(guardrailsAi, guardrailsService(server), { cache: false });
    for (const change of [{}, { version: 0.4 }, { id: 'after-restart' }]) {
      Object.assign(server, change);
      expect((await check('Hello')).valid).toBe(true);
    }
  });

  it.each([
    [{ status: 400, body: { detail: 'Streaming is not supported' } }, 'HTTP 400'],
    [{ status: 500, body: {} }, 'HTTP 500'],
    [{ body: { callId: 'c', validationPassed: false, error: 'boom' } }, 'reports an error'],
  ])('takes %j for an error', async (reply, message) => {
    const { check } = await start(guardrailsAi, () => reply, { maxRetries: 0 });
    await expect(check('Hello')).rejects.toThrow(message);
  });
});

describe.each([0.2, 0.21, 0.23])('nemoGuardrails on release %s', (version) => {
  const model = version >= 0.21 ? 'main' : undefined;
  const nemo = (options = {}) => start(nemoGuardrails, nemoService(version), { model, ...options });

  it.each(['input', 'output'])('runs the %s rails alone', async (stage) => {
    const { check } = await nemo();
    const passed = await check('Hello', { stage, prompt: 'zorbex' });
    expect([passed.valid, passed.modifiedText]).toEqual([true, undefined]);
    const blocked = await check('zorbex', { stage });
    expect(blocked.explanation).toBe(`Flagged by NeMo Guardrails: self check ${stage}`);
    expect([blocked.valid, blocked.modifiedText]).toEqual([false, undefined]);
  });

  it("applies a rail's rewrite to the text it concerns", async () => {
    const { pipeline } = await nemo();
    const { value } = await pipeline.validateInput(['One\n\nTwo', 'To jo@example.org', 'Three\n']);
    expect(value).toEqual(['One\n\nTwo', 'To <EMAIL_ADDRESS>', 'Three\n']);
  });

  it('tells a crashed rail from a block', async () => {
    await expect((await nemo()).check('crash')).rejects.toThrow('a rail crashed');
  });

  it('names the option when the configuration is unknown', async () => {
    await expect((await nemo({ configId: 'other' })).check('Hello')).rejects.toThrow('configId');
  });

  it('remembers the interface', async () => {
    const { check, requests } = await nemo();
    for (const text of ['One', 'Two', 'Three']) await check(text);
    expect(requests).toHaveLength(version >= 0.23 ? 3 : 4);
  });
});

describe('nemoGuardrails', () => {
  const chatReply = (body) =>
    start(nemoGuardrails, ({ path }) => (path === '/v1/checks' ? { status: 404 } : { body }));
  const said = (content, role = 'assistant') => [{ role, content }];

  it.each([0.21, 0.23])('names model where release %s needs it', async (version) => {
    const { check } = await start(nemoGuardrails, nemoService(version));
    await expect(check('Hello')).rejects.toThrow('needs the option model');
  });

  it.each([
    ['output', 'output', { detail: "Requested rail type 'output' has no configured rails." }],
    ['toolResult', 'input', { error: { message: "Requested rail type 'input' has no rails." } }],
  ])('says that the %s stage has no %s rails', async (stage, type, body) => {
    const { check } = await start(nemoGuardrails, () => ({ status: 422, body }), { model: 'main' });
    await expect(check('Hello', { stage })).rejects.toThrow(`rail type ${type} is not configured`);
  });

  it.each([
    { messages: said({ type: 'InputRailException', message: 'No' }, 'exception') },
    { messages: said('No'), log: { activated_rails: [{ name: 'a', decisions: ['stop'] }] } },
  ])('reads %j as a block', async (body) => {
    expect((await (await chatReply(body)).check('Hello')).valid).toBe(false);
  });

  it.each([
    { messages: said('Internal server error.') },
    { messages: said('Hi!'), log: { activated_rails: [{ name: 'a', type: 'generation' }] } },
    { messages: [], log: { activated_rails: [] } },
  ])('takes %j for an error', async (body) => {
    await expect((await chatReply(body)).check('Hello')).rejects.toThrow('not a verdict');
  });
});
