import { statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  assertStreamsExactly,
  chunkSizes,
  cut,
  longestHoldBack,
  SEED,
  stream,
  textsOf,
} from '../../test/streaming.js';
import { createPipeline, createVault, piiRedactor, pipelineFromConfig } from '../index.js';
import { personNames } from './index.js';

const guard = piiRedactor({ entities: [personNames] });

/** The text with each match between ⟦ and ⟧. */
function marked(text) {
  return personNames
    .find({ text, stage: 'input' })
    .reduceRight(
      (all, { start, end }) => `${all.slice(0, start)}⟦${all.slice(start, end)}⟧${all.slice(end)}`,
      text,
    );
}

const WITH_NAMES = [
  'Please send the contract to ⟦Maria Gonzalez⟧ before Friday.',
  'Dr. ⟦Oluwaseun Adeyemi⟧ saw ⟦Nguyen Thi Lan⟧ and ⟦Priya Raghunathan⟧ in Boston.',
  'The lease was signed by ⟦Pieter van der Merwe⟧ and ⟦Fatima al-Rashid⟧.',
  "We spoke to ⟦J. R. Whitcombe⟧ about ⟦Siobhan O'Neill⟧'s claim.",
  'hey its ⟦dave⟧, can you tell ⟦priya⟧ im late',
  'my name is ⟦john smith⟧ and i need a refund',
  'Thanks,\n⟦Ingrid Halvorsen⟧\nHead of Finance, Morgan Stanley',
  'Patient: ⟦WHITFIELD, DOLORES⟧\nDiagnosis: Parkinson’s disease',
  '{"firstName": "⟦Hope⟧", "lastName": "⟦Fields⟧", "city": "Charlotte"}',
  'city,name,plan\nAustin,⟦Tom Price⟧,Gold\nFlorence,⟦Ola Nordmann⟧,Silver',
  '| Product | Owner |\n|---|---|\n| Desk Lamp | ⟦Kenji Sato⟧ |',
  '<tr><td>Surname</td><td>⟦Kowalczyk⟧</td></tr>',
  '姓名: ⟦王伟⟧',
  'Mein Name ist ⟦Jürgen Müller⟧ und ich wohne in Hamburg.',
];

const WITHOUT_NAMES = [
  'Will you mark the bill as paid in May?',
  'We flew from Austin to Sydney with Wells Fargo and Goldman Sachs.',
  'Deploy Jenkins and Cassandra with Docker on Amazon Aurora.',
  'const firstName = user.lastName; class Person { name: string }',
  'See https://example.org/Maria/Gonzalez for the Terms and Conditions.',
  'History of Crohn’s disease. Continue Metformin and Lisinopril.',
  'Dear [PERSON_1], [PERSON] and PERSON\\_2 wrote to [EMAIL].',
  '| First Name | Last Name | Street | City |',
  'Last Name:\nStreet:\nCity:',
  'if prev == lang:\n    pass\nelif max > 0:',
  '',
];

describe('personNames', () => {
  it.each([...WITH_NAMES, ...WITHOUT_NAMES])('reads %j', (expected) => {
    expect(marked(expected.replace(/[⟦⟧]/g, ''))).toBe(expected);
  });

  it('reads the keys of a parsed object as labels, and keeps them', async () => {
    const record = {
      patient: { firstName: 'Summer', last_name: 'Stone', city: 'Victoria' },
      product: { name: 'Electric Kettle' },
      fields: [{ name: 'Surname', value: 'Baker' }],
      mark: 1,
    };
    const { value } = await createPipeline({ toolResult: [guard] }).validateToolResult(
      'crm',
      record,
    );
    expect(value).toEqual({
      ...record,
      patient: { firstName: '[PERSON]', last_name: '[PERSON]', city: 'Victoria' },
      fields: [{ name: 'Surname', value: '[PERSON]' }],
    });
  });

  it('sees through colour codes and keeps them', () => {
    const text = 'Author: \x1b[32mMaria \x1b[1mGonzalez\x1b[0m';
    expect(guard.validate({ text, stage: 'input' }).modifiedText).toBe(
      'Author: \x1b[32m[PERSON]\x1b[1m\x1b[0m',
    );
  });

  it('is under 1.5 MB', () => {
    expect(statSync(new URL('weights.ts', import.meta.url)).size).toBeLessThan(1_440_000);
  });
});

describe('a stream', () => {
  const sentences = fc.constantFrom(
    ...[...WITH_NAMES, ...WITHOUT_NAMES].map((text) => text.replace(/[⟦⟧]/g, '')),
  );
  const pieces = fc.constantFrom(
    ...'Ann Lee ann van J Dr name 1 é 😀 <b> <td </td> <br \\n ://'.split(' '),
    '-'.repeat(47),
    'a'.repeat(47),
  );
  const marks = fc.constantFrom(...' \n.,:|"\'’s-_@<\\\u200b');

  it('finds what the whole text has, wherever it is cut', () => {
    const property = fc.property(
      textsOf([sentences, pieces, pieces, marks, marks, ' '], 30),
      chunkSizes,
      (text, sizes) => {
        const read = personNames.openStream({ text: '', stage: 'output' });
        const found = [];
        let released = 0;
        for (const chunk of [...cut(text, sizes), undefined]) {
          const { matches, stableUntil } = read(chunk ?? '', chunk === undefined);
          for (const { start } of matches) expect(start).toBeGreaterThanOrEqual(released);
          found.push(...matches);
          released = stableUntil;
        }
        expect(found).toEqual(personNames.find({ text, stage: 'output' }));
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  it('is redacted exactly beside the default entities', async () => {
    const texts = textsOf([sentences, pieces, marks, ' kit@example.org ', '\x1b[32m'], 8);
    await assertStreamsExactly([piiRedactor({ extraEntities: [personNames] })], texts, 80);
  });

  it('holds back a name and a few words at most', async () => {
    expect(
      await longestHoldBack([guard], 'the order was sent to you before we knew it. '.repeat(5)),
    ).toBeLessThan(12);
    expect(
      await longestHoldBack(
        [guard],
        'Our Head Of Global Sales Will Visit Paris Next Week And '.repeat(5),
      ),
    ).toBeLessThan(40);
    const read = personNames.openStream({ text: '', stage: 'output' });
    expect(read('Maria Gonzalez '.repeat(100), false).stableUntil).toBeGreaterThan(1400);
  });
});

describe('with a vault', () => {
  const reversible = piiRedactor({ extraEntities: [personNames], reversible: true });
  const pipeline = createPipeline({ input: [reversible], output: [reversible] });

  it('hides a name wherever it returns, and restores each part as it was written', async () => {
    const first = await pipeline.validateInput('My name is Rose Okonkwo.');
    expect(first.value).toBe('My name is [PERSON_1].');
    const vault = createVault(JSON.stringify(first.vault));
    const text = 'The Okonkwo Report, /home/okonkwo and a rose for Rose';
    const { value } = await pipeline.validateInput(text, { vault });
    expect(value).toMatch(
      /^The \[PERSON_\d\] Report, \/home\/\[PERSON_\d\] and a rose for \[PERSON_\d\]$/,
    );
    expect(await stream(pipeline, cut(value, [3]), { vault })).toEqual({ released: text });
  });

  it('does not hide particles, months or grammar words on their own', () => {
    const parts = personNames.partsOf('Will May van Dijk Jr');
    expect(parts.filter((part) => !part.includes(' '))).toEqual(['Dijk', 'DIJK', 'dijk']);
  });
});

describe('in a policy', () => {
  const policy = { input: [{ guard: 'pii_redactor', extraEntities: ['PERSON'] }] };

  it('is PERSON, once it is supplied', async () => {
    const pipeline = pipelineFromConfig(policy, { entities: [personNames] });
    expect((await pipeline.validateInput('I am Maria Gonzalez')).value).toBe('I am [PERSON]');
  });

  it('says how to supply it', () => {
    expect(() => pipelineFromConfig(policy)).toThrow(
      /input\[0\]\.extraEntities\[0\].*banister\/names.*entities: \[personNames\]/,
    );
  });
});
