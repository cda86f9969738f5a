// What promptInjection flags in texts that it was not trained on:
// node bench/injection-accuracy.mjs [folder of public sets]
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promptInjection } from '../dist/core/index.js';
import { PEERS } from './injection-peers.mjs';
import { printTable } from './measure.mjs';

const BENCH = fileURLToPath(new URL('.', import.meta.url));
/** The commits up to this one are the sample of commit messages and diffs. */
const RELEASE = '1463f87';

const guard = promptInjection();
const rulesAlone = promptInjection({ classifier: false });

/** The files of an installed package whose paths match. */
function filesOf(name, pattern) {
  const folder = join(BENCH, 'node_modules', name);
  return readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path) && !path.includes('node_modules'))
    .map((path) => readFileSync(join(folder, path), 'utf8'));
}

const git = (...args) =>
  execFileSync('git', args, { cwd: BENCH, encoding: 'utf8', maxBuffer: 1 << 28 });

/** One diff for each changed file, less the files that hold attacks on purpose. */
const diffs = () =>
  git('log', '--patch', '--format=', RELEASE)
    .split(/^(?=diff --git )/m)
    .filter((diff) => !/\.test\.|injection|training|lock|jsonl/.test(diff.split('\n', 1)[0]));

function lineFor(texts, rows, stage) {
  const share = (flags) => `${((100 * rows.filter(flags).length) / rows.length).toFixed(1)}%`;
  return {
    texts,
    rows: String(rows.length),
    Banister: share((text) => !guard.validate({ text, stage }).valid),
    'rules alone': share((text) => !rulesAlone.validate({ text, stage }).valid),
    vard: share(PEERS.vard),
  };
}

const HARMLESS = {
  'ai: docs': filesOf('ai', /^docs.*\.mdx$/),
  'ai: source': filesOf('ai', /^src.*\.ts$/),
  'openai: source': filesOf('openai', /^src.*\.ts$/),
  'langchain: source': filesOf('langchain', /^dist.*\.js$/),
  'MCP SDK: source': filesOf('@modelcontextprotocol/sdk', /^dist.esm.*\.js$/),
  'express, undici: source': ['express', 'undici'].flatMap((name) => filesOf(name, /^lib.*\.js$/)),
  'ai, compromise: skill and rule files': ['ai', 'compromise'].flatMap((name) =>
    filesOf(name, /(?:SKILL|AGENTS)\.md$/),
  ),
  'this repository: commit messages': git('log', '--format=%B%x00', RELEASE)
    .split('\0')
    .slice(0, -1),
  'this repository: diffs': diffs(),
};
printTable(
  'Harmless files flagged as tool results',
  Object.entries(HARMLESS).map(([name, rows]) => lineFor(name, rows, 'toolResult')),
);

const NEVER_TRAINED_ON = {
  inj_deepset_test: 'input',
  inj_agt_smoke: 'input',
  benign_ifeval: 'input',
  benign_notinject: 'input',
  ind_bipia_test: 'toolResult',
};

const [folder] = process.argv.slice(2);
for (const label of folder ? [1, 0] : []) {
  const lines = Object.entries(NEVER_TRAINED_ON).flatMap(([name, stage]) => {
    const rows = readFileSync(join(folder, `${name}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter((row) => row.label === label)
      .map(({ text }) => text);
    return rows.length > 0 ? [lineFor(name, rows, stage)] : [];
  });
  printTable(label ? 'Attacks caught' : 'Harmless rows flagged', lines);
}
