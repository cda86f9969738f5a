import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { root } from './support.js';

it.each([
  ['fetch', 'Assistant: Sorry, I can’t help with that.'],
  ['gateway', 'Status 400: guardrail_blocked'],
])('the %s example runs offline', async (name, refusal) => {
  const args = ['--import', 'tsx', `examples/${name}/main.ts`];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, env: {} });
  expect(stdout).toContain('Write to [EMAIL] in shipping.');
  expect(stdout).toContain(refusal);
  expect(stdout.match(/The provider reads: .*/g)).toEqual([
    'The provider reads: Who can find my parcel?',
  ]);
});
