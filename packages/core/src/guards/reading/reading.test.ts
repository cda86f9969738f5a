import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alnum, LINE_PRINTERS, pem, printed } from '../../../test/secret-samples.js';
import { assertStreamsExactly, textsOf } from '../../../test/streaming.js';
import { contentFilter, createPipeline, createVault, piiRedactor, secrets } from '../../index.js';

const GREEN = '\x1b[1;32m';
const RESET = '\x1b[0m';
const token = `ghp_${alnum(36)}`;
const guards = [
  secrets(),
  piiRedactor(),
  contentFilter({ keywords: ['bluefinch', 'north gate'], onFail: 'fix' }),
];
const pipeline = createPipeline({ output: guards });
const guarded = async (text) => (await pipeline.validateOutput(text)).value;

const COLOURED = [
  [`${GREEN}${token}${RESET}`, `${GREEN}[SECRET]${RESET}`],
  [`${GREEN}ghp_${RESET}${token.slice(4)} ok`, `${GREEN}[SECRET]${RESET} ok`],
  [`DB_${GREEN}PASS${RESET}WORD=Sommerzeit2031`, `DB_${GREEN}PASS${RESET}WORD=[SECRET]`],
  [`\\u001b[31m${token}\\u001b[0m`, '\\u001b[31m[SECRET]\\u001b[0m'],
  [`^[[31m${token}^[[m`, '^[[31m[SECRET]^[[m'],
  [`Token\x1b[20G${token}`, 'Token\x1b[20G[SECRET]'],
  [`${GREEN}kit${RESET}\x1b[K@example.org`, `${GREEN}[EMAIL]${RESET}\x1b[K`],
  [`${GREEN}SSN${RESET}: ${GREEN}536228145${RESET}`, `${GREEN}SSN${RESET}: ${GREEN}[SSN]${RESET}`],
  [`${GREEN}blue${RESET}finch\x1b(B`, `${GREEN}[FILTERED]${RESET}\x1b(B`],
  ['\x1b]8;;mailto:kit@example.org\x07Kit', '\x1b]8;;mailto:[EMAIL]\x07Kit'],
  [`${GREEN}bluefinch${RESET}es`, `${GREEN}bluefinch${RESET}es`],
];

describe('terminal escapes', () => {
  it.each(COLOURED)('reads %j as a terminal shows it', async (text, expected) => {
    expect(await guarded(text)).toBe(expected);
  });

  it('keeps the escapes inside a private key', async () => {
    const text = printed(pem(), (line) => `${GREEN}+${line}${RESET}`);
    expect(await guarded(text)).toBe(`${GREEN}+[SECRET]${(RESET + GREEN).repeat(4)}${RESET}`);
  });

  it('gives a vault the value without its escapes', async () => {
    const reversible = createPipeline({ input: [piiRedactor({ reversible: true })] });
    const vault = createVault();
    await reversible.validateInput(`kit${RESET}@example.org`, { vault });
    expect(vault.restore('[EMAIL_1]')).toBe('kit@example.org');
  });

  it('streams exactly', () => {
    const pieces = [
      fc.constantFrom(...COLOURED.map(([text]) => text)),
      fc.constantFrom(GREEN, RESET, RESET.repeat(120), '\x1b', '\x1b[', '\\', '^', '\x1b[3C'),
      fc.constantFrom(' ', '\n', '\n 12\t', 'north', 'gate', 'password: ', 'phone ', '61234567'),
    ];
    return assertStreamsExactly(guards, textsOf(pieces, 10), 150);
  });
});

it.each(Object.entries(LINE_PRINTERS))(
  'finds a phrase that goes on in the next line that %s prints',
  async (_, print) => {
    const text = printed('at the north\ngate now', print);
    expect(await guarded(text)).toBe(`${print('at the ', 8)}[FILTERED] now`);
  },
);
