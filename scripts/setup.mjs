// Installs and builds whatever is missing or out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';

// Packing needs the packages built, but not the hosts that tests and examples use. So does an install
// from a git URL, for which npm runs `prepublish`. Unlike `prepare`, that is no install script.
const packagesOnly = process.argv.includes('--packages-only');
const stamp = join(root, 'node_modules', '.installed-lockfile');
const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  pnpm([
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
    ...(packagesOnly ? ['--filter=banister', '--filter=@banister/*'] : []),
  ]);
  if (!packagesOnly) writeFileSync(stamp, lockfile);
}

await import('./build.mjs');
