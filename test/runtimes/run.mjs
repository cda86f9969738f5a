// Installs the packed tarball into an empty app, and runs it on Bun, Deno, workerd and ts-jest.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpm, root } from '../../scripts/pnpm.mjs';

const here = join(root, 'test/runtimes');
const app = mkdtempSync(join(tmpdir(), 'banister-'));
const tool = (name) => join(here, 'node_modules/.bin', name);
const env = { ...process.env, DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

function run(command, args, cwd = app) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout + stderr;
}

function check(name, command, args) {
  const output = run(command, args);
  if (!output.includes('Banister works here')) throw new Error(`${name} ran no test:\n${output}`);
  console.log(`Banister works on ${name}`);
}

const FILES = {
  'package.json': '{ "jest": { "preset": "ts-jest" } }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'commonjs',
      target: 'es2022',
      esModuleInterop: true,
      skipLibCheck: true,
    },
  }),
  'policy.yaml': 'input: [{ guard: pii_redactor, extraEntities: [PERSON] }]',
  'main.mjs': "import { smoke } from './smoke.mjs';\nawait smoke();",
  'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
};

try {
  pnpm(['install', '--frozen-lockfile', '--silent'], here);
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(app, name), content);
  cpSync(join(here, 'smoke.js'), join(app, 'smoke.mjs'));
  cpSync(join(here, 'jest-app.test.ts'), join(app, 'app.test.ts'));
  run('npm', ['pack', '--pack-destination', app], root);
  const tarball = readdirSync(app).find((file) => file.endsWith('.tgz'));
  run('npm', ['install', '--prefer-offline', '--no-audit', `./${tarball}`]);

  check('Bun', tool('bun'), ['run', '--no-install', 'main.mjs']);
  check('Deno', tool('deno'), ['run', '--no-lock', '--node-modules-dir=manual', 'main.mjs']);
  run(tool('esbuild'), [
    'smoke.mjs',
    '--bundle',
    '--format=esm',
    '--conditions=workerd,worker',
    '--outfile=worker.js',
  ]);
  check('workerd', tool('workerd'), ['test', 'worker.capnp']);

  for (const name of ['ts-jest', '@types']) {
    symlinkSync(join(here, 'node_modules', name), join(app, 'node_modules', name), 'junction');
  }
  check('ts-jest', tool('jest'), ['--verbose']);
} finally {
  rmSync(app, { recursive: true, force: true });
}
