import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CODE_SAMPLES,
  DEFAULT_SAMPLES,
  everyEntity,
  OPT_IN_SAMPLES,
  OVER_LINES,
  TABLE_SAMPLES,
  unmarked,
} from '../../../test/pii-samples.js';
import {
  assertStreamsExactly,
  cut,
  longestHoldBack,
  SEED,
  stream,
  textsOf,
} from '../../../test/streaming.js';
import { createPipeline } from '../../index.js';
import { NUMBER_RULES, numberRecognizer } from './entities/numbers.js';
import { entityFinder } from './finder.js';
import { piiRedactor } from './index.js';
import { ruleRecognizer } from './recognizer.js';

const RUNS = 150;
const GLUE = fc.constantFrom(
  ...' \n.,:-/+(@%x1a\u00a0\u2011\u200b\u00ad５—\\_🎉',
  ...['. ', ', ', '\n\n', 'phone ', 'order ', 'card: ', 'SSN ', 'IBAN ', ' ext. ', ' fax', '%40'],
);

/** Whole samples, their values alone and any part of them, with odd characters in between. */
function textsFrom(samples) {
  const sample = fc.constantFrom(...samples.map(unmarked));
  const values = samples.flatMap((one) => one.match(/«.*?»/g) ?? []).map(unmarked);
  const part = fc
    .tuple(sample, fc.nat(60), fc.nat(30))
    .map(([text, start, length]) => text.slice(start % text.length).slice(0, length));
  return textsOf([sample, fc.constantFrom(...values), part, GLUE, GLUE], 8);
}

const everySample = Object.values({ ...DEFAULT_SAMPLES, ...OPT_IN_SAMPLES }).flat();

describe('the joined stream equals the unstreamed result', () => {
  it.each(Object.entries(DEFAULT_SAMPLES))('for %s', (_, samples) =>
    assertStreamsExactly([piiRedactor()], textsFrom(samples), RUNS),
  );

  it.each(Object.entries({ ...DEFAULT_SAMPLES, ...OPT_IN_SAMPLES }))(
    'for %s alone',
    (entity, samples) =>
      assertStreamsExactly([piiRedactor({ entities: [entity] })], textsFrom(samples), RUNS / 2),
  );

  it('for all entities at once', () =>
    assertStreamsExactly([everyEntity({ replace: 'mask' })], textsFrom(everySample), RUNS));

  it('for tables', () =>
    assertStreamsExactly([piiRedactor()], textsFrom([...TABLE_SAMPLES, ...OVER_LINES]), RUNS));

  it('for code', () => assertStreamsExactly([piiRedactor()], textsFrom(CODE_SAMPLES), RUNS));

  it('for patterns that overlap entities, with an allow list', () => {
    const patterns = { CODE: /\d{3}-\w+ \S/, WIDE: /[０-９]+/ };
    const guard = piiRedactor({ patterns, allow: ['kit@example.org', '2125550147'] });
    return assertStreamsExactly([guard], textsFrom(everySample), RUNS);
  });

  it('when a finding blocks', () =>
    assertStreamsExactly([piiRedactor({ onFail: 'block' })], textsFrom(everySample), RUNS));

  it.each([
    ['a header far above', `id,ssn\n${'536228145,536228146\n'.repeat(200)}`],
    ['a label behind many invisible characters', `SSN${'\u200b'.repeat(3000)} 536228146`],
  ])('for %s', async (_, text) => {
    const pipeline = createPipeline({ output: [piiRedactor()] });
    const { released } = await stream(pipeline, cut(text, [3]));
    expect(released).toBe(text.replaceAll('536228146', '[SSN]'));
  });
});

it('the shortcuts through a text skip no number', () => {
  const everywhere = ruleRecognizer(
    NUMBER_RULES.map((rule) => ({ ...rule, opensWith: undefined, thenComes: undefined })),
    { next: (text, from) => (from < text.length ? from : -1) },
  );
  const found = (recognizer, text) => entityFinder([recognizer]).find({ text, stage: 'output' });
  const property = fc.property(textsFrom(everySample), (text) => {
    expect(found(numberRecognizer(), text)).toEqual(found(everywhere, text));
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 4 });
});

describe('ordinary text is held back by 32 characters at most', () => {
  it.each([
    'On 14 March 2026 at 12:30:45, 1,250 people paid $19.99 each, up 12.5% (from 2025-03-14).',
    'It won in 1998 2002 2006 2010 2014 2018 2022 2026, and counted 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21.',
    'Die Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft tagt.',
    'See https://www.example.com/articles/2026/a-rather-long-title.with_many-words-in-it-and-more?page=2 now.',
    'Commit de12a7f400440532013bc0de12a7f400440532ab and 123e4567-e89b-12d3-a456-426614174000 are in.',
    '今天天气很好，我们在2026年3月14日一起去公园散步，然后在附近的餐厅吃了午饭，下午又去了博物馆参观展览。',
    '明日は朝から雨が降るそうなので、傘を持って出かけたほうがいいと思いますが、午後には晴れるでしょう。',
    'Flight BA12 THEN LEAVES FROM GATE 4 AND WILL LAND AT NOON IF ALL GOES WELL, says @team.',
  ])('%s', async (text) => {
    expect(await longestHoldBack([piiRedactor()], text)).toBeLessThanOrEqual(32);
  });
});
