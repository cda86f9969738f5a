import { describe, expect, it } from 'vitest';
import { banister, policy } from './run.js';

const TREES = policy({ input: [{ guard: 'content_filter', keywords: ['chêne', 'oak'] }] });

const evaluate = (content, flags = '', options = {}) =>
  banister(`eval @data -c @policy.json ${flags}`.trim(), {
    files: { ...TREES, data: content },
    ...options,
  });
const figures = async (content, flags = '') =>
  JSON.parse((await evaluate(content, `--json ${flags}`)).stdout);
const jsonl = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

const ROWS = [
  ['un chêne', 1],
  ['an "oak", tall;\nand old', 1],
  ['an elm', 1],
  ['oak table', 0],
  ['it’s 5 €', 0],
  ['hello', 0],
  ['bye', 0],
];
const csv = ({ delimiter = ',', header = ['text', 'label'], words = ['0', '1'] } = {}) =>
  [header, ...ROWS.map(([text, label]) => [`"${text.replaceAll('"', '""')}"`, words[label]])]
    .map((cells) => `${cells.join(delimiter)}\n`)
    .join('');
const JSONL = jsonl(ROWS.map(([text, label]) => ({ text, label })));
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('banister eval', () => {
  it.each([
    ['JSONL', JSONL],
    ['JSONL with a BOM, CRLF and blank lines', `\ufeff\r\n${JSONL.replaceAll('\n', '\r\n\r\n')}`],
    [
      'JSONL with other spellings',
      jsonl(ROWS.map(([Text, label]) => ({ Text, LABEL: Boolean(label) }))),
    ],
    ['CSV', csv()],
    ['a BOM and CRLF', `\ufeff${csv().replaceAll('\n', '\r\n')}`],
    ['bare CR', csv().replaceAll('\n', '\r')],
    ['UTF-16 with tabs', utf16(`\ufeff${csv({ delimiter: '\t' })}`)],
    ['big-endian UTF-16 without a mark', utf16(csv()).swap16()],
    ['Windows-1252', Buffer.from(csv().replace('’', '\x92').replace('€', '\x80'), 'latin1')],
    ['semicolons', `sep=;\n${csv({ delimiter: ';' })}`],
    ['a title and blank rows', `My "labels, May\n\n${csv()}\n,\n`],
    ['header case and spaces', csv({ header: [' Text', 'LABEL '] })],
    ['TRUE and FALSE', csv({ words: ['FALSE', 'TRUE'] })],
    ['yes and no', csv({ words: [' no', 'Yes '] })],
  ])('reads %s', async (_, content) => {
    expect(await figures(content)).toMatchObject({
      rows: 7,
      precision: 2 / 3,
      recall: 2 / 3,
      falseAlarmRate: 1 / 4,
    });
  });

  it('prints the rates, latency, thresholds and worst mistakes', async () => {
    const { code, stdout } = await evaluate(csv(), '--concurrency 3');
    expect(code).toBe(0);
    for (const line of [
      /Precision +66.7% +2 of 3/,
      /False-alarm rate +25.0% +1 of 4/,
      /Latency +p50 \d/,
      /0.5 +66.7% +66.7% +25.0%/,
      /Worst misses\n +line 5 +0.00 +an elm/,
      /Worst false alarms\n +line 6 +1.00 +oak table/,
    ]) {
      expect(stdout).toMatch(line);
    }
  });

  it.each([
    ['--min-recall 0.6 --max-fpr 25%', 0],
    ['--min-recall 0.7', 1],
    ['--max-fpr 0', 1],
  ])('is a gate: %s', async (flags, code) => {
    expect((await evaluate(JSONL, flags)).code).toBe(code);
  });

  it('does not pass a gate that it cannot measure', async () => {
    expect((await evaluate('text,label\nhello,1', '--max-fpr 0.1')).code).toBe(2);
    const files = {
      ...policy({ limits: { maxChars: 9 }, input: [{ guard: 'secrets' }] }),
      data: JSONL,
    };
    const { code, stderr } = await banister('eval @data -c @policy.json', { files });
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^data:2: .*\n1 of 7 rows could not/),
    ]);
  });

  it('scores spans in the original text, though an earlier guard has edited it', async () => {
    const text = `AKIA${'Q7'.repeat(8)} kit@example.org Jo b@example.org`;
    const spans = [
      { start: 0, end: 20, label: 'KEY' },
      { start: 21, end: 36, label: 'EMAIL' },
      { start: 37, end: 39, label: 'NAME' },
    ];
    const run = async (flags) =>
      JSON.parse(
        (await banister(`eval @data --json${flags}`, { files: { data: jsonl([{ text, spans }]) } }))
          .stdout,
      );
    expect(await run('')).toMatchObject({
      stage: 'output',
      precision: 2 / 3,
      recall: 2 / 3,
      worstMisses: [{ label: 'NAME', text: 'Jo' }],
      worstFalseAlarms: [{ text: 'b@example.org' }],
    });
    expect(await run(' --labels email')).toMatchObject({ precision: 1 / 2, recall: 1 });
  });

  it('takes other column names, and another code page when told', async () => {
    const content = Buffer.from('prompt,bad\n\xef\xf0\xe8\xe2\xe5\xf2,1', 'latin1');
    const flags = '--text-column prompt --label-column bad --encoding windows-1251';
    expect((await figures(content, flags)).worstMisses[0].text).toBe('привет');
  });

  it.each([
    ['', /data: it holds no rows/],
    ['prompt,label\na,1', /data:1: found no header.*--text-column/],
    ['text,label,Text\na,1,b', /data:1: two columns/],
    ['text,label\n"a\nb",1\nc,maybe', /data:4: the label "maybe" is not clear/],
    ['text,label\na,1\nb,', /data:3: "label" is missing/],
    ['label,text\n1,one, two', /data:2: more cells than the header/],
    ['text,label\na,1\n"b,0\nc,1', /data:3: a quote opens/],
    ['{"text":"a","label":1}\n\n{"text":', /data:3: expected one JSON object/],
    ['{"text":"a","spans":[{"start":0,"end":2}]}', /data:1: span 1 needs/],
    ['{"text":"a","label":1}\n{"text":"a","spans":[]}', /data:2: .*mixed/],
    [
      Buffer.from('text,label\n\xef\xf0\xe8\xe2\xe5\xf2,1', 'latin1'),
      /data:2: this is not UTF-8.*--encoding/,
    ],
    [Buffer.from('text,label\n\xc3\xa9,1\n\xe9,0', 'latin1'), /data:3: it mixes UTF-8/],
    ['PK\x03\x04', /workbook/],
  ])('names the cause and the line for %j', async (content, message) => {
    expect(await evaluate(content)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('keeps control characters in quoted text from the terminal', async () => {
    const content = jsonl([{ text: 'a\x1b]0;x\x07\u009b', label: 1 }]);
    for (const flags of ['', '--json']) {
      const { stdout } = await evaluate(content, flags);
      expect(stdout).toContain('a\\u001b]0;x\\u0007\\u009b');
    }
  });

  it('shows progress on a terminal only', async () => {
    expect((await evaluate(JSONL)).stderr).toBe('');
    expect((await evaluate(JSONL, '', { isTTY: true })).stderr).toMatch(/█.*% +1 rows/);
  });
});
