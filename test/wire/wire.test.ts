import { Ajv2020 } from 'ajv/dist/2020.js';
import { fromWire, toWire } from 'banister';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wireJsonSchema } from '../../packages/core/src/contract/wire-schema.js';
import schema from './guardrail_output.schema.json';

const fitsSchema = new Ajv2020().compile(schema);
const text = '😀 Bob';
const output = {
  valid: false,
  explanation: 'a name',
  score: 0.9,
  categories: [{ name: 'pii', description: 'Personal', triggered: true, score: 0.9, severity: 4 }],
  spans: [{ start: 3, end: 6, label: 'NAME', score: 0.9, text: 'Bob' }],
  modifiedText: '',
  action: 'mask',
  extra: { camelCase: null },
  raw: { anyThing: [1] },
  usage: { modelId: 'ner', latencyMs: 1.5, promptTokens: 3, completionTokens: 0 },
};
const keysOf = (object) => Object.keys(object).sort();

describe('the wire form', () => {
  it("fits the schema and uses exactly the schema's key names", () => {
    const wire = toWire(output, text);
    expect(fitsSchema(wire)).toBe(true);
    expect(keysOf(wire)).toEqual(keysOf(schema.properties));
    expect(keysOf(wire.categories[0])).toEqual(keysOf(schema.$defs.CategoryResult.properties));
    expect(keysOf(wire.spans[0])).toEqual(keysOf(schema.$defs.SpanResult.properties));
    expect(keysOf(wire.usage)).toEqual(keysOf(schema.$defs.GuardrailUsage.properties));
  });

  it('counts code points, and converts back', () => {
    const wire = toWire(output, text);
    expect(wire.spans[0]).toMatchObject({ start: 2, end: 5 });
    expect(fromWire(JSON.stringify(wire), text)).toEqual(output);
    expect(fromWire(toWire({ valid: true }, ''), '')).toStrictEqual({ valid: true });
  });

  it('points at the same characters in any text', () => {
    const piece = fc.string({ unit: fc.constantFrom('a', '😀', '語', '𐐀') });
    const property = fc.property(piece, piece, piece, (before, value, after) => {
      const text = before + value + after;
      const spans = [{ start: before.length, end: before.length + value.length }];
      const wire = toWire({ valid: false, spans }, text);
      expect([...text].slice(wire.spans[0].start, wire.spans[0].end).join('')).toBe(value);
      expect(fromWire(wire, text).spans).toEqual(spans);
    });
    fc.assert(property, { seed: 1 });
  });

  it('reads null as absent', () => {
    const wire = {
      valid: true,
      score: null,
      modified_text: null,
      spans: null,
      categories: [{ name: 'S1', triggered: null }],
      usage: { model_id: 'm', latency_ms: null },
    };
    expect(fromWire(wire, '')).toStrictEqual({
      valid: true,
      categories: [{ name: 'S1' }],
      usage: { modelId: 'm' },
    });
  });

  it.each([{}, [], 'nope', { valid: 'true' }, { valid: false, spans: [{ start: 2, end: 6 }] }])(
    'refuses %j',
    (wire) => {
      expect(() => fromWire(wire, text)).toThrow(/not a valid guard output/);
    },
  );
});

describe('our JSON Schema of the wire form', () => {
  const ours = wireJsonSchema();
  const fitsOurs = new Ajv2020().compile(ours);

  it('has the fields that toWire writes and that any-guardrail has', () => {
    const wire = toWire(output, text);
    const { categories, spans, usage } = ours.properties;
    expect(fitsOurs(wire)).toBe(true);
    expect(keysOf(ours.properties)).toEqual(keysOf(schema.properties));
    expect(keysOf(categories.items.properties)).toEqual(keysOf(wire.categories[0]));
    expect(keysOf(spans.anyOf[0].items.properties)).toEqual(keysOf(wire.spans[0]));
    expect(keysOf(usage.anyOf[0].properties)).toEqual(keysOf(wire.usage));
  });

  it.each([
    [{ valid: true }, true],
    [{ valid: true, score: null, spans: null, usage: { model_id: null } }, true],
    [{}, false],
    [{ valid: 'true' }, false],
    [{ valid: false, categories: [{}] }, false],
    [{ valid: false, spans: [{ start: 1 }] }, false],
  ])("agrees with any-guardrail's schema about %j", (wire, fits) => {
    expect([fitsOurs(wire), fitsSchema(wire)]).toEqual([fits, fits]);
  });
});
