// personNames beside compromise, and that its cost stays linear.

import { readFileSync } from 'node:fs';
import nlp from 'compromise';
import { createPipeline, piiRedactor } from '../dist/core/index.js';
import { personNames } from '../dist/core/names/index.js';
import { measure, printTable } from './measure.mjs';
import { chunksOf, prose } from './texts.mjs';

const pipeline = createPipeline({ output: [piiRedactor({ entities: [personNames] })] });
const check = (text) => pipeline.validateOutput(text);

async function drain(chunks) {
  for await (const _ of pipeline.guardStream(chunks));
}

const started = performance.now();
await check('Ann Lee');
printTable('The first call', [{ 'ms to unpack the model': performance.now() - started }]);

const records = readFileSync(
  new URL('../training/names/held-out/records.txt', import.meta.url),
  'utf8',
).replace(/[⟦⟧]|====/g, '');
const TEXTS = {
  'records full of names': (seed) => (records + records).slice(seed * 250, seed * 250 + 2000),
  'prose without names': (seed) => prose(2000, seed),
};

const rows = [];
for (const [kind, textFor] of Object.entries(TEXTS)) {
  const texts = Array.from({ length: 32 }, (_, seed) => textFor(seed));
  const chunked = texts.map((text) => chunksOf(text, 4));
  const micros = await measure(
    {
      whole: (call) => check(texts[call % 32]),
      streamed: (call) => drain(chunked[call % 32]),
      peer: (call) =>
        nlp(texts[call % 32])
          .people()
          .out('offset'),
    },
    { roundMs: 100, rounds: 9 },
  );
  rows.push({
    '2 KB of': kind,
    'Banister, µs': micros.whole,
    'in chunks of 4, µs': micros.streamed,
    'compromise, µs': micros.peer,
    'times as fast': micros.peer / micros.whole,
  });
}
printTable('Finding names', rows);

const growth = [];
for (const piece of ['Ann Lee ', 'Ann, ', 'A.', 'a', '-', '<td ', 'Name: ', 'Ann|\n']) {
  const [small, large] = [10_000, 100_000].map((size) => piece.repeat(size / piece.length));
  const micros = await measure(
    { small: () => check(small), large: () => check(large) },
    { rounds: 3 },
  );
  growth.push({
    repeated: JSON.stringify(piece).replace('|', '\\|'),
    '100 KB, ms': micros.large / 1000,
    'times 10 KB': micros.large / micros.small,
  });
}
printTable('Awkward texts', growth);
