// What `secrets` and `urlPolicy` cost, and that the cost stays linear on text built to be slow.
import { createPipeline, secrets, urlPolicy } from '../dist/core/index.js';
import { measure, printTable } from './measure.mjs';

// Through JSON, to get a flat string like one read from the network.
const repeatTo = (unit, length) =>
  JSON.parse(JSON.stringify(unit.repeat(Math.ceil(length / unit.length)).slice(0, length)));

const guards = {
  secrets: secrets(),
  'secrets with a pattern': secrets({ patterns: { ACME_KEY: /\bacme_\w{32}\b/ } }),
  urlPolicy: urlPolicy({ allowedHosts: ['example.com'], onFail: 'fix' }),
};

const ORDINARY = {
  prose: 'The quarterly report is ready, and we will send it over once the team has read it. ',
  Japanese: '四半期の報告書ができました。チームが読み終えたらお送りします。',
  code: 'const token = await client.sessions.create({ userId, key: options.cacheKey });\n',
  JSON: '{"id":"6f1c2a9e-77b0-4c1d-9a55-0e8f3b6d2c41","url":"https://example.com/a/1","n":12},',
};
const HOSTILE = [
  ...['ab', '7', 'x.', 'a-', 'aB3/', ' ', 'key=', 'pwd=a1', 'sk-', '-eyJ', 'a://b:', 'token '],
  ...['](', '](//a', 'src=', 'src="', 'url(', 'https://', 'www.a,', '<a:', 'style="&#97;'],
];

const check = (guard, text) => guard.validate({ text, stage: 'output' });

function readEveryCharacter(text) {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index);
  return sum;
}

async function drain(pipeline, chunks) {
  for await (const _ of pipeline.guardStream(chunks));
}

const costs = [];
for (const [shape, unit] of Object.entries(ORDINARY)) {
  const text = repeatTo(unit, 2000);
  const checks = Object.entries(guards).map(([name, guard]) => [name, () => check(guard, text)]);
  const contenders = {
    'charCodeAt loop': () => readEveryCharacter(text),
    ...Object.fromEntries(checks),
  };
  costs.push({ shape, ...(await measure(contenders, { rounds: 7 })) });
}
printTable('One check of 2 KB, in µs', costs);

async function growth(unit, length, prepare, run) {
  const [short, long] = [length / 10, length].map((size) => prepare(repeatTo(unit, size)));
  const cost = await measure(
    { short: () => run(short), long: () => run(long) },
    { rounds: 3, roundMs: 2 },
  );
  return {
    shape: JSON.stringify(unit.slice(0, 12)),
    'ns a character': (cost.long * 1000) / length,
    'ten times the text': cost.long / cost.short,
  };
}

for (const name of ['secrets', 'urlPolicy']) {
  const guard = guards[name];
  const pipeline = createPipeline({ output: [guard] });
  const whole = [];
  for (const unit of HOSTILE)
    whole.push(await growth(unit, 1_000_000, String, (text) => check(guard, text)));
  printTable(`${name}: one check of 1 MB`, whole);

  const streamed = [];
  for (const unit of [ORDINARY.prose, ORDINARY.Japanese, 'ab', 'pwd=a1', '](']) {
    streamed.push(await growth(unit, 200_000, Array.from, (chunks) => drain(pipeline, chunks)));
  }
  printTable(`${name}: 200 KB in one-character chunks`, streamed);
}
