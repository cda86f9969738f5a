import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dislikes, passes } from '../../test/guards.js';
import { SEED, textsOf } from '../../test/streaming.js';
import { contentFilter, createPipeline, piiRedactor } from '../index.js';
import { parseJson, stringifyJson } from './lossless.js';
import { isJson } from './tokens.js';

const check = (guards, value, options = {}) =>
  createPipeline({ tool: guards, ...options }).validateTool('t', value);
const redacted = async (value) => (await check([piiRedactor()], value)).value;
const nested = (depth) => JSON.parse(`${'['.repeat(depth)}"x"${']'.repeat(depth)}`);

describe('a JSON value', () => {
  it("is guarded value by value, and the caller's objects stay as they are", async () => {
    const args = Object.freeze({
      cc: Object.freeze(['kit@example.org']),
      n: 2,
      rest: { ok: true },
    });
    const { value, results } = await check([piiRedactor()], args);
    expect(value).toEqual({ cc: ['[EMAIL]'], n: 2, rest: { ok: true } });
    expect(value.rest).toBe(args.rest);
    expect(results.map(({ path, valid }) => [path, valid])).toEqual([
      ['$.cc[0]', false],
      ['$.n', true],
    ]);
  });

  it('has its keys checked, and loses no member when they collide', async () => {
    expect(await redacted({ 'a@example.org': 1, 'b@example.org': 2, '[EMAIL]': 3 })).toEqual({
      '[EMAIL] (2)': 1,
      '[EMAIL] (3)': 2,
      '[EMAIL]': 3,
    });
  });

  it('has its numbers checked', async () => {
    const guard = contentFilter({ keywords: ['4242'], onFail: 'fix' });
    expect((await check([guard], [4242, 4242n, 7])).value).toEqual(['[FILTERED]', '[FILTERED]', 7]);
  });

  it('drops only the failing field, item or member under filter', async () => {
    const guards = [dislikes('oak', { onFail: 'filter' }), dislikes('gone')];
    const { value } = await check(guards, {
      a: 'oak',
      b: ['elm', 'oak', null],
      oak: ['gone'],
      c: null,
    });
    expect(value).toEqual({ b: ['elm', null], c: null });
  });

  it('treats __proto__ as data', async () => {
    const value = await redacted(JSON.parse('{"__proto__":{"to":"kit@example.org"}}'));
    expect(JSON.stringify(value)).toBe('{"__proto__":{"to":"[EMAIL]"}}');
    expect(value.to).toBeUndefined();
    expect(await redacted('{"__proto__":"kit@example.org"}')).toBe('{"__proto__":"[EMAIL]"}');
  });

  it('is read as a host would serialise it', async () => {
    const untouched = {
      at: new Date(0),
      bytes: new Uint8Array(2),
      nan: Number.NaN,
      none: undefined,
    };
    expect(await redacted(untouched)).toBe(untouched);
    const hidden = [
      { toJSON: () => 'a@example.org' },
      new Set(['b@example.org']),
      new Error('c@example.org'),
    ];
    expect(await redacted(hidden)).toEqual([
      '[EMAIL]',
      ['[EMAIL]'],
      { name: 'Error', message: '[EMAIL]' },
    ]);
  });
});

describe('serialised JSON at a tool stage', () => {
  it('is decoded first, and keeps its large integers', async () => {
    const source = '{"to":"kit\\u0040example.org","id":12345678901234567890123,"x":1.50}';
    expect(await redacted(source)).toBe('{"to":"[EMAIL]","id":12345678901234567890123,"x":1.50}');
  });

  it('stays byte for byte when clean', async () => {
    expect(await redacted('{ "a" : "\\u00e9" }\n')).toBe('{ "a" : "\\u00e9" }\n');
  });

  it('keeps its layout around an edit', async () => {
    const pretty = (to) => JSON.stringify({ rows: [{ to, n: 1, ok: true }] }, null, 2);
    expect(await redacted(pretty('kit@example.org'))).toBe(pretty('[EMAIL]'));
  });

  it('puts each edit in its place when integer keys change the order', async () => {
    const edited = await redacted('{"b":"kit@example.org","1":"x"}');
    expect(JSON.parse(edited)).toEqual({ b: '[EMAIL]', 1: 'x' });
  });

  it('cannot hide a value behind a repeated key', async () => {
    expect(await redacted('{"a":"kit@example.org","a":"ok"}')).toBe('{"a":"ok"}');
  });

  it('is guarded as text when malformed', async () => {
    expect(await redacted('{"to":"kit@example.org"')).toBe('{"to":"[EMAIL]"');
  });

  it('is taken for JSON exactly when the platform takes it for JSON', () => {
    const parses = (source) => parseJson(source) !== undefined;
    const pieces = [...'[]{},:"\\ \n-.e01', '[', ']', '"a"', '"a":', '1,', 'null', '\\u00e9'];
    const texts = textsOf(pieces, 6).chain((text) =>
      fc.constantFrom(text, `[${text}]`, `{${text}}`),
    );
    const property = fc.property(texts, (source) => isJson(source) === parses(source));
    fc.assert(property, { seed: SEED, numRuns: 20_000 });
  });

  it('is edited and filtered as its value is', async () => {
    const guards = [
      dislikes('a', { onFail: 'filter' }),
      dislikes('b', { onFail: 'fix', fix: 'c' }),
    ];
    const text = fc.constantFrom('a', 'b', 'c', 'd,');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, text, fc.constantFrom(1.5, null), tie('list'), tie('map')),
      list: fc.array(tie('value'), { maxLength: 4 }),
      map: fc.dictionary(text, tie('value'), { maxKeys: 4 }),
    }));
    const property = fc.asyncProperty(fc.array(value), fc.nat(2), async (list, indent) => {
      const edited = (await check(guards, JSON.stringify(list, null, indent))).value;
      expect(JSON.parse(edited)).toEqual((await check(guards, list)).value);
    });
    await fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  it('is read as the platform reads it', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary-ascii' }), (value) => {
      const source = JSON.stringify(value, null, 1);
      expect(stringifyJson(parseJson(source).value)).toBe(JSON.stringify(value));
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });
});

describe('limits', () => {
  const refused = { allowed: false, code: 'guardrail_limit', blockedBy: 'limits' };

  it('allow 4 million characters and 128 levels', async () => {
    expect((await check([passes], 'x'.repeat(4_000_000))).allowed).toBe(true);
    expect(await check([passes], 'x'.repeat(4_000_001))).toMatchObject(refused);
    expect((await check([passes], nested(128))).allowed).toBe(true);
    expect(await check([passes], nested(129))).toMatchObject(refused);
    expect(await check([passes], JSON.stringify(nested(129)))).toMatchObject(refused);
  });

  it('are adjustable, and count a value as a whole', async () => {
    const limits = { maxChars: 10, maxDepth: 1000 };
    const verdict = await check([passes], ['abcdef', 'abcdef'], { limits });
    expect(verdict).toMatchObject({ ...refused, reason: 'The value is longer than 10 characters' });
    expect((await check([passes], nested(1000), { limits: { maxDepth: 1000 } })).allowed).toBe(
      true,
    );
  });

  it('stop cycles and exponential sharing, even when failing open', async () => {
    const cycle = {};
    cycle.self = cycle;
    let shared = [];
    for (let level = 0; level < 60; level++) shared = [shared, shared];
    for (const value of [cycle, shared]) {
      const options = { onError: 'allow', limits: { maxChars: 10_000 } };
      expect(await check([passes], value, options)).toMatchObject(refused);
    }
  });

  it('are only reported in observe mode', async () => {
    const verdict = await check([passes], 'long', { mode: 'observe', limits: { maxChars: 2 } });
    expect(verdict).toMatchObject({
      value: 'long',
      results: [{ guard: 'limits', observed: true }],
    });
  });
});
