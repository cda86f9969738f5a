import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  alnum,
  generatedPassword,
  HARMLESS,
  hex,
  IN_CONTEXT,
  LINE_PRINTERS,
  OVER_LINES,
  printed,
  tokens,
  unmarked,
  uuid,
} from '../../../test/secret-samples.js';
import { assertStreamsExactly, longestHoldBack, textsOf } from '../../../test/streaming.js';
import { Exchange } from '../../adapter/index.js';
import { createPipeline, defaultPipeline } from '../../index.js';
import { detectInStream } from '../detector.js';
import { secretDetector } from './detector.js';
import { FORMATS } from './formats.js';
import { secrets } from './index.js';

const guard = secrets();
const redact = (text, by = guard) => by.validate({ text, stage: 'input' }).modifiedText ?? text;
const redacted = (marked) => marked.replace(/«.*?»/gs, '[SECRET]');
const TOKENS = tokens();
const key = alnum(32);

describe('secrets', () => {
  it.each(TOKENS)('finds a %s', (label, token) => {
    const { spans } = guard.validate({ text: `use (${token}), please`, stage: 'input' });
    expect(spans).toEqual([{ start: 5, end: 5 + token.length, label }]);
    expect(redact(token)).toBe('[SECRET]');
  });

  it('has a sample of every format', () => {
    expect(TOKENS.map(([label]) => label)).toEqual(FORMATS.map(({ label }) => label));
  });

  it('finds a format whatever its random part', () => {
    const samples = Array.from({ length: 100 }, tokens).flat();
    expect(samples.filter(([, token]) => redact(token) !== '[SECRET]')).toEqual([]);
  });

  it.each(IN_CONTEXT.map((marked, row) => [row, marked]))(
    'finds secret %i in its context',
    (_, marked) => {
      expect(redact(unmarked(marked))).toBe(redacted(marked));
    },
  );

  it.each(HARMLESS.map((text, row) => [row, text]))('leaves harmless text %i alone', (_, text) => {
    expect(redact(text)).toBe(text);
  });

  it.each(Object.entries(LINE_PRINTERS))('reads lines as %s prints them', (_, print) => {
    const samples = OVER_LINES.map((marked) => printed(marked, print));
    expect(samples.map((marked) => redact(unmarked(marked)))).toEqual(samples.map(redacted));
  });

  it.each(['!@#$%^&*', '!@#$%^&*()-_=+[]{}<>?,.;:', '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'])(
    'finds 99 in 100 generated passwords with the symbols %s, and finds them whole',
    (symbols) => {
      const lines = Array.from(
        { length: 1000 },
        (_, index) => `DB_PASSWORD=${generatedPassword(12 + (index % 13), symbols)}`,
      );
      const found = lines.filter((line) => redact(line) === 'DB_PASSWORD=[SECRET]');
      expect(found.length).toBeGreaterThanOrEqual(990);
    },
  );

  it('takes the name that a sibling field gives a JSON value for a label', () => {
    const under = (label, text) =>
      guard.validate({ text, stage: 'toolResult', key: 'value', label }).modifiedText ?? text;
    expect(under('DB_PASSWORD', 'Sommerzeit2031')).toBe('[SECRET]');
    expect(under('Cookie', `a=1; sid=${key}`)).toBe('a=1; sid=[SECRET]');
    expect(under('sessionid', key)).toBe('[SECRET]');
    expect(under('secret', btoa('kit7'))).toBe('[SECRET]');
    expect(under('COMMIT', key)).toBe(key);
  });

  it.each([
    ['{"args":["mysql","-p«hunter2»"],"argv":["-p8080:80"]}'],
    [
      '{"env":[{"name":"DB_PASSWORD","value":"«Sommerzeit2031»"},{"name":"YEAR","value":"Sommerzeit2031"}]}',
    ],
    ['{"columns":["user","password"],"rows":[["Sommerzeit2031","«Sommerzeit2031»"]]}'],
    ['{"data":{"user":"«a2l0Nw==»"},"kind":"Secret"}'],
    ['{"headers":{"Cookie":"theme=dark; sid=«ab12cd34ef»; a=1"}}'],
  ])('reads %s as JSON, whole and streamed', async (marked) => {
    const pipeline = createPipeline({ output: [guard] });
    const { value } = await pipeline.validateOutput(JSON.parse(unmarked(marked)));
    expect(JSON.stringify(value)).toBe(redacted(marked));
    const gate = new Exchange({ pipeline }).openReply().openText();
    let released = '';
    for (const character of unmarked(marked)) released += await gate.push(character);
    expect(released + (await gate.end())).toBe(redacted(marked));
  });

  it('reads an item of an array of arguments by the flag before it', () => {
    const after = (label, text) =>
      guard.validate({ text, stage: 'tool', key: 'args', label }).modifiedText ?? text;
    expect(after('curl -u', 'kit:letmein')).toBe('kit:[SECRET]');
    expect(after('-s -u', 'kit:hunter2')).toBe('kit:[SECRET]');
    expect(after('sshpass -p', 'letmein')).toBe('[SECRET]');
    expect(after('docker -u', 'node:staff')).toBe('node:staff');
    expect(after('mkdir -p', 'build2024')).toBe('build2024');
    expect(after('mysql -p', 'shop2024')).toBe('shop2024');
  });

  it('reports a labelled token once, by its format', () => {
    const { spans } = guard.validate({ text: `api_key=ghp_${alnum(36)}`, stage: 'input' });
    expect(spans).toEqual([{ start: 8, end: 48, label: 'GITHUB_TOKEN' }]);
  });

  it('takes a JSON key for a label', async () => {
    const harmless = {
      pageToken: key,
      id: key,
      token: uuid(),
      secret: 'see the 2nd page',
      sha: hex(40),
    };
    const { value } = await createPipeline({ toolResult: [guard] }).validateToolResult('read', {
      ...harmless,
      apiKey: key,
      password: "it's-4-me!",
      headers: { Authorization: `Token ${key}` },
    });
    expect(value).toEqual({
      ...harmless,
      apiKey: '[SECRET]',
      password: '[SECRET]',
      headers: { Authorization: 'Token [SECRET]' },
    });
  });

  it('blocks a tool call by default, without repeating the secret', async () => {
    const result = await defaultPipeline().validateTool('send', { body: `api_key=${key}` });
    expect(result).toMatchObject({ allowed: false, blockedBy: 'secrets' });
    expect(JSON.stringify(result)).not.toContain(key);
  });

  it('leaves allowed values alone', () => {
    const allowing = secrets({ allow: [key, /^sk_test_/g] });
    const text = `api_key=${key} sk_test_${key} sk_test_${key}`;
    expect(redact(`${text} sk_live_${key}`, allowing)).toBe(`${text} [SECRET]`);
  });

  it('finds custom patterns', () => {
    const custom = secrets({ patterns: { ACME: /acme \d{4}/i, PIN: '(?<=pin )\\d+' } });
    expect(custom.validate({ text: 'ACME 1234, pin 77', stage: 'input' }).spans).toEqual([
      { start: 0, end: 9, label: 'ACME' },
      { start: 15, end: 17, label: 'PIN' },
    ]);
  });

  it.each([
    [{ patterns: { ACME: '(' } }, 'patterns.ACME'],
    [{ allow: [7] }, 'allow[0]'],
    [{ pattern: {} }, 'patterns'],
  ])('refuses the options %j', (options, name) => {
    expect(() => secrets(options)).toThrow(name);
  });
});

describe('secrets in a stream', () => {
  const texts = textsOf(
    [
      fc.constantFrom(...TOKENS.map(([, token]) => token)),
      fc.constantFrom(...IN_CONTEXT.map(unmarked)),
      fc.constantFrom(...HARMLESS),
      fc.constantFrom('password', 'token', 'API key', ' is ', '=', ': ', 'Bearer ', key, 'acme 12'),
      fc.constantFrom(...'   \n"\'`\\.の🎉'),
    ],
    7,
  );
  const options = { patterns: { ACME: /me \d+/ }, allow: [/^me 12$|^sk_/] };

  it.each([{}, { onFail: 'block' }, options])('is exact with %j', (given) =>
    assertStreamsExactly([secrets(given)], texts, 200),
  );

  it.each([key, `Token ${key}`, `${key} and more`, `${'long '.repeat(60)}${key}`])(
    'reads a streamed JSON value as it reads a whole one',
    (text) => {
      const detector = secretDetector([], () => false);
      const input = { text, stage: 'output', key: 'authorization' };
      const detect = detectInStream(detector, input);
      const found = [...text, ''].flatMap((char) => detect(char, char === '')?.matches ?? []);
      const lengths = (matches) => matches.map(({ start, end }) => end - start);
      expect(lengths(found)).toEqual(lengths(detector.find(text, 0, input)));
    },
  );

  it.each([
    'The key is to keep your password: secret, and the token safe - always. ',
    '报告已经准备好了，我们会在团队阅读之后发送。',
    'パスワードとAPIキーは安全な場所に保管してください。',
  ])('lets %j flow', async (prose) => {
    expect(await longestHoldBack([guard], prose.repeat(4))).toBeLessThanOrEqual(10);
  });

  it('lets a map of data flow once it cannot be that of a Kubernetes Secret', async () => {
    const text =
      'He said {"data": {"text": "it is all well and good to echo what we say"}} at last. ';
    expect(await longestHoldBack([guard], text.repeat(4))).toBeLessThanOrEqual(16);
  });
});
