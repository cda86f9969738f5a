import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createPipeline, createVault, piiRedactor, toolPolicy } from '../index.js';

const policed = (options, rest = {}) => createPipeline({ tool: [toolPolicy(options)], ...rest });
const allows = async (pipeline, name, args = {}, context = {}) =>
  (await pipeline.validateTool(name, args, context)).allowed;

describe('toolPolicy', () => {
  it.each([
    ['files.read', true],
    ['db_1', true],
    ['db_12', false],
    ['files.delete_all', false],
    ['filesXread', false],
    ['shell', false],
  ])('lets deny win over allow: %s', async (name, allowed) => {
    const pipeline = policed({ allow: ['files.*', 'db_?'], deny: ['*delete*'] });
    expect(await allows(pipeline, name)).toBe(allowed);
  });

  it('judges a call that has no arguments', async () => {
    expect((await policed({ allow: [] }).validateTool('wipe', undefined)).allowed).toBe(false);
  });

  it.each(['fix', 'filter', () => 'x'])('still denies under onFail %s', async (onFail) => {
    expect(await allows(policed({ deny: ['wipe'], onFail }), 'wipe', { a: 'b' })).toBe(false);
  });

  it('checks arguments against a schema, as a value or as serialised JSON', async () => {
    const pipeline = policed({ schemas: { 'pay*': z.object({ amount: z.number().max(100) }) } });
    expect(await allows(pipeline, 'pay', '{"amount":5}')).toBe(true);
    const verdict = await pipeline.validateTool('payout', { amount: 500 });
    expect(verdict).toMatchObject({
      allowed: false,
      reason: expect.stringMatching(/amount: .*100/),
    });
  });

  it('keeps a value that a Standard Schema quotes out of the reason', async () => {
    const validate = async ({ to }) => ({
      issues: [{ message: `got ${to}`, path: [{ key: 'to' }] }],
    });
    const pipeline = policed({ schemas: { send: { '~standard': { validate } } } });
    const { reason } = await pipeline.validateTool('send', { to: 'kit@example.org' });
    expect(reason).toBe('The arguments are not allowed: to: got [hidden]');
  });

  it('asks once, about listed tools only, with the arguments the tool would get', async () => {
    const approve = vi.fn(async () => true);
    const input = [piiRedactor({ reversible: true, restoreInTools: ['send'] })];
    const pipeline = policed({ requireApproval: ['send'], approve }, { input });
    const vault = createVault();
    await pipeline.validateInput('kit@example.org', { vault });
    expect(await allows(pipeline, 'read')).toBe(true);
    expect(await allows(pipeline, 'send', { to: '[EMAIL_1]', n: 2 }, { vault })).toBe(true);
    expect(approve.mock.calls).toMatchObject([
      [{ toolName: 'send', args: { to: 'kit@example.org', n: 2 }, cause: 'listed' }],
    ]);
  });

  it.each([
    ['false', () => false],
    ['nothing', () => undefined],
    ['a truthy value', () => 'no'],
    ['a throw', () => Promise.reject(new Error('down'))],
    ['silence', () => new Promise(() => {})],
  ])('takes %s for a no, even when failing open', async (_, approve) => {
    const pipeline = policed(
      { requireApproval: ['*'], approve, timeoutMs: 5 },
      { onError: 'allow' },
    );
    expect(await allows(pipeline, 'send')).toBe(false);
  });

  describe('after untrusted content', () => {
    const rule = { untrusted: ['read_*'], sensitive: ['send'] };

    it('denies sensitive tools in that conversation alone', async () => {
      const pipeline = policed(rule);
      const [scope, other] = [{ toolsRead: new Set() }, { toolsRead: new Set() }];
      await pipeline.validateToolResult('clock', 'noon', { scope });
      expect(await allows(pipeline, 'send', {}, { scope })).toBe(true);
      await pipeline.validateToolResult('read_mail', 'hello', { scope });
      expect(await allows(pipeline, 'send', {}, { scope })).toBe(false);
      expect(await allows(pipeline, 'clock', {}, { scope })).toBe(true);
      expect(await allows(pipeline, 'send', {}, { scope: other })).toBe(true);
    });

    it('asks for approval if it can', async () => {
      const pipeline = policed({ ...rule, approve: ({ cause }) => cause === 'untrusted_content' });
      const scope = { toolsRead: new Set(['read_mail']) };
      expect(await allows(pipeline, 'send', {}, { scope })).toBe(true);
    });

    it('assumes the worst when it cannot know', async () => {
      expect((await policed(rule).validateTool('send', {})).reason).toMatch(/no scope/);
      const scope = { toolsRead: new Set(['']) };
      expect(await allows(policed(rule), 'send', {}, { scope })).toBe(false);
    });
  });

  it.each([
    [{ requireApproval: ['a'] }, /"requireApproval".*"approve"/],
    [{ approve: () => true }, /"approve".*"requireApproval" or "sensitive"/],
    [{ untrusted: ['a'] }, /"untrusted".*"sensitive"/],
    [{ schemas: { a: {} } }, /"schemas.a".*Standard Schema/],
    [{ deny: 'a' }, /"deny"/],
  ])('refuses %j', (options, message) => {
    expect(() => toolPolicy(options)).toThrow(message);
  });

  it('is refused at a stage where it would do nothing', () => {
    expect(() => createPipeline({ input: [toolPolicy()] })).toThrow(/"input\[0\]".*only.*tool/);
  });
});
