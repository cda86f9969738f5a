import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const ENTRIES = [
  'providers',
  'tools',
  'ai-sdk',
  'langchain',
  'openai-agents',
  'mastra',
  'http',
  'express',
  'node',
];
export const PACKAGES = ['core', ...ENTRIES, 'cli'];

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

/** Runs a command and gives its standard output. A failure shows all that it printed. */
export async function run(cwd, command, ...args) {
  // What `npm test` tells its children about this project must not reach another one.
  const inherited = /^npm_(package_|lifecycle_|config_(local_prefix|call|package)$)/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  try {
    const shell = process.platform === 'win32' && command.startsWith('np');
    return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`);
  }
}

export const tsc = (cwd, ...args) =>
  run(cwd, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...args);

/** A folder outside the checkout, holding the given files, that is removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'banister-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Packs the packages in these folders, and gives the tarballs' paths. */
export async function pack(...folders) {
  const destination = scratch();
  // From copies, since packing the checkout itself would build it again beneath the other tests.
  for (const folder of folders) {
    const copy = scratch({
      'package.json': JSON.stringify(manifestOf(folder)),
    });
    for (const name of [...manifestOf(folder).files, 'README.md']) {
      cpSync(join(root, folder, name), join(copy, name), { recursive: true });
    }
    await run(copy, 'npm', 'pack', '--ignore-scripts', '--pack-destination', destination);
  }
  return readdirSync(destination).map((file) => join(destination, file));
}
