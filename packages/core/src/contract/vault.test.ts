import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkSizes, cut, SEED, stream, textsOf } from '../../test/streaming.js';
import { createPipeline, createVault, piiRedactor } from '../index.js';
import { restorerOf } from './vault.js';

function filledVault() {
  const vault = createVault();
  vault.placeholderFor('EMAIL', 'kit@example.org');
  vault.placeholderFor('CREDIT_CARD', '4111 1111');
  vault.placeholderFor('PERSON', 'Kit & <Co>');
  return vault;
}

const ALTERED =
  String.raw`[EMAIL_1] · EMAIL_1 · email_1 · Email_1 · EMAIL\_1 · \[EMAIL_1\] · \[EMAIL\_1\] · \[EMAIL\_1] · \\[EMAIL\\_1\\] · [email_1] · [Email 1] · [EMAIL-1] · [EMAIL1] · [ EMAIL_1 ] · <EMAIL_1> · {EMAIL_1} · {{ email_1 }} · 【EMAIL_1】 · ［EMAIL_1］ · &#91;EMAIL_1&#93; · &#x5B;EMAIL&#95;1&#x5D; · &lbrack;EMAIL_1&rbrack; · &lt;EMAIL_1&gt; · %5BEMAIL_1%5D · %5bEMAIL%5F1%5d`.split(
    ' · ',
  );

const HARMLESS = [
  ...'EMAIL_2 · [EMAIL_2] · EMAIL_10 · EMAIL_01 · PHONE_1 · MY_EMAIL_1 · EMAIL_1_OLD · EMAIL_1a · Email 1 · EMAIL1'.split(
    ' · ',
  ),
  ...'process.env.EMAIL_1 · $EMAIL_1 · EMAIL_1=x · const email_1 · email_1.send() · send(email_1) · rows[email_1]'.split(
    ' · ',
  ),
  ...'`email_1` · ```\nreturn email_1\n``` · `{email_1}` · "email_1": 2 · files/email_1.txt'.split(
    ' · ',
  ),
  `$\{EMAIL_1}`,
];

describe('altered placeholders', () => {
  it.each(ALTERED)('restores %s', (written) => {
    expect(filledVault().restore(`Sent to ${written}.`)).toBe('Sent to kit@example.org.');
  });

  it.each(HARMLESS)('leaves %j alone', (text) => {
    expect(filledVault().restore(`See ${text} here`)).toBe(`See ${text} here`);
  });

  it.each([
    ['Kit (EMAIL_1), **EMAIL_1**, _EMAIL_1_', 'Kit (@), **@**, _@_'],
    ['[EMAIL_1, EMAIL_1] <[EMAIL_1]> [[EMAIL_1]]', '[@, @] <@> [@]'],
    ['const EMAIL_1 = "[EMAIL_1]"', 'const EMAIL_1 = "@"'],
    ['C:\\Users\\[EMAIL_1]\\a', 'C:\\Users\\@\\a'],
    ['请发给EMAIL_1。mailto:EMAIL_1', '请发给@。mailto:@'],
    ['[Credit Card 1] CREDIT\\_CARD\\_1', '4111 1111 4111 1111'],
    ['?q=%5BPERSON_1%5D &#91;PERSON_1&#93;', '?q=Kit%20%26%20%3CCo%3E Kit &#38; &#60;Co&#62;'],
  ])('keeps what surrounds them in %s', (text, expected) => {
    expect(filledVault().restore(text)).toBe(expected.replaceAll('@', 'kit@example.org'));
  });

  it('gives out no placeholder that resembles something in the input', () => {
    const vault = createVault();
    vault.reserve('EMAIL_1, email_2, [Email 3], \\[EMAIL\\_4\\], %5BEMAIL_5%5D');
    expect(vault.placeholderFor('EMAIL', 'kit@example.org')).toBe('[EMAIL_6]');
  });

  it('leaves an id alone that the model was shown after the placeholder was given out', () => {
    const vault = filledVault();
    vault.reserve('{"id":"email_1"}');
    expect(createVault(vault.toJSON()).restore('Open email_1 from EMAIL_1')).toBe(
      'Open email_1 from kit@example.org',
    );
  });

  it('restores a stream as it does the whole text', () => {
    const vault = filledVault();
    const marks = [...' `\\[]{}_.=1$\n', 'EMAIL', 'CREDIT_CARD_1', 'const '];
    const texts = textsOf(
      [
        fc.constantFrom(...ALTERED),
        fc.constantFrom(...HARMLESS),
        fc.constantFrom(...marks),
        fc.constantFrom(...marks),
      ],
      8,
    );
    const property = fc.property(texts, chunkSizes, (text, sizes) => {
      for (const chunks of [cut(text, sizes), cut(text, [1])]) {
        const restore = restorerOf(vault);
        const released = chunks.map((chunk) => restore(chunk, false)).join('');
        expect(released + restore('', true)).toBe(vault.restore(text));
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });

  it('holds back only what may become a placeholder', () => {
    const restore = restorerOf(filledVault());
    const released = ['Sent to', ' [EMAIL_1]', ' and EMA', 'IL_1 now'].map((one) =>
      restore(one, false),
    );
    expect(released).toEqual(['Sent to', ' kit@example.org', ' and ', 'kit@example.org now']);
  });

  it('restores them in a guarded stream, and uses a `restore` of the user’s own', async () => {
    const pipeline = createPipeline({ output: [piiRedactor({ reversible: true })] });
    const vault = filledVault();
    expect(await stream(pipeline, ['To \\[EMA', 'IL\\_1\\', '].'], { vault })).toEqual({
      released: 'To kit@example.org.',
    });
    const own = { ...vault, restore: (text) => text.replace('[EMAIL_1]', 'Kit') };
    expect(await stream(pipeline, ['To [EMA', 'IL_1].'], { vault: own })).toEqual({
      released: 'To Kit.',
    });
  });
});

describe('parts of a value', () => {
  it('are hidden as whole words, also after storing, and come back as they were written', () => {
    const first = createVault();
    first.placeholderFor('PERSON', 'Ana Ruiz', ['Ana', 'Ruiz']);
    const vault = createVault(JSON.stringify(first));
    const text = 'Ruiz, Ana Ruiz, Ana’s, Anaïs, Analysis, Ruiz';
    const hidden = vault.conceal(text);
    expect(hidden).toBe('[PERSON_2], [PERSON_1], [PERSON_3]’s, Anaïs, Analysis, [PERSON_2]');
    expect(vault.restore(hidden)).toBe(text);
  });
});

describe('a vault stored in format 1', () => {
  it('opens whole, and is stored again unchanged', () => {
    const stored = readFileSync(
      new URL('../../test/stored/vault-format-1.json', import.meta.url),
      'utf8',
    );
    const vault = createVault(stored);
    expect(vault.toJSON()).toEqual(JSON.parse(stored));
    expect(vault.restore('[EMAIL_1] [EMAIL_2] [PERSON_1]')).toBe(
      '[EMAIL_1] kit@example.org Zoë O’Neill',
    );
    expect(vault.conceal('Call +1 212 555 0147')).toBe('Call [PHONE_1]');
    expect(vault.placeholderFor('EMAIL', 'new@example.org')).toBe('[EMAIL_3]');
  });
});
