// Installs the packages that training reads, then trains or evaluates the prompt-injection scorer.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pnpm, root } from '../scripts/pnpm.mjs';

const [script, ...rest] = process.argv.slice(2);
if (script !== 'train' && script !== 'evaluate') {
  console.error('Usage: node training/run.mjs <train | evaluate> <folder of public sets>');
  process.exit(2);
}

const folder = join(root, 'training');
pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--silent'], join(folder, 'packages'));
const tsx = import.meta.resolve('tsx');
const { status } = spawnSync(
  process.execPath,
  ['--import', tsx, join(folder, `${script}.ts`), ...rest],
  { stdio: 'inherit' },
);
process.exit(status ?? 1);
