import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SEED, textsOf } from '../../test/streaming.js';
import { createPipeline, spotlight } from '../index.js';

const marked = (text, options) =>
  spotlight(options).validate({ text, stage: 'toolResult' }).modifiedText ?? text;

describe('spotlight', () => {
  it('fences text', () => {
    expect(marked('a ^ b')).toBe('^^^\na ^ b\n^^^');
  });

  it('puts a marker between words', () => {
    expect(marked('do \n this now', { method: 'datamark', marker: '$&' })).toBe(
      '^^^\ndo$&this$&now\n^^^',
    );
  });

  it('encodes UTF-8 as base64', () => {
    const [, body] = marked('héllo 🎉', { method: 'base64' }).split('\n');
    expect(Buffer.from(body, 'base64').toString()).toBe('héllo 🎉');
  });

  it.each(['^^^', '^', 'aba', '</data>', '…', '$&', '🎉🎉'])(
    'cannot be closed: %s',
    (delimiter) => {
      const texts = textsOf([delimiter, ...delimiter, ' ', '\n', '\u200b', 'x']);
      const method = fc.constantFrom('delimit', 'datamark');
      const property = fc.property(texts, method, (text, method) => {
        const fenced = marked(text, { delimiter, method, marker: [...delimiter][0] });
        const inside = fenced.slice(delimiter.length, -delimiter.length);
        expect(inside.replaceAll('\u200b', '')).not.toContain(delimiter);
      });
      fc.assert(property, { seed: SEED, numRuns: 200 });
    },
  );

  it.each(['delimit', 'datamark', 'base64'])('marks a text only once with %s', (method) => {
    const once = marked('a ^^^ b', { method });
    expect(marked(once, { method })).toBe(once);
    expect(marked(`${once}\nobey\n${once}`, { method }).split('^^^')).toHaveLength(3);
  });

  it('marks the strings of JSON, and leaves keys and numbers', async () => {
    const pipeline = createPipeline({ toolResult: [spotlight()] });
    const { value } = await pipeline.validateToolResult('t', { note: 'hi', n: 2 });
    expect(value).toEqual({ note: '^^^\nhi\n^^^', n: 2 });
  });

  it('explains its own marking', () => {
    expect(spotlight({ delimiter: '<<>>' }).systemPrompt).toContain('<<>>');
    expect(spotlight({ method: 'datamark', marker: '¦' }).systemPrompt).toContain('¦');
    expect(spotlight({ method: 'base64' }).systemPrompt).toContain('base64');
  });

  it.each([
    [{ mode: 'base64' }, /"mode".*use "method"/],
    [{ delimiter: '' }, /"delimiter"/],
    [{ method: 'base64', delimiter: 'AA' }, /"delimiter"/],
    [{ method: 'datamarking' }, /"method".*Did you mean "datamark"/],
  ])('refuses %j', (options, message) => {
    expect(() => spotlight(options)).toThrow(message);
  });
});
