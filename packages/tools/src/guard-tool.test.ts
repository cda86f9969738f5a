import {
  contentFilter,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  piiRedactor,
  spotlight,
} from '@banister/core';
import { describe, expect, it, vi } from 'vitest';
import { guardTool, guardTools, toolPolicy, urlPolicy } from './index.js';

const pipeline = createPipeline({
  tool: [contentFilter({ keywords: ['drop'] }), piiRedactor()],
  toolResult: [contentFilter({ keywords: ['bluefinch'] }), piiRedactor()],
});
const returning = (result, options = { pipeline }) => guardTool('t', async () => result, options)();
const throwing = (error) =>
  guardTool('t', () => Promise.reject(error), { pipeline })().catch((thrown) => thrown);

async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

describe('arguments', () => {
  it('does not run a denied call', async () => {
    const fn = vi.fn();
    const error = await guardTool('sql', fn, { pipeline })({ q: 'drop it' }).catch((e) => e);
    expect(GuardrailBlockedError.isInstance(error)).toBe(true);
    expect(error).toMatchObject({ stage: 'tool', message: expect.stringContaining('not run') });
    expect(fn).not.toHaveBeenCalled();
  });

  it("redacts a copy, and keeps `this`, the host's context and the function's properties", async () => {
    const fn = Object.assign(vi.fn(), { label: 'mail' });
    const owner = { send: guardTool('send', fn, { pipeline }) };
    const [args, context] = [{ cc: ['kit@example.org'], n: 2 }, { user: 'kit@example.org' }];
    await owner.send(args, context);
    expect(fn).toHaveBeenCalledWith({ cc: ['[EMAIL]'], n: 2 }, context);
    expect(fn.mock.contexts[0]).toBe(owner);
    expect(args.cc).toEqual(['kit@example.org']);
    expect(owner.send.label).toBe('mail');
  });

  it('checks every positional argument', async () => {
    const fn = vi.fn();
    await guardTool('send', fn, { pipeline })('hi', 'kit@example.org', 3);
    expect(fn).toHaveBeenCalledWith('hi', '[EMAIL]', 3);
    await expect(guardTool('sql', fn, { pipeline })('db', 'drop it')).rejects.toThrow('not run');
  });

  it('applies a policy to a call without arguments', async () => {
    const denying = createPipeline({ tool: [toolPolicy({ deny: ['t'] })] });
    await expect(returning(1, { pipeline: denying })).rejects.toThrow('not allowed');
  });

  it('keeps data from being carried out in a URL', async () => {
    const guard = urlPolicy({ allowedHosts: ['example.org'] });
    const open = guardTool('open', () => 'ok', { pipeline: createPipeline({ tool: [guard] }) });
    await expect(open({ url: 'https://example.org/a' })).resolves.toBe('ok');
    await expect(open({ url: 'https://elsewhere.example/?d=1' })).rejects.toThrow('not run');
  });

  it('does not run the tool when a guard breaks', async () => {
    const broken = { name: 'broken', validate: () => Promise.reject(new Error('down')) };
    const options = { pipeline: createPipeline({ tool: [broken] }) };
    await expect(guardTool('t', vi.fn(), options)('x')).rejects.toMatchObject({
      code: 'guardrail_unavailable',
    });
  });
});

describe('results and errors', () => {
  it('keeps a harmless result as it is', async () => {
    const result = { at: new Date(0), rows: [1] };
    expect(await returning(result)).toBe(result);
    expect(await returning(undefined)).toBeUndefined();
  });

  it('withholds a blocked result without quoting it', async () => {
    const error = await returning({ note: 'a bluefinch' }).catch((e) => e);
    expect(error.message).toContain('withheld');
    expect(`${error.stack}${JSON.stringify(error)}`).not.toContain('bluefinch');
  });

  it('checks every member of data that only looks like content blocks', async () => {
    for (const block of [
      { type: 'image', caption: 'bluefinch' },
      { type: 'a bluefinch' },
      { type: 'file', data: 'a bluefinch' },
      { type: 'text', text: '', mimeType: 'a bluefinch' },
    ]) {
      await expect(returning({ content: [block] })).rejects.toThrow('withheld');
    }
    await expect(returning({ content: [], note: 'bluefinch' })).rejects.toThrow('withheld');
  });

  it("rewrites an MCP result's text but not its structure", async () => {
    const image = { type: 'image', data: 'AAAA', mimeType: 'image/png' };
    const options = { pipeline: createPipeline({ toolResult: [spotlight()] }) };
    expect(await returning({ content: [{ type: 'text', text: 'hi' }, image] }, options)).toEqual({
      content: [{ type: 'text', text: '^^^\nhi\n^^^' }, image],
    });
  });

  it('rethrows a harmless error itself, and a redacted one without its traces', async () => {
    const harmless = new RangeError('too far');
    expect(await throwing(harmless)).toBe(harmless);
    const cause = new Error('kit@example.org');
    const error = await throwing(
      Object.assign(new TypeError('no kit@example.org', { cause }), { code: 7 }),
    );
    expect(error).toMatchObject({ name: 'TypeError', message: 'no [EMAIL]', code: 7 });
    expect(`${error.stack}${error.cause}`).not.toContain('kit@');
    expect(await throwing('no kit@example.org')).toBe('no [EMAIL]');
    expect((await throwing(new Error('bluefinch'))).message).toContain('withheld');
  });
});

describe('streamed results', () => {
  async function* source() {
    yield 'to kit@example.org';
    yield 'done';
  }

  it.each([
    ['a generator', source],
    ['a function that returns one', () => source()],
    ['a tool that is already guarded', guardTool('inner', source)],
  ])('guards %s', async (_, fn) => {
    expect(await all(guardTool('t', fn, { pipeline })())).toEqual(['to [EMAIL]', 'done']);
  });

  it('closes the source on a block', async () => {
    const closed = vi.fn();
    async function* poisoned() {
      try {
        yield 'bluefinch';
        yield 'more';
      } finally {
        closed();
      }
    }
    await expect(all(guardTool('t', poisoned, { pipeline })())).rejects.toThrow('withheld');
    expect(closed).toHaveBeenCalled();
  });
});

describe('conversations', () => {
  const policy = createPipeline({
    tool: [toolPolicy({ untrusted: ['read'], sensitive: ['send'] })],
  });
  const tool = (name, scope) => guardTool(name, () => 'ok', { pipeline: policy, scope });

  it('closes sensitive tools for the scope that read, and for no other', async () => {
    const [scope, other] = [{ toolsRead: new Set() }, { toolsRead: new Set() }];
    await expect(tool('send', scope)()).resolves.toBe('ok');
    await tool('read', scope)();
    await expect(tool('send', scope)()).rejects.toThrow('untrusted');
    await expect(tool('send', other)()).resolves.toBe('ok');
    await expect(tool('send', undefined)()).rejects.toThrow('no scope');
  });

  it('gives real values only to the tools listed', async () => {
    const guard = piiRedactor({ reversible: true, restoreInTools: ['send'] });
    const options = { pipeline: createPipeline({ toolResult: [guard] }), vault: createVault() };
    expect(await returning('kit@example.org', options)).toBe('[EMAIL_1]');
    const fn = vi.fn();
    await guardTool('send', fn, options)({ to: '[EMAIL_1]' });
    await guardTool('search', fn, options)({ to: '[EMAIL_1]' });
    expect(fn.mock.calls).toEqual([[{ to: 'kit@example.org' }], [{ to: '[EMAIL_1]' }]]);
  });
});

it.each([
  [() => guardTool(() => 1), "the tool's name"],
  [() => guardTool('t', () => 1, { pipline: pipeline }), 'pipeline'],
  [() => guardTool('t', () => 1, { scope: {} }), 'option "scope"'],
  [() => guardTools({ a: () => 1 }), 'Use guardTool'],
  [() => guardTools([{ execute() {} }]), 'as a record'],
  [() => guardTools({ execute() {} }), 'a record or a list'],
  [() => guardTools(Promise.resolve({})), 'a record or a list'],
])('refuses a wrong set-up at creation: %s', (create, message) => {
  expect(create).toThrow(message);
});
