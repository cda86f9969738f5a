import { describe, expect, it, vi } from 'vitest';
import { breaks, dislikes, passes, remote } from '../../test/guards.js';
import { cut, stream } from '../../test/streaming.js';
import { GuardrailBlockedError } from '../contract/errors.js';
import { createPipeline, createVault, piiRedactor, toolPolicy } from '../index.js';
import { Exchange } from './index.js';

/** Sends `[role, value, kind?, toolName?]` rows, and gives what the model would see. */
async function send(pipeline, rows, options = {}) {
  const seen = rows.map(([, value]) => value);
  const messages = rows.map(([role, value, kind = 'text', toolName], index) => ({
    role,
    parts: [{ kind, value, toolName, replace: (next) => seen.splice(index, 1, next) }],
  }));
  const exchange = new Exchange({ pipeline, ...options });
  return { refusal: await exchange.checkConversation(messages), seen, exchange };
}

const user = (text) => ['user', text];
const assistant = (text) => ['assistant', text];
const call = (args, name = 'send') => ['assistant', args, 'toolCall', name];
const result = (value, name = 'read') => ['tool', value, 'toolResult', name];
const NOTE = expect.stringMatching(/^\[.*(removed|withheld).*\]$/);

describe('a conversation', () => {
  const guards = [dislikes('oak')];
  const pipeline = createPipeline({ input: guards, tool: guards, toolResult: guards });

  it('trusts the system message', async () => {
    const { refusal, seen } = await send(pipeline, [['system', 'never say oak'], user('hi')]);
    expect([refusal, seen]).toEqual([undefined, ['never say oak', 'hi']]);
  });

  it.each([
    [[user('hi'), assistant('hello'), user('oak')]],
    [[user('oak'), ['system', 'reminder']]],
    [[user('oak'), assistant('Sure,')]],
    [[user('hi'), assistant('Sure, oak')]],
  ])('is refused for a block in the new turn: %j', async (rows) => {
    expect((await send(pipeline, rows)).refusal).toMatchObject({
      blockedBy: 'no_oak',
      stage: 'input',
    });
  });

  it.each(['block', 'exception', breaks.validate])(
    'goes on past older offenders: %s',
    async (onFail) => {
      const strict = createPipeline({ input: [dislikes('oak', { onFail })] });
      const { refusal, seen } = await send(strict, [assistant('oak'), user('oak'), user('hours?')]);
      expect([refusal, seen]).toEqual([undefined, [NOTE, NOTE, 'hours?']]);
    },
  );

  it('withholds blocked tool traffic and goes on', async () => {
    const rows = [user('hi'), call({ a: 'oak' }), call('{"a":"oak"}'), result({ rows: ['oak'] })];
    const { refusal, seen } = await send(pipeline, rows);
    expect([refusal, seen]).toEqual([undefined, ['hi', {}, '{}', NOTE]]);
  });

  it.each(['input', 'tool'])(
    'redacts past tool calls with a guard at the %s stage',
    async (stage) => {
      const rows = [call({ cc: ['kit@example.org'], n: 2 }), user('hi')];
      const { seen } = await send(createPipeline({ [stage]: [piiRedactor()] }), rows);
      expect(seen[0]).toEqual({ cc: ['[EMAIL]'], n: 2 });
    },
  );

  it('is refused, not thinned out, when a guard breaks on an older message', async () => {
    const flaky = {
      name: 'flaky',
      validate: (input) => (input.text === 'old' ? breaks : passes).validate(input),
    };
    const { refusal } = await send(createPipeline({ input: [flaky] }), [user('old'), user('new')]);
    expect(refusal.code).toBe('guardrail_unavailable');
  });

  it('knows which tools were read, and does not ask approval for past calls', async () => {
    const approve = vi.fn(() => false);
    const tool = [toolPolicy({ untrusted: ['read'], sensitive: ['send'], approve })];
    const policed = createPipeline({ tool });
    const fresh = await send(policed, [user('hi')]);
    expect(await fresh.exchange.checkToolCall('send', {})).toEqual({ value: {} });
    const { exchange } = await send(policed, [user('hi'), call({}), result('mail')]);
    expect(approve).not.toHaveBeenCalled();
    expect((await exchange.checkToolCall('send', {})).refusal.blockedBy).toBe('tool_policy');
  });

  it('gives output guards the prompt as the model saw it', async () => {
    const validate = vi.fn(passes.validate);
    const pipeline = createPipeline({
      input: [piiRedactor()],
      output: [{ name: 'spy', validate }],
    });
    await (await send(pipeline, [user('I am kit@example.org')])).exchange.checkOutput('hi');
    expect(validate.mock.calls[0][0].prompt).toBe('I am [EMAIL]');
  });
});

describe('a costly guard', () => {
  async function chat(guard, turns, optionsFor = () => ({})) {
    const pipeline = createPipeline({ input: [guard] });
    const rows = [];
    for (let turn = 0; turn < turns; turn++) {
      rows.push(user(`turn ${turn}`));
      await send(pipeline, rows, optionsFor(turn));
    }
    return guard.texts.length;
  }

  it('is asked about each message once', async () => {
    expect(await chat(remote(passes), 20)).toBe(20);
  });

  it('is asked again if it opts out, broke, or the metadata differs', async () => {
    expect(await chat(remote(passes, { rememberHistory: false }), 3)).toBe(6);
    expect(await chat(remote(breaks), 3)).toBe(6);
    expect(await chat(remote(passes), 3, (turn) => ({ metadata: { turn } }))).toBe(6);
    expect(await chat(remote(passes), 3, (turn) => ({ metadata: { ids: new Set([turn]) } }))).toBe(
      6,
    );
  });
});

describe('a refusal', () => {
  const refusalOf = async (exchange) => (await exchange.checkOutput('oak')).refusal;
  const exchangeFor = (guardOptions, options = {}) =>
    new Exchange({
      pipeline: createPipeline({ output: [dislikes('oak', guardOptions)] }),
      ...options,
    });

  it.each([
    [{}, {}, 1],
    [{}, { maxReasks: 3 }, 3],
    [{ maxReasks: 0 }, { maxReasks: 3 }, 0],
    [{ onFail: 'block' }, {}, 0],
  ])('is asked again within the budget: %j %j', async (guardOptions, options, expected) => {
    const exchange = exchangeFor({ onFail: 'reask', ...guardOptions }, options);
    let reasks;
    const attempt = async (notes) => {
      reasks = notes;
      throw new GuardrailBlockedError(await refusalOf(exchange));
    };
    await expect(exchange.askModel(attempt)).rejects.toThrow(GuardrailBlockedError);
    expect(reasks).toEqual(Array(expected).fill(expect.stringContaining('disliked word')));
  });

  it("has the caller's wording, or none for refrain", async () => {
    const refusal = ({ blockedBy }) => `No (${blockedBy})`;
    const [blocks, refrains] = ['block', 'refrain'].map((onFail) =>
      exchangeFor({ onFail }, { refusal }),
    );
    expect(blocks.refusalText(await refusalOf(blocks))).toBe('No (no_oak)');
    expect(refrains.refusalText(await refusalOf(refrains))).toBe('');
  });
});

describe('reversible placeholders', () => {
  const pipeline = createPipeline({
    input: [piiRedactor({ reversible: true, restoreInTools: ['send'] })],
    output: [piiRedactor({ reversible: true })],
    toolResult: [piiRedactor({ reversible: true })],
  });

  it('are numbered in the order of the conversation, on every turn', async () => {
    const rows = [
      user('a@example.org'),
      call({ to: '[EMAIL_1]' }, 'look'),
      result('c@example.org'),
    ];
    const first = await send(pipeline, rows);
    const second = await send(pipeline, [...rows, user('b@example.org, a@example.org')]);
    expect(first.seen).toEqual(['[EMAIL_1]', { to: '[EMAIL_1]' }, '[EMAIL_2]']);
    expect(second.seen).toEqual([...first.seen, '[EMAIL_3], [EMAIL_1]']);
  });

  it('are restored for the user however the reply is cut, while new values are redacted', async () => {
    const { vault } = await pipeline.validateInput('a@example.org');
    const reply = 'Sent to [EMAIL_1], not [EMAIL_7] or z@example.org. [';
    const expected = 'Sent to a@example.org, not [EMAIL_7] or [EMAIL]. [';
    expect((await pipeline.validateOutput(reply, { vault })).value).toBe(expected);
    for (let size = 1; size < 14; size++) {
      expect((await stream(pipeline, cut(reply, [size]), { vault })).released).toBe(expected);
    }
  });

  it('are escaped when restored into JSON', async () => {
    const vault = createVault();
    const gate = new Exchange({ pipeline, vault }).openReply().openText();
    const source = `{"a":"${vault.placeholderFor('name', 'Jo "J" \\ $&')}"}`;
    const json = [...source].map((chunk) => gate.push(chunk)).join('') + (await gate.end());
    expect(JSON.parse(json)).toEqual({ a: 'Jo "J" \\ $&' });
  });

  it('reach listed tools only', async () => {
    const { exchange } = await send(pipeline, [user('a@example.org')]);
    const args = { to: '[EMAIL_1]' };
    expect((await exchange.checkToolCall('send', args)).value).toEqual({ to: 'a@example.org' });
    expect((await exchange.checkToolCall('search', args)).value).toBe(args);
  });

  it('hide a restored value again where no guard would find it', async () => {
    const vault = createVault();
    vault.placeholderFor('ACCOUNT', '90210');
    const { seen } = await send(pipeline, [assistant('Use 90210, not 902100.'), user('ok')], {
      vault,
    });
    expect(seen[0]).toBe('Use [ACCOUNT_1], not 902100.');
  });

  it('are not themselves searched for values', () => {
    const vault = createVault();
    vault.placeholderFor('AGE', '12');
    expect(vault.conceal('[EMAIL_12] is 12')).toBe('[EMAIL_12] is [AGE_1]');
  });

  it('do not collide with one that the user typed', async () => {
    const { seen, exchange } = await send(pipeline, [
      user('a@example.org'),
      user('is [EMAIL_1] me?'),
    ]);
    expect(seen).toEqual(['[EMAIL_2]', 'is [EMAIL_1] me?']);
    expect((await exchange.checkOutput('[EMAIL_1] [EMAIL_2]')).value).toBe(
      '[EMAIL_1] a@example.org',
    );
  });

  it('belong to one call, and stay out of a logged verdict', async () => {
    expect(JSON.stringify(await pipeline.validateInput('a@example.org'))).not.toContain('example');
    expect((await pipeline.validateOutput('[EMAIL_1]')).value).toBe('[EMAIL_1]');
  });

  it("outlive the message in a conversation's stored vault", async () => {
    const first = createVault();
    await send(pipeline, [user('a@example.org [EMAIL_2]')], { vault: first });
    const vault = createVault(JSON.stringify(first));
    const { seen, exchange } = await send(pipeline, [user('b@example.org')], { vault });
    expect(seen).toEqual(['[EMAIL_3]']);
    expect((await exchange.checkOutput('[EMAIL_1]')).value).toBe('a@example.org');
  });
});

describe('a stored vault', () => {
  it('opens whole in format version 1', () => {
    const stored = '{"version":1,"values":{"[EMAIL_1]":"a@example.org"},"reserved":["[EMAIL_2]"]}';
    expect(createVault(stored).restore('[EMAIL_1]')).toBe('a@example.org');
    expect(JSON.stringify(createVault(JSON.parse(stored)))).toBe(stored);
  });

  it.each([
    ['{"version":2,"values":{},"reserved":[]}', /"version": this release reads version 1/],
    ['{"version":1,"values":{"a@example.org":"x"},"reserved":[]}', /"values": [^@]*$/],
    ['{"version":1,"val', /not a serialised vault/],
  ])('is refused with a clear error: %s', (stored, message) => {
    expect(() => createVault(stored)).toThrow(message);
  });
});
