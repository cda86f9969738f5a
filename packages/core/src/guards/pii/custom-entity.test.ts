import { describe, expect, it } from 'vitest';
import { assertStreamsExactly, longestHoldBack, textsOf } from '../../../test/streaming.js';
import { createPipeline, createVault } from '../../index.js';
import { DEFAULT_PII_ENTITIES, patternEntity, piiRedactor } from './index.js';

const codeName = {
  label: 'CODE_NAME',
  find: ({ text }) =>
    [...text.matchAll(/Blue Finch/g)].map(({ index }) => ({ start: index, end: index + 10 })),
  partsOf: (value) => value.split(' '),
};
const staffId = patternEntity({
  label: 'STAFF_ID',
  pattern: /\b\d{6}\b/,
  validate: (value) => Number(value) % 7 === 0,
  keywords: ['staff number', 'badge'],
});
const redacted = (options, text, key?) =>
  piiRedactor(options).validate({ text, key, stage: 'input' }).modifiedText ?? text;

describe('an entity of the user’s own', () => {
  it('is found beside the default entities, or alone', () => {
    const text = 'Blue Finch: kit@example.org';
    expect(redacted({ extraEntities: [codeName] }, text)).toBe('[CODE_NAME]: [EMAIL]');
    expect(redacted({ entities: [codeName] }, text)).toBe('[CODE_NAME]: kit@example.org');
    expect(
      redacted(
        { entities: [...DEFAULT_PII_ENTITIES, codeName], replace: { CODE_NAME: 'remove' } },
        text,
      ),
    ).toBe(': [EMAIL]');
  });

  it('has its parts hidden by a vault, except the allowed ones', async () => {
    const guard = piiRedactor({ extraEntities: [codeName], reversible: true, allow: ['blue'] });
    const vault = createVault();
    const { value } = await createPipeline({ input: [guard] }).validateInput(
      'Finch is Blue Finch, Blue',
      { vault },
    );
    expect(value).toBe('[CODE_NAME_2] is [CODE_NAME_1], Blue');
  });

  it('streams exactly, with or without a stream of its own', async () => {
    const texts = textsOf([
      'Blue Finch',
      'badge ',
      '700007',
      '700008',
      ' ',
      'kit@example.org',
      'x',
    ]);
    await assertStreamsExactly([piiRedactor({ extraEntities: [staffId] })], texts, 150);
    await assertStreamsExactly([piiRedactor({ extraEntities: [staffId, codeName] })], texts, 50);
    expect(
      await longestHoldBack([piiRedactor({ entities: [staffId] })], 'plain words '.repeat(9)),
    ).toBeLessThan(3);
  });

  it.each([
    ['a match outside the text', () => [{ start: 0, end: 99 }]],
    ['a promise', async () => []],
    ['nothing', () => undefined],
  ])('blocks when it gives %s', async (_, find) => {
    const input = [piiRedactor({ entities: [{ label: 'X', find }] })];
    expect(await createPipeline({ input }).validateInput('text')).toMatchObject({
      allowed: false,
      code: 'guardrail_unavailable',
    });
  });

  it('is checked when the guard is made', () => {
    expect(() => piiRedactor({ entities: [{ label: 'X' }] })).toThrow('expected an entity');
    expect(() => piiRedactor({ extraEntities: ['PERSON'] })).toThrow(
      /extraEntities\[0\].*banister\/names/,
    );
  });
});

describe('patternEntity', () => {
  it.each([
    ['Staff number: 700007', undefined, 'Staff number: [STAFF_ID]'],
    ['700007', 'staffNumber', '[STAFF_ID]'],
    ['Staff number: 700008', undefined, 'Staff number: 700008'],
    ['badger 700007', undefined, 'badger 700007'],
  ])('reads %s under the key %s', (text, key, expected) => {
    expect(redacted({ entities: [staffId] }, text, key)).toBe(expected);
  });
});
