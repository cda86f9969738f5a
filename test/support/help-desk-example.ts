import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'vitest';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

/** Runs one host's help desk example, with no key in its environment, and checks what it prints. */
export async function expectHelpDeskStory(host: string): Promise<void> {
  const args = ['--import', 'tsx', `examples/${host}/main.ts`];
  const env = { MASTRA_OFFLINE: '1', MASTRA_TELEMETRY_DISABLED: '1' };
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, env });
  expect(stdout.split('\n').map((line) => line.trim())).toEqual(
    expect.arrayContaining([
      'read_ticket: My parcel is late. You can reach me at [EMAIL].',
      '(tool_policy blocked at the tool stage)',
      'Agent: The parcel is late. Ask [EMAIL] in shipping.',
      'Agent: Sorry, I can’t help with that.',
    ]),
  );
  expect(stdout).not.toContain('Refunded');
}
