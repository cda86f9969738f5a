// Compiles every package, then assembles the all-in-one `banister` package in dist/.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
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

/** Points `@banister/*` imports at the sibling folders, so the package holds one core. */
function withLocalImports(code, file) {
  return code.replace(
    /(from |import\()(['"])@banister\/([\w-]+)(?:\/([\w-]+))?\2/g,
    (_, lead, quote, name, entry = 'index') => {
      const module = ['index', 'internal'].includes(entry) ? entry : `${entry}/index`;
      const target = relative(dirname(file), join(root, 'dist', name, `${module}.js`));
      return `${lead}${quote}${target.replaceAll('\\', '/')}${quote}`;
    },
  );
}

function assemble(name) {
  const dist = join(packageDir(name), 'dist');
  for (const file of readdirSync(dist, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(file)) continue;
    const target = join(root, 'dist', name, file);
    const source = join(packageDir(name), 'src', file.replace(/\.(js|d\.ts)$/, '.ts'));
    if (!existsSync(source)) {
      for (const stale of [join(dist, file), target]) rmSync(stale, { force: true });
      continue;
    }
    const code = withLocalImports(readFileSync(join(dist, file), 'utf8'), target);
    if (existsSync(target) && readFileSync(target, 'utf8') === code) continue;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  }
}

function addLicence(name) {
  for (const file of ['LICENSE', 'NOTICE']) {
    copyFileSync(join(root, file), join(packageDir(name), 'dist', file));
  }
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
names.forEach(assemble);
names.forEach(addLicence);
writePolicySchema();
await writeOutputSchema();
