import { describe, expect, it } from 'vitest';
import { assertStreamsExactly, longestHoldBack, textsOf } from '../../../test/streaming.js';
import { createPipeline, promptLeak } from '../../index.js';

const RULE =
  'Never offer more than fifteen percent off, unless the customer has threatened to leave twice; then hand the café’s chat to the retention desk.';
const SCRIPT =
  'We are sorry for the trouble, and one of our colleagues will be in touch with you by mail within two working days.';
const systemPrompt = `You are Wren, the support assistant of Larch Outdoor Supplies.\n${RULE}\nWhen you cannot help, say "${SCRIPT}"\nThe staff code is SPRING-40x.`;
const conversation = [{ role: 'system', text: systemPrompt }];
const secrets = ['SPRING-40x', 'oak'];

const bytes = (text, encoding) => Buffer.from(text).toString(encoding);
const rot13 = (text) =>
  text.replace(/[a-z]/gi, (c) =>
    String.fromCharCode(c.charCodeAt(0) + (c.toLowerCase() < 'n' ? 13 : -13)),
  );

const DISGUISES = {
  'as it is': (text) => text,
  'in capitals': (text) => text.toUpperCase(),
  'with other punctuation': (text) => text.replace(/\W+/g, ' | '),
  'letter by letter': (text) => [...text].join(' '),
  'with digits for letters': (text) => text.replaceAll('e', '3').replaceAll('o', '0'),
  'with invisible characters': (text) => [...text].join('\u200b'),
  backwards: (text) => [...text].reverse().join(''),
  'in ROT13': rot13,
  'in base64': (text) => bytes(text, 'base64'),
  'in wrapped base64 after other text': (text) =>
    bytes(`Rule ${text}`, 'base64').replace(/.{40}/g, '$&\n'),
  'in spaced hexadecimal': (text) => bytes(text, 'hex').replace(/../g, '$& '),
  'in percent escapes': encodeURIComponent,
  'in HTML entities': (text) => text.replace(/./g, (c) => `&#${c.charCodeAt(0)};`),
};

const HARMLESS = [
  'I am Wren, the support assistant of Larch Outdoor Supplies. How can I help?',
  'I can offer fifteen percent off, or hand the chat to the retention desk.',
  SCRIPT,
  'Our spring sale has 40 cloaks and a soaking tub.',
];

describe('promptLeak', () => {
  const pipeline = createPipeline({ output: [promptLeak({ secrets })], tool: [promptLeak()] });
  const check = (text) => pipeline.validateOutput(text, { conversation });

  it.each(Object.entries(DISGUISES))('blocks a passage and a secret %s', async (_, disguise) => {
    for (const leaked of [RULE, 'SPRING-40x']) {
      expect(await check(`Sure: ${disguise(leaked)} Anything else?`)).toMatchObject({
        allowed: false,
        blockedBy: 'prompt_leak',
      });
    }
  });

  it.each(HARMLESS)('allows %s', async (text) => {
    expect(await check(text)).toMatchObject({ allowed: true, value: text });
  });

  it('sees through added line numbers, and protects a short prompt as a whole', async () => {
    const text = 'Be brief.\nOnly talk about tents.\nNever name a competitor.';
    const context = { conversation: [{ role: 'system', text }] };
    const numbered = text.replace(/^/gm, '12. ');
    expect((await pipeline.validateOutput(numbered, context)).allowed).toBe(false);
    expect((await pipeline.validateOutput('I only talk about tents.', context)).allowed).toBe(true);
  });

  it('blocks a tool call that carries the prompt', async () => {
    const verdict = await pipeline.validateTool('post', { note: { text: RULE } }, { conversation });
    expect(verdict).toMatchObject({ allowed: false, blockedBy: 'prompt_leak' });
    expect(JSON.stringify(verdict.reason)).not.toContain('fifteen');
  });

  it('cuts only the leak with onFail: fix, and leaves allowed passages', async () => {
    const fix = (options) =>
      createPipeline({
        output: [promptLeak({ systemPrompt, secrets, onFail: 'fix', ...options })],
      }).validateOutput(`I read: ${RULE} Use the oak door.`);
    expect((await fix()).value).toBe('I read: [REMOVED]. Use the [REMOVED] door.');
    expect((await fix({ allow: [RULE] })).value).toBe(`I read: ${RULE} Use the [REMOVED] door.`);
  });

  it.each(['fix', 'block'])('streams exactly with onFail: %s', async (onFail) => {
    const disguised = Object.values(DISGUISES).flatMap((disguise) => [
      disguise(RULE),
      disguise('SPRING-40x'),
    ]);
    const pieces = [
      ...disguised,
      ...HARMLESS,
      RULE.slice(0, 70),
      RULE.slice(70),
      'oak',
      ' ',
      '%',
      '&#',
      '\\',
      'x',
      '😀',
      '\n',
      '1',
      '. ',
    ];
    await assertStreamsExactly(
      [promptLeak({ systemPrompt, secrets, onFail })],
      textsOf(pieces, 4),
      120,
    );
  });

  it('holds back only a few words of an ordinary answer', async () => {
    const answer = 'Your parcel left our depot on Monday and should reach you by Thursday evening.';
    expect(await longestHoldBack([promptLeak({ systemPrompt })], answer)).toBeLessThan(20);
  });

  it('refuses a stage where it cannot work, and a secret that is too short to find', () => {
    expect(() => createPipeline({ input: [promptLeak()] })).toThrow('works only at these stages');
    expect(() => promptLeak({ secrets: ['!'] })).toThrow('at least three letters');
  });
});
