import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { passes, remote } from '../../test/guards.js';
import { SEED } from '../../test/streaming.js';
import { Exchange } from '../adapter/index.js';
import { localGuard } from '../contract/scan.js';
import {
  contentFilter,
  createGuard,
  createPipeline,
  createVault,
  piiRedactor,
  promptInjection,
  secrets,
  spotlight,
  urlPolicy,
} from '../index.js';
import { Lru } from '../support/lru.js';

const long = (start) => `${start} ${'and so on '.repeat(8)}`;
const result = (value, args = {}, toolName = 'read') => [
  { role: 'assistant', parts: [{ kind: 'toolCall', toolName, callId: 'a', value: args }] },
  { role: 'tool', parts: [{ kind: 'toolResult', toolName, callId: 'a', value }] },
];
const said = (value, role = 'user') => ({ role, parts: [{ kind: 'text', value }] });

/** Sends a deep copy of a history, and gives the values that the model would see. */
async function send(pipeline, messages, options = {}) {
  const history = structuredClone([...messages, said('Go on.')]);
  const parts = history.flatMap((message) => message.parts);
  for (const part of parts) {
    part.replace = (value) => {
      part.value = value;
    };
  }
  await new Exchange({ pipeline, ...options }).checkConversation(history);
  return parts.slice(0, -1).map(({ value }) => value);
}

/** A local guard that records its texts, and replaces a text for which `objects` is true. */
function spy(objects = (_input) => false, policy = {}) {
  const texts = [];
  const guard = localGuard({ name: 'spy', onFail: 'fix', ...policy }, (input) => {
    texts.push(input.text);
    return objects(input) ? { valid: false, modifiedText: '*' } : { valid: true };
  });
  return { ...guard, texts };
}

describe('a local guard', () => {
  it('sees a resent message once, whether it passed or not', async () => {
    const guard = spy(({ text }) => text.startsWith('oak'));
    const pipeline = createPipeline({ toolResult: [guard] });
    const history = [
      ...result({ a: long('elm'), at: new Date(0), b: undefined }),
      ...result([long('oak')]),
    ];
    const first = await send(pipeline, history);
    guard.texts.length = 0;
    expect(await send(pipeline, [...history, ...result(long('ash'))])).toEqual([
      ...first,
      {},
      long('ash'),
    ]);
    expect(first[3]).toEqual(['*']);
    expect(guard.texts).toEqual([long('ash')]);
  });

  it.each(['enforce', 'observe'])(
    'rewrites a resent message as before, in %s mode',
    async (mode) => {
      const pipeline = createPipeline({ toolResult: [spotlight({ mode }), secrets()] });
      const value = { note: long('elm'), count: 3, tags: ['a', 'b'] };
      const [, first] = await send(pipeline, result(value));
      expect(first.tags[0]).toBe(mode === 'enforce' ? '^^^\na\n^^^' : 'a');
      expect((await send(pipeline, result(value)))[1]).toEqual(first);
      const outcomes = [];
      await send(pipeline, result(value), { onEvent: ({ outcome }) => outcomes.push(outcome) });
      expect(outcomes.filter((outcome) => outcome === 'rewrite')).toHaveLength(3);
    },
  );

  it('sees it on every turn with rememberHistory: false', async () => {
    const guard = spy(undefined, { rememberHistory: false });
    const pipeline = createPipeline({ toolResult: [guard, secrets()] });
    for (const _ of [1, 2]) await send(pipeline, result(long('elm')));
    expect(guard.texts).toHaveLength(2);
  });

  it.each([
    ['secrets', secrets],
    ['piiRedactor', piiRedactor],
    ['promptInjection', promptInjection],
    ['spotlight', spotlight],
    ['urlPolicy', (options) => urlPolicy({ allowedHosts: ['example.com'], ...options })],
    ['contentFilter', (options) => contentFilter({ keywords: ['oak'], ...options })],
    ['a guard made by name', (options) => createGuard('secrets', options)],
  ])('%s keeps no message with the option rememberHistory: false', async (_, make) => {
    const writesWith = async (options) => {
      const writes = vi.spyOn(Lru.prototype, 'set');
      await send(createPipeline({ toolResult: [make(options)] }), result(long('elm')));
      const { length } = writes.mock.calls;
      writes.mockRestore();
      return length;
    };
    expect([await writesWith({}), await writesWith({ rememberHistory: false })]).toEqual([1, 0]);
  });

  it.each([
    ['toolArgs', ({ toolArgs }) => toolArgs.strict, (strict) => [result(long('x'), { strict })]],
    [
      'a copy of its input',
      (input) => ({ ...input }).toolArgs.strict,
      (strict) => [result(long('x'), { strict })],
    ],
    [
      'metadata',
      ({ metadata }) => metadata.strict,
      (strict) => [result(long('x')), { metadata: { strict } }],
    ],
    [
      'the tool',
      ({ toolName }) => toolName === 'true',
      (strict) => [result(long('x'), {}, `${strict}`)],
    ],
    [
      'the conversation',
      ({ conversation }) => conversation[0].text === 'true',
      (strict) => [[said(`${strict}`), ...result(long('x'))]],
    ],
  ])(
    'that reads %s is not given the output from another conversation',
    async (_, objects, call) => {
      const pipeline = createPipeline({ toolResult: [spy(objects, { readsConversation: true })] });
      for (const strict of [false, true, false]) {
        expect((await send(pipeline, ...call(strict))).at(-1)).toBe(strict ? '*' : long('x'));
      }
    },
  );

  it('fills each vault, and numbers by that vault', async () => {
    const pipeline = createPipeline({ input: [piiRedactor({ reversible: true })] });
    const message = said(long('I am kit@example.org'));
    const [first, second] = [createVault(), createVault()];
    await send(pipeline, [message], { vault: first });
    const seen = await send(pipeline, [said('bo@example.org'), message], { vault: second });
    expect(seen[1]).toBe(long('I am [EMAIL_2]'));
    expect([first.find('kit@example.org'), second.find('kit@example.org')]).toEqual([
      '[EMAIL_1]',
      '[EMAIL_2]',
    ]);
  });

  it.each([
    ['a set', new Set(['oak']), {}, ['*']],
    ['a map', new Map([['oak', 1]]), {}, [['*', 1]]],
    ['a key without a value', { oak: undefined }, {}, { '*': undefined }],
    ['a lone surrogate', 'oak\ud800', 'oak\ufffd', '*'],
  ])(
    'does not mistake %s for a value that is serialised alike',
    async (_, risky, harmless, guarded) => {
      const guard = spy(({ text }) => /^oak\ud800?$/.test(text));
      const pipeline = createPipeline({ toolResult: [guard] });
      await send(pipeline, result([long('x'), harmless]));
      const [, seen] = await send(pipeline, result([long('x'), risky]));
      expect(seen[1]).toStrictEqual(guarded);
    },
  );

  it('forgets the oldest messages when its memory is full', async () => {
    const guard = spy();
    const pipeline = createPipeline({ toolResult: [guard] });
    const big = (index) => `${index}`.padEnd(1_000_000 + index);
    for (let index = 0; index < 10; index++) await send(pipeline, result(big(index)));
    guard.texts.length = 0;
    for (const index of [9, 0]) await send(pipeline, result(big(index)));
    expect(guard.texts.map((text) => text.trim())).toEqual(['0']);
  });

  it('gives every history what a pipeline without a memory gives it', async () => {
    const guards = () => [
      secrets({ reversible: true }),
      piiRedactor({ reversible: true }),
      contentFilter({ keywords: ['EMAIL_2', 'oak'], onFail: 'filter' }),
      contentFilter({ keywords: ['elm', 'EMAIL_3'], exceptTools: ['trusted'] }),
      spotlight({ exceptTools: ['trusted'] }),
    ];
    const build = () => createPipeline({ toolResult: guards() });
    const remembering = build();
    const text = fc.constantFrom(
      ...['a@example.org', 'b@example.org', 'c@example.org', '[EMAIL_1]', 'oak', 'elm', 'ash'].map(
        long,
      ),
      long('password: Xk29fjq0Lm3z'),
      long('Xk29fjq0Lm3z'),
    );
    const value = fc.oneof(
      text,
      fc.tuple(text, text),
      fc.tuple(text, text).map(([a, b]) => `{"k":"${a}","k":"${b}"}`),
      text.map((key) => ({ [key]: long('a@example.org') })),
    );
    const steps = fc.array(fc.tuple(value, fc.constantFrom('read', 'trusted')), { maxLength: 5 });
    const property = fc.asyncProperty(steps, async (pairs) => {
      const history = pairs.flatMap(([one, toolName]) => result(one, {}, toolName));
      expect(await send(remembering, history)).toEqual(await send(build(), history));
    });
    await fc.assert(property, { seed: SEED, numRuns: 200 });
  });
});

describe('a remote guard that reads the conversation', () => {
  const reading = () => remote(passes, { readsConversation: true });

  it('is asked about a message again only if what came before it has changed', async () => {
    const guard = reading();
    const pipeline = createPipeline({ toolResult: [guard] });
    await send(pipeline, [said('one'), ...result('a')]);
    await send(pipeline, [said('one'), ...result('a'), ...result('b')]);
    await send(pipeline, [said('two'), ...result('a')]);
    await send(pipeline, [said('one'), ...result('a', { page: 2 })]);
    expect(guard.texts).toEqual(['a', 'b', 'a', 'a']);
  });

  it('tells apart conversations that differ only in what was redacted', async () => {
    const guard = reading();
    const pipeline = createPipeline({ input: [piiRedactor()], toolResult: [guard] });
    for (const name of ['kit', 'bo', 'kit']) {
      await send(pipeline, [said(`${name}@example.org`), ...result('a')]);
    }
    expect(guard.texts).toEqual(['a', 'a']);
  });
});
