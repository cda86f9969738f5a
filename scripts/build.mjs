// Compiles every package, then bundles the all-in-one `banister` package in dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { addCommonJs, bundleAllInOne } from './bundle.mjs';
import { root } from './pnpm.mjs';

const names = readdirSync(join(root, 'packages'));
const packageDir = (name) => join(root, 'packages', name);

function compile() {
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  // tsc trusts its build record even when the output has been deleted.
  const force = names.some((name) => !existsSync(join(packageDir(name), 'dist')));
  const args = [tsc, '--build', ...names.map(packageDir), ...(force ? ['--force'] : [])];
  const { status } = spawnSync(process.execPath, args, {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** tsc leaves the output of a source file that has been moved or deleted. */
function removeStaleOutput(name) {
  const dist = join(packageDir(name), 'dist');
  for (const file of readdirSync(dist, { recursive: true })) {
    const source = join(packageDir(name), 'src', file.replace(/\.(js|d\.ts)$/, '.ts'));
    if (source.endsWith('.ts') && !existsSync(source)) rmSync(join(dist, file));
  }
}

function addLicence(name) {
  for (const file of ['LICENSE', 'NOTICE']) {
    copyFileSync(join(root, file), join(packageDir(name), 'dist', file));
  }
}

function addInlinedLicences() {
  const licences = ['zod', '@noble/hashes'].map(
    (name) => `${name}\n\n${readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8')}`,
  );
  writeFileSync(join(root, 'dist', 'THIRD-PARTY-LICENSES'), licences.join('\n\n'));
}

function writePolicySchema() {
  const dist = join(packageDir('cli'), 'dist');
  const schema = execFileSync(process.execPath, [join(dist, 'bin.js'), 'schema']);
  for (const folder of [dist, join(root, 'dist')]) {
    writeFileSync(join(folder, 'policy.schema.json'), schema);
  }
}

async function writeOutputSchema() {
  const { wireJsonSchema } = await import('../packages/core/dist/contract/wire-schema.js');
  const schema = `${JSON.stringify(wireJsonSchema(), null, 2)}\n`;
  for (const folder of [join(packageDir('core'), 'dist'), join(root, 'dist')]) {
    writeFileSync(join(folder, 'guard-output.schema.json'), schema);
  }
}

compile();
names.forEach(removeStaleOutput);
for (const name of names) await addCommonJs(packageDir(name));
await bundleAllInOne(join(root, 'dist'));
names.forEach(addLicence);
addInlinedLicences();
writePolicySchema();
await writeOutputSchema();
