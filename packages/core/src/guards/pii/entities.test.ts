import { describe, expect, it } from 'vitest';
import {
  CODE_SAMPLES,
  DEFAULT_SAMPLES,
  everyEntity,
  marked,
  OPT_IN_SAMPLES,
  OVER_LINES,
  TABLE_SAMPLES,
  unmarked,
} from '../../../test/pii-samples.js';
import { LINE_PRINTERS, printed } from '../../../test/secret-samples.js';
import { createPipeline } from '../../index.js';
import { ENTITIES } from './entities/index.js';
import { piiRedactor } from './index.js';

const defaults = piiRedactor();
const SAMPLES = { ...DEFAULT_SAMPLES, ...OPT_IN_SAMPLES };

describe.each(ENTITIES)('%s', (entity) => {
  const guard = entity in DEFAULT_SAMPLES ? defaults : piiRedactor({ entities: [entity] });

  it.each(SAMPLES[entity])('%s', (sample) => {
    const text = unmarked(sample);
    expect(marked(guard, text)).toBe(sample);
    const { spans = [] } = guard.validate({ text, stage: 'output' });
    expect(spans.filter(({ label }) => label !== entity)).toEqual([]);
  });
});

describe('context', () => {
  it.each(TABLE_SAMPLES)('reads the header of %j', (sample) => {
    expect(marked(defaults, unmarked(sample))).toBe(sample);
  });

  it.each([['nothing', (line) => line], ...Object.entries(LINE_PRINTERS)])(
    'reads records whose lines %s has prefixed',
    (_, print) => {
      const samples = OVER_LINES.map((sample) => printed(sample, print));
      expect(samples.map((sample) => marked(defaults, unmarked(sample)))).toEqual(samples);
    },
  );

  it.each(CODE_SAMPLES)('tells examples in code from personal data in %j', (sample) => {
    expect(marked(defaults, unmarked(sample))).toBe(sample);
  });

  it('reads the name that a sibling field gives a JSON value', () => {
    const under = (label, text) =>
      defaults.validate({ text, stage: 'output', key: 'value', label }).modifiedText ?? text;
    expect(under('Home phone', '61234567')).toBe('[PHONE]');
    expect(under('ssn', '536228145')).toBe('[SSN]');
    expect(under('order_id', '536-22-8145')).toBe('536-22-8145');
  });

  it('reads a header any distance up', () => {
    const sample = `id,ssn\n${'536228145,«536228146»\n'.repeat(500)}`;
    expect(marked(defaults, unmarked(sample))).toBe(sample);
  });

  it('reads JSON keys, for strings and numbers', async () => {
    const { value } = await createPipeline({ output: [defaults] }).validateOutput({
      homePhone: 2125550147,
      phones: ['61234567'],
      card: { number: '4111111111111112', id: '4111111111111111', created: 1767225600124 },
      customer_ssn: '536228145',
      order_id: '536-22-8145',
      version: '41.22.33.44',
      phone_note: 'see ticket 61234567',
    });
    expect(value).toEqual({
      homePhone: '[PHONE]',
      phones: ['[PHONE]'],
      card: { number: '[CREDIT_CARD]', id: '4111111111111111', created: 1767225600124 },
      customer_ssn: '[SSN]',
      order_id: '536-22-8145',
      version: '41.22.33.44',
      phone_note: 'see ticket 61234567',
    });
  });

  it('gives a value that two entities could claim to the one it is labelled as', () => {
    const text = 'NHS number 943 476 5919, phone 943 476 5919';
    expect(everyEntity().validate({ text, stage: 'output' }).modifiedText).toBe(
      'NHS number [UK_NHS_NUMBER], phone [PHONE]',
    );
  });

  it('counts offsets in UTF-16 units of the original text', () => {
    const spansIn = (text) => defaults.validate({ text, stage: 'output' }).spans;
    expect(spansIn('🎉🎉 kit@example.org ok')).toEqual([{ start: 5, end: 20, label: 'EMAIL' }]);
    expect(spansIn('\u200b \u200bk\u200bit@example.org\u200b')).toEqual([
      { start: 3, end: 19, label: 'EMAIL' },
    ]);
  });
});
