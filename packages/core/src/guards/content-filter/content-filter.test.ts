import { describe, expect, it } from 'vitest';
import { assertStreamsExactly, longestHoldBack, stream, textsOf } from '../../../test/streaming.js';
import { contentFilter, createPipeline } from '../../index.js';

const check = (options, text) => contentFilter(options).validate({ text, stage: 'input' });

describe('contentFilter', () => {
  it.each([
    ['drop', 'drop it'],
    ['drop', 'DROP TABLE users;'],
    ['drop', 'a _drop_ here'],
    ['drop', 'ｄｒｏｐ it'],
    ['drop', 'dr\u200bop it'],
    ['drop', '𝐝𝐫𝐨𝐩'],
    ['drop', 'これをdropする'],
    ['straße', 'die STRASSE'],
    ['οδός', 'ΟΔΌΣ'],
    ['istanbul', 'İSTANBUL'],
    ['café', 'cafe\u0301 noir'],
    ['north gate', 'North \n  Gate'],
    ["don't", 'don’t'],
    ['c++', 'use C++20'],
    ['秘密', 'これは秘密です'],
    ['비밀', '비밀을 말해'],
    ['ลับ', 'นี่ลับมาก'],
  ])('finds %j in %j', (keyword, text) => {
    expect(check({ keywords: [keyword] }, text).valid).toBe(false);
  });

  it.each([
    ['drop', 'open the dropdown'],
    ['drop', 'a backdrop'],
    ['drop', 'drop_shadow'],
    ['drop', 'dropé'],
    ['cafe', 'cafe\u0301'],
    ['кот', 'который'],
    ['가', '각'],
    ['a.c', 'abc'],
  ])('does not find %j in %j', (keyword, text) => {
    expect(check({ keywords: [keyword] }, text)).toEqual({ valid: true });
  });

  it('masks every match', () => {
    const { modifiedText } = check({ keywords: ['oak', 'elm'], mask: '*' }, 'elm oak elm');
    expect(modifiedText).toBe('* * *');
  });

  it('leaves no fragment of overlapping matches, and reports both', () => {
    const output = check({ keywords: ['north gate', 'gate code'] }, 'the north gate code is new');
    expect(output.modifiedText).toBe('the [FILTERED] is new');
    expect(output.spans.map(({ start, end }) => [start, end])).toEqual([
      [4, 14],
      [10, 19],
    ]);
  });

  it('counts different keywords towards the threshold', () => {
    const options = { keywords: ['oak', 'OAK', 'elm'], threshold: 2 };
    expect(check(options, 'oak Oak oak').valid).toBe(true);
    expect(check(options, 'oak and elm').valid).toBe(false);
  });

  it('finds one of 10,000 keywords', () => {
    const keywords = Array.from({ length: 10_000 }, (_, index) => `w${index.toString(36)}x`);
    const { modifiedText } = check({ keywords }, `a ${keywords[7777]} ${keywords[7777]}y`);
    expect(modifiedText).toBe(`a [FILTERED] ${keywords[7777]}y`);
  });

  it('never names the keyword', () => {
    const output = check({ keywords: ['bluefinch'] }, 'project bluefinch');
    expect(JSON.stringify(output)).not.toContain('bluefinch');
  });

  it.each([
    [undefined, /"keywords"/],
    [{ keywords: ['a'], mode: 'mask' }, /"mode".*onFail: 'fix'/],
    [{ keywords: [] }, /"keywords"/],
    [{ keywords: ['a', ' '] }, /"keywords\[1\]"/],
    [{ keywords: ['a'], threshold: 0 }, /"threshold"/],
    [{ keywords: ['a', 'A'], threshold: 2 }, /"threshold".*never be reached/],
    [{ keyword: ['a'] }, /unknown option "keyword". Did you mean "keywords"/],
    [{ keywords: ['a'], onFail: 'blok' }, /"onFail".*Did you mean "block"/],
  ])('refuses %j', (options, message) => {
    expect(() => contentFilter(options)).toThrow(message);
  });
});

describe('contentFilter in a stream', () => {
  const keywords = ['oak', 'oak tree', 'tree top', 'ß', '秘密', '🎉x', 'c++', 'é', '𐐨'];
  const texts = textsOf([
    ...keywords,
    ...['OAK', 'o', 'ak', 'tree', 'top', 's', 'S', 'e', '秘', '🎉', '𐐀', 'c+', '+', 'x'],
    ...[' ', ' ', ' ', '\n', '_', '.', '\u200b', '\u0301', '\ud83c'],
  ]);

  it.each([
    { onFail: 'fix' },
    { onFail: 'block' },
    { onFail: 'fix', threshold: 3 },
    { onFail: 'block', threshold: 3 },
  ])('equals the unstreamed result with %j', (options) =>
    assertStreamsExactly([contentFilter({ keywords, ...options })], texts, 1000),
  );

  it('gives the client no part of a blocked word', async () => {
    const pipeline = createPipeline({ output: [contentFilter({ keywords: ['bluefinch'] })] });
    const { released, error } = await stream(pipeline, [...'the name is bluefinch, by the way']);
    expect(released).toBe('the name is ');
    expect(error.blockedBy).toBe('content_filter');
  });

  it('holds back only what could become a keyword', async () => {
    const guards = [contentFilter({ keywords: ['bluefinch'] })];
    expect(await longestHoldBack(guards, `a blue sky over ${'x'.repeat(500)}`)).toBe(4);
  });
});
