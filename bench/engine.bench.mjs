// What the engine itself costs, and that the cost stays linear.
import { contentFilter, createPipeline, defaultPipeline } from '../dist/core/index.js';
import { measure, printTable } from './measure.mjs';

const WORDS = 'the quick report is ready and we will send it over once the team has read it'.split(
  ' ',
);
const repeatTo = (unit, length) => unit.repeat(Math.ceil(length / unit.length)).slice(0, length);
// Through JSON, to get a flat string like one read from the network.
const flat = (text) => JSON.parse(JSON.stringify(text));
const prose = (length) => flat(repeatTo(`${WORDS.join(' ')}. `, length));

function keywords(count) {
  let state = 1;
  const letter = () => {
    state = (state * 48271) % 2147483647;
    return String.fromCharCode(97 + (state % 26));
  };
  return Array.from({ length: count }, () => Array.from({ length: 8 }, letter).join(''));
}

const filtering = (count) =>
  createPipeline({ output: [contentFilter({ keywords: keywords(count) })] });

async function drain(pipeline, chunks) {
  for await (const _ of pipeline.guardStream(chunks));
}

const text = prose(2000);
const [few, many, defaults] = [filtering(10), filtering(10_000), defaultPipeline()];
const record = { rows: WORDS.map((word, id) => ({ id, title: word, note: prose(90) })) };
const times = await measure({
  'contentFilter, 10 keywords': () => few.validateOutput(text),
  'contentFilter, 10,000 keywords': () => many.validateOutput(text),
  'default input stage': () => defaults.validateInput(text),
  'default output stage': () => defaults.validateOutput(text),
  'default tool stage, JSON': () => defaults.validateTool('save', record),
  'default toolResult stage, JSON': () => defaults.validateToolResult('search', record),
});
printTable(
  'One check of 2 KB',
  Object.entries(times).map(([check, µs]) => ({ check, µs })),
);

const shapes = {
  prose,
  'no space': (length) => repeatTo('ab', length),
  digits: (length) => repeatTo('7', length),
};
const rows = [];
for (const [name, pipeline] of Object.entries({ default: defaults, contentFilter: many })) {
  for (const [shape, make] of Object.entries(shapes)) {
    const [short, long] = [[...make(100_000)], [...make(1_000_000)]];
    const cost = await measure(
      { short: () => drain(pipeline, short), long: () => drain(pipeline, long) },
      { rounds: 3 },
    );
    rows.push({
      pipeline: name,
      shape,
      'µs a chunk': cost.long / long.length,
      '1 MB ÷ 100 KB': cost.long / cost.short,
    });
  }
}
printTable('Streaming in one-character chunks', rows);
