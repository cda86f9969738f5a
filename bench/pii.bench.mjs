// piiRedactor beside its peers, and that its cost stays linear.
import { createPipeline, piiRedactor } from '../dist/core/index.js';
import { measure, printTable } from './measure.mjs';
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

for (const [size, length, count] of [
  ['2 KB', 2000, 256],
  ['100 KB', 100_000, 16],
]) {
  const texts = Array.from({ length: count }, (_, seed) => chat(length, seed));
  const inTurn = ([name, work]) => [name, (call) => work(texts[call % count])];
  const times = await measure(Object.fromEntries(Object.entries(contenders).map(inTurn)));
  printTable(
    `${size} of chat, with five values in every 2 KB`,
    Object.entries(times).map(([redactor, µs]) => ({
      redactor,
      µs,
      '÷ Banister': µs / times.Banister,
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
  const [short, long] = [make(100_000), make(1_000_000)];
  const whole = await measure(
    { short: () => check(short), long: () => check(long) },
    { rounds: 3 },
  );
  const [few, many] = [chunksOf(short.slice(0, 10_000), 1), chunksOf(short, 1)];
  const cut = await measure({ few: () => drain(few), many: () => drain(many) }, { rounds: 3 });
  rows.push({
    shape,
    'ms for 1 MB': whole.long / 1000,
    '1 MB ÷ 100 KB': whole.long / whole.short,
    'heap MB for 1 MB': (await heapGrowth(long)) / 1e6,
    'µs a 1-character chunk': cut.many / many.length,
    'streamed, 100 KB ÷ 10 KB': cut.many / cut.few,
  });
}
printTable('Ten times the text', rows);
