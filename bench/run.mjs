// Runs every benchmark, or those named: `npm run bench -- pii injection`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pnpm, root } from '../scripts/pnpm.mjs';

const SUFFIX = '.bench.mjs';
const folder = join(root, 'bench');
const available = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;

const unknown = wanted.find((name) => !available.includes(name));
if (unknown) {
  console.error(`No benchmark is named "${unknown}". There are: ${available.join(', ')}`);
  process.exit(2);
}

pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--silent'], folder);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of wanted) {
  // A process each, so that one benchmark's warm-up and garbage do not colour the next.
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(folder, name + SUFFIX)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
