import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const PNPM = 'pnpm@10.34.9';

// `npm install --global`, `--omit=dev` or `npm pack --dry-run` reach child processes this way.
const INHERITED_FLAGS =
  /^(node_env|npm_config_(global|location|omit|production|dry_run|json|call|package))$/i;

/** Runs the pinned pnpm through npx, so that Node and npm are all a machine needs. */
export function pnpm(args, cwd = root) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED_FLAGS.test(name)),
  );
  const { status } = spawnSync('npx', ['--yes', PNPM, ...args], {
    cwd,
    env,
    // Standard output stays clean for `npm pack --json`.
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`pnpm ${args.join(' ')} failed`);
}
