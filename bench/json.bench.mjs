// What JSON costs beside as much prose, in time, in memory and in stalls of the event loop.
import { Exchange } from '../dist/core/adapter/index.js';
import { defaultPipeline, promptInjection, secrets } from '../dist/core/index.js';
import { measureFresh, median, printTable } from './measure.mjs';
import { chunksOf, prose, ROWS, rowsAsJson } from './texts.mjs';

// Random words sometimes read like an injection. The top threshold keeps that from ending a check early.
const pipeline = defaultPipeline({ toolResult: [promptInjection({ threshold: 1 }), secrets()] });

async function checkResult(result) {
  const verdict = await pipeline.validateToolResult('query', result);
  if (!verdict.allowed) throw new Error(`The benchmark's input was refused: ${verdict.reason}`);
  return verdict;
}

const checking = (make) => (seed) => {
  const result = make(seed);
  return () => checkResult(result);
};

const timeRows = [];
for (const [rows, row] of Object.entries(ROWS)) {
  const { length } = rowsAsJson(5000, 0, row);
  const ms = await measureFresh({
    prose: checking((seed) => prose(length, seed)),
    value: checking((seed) => JSON.parse(rowsAsJson(5000, seed, row))),
    text: checking((seed) => rowsAsJson(5000, seed + 100, row)),
  });
  timeRows.push({
    rows,
    KB: length / 1000,
    'prose, ms': ms.prose,
    'as a value ÷ prose': ms.value / ms.prose,
    'as JSON text ÷ prose': ms.text / ms.prose,
  });
}
printTable('5,000 JSON rows as a tool result, in CPU time', timeRows);

function memoryInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The memory that a check holds when its last guard has run, which is when it holds the most. */
async function memoryOf(result) {
  const before = memoryInUse();
  let during;
  const onEvent = () => {
    during ??= memoryInUse();
  };
  await pipeline.validateToolResult('query', result, { onEvent });
  return during - before;
}

/** How long some work takes by the clock, and the longest wait between turns of the event loop. */
async function stallsIn(work) {
  const started = performance.now();
  let [lastTurn, longest] = [started, 0];
  const noteTurn = () => {
    longest = Math.max(longest, performance.now() - lastTurn);
    lastTurn = performance.now();
  };
  const timer = setInterval(noteTurn, 1);
  await work();
  clearInterval(timer);
  noteTurn();
  return { total: performance.now() - started, longest };
}

const narrowRow = (random, id) => ({ id, name: `user ${id}`, score: random(1000), ok: true });
const zeros = (count) => JSON.stringify(Array(count).fill(0));
const LARGE = {
  '400,000 zeros': () => zeros(400_000),
  '60,000 rows': (seed) => rowsAsJson(60_000, seed, narrowRow),
  '5,000 rows': (seed) => rowsAsJson(5000, seed),
};
const stallRows = [];
for (const [value, make] of Object.entries(LARGE)) {
  const runs = [];
  for (const text of [10, 11, 12, 13, 14].map(make))
    runs.push(await stallsIn(() => checkResult(text)));
  stallRows.push({
    value,
    ms: median(runs.map(({ total }) => total)),
    'longest stall ÷ whole check': median(runs.map(({ total, longest }) => longest / total)),
  });
}
printTable('The event loop during a large check of JSON text', stallRows);

const memoryRows = [];
for (const [value, make] of Object.entries(LARGE)) {
  const [asValue, asText] = [JSON.parse(make(1)), make(2)];
  const { length } = asText;
  memoryRows.push({
    value,
    KB: length / 1000,
    'as a value ÷ its text': (await memoryOf(asValue)) / length,
    'as JSON text ÷ its text': (await memoryOf(asText)) / length,
  });
}
printTable('The memory that a check holds', memoryRows);

const tooMany = zeros(1_500_000);
const refusing = (result) => () => pipeline.validateToolResult('query', result);
const refusal = await measureFresh(
  {
    parse: () => () => JSON.parse(tooMany),
    value: () => refusing(JSON.parse(tooMany)),
    text: () => refusing(tooMany),
  },
  { rounds: 3, warmUps: 1 },
);
printTable('Refusing 1,500,000 values', [
  {
    'JSON.parse, ms': refusal.parse,
    'a value ÷ JSON.parse': refusal.value / refusal.parse,
    'JSON text ÷ JSON.parse': refusal.text / refusal.parse,
  },
]);

const streaming = (make) => (seed) => {
  const chunks = chunksOf(make(seed), 4);
  return async () => {
    const text = new Exchange({ pipeline }).openReply().openText();
    for (const chunk of chunks) text.push(chunk);
    await text.end();
  };
};
const replyLength = rowsAsJson(200).length;
const reply = await measureFresh({
  prose: streaming((seed) => prose(replyLength, seed)),
  json: streaming((seed) => rowsAsJson(200, seed)),
});
printTable('A reply streamed in chunks of four characters', [
  {
    'prose, µs a chunk': (reply.prose * 4000) / replyLength,
    'JSON ÷ prose': reply.json / reply.prose,
  },
]);
