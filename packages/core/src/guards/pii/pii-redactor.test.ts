import { createHmac } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { createGuard, createPipeline, createVault } from '../../index.js';
import { piiRedactor } from './index.js';

const TEXT = 'kit@example.org paid with 4111 1111 1111 1111';
const hashKey = 'a key for these tests only';
const redact = (options, text = TEXT) =>
  piiRedactor(options).validate({ text, stage: 'output' }).modifiedText ?? text;

describe('entities and patterns', () => {
  it('finds only the entities asked for', () => {
    expect(redact({ entities: ['EMAIL'] })).toBe('[EMAIL] paid with 4111 1111 1111 1111');
    expect(redact({ entities: ['PHONE'] })).toBe(TEXT);
  });

  it('adds extra entities to the defaults', () => {
    const text = 'kit@example.org, born 1985-03-14';
    expect(redact({}, text)).toBe('[EMAIL], born 1985-03-14');
    expect(redact({ extraEntities: ['DATE_OF_BIRTH'] }, text)).toBe(
      '[EMAIL], born [DATE_OF_BIRTH]',
    );
  });

  it('runs patterns on the text as it is, and prefers them to an entity', () => {
    const patterns = { STAFF: /\d{3}-\d\d-\d{4}/, ROOM: 'Ｒ\\d+' };
    expect(redact({ patterns }, '536-22-8145 in Ｒ12')).toBe('[STAFF] in [ROOM]');
    expect(redact({ patterns, entities: [] }, `Ｒ12 ${TEXT}`)).toBe(`[ROOM] ${TEXT}`);
  });

  it('leaves no fragment of values that overlap', () => {
    expect(redact({ patterns: { NOTE: /org paid/ } })).toBe('[EMAIL] with [CREDIT_CARD]');
  });

  it('is made from plain JSON by the registry', async () => {
    const guard = createGuard('pii_redactor', { replace: { EMAIL: 'remove' } });
    const { modifiedText } = await guard.validate({ text: TEXT, stage: 'output' });
    expect(modifiedText).toBe(' paid with [CREDIT_CARD]');
  });
});

describe('replace', () => {
  it('chooses by label, with a default for the rest', () => {
    const replace = {
      CREDIT_CARD: 'mask',
      default: (value, { label }) => `${label}/${value.length}`,
    };
    expect(redact({ replace })).toBe('EMAIL/15 paid with **** **** **** 1111');
  });

  it('never shows more than half of a masked value', () => {
    expect(redact({ replace: 'mask', patterns: { PIN: /\d+/ } }, '4821')).toBe('**21');
  });

  it('hashes with HMAC-SHA-256, alike for every spelling', () => {
    const hash = createHmac('sha256', hashKey).update('4111111111111111').digest('hex');
    for (const card of ['4111-1111-1111-1111', '４１１１111111111111']) {
      expect(redact({ replace: 'hash', hashKey }, card)).toBe(`[CREDIT_CARD:${hash.slice(0, 16)}]`);
    }
  });

  it('keeps addresses apart that differ only in their dots', () => {
    const hashOf = (text) => redact({ replace: 'hash', hashKey }, text);
    expect(hashOf('203.0.11.37')).not.toBe(hashOf('203.0.113.7'));
  });

  it.each([
    ['returns no string', () => undefined],
    ['throws', (value) => JSON.parse(value)],
  ])('blocks, quoting nothing, if a function %s', async (_, replace) => {
    const verdict = await createPipeline({ output: [piiRedactor({ replace })] }).validateOutput(
      TEXT,
    );
    expect(verdict).toMatchObject({ allowed: false, code: 'guardrail_unavailable' });
    expect(JSON.stringify(verdict)).not.toContain('kit@');
  });
});

describe('allow', () => {
  it('matches a value in any spelling, or by expression', () => {
    const allow = ['Help@Example.com', '800-555-0199', /@example\.net$/g];
    const kept = 'help@example.com (800) 555-0199 a@example.net b@example.net';
    expect(redact({ allow }, `${kept} myhelp@example.com`)).toBe(`${kept} [EMAIL]`);
  });

  it('leaves an allowed value whole', () => {
    const text = '212-555-0147@sms.example.net';
    expect(redact({ allow: [text] }, text)).toBe(text);
  });
});

describe('reversible', () => {
  const guard = piiRedactor({ reversible: true, replace: { CREDIT_CARD: 'mask' } });
  const pipeline = createPipeline({ input: [guard], output: [guard] });

  it('keeps only placeholders in the vault, and restores them as they were typed', async () => {
    const vault = createVault();
    const { value } = await pipeline.validateInput(`${TEXT}, ２１２-555-0147`, { vault });
    expect(value).toBe('[EMAIL_1] paid with **** **** **** 1111, [PHONE_1]');
    expect(vault.size).toBe(2);
    const reply = await pipeline.validateOutput('[PHONE_1], not new@example.org', { vault });
    expect(reply.value).toBe('２１２-555-0147, not [EMAIL]');
  });
});

it.each([
  [{ entities: ['EMIAL'] }, /"entities\[0\]".*EMAIL/],
  [{ entities: [] }, /"entities".*nothing to find/],
  [{ patterns: { ID: '(' } }, /"patterns.ID"/],
  [{ replace: 'blur' }, /"replace".*mask/],
  [{ replace: { EMAIL: 'blur' } }, /"replace.*mask/],
  [{ replace: { PASSPORT: 'mask' } }, /"replace.PASSPORT"/],
  [{ replace: { EMAIL: 'hash' } }, /"hashKey"/],
  [{ replace: 'hash', hashKey: 'short' }, /"hashKey"/],
  [{ allow: [''] }, /"allow\[0\]"/],
  [{ restoreInTools: ['send'] }, /"restoreInTools".*reversible/],
])('refuses %j at creation', (options, message) => {
  expect(() => piiRedactor(options)).toThrow(message);
});
