import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { dislikes } from '../../test/guards.js';
import {
  createGuard,
  createPipeline,
  createVault,
  GuardrailBlockedError,
  guardedString,
  piiRedactor,
  toolPolicy,
} from '../index.js';
import { Exchange, exchangeShape, optionsObject, parseOptions, ToolRun } from './index.js';

/** A part that records what was done to it. */
function part(kind, value, rest) {
  const made = {
    kind,
    value,
    ...rest,
    now: value,
    replace(next) {
      made.now = next;
    },
    remove() {
      made.now = 'removed';
    },
  };
  return made;
}

async function opened(options, details) {
  const exchange = new Exchange(options);
  await exchange.checkConversation([{ role: 'user', parts: [part('text', 'Hello')] }], details);
  return exchange;
}

const untrusted = createPipeline({
  tool: [toolPolicy({ untrusted: ['read_*'], sensitive: ['send'] })],
});
const send = () => part('toolCall', {}, { toolName: 'send' });

describe('the reply rules', () => {
  it('redacts text, drops a citation that would change, and keeps the allowed call', async () => {
    const pipeline = createPipeline({
      output: [piiRedactor()],
      tool: [toolPolicy({ deny: ['ops.*'] })],
    });
    const parts = [
      part('text', 'Ask kit@example.org'),
      part('citation', { quote: 'kit@example.org' }),
      part('citation', { quote: 'A page' }),
      part('toolCall', {}, { toolName: 'wipe', namespace: 'ops' }),
      part('toolCall', { n: 1 }, { toolName: 'wipe' }),
    ];
    expect(await (await opened({ pipeline })).checkReply(parts)).toEqual({ isEdited: true });
    expect(parts.map(({ now }) => now)).toEqual([
      'Ask [EMAIL]',
      'removed',
      { quote: 'A page' },
      'removed',
      { n: 1 },
    ]);
  });

  it.each([
    [
      'a provider’s search in the same reply',
      {},
      [part('toolCall', {}, { toolName: 'web_search', isProviderRun: true })],
    ],
    [
      'a result that cannot be read',
      {},
      [part('toolResult', undefined, { toolName: 'read_photo' })],
    ],
    ['a history that the provider holds', { hasHiddenHistory: true }, []],
  ])('counts %s as untrusted', async (_, details, before) => {
    await expect((await opened({ pipeline: untrusted })).checkReply([send()])).resolves.toEqual({
      isEdited: false,
    });
    const exchange = await opened({ pipeline: untrusted }, details);
    await expect(exchange.checkReply([...before, send()])).rejects.toMatchObject({
      blockedBy: 'tool_policy',
    });
  });

  it('removes a signed part of the history rather than edit it', async () => {
    const signed = part('reasoning', 'kit@example.org', { isSigned: true });
    const exchange = new Exchange({ pipeline: createPipeline({ input: [piiRedactor()] }) });
    await exchange.checkConversation([{ role: 'assistant', parts: [signed] }]);
    expect(signed.now).toBe('removed');
  });
});

describe('asking the model again', () => {
  async function attempts(options, replyFor) {
    const exchange = await opened(options);
    const sent = [];
    const error = await exchange
      .askModel((notes) => exchange.checkReply(replyFor(sent.push(notes))))
      .then(
        () => undefined,
        (thrown) => thrown,
      );
    return { sent, error };
  }

  it('gives each of two guards of one name its own budget', async () => {
    const own = (word, maxReasks) => ({
      ...dislikes(word),
      name: 'same',
      onFail: 'reask',
      maxReasks,
    });
    const pipeline = createPipeline({ output: [own('oak', 0), own('elm', 3)] });
    expect((await attempts({ pipeline }, () => [part('text', 'elm')])).sent).toHaveLength(4);
    expect((await attempts({ pipeline }, () => [part('text', 'oak')])).sent).toHaveLength(1);
  });

  it('tells the model of a denied call, and does not ask a person about the same call twice', async () => {
    const approve = vi.fn(() => false);
    const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['send'], approve })] });
    const { sent, error } = await attempts({ pipeline }, () => [send()]);
    expect(sent).toEqual([[], [expect.stringContaining('The call was not approved')]]);
    expect([approve.mock.calls.length, error.stage]).toEqual([1, 'tool']);
  });

  it('stops after maxDenials', async () => {
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['send'] })] });
    const differing = (n) => [part('toolCall', { n }, { toolName: 'send' })];
    expect((await attempts({ pipeline }, differing)).sent).toHaveLength(3);
    expect((await attempts({ pipeline, maxDenials: 0 }, differing)).sent).toHaveLength(1);
  });
});

describe('the engine’s edges', () => {
  it('refuses a pipeline whose methods were replaced, but not a plain copy', () => {
    const parse = (pipeline) => parseOptions('adapter', optionsObject(exchangeShape), { pipeline });
    expect(parse({ ...untrusted }).pipeline).toHaveProperty('validateInput');
    expect(() => parse({ ...untrusted, validateInput: vi.fn() })).toThrow(
      'with its methods unchanged',
    );
  });

  it('refuses very deep arguments by the limit, also with a vault', async () => {
    const vault = createVault();
    vault.placeholderFor('EMAIL', 'kit@example.org');
    const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], 'x');
    const { refusal } = await new ToolRun('send', { vault }).checkArguments(deep);
    expect(refusal.code).toBe('guardrail_limit');
  });

  it('ends guardStream at once when it is aborted while its source is silent', async () => {
    const controller = new AbortController();
    async function* silent() {
      controller.abort(new Error('left'));
      yield await new Promise(() => {});
    }
    const guarded = untrusted.guardStream(silent(), { signal: controller.signal });
    await expect(guarded.next()).rejects.toThrow('left');
  });

  it('finds a block behind a host’s error', () => {
    const cause = new GuardrailBlockedError({
      code: 'guardrail_blocked',
      policy: 'block',
      stage: 'input',
      blockedBy: 'own',
      reason: 'no',
    });
    const wrapper = new Error('wrapped', { cause });
    expect([
      GuardrailBlockedError.isInstance(wrapper),
      GuardrailBlockedError.find(wrapper),
    ]).toEqual([true, cause]);
  });

  it('takes null for what a guard or a caller leaves out', async () => {
    const output = {
      valid: true,
      score: null,
      spans: [{ start: 0, end: 1, label: null }],
      usage: { modelId: null },
    };
    const pipeline = createPipeline({
      input: [{ name: 'own', validate: () => output }, createGuard('secrets', null)],
    });
    expect(await pipeline.validateInput('Hi')).toMatchObject({
      allowed: true,
      results: [{ spans: [{ end: 1 }] }, {}],
    });
    expect(() => createGuard('lakera_guard')).toThrow('call registerProviders() first');
  });

  it('hands metadata from guardedString to its guards', async () => {
    const validate = vi.fn(() => ({ valid: true }));
    await guardedString(z.string(), [{ name: 'own', validate }], {
      metadata: { tenant: 'a' },
    }).parseAsync('Hi');
    expect(validate.mock.calls[0][0].metadata).toEqual({ tenant: 'a' });
  });
});
