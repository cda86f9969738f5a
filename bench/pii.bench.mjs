// piiRedactor beside its peers, and that its cost stays linear.
import { createPipeline, piiRedactor } from '../dist/core/index.js';
import { measure, median, printTable } from './measure.mjs';
import { PEERS } from './pii-peers.mjs';
import { chat, chunksOf, prose, SHAPES } from './texts.mjs';

const pipeline = createPipeline({ output: [piiRedactor()] });
const check = (text) => pipeline.validateOutput(text);

async function drain(chunks) {
  for await (const _ of pipeline.guardStream(chunks));
}

function readEveryCharacter(text) {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return sum;
}

const contenders = {
  Banister: check,
  ...Object.fromEntries(Object.entries(PEERS).map(([name, { redact }]) => [name, redact])),
  'a bare charCodeAt loop': readEveryCharacter,
};

const WARM_UP_ROUNDS = 20;
const ROUNDS = 41;
let nextSeed = 0;
const freshChats = (length, count) => Array.from({ length: count }, () => chat(length, nextSeed++));

/** The microseconds that one call takes, on average over the texts. */
async function timeOver(texts, work) {
  const started = performance.now();
  for (const text of texts) {
    const result = work(text);
    if (result instanceof Promise) await result;
  }
  return ((performance.now() - started) * 1000) / texts.length;
}

/** The median time of each contender. They take turns, each on the batch that `nextBatch` gives. */
async function compare(workByName, nextBatch) {
  const runs = Object.entries(workByName).map(([name, work]) => ({ name, work, samples: [] }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { work, samples } of runs) {
      const time = await timeOver(nextBatch(), work);
      if (round >= 0) samples.push(time);
    }
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples)]));
}

// A processor learns the branches that a text takes, so a text that comes round again is redacted
// faster than real traffic is. The published figures are those on fresh texts.
const { '@arcjet/redact': slowPeer, ...quickContenders } = contenders;
for (const [size, length, count] of [
  ['2 KB', 2000, 400],
  ['100 KB', 100_000, 8],
]) {
  const batch = freshChats(length, count);
  const fresh = {
    ...(await compare(quickContenders, () => freshChats(length, count))),
    ...(await compare({ '@arcjet/redact': slowPeer }, () => freshChats(length, 1))),
  };
  const repeated = await compare(quickContenders, () => batch);
  printTable(
    `${size} of chat, with five values in every 2 KB`,
    Object.entries(fresh).map(([redactor, µs]) => ({
      redactor,
      'µs, fresh texts': µs,
      '÷ Banister': µs / fresh.Banister,
      'µs, repeated texts': repeated[redactor] ?? '',
    })),
  );
}

const streams = { prose: chunksOf(prose(20_000), 4), chat: chunksOf(chat(20_000), 4) };
const streamed = await measure({
  prose: () => drain(streams.prose),
  chat: () => drain(streams.chat),
});
printTable(
  'Streaming in 4-character chunks',
  Object.entries(streamed).map(([text, µs]) => ({ text, 'µs a chunk': µs / streams[text].length })),
);

/** The bytes that a check allocates, less any collected on the way. */
async function heapGrowth(text) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  await check(text);
  return process.memoryUsage().heapUsed - before;
}

const rows = [];
for (const [shape, make] of Object.entries({ chat, ...SHAPES })) {
  // Both sides go through 200 KB in all, so that neither is helped by repeating sooner.
  const long = make(200_000);
  const shorts = Array.from({ length: 10 }, (_, seed) => make(20_000, seed));
  const whole = await measure(
    { short: (call) => check(shorts[call % shorts.length]), long: () => check(long) },
    { rounds: 9 },
  );
  const [few, many] = [chunksOf(long.slice(0, 10_000), 1), chunksOf(long.slice(0, 100_000), 1)];
  const cut = await measure({ few: () => drain(few), many: () => drain(many) }, { rounds: 3 });
  rows.push({
    shape,
    'ms for 200 KB': whole.long / 1000,
    '200 KB ÷ 20 KB': whole.long / whole.short,
    'heap MB for 1 MB': (await heapGrowth(make(1_000_000))) / 1e6,
    'µs a 1-character chunk': cut.many / many.length,
    'streamed, 100 KB ÷ 10 KB': cut.many / cut.few,
  });
}
printTable('Ten times the text', rows);
