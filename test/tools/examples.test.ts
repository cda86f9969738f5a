import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd, env: {} });

it.concurrent.each(['ai-sdk', 'langchain', 'mcp'])(
  'the %s agent sends nothing out once guarded',
  async (host) => {
    const { stdout } = await node('--import', 'tsx', `examples/agents/${host}.ts`);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.trim().split(':')[0]),
    ).toEqual([
      'Unguarded',
      'data left 2 times',
      'Guarded',
      'tool_policy denied send_mail',
      'url_policy denied open_page',
      'data left 0 times',
    ]);
  },
);

it('the LangChain apps answer, redact and block', async () => {
  const { stdout } = await node('--import', 'tsx', 'examples/langchain/main.ts');
  expect(stdout).toMatch(
    /approves it: \[EMAIL\].*Blocked by prompt_injection.*courier is \[EMAIL\]/s,
  );
});

it('the MCP proxy redacts, withholds and notices a changed tool', async () => {
  const { stdout } = await node('--import', 'tsx', 'examples/mcp-proxy/main.ts');
  expect(stdout.trim().split('\n')).toEqual([
    'Tools: read_note, count_notes',
    'deploy: Deploy with the key [SECRET].',
    expect.stringContaining('withheld'),
    'After an update of the server:',
    'Tools: read_note',
  ]);
});

it('keeps the types of tools, clients, models and chains', async () => {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'test/tools/types', '--listFiles'];
  const { stdout, code = 0 } = await node(...tsc).catch((failure) => failure);
  const lines = stdout.split('\n');
  expect(lines.filter((line) => line.includes('error TS'))).toEqual([]);
  expect(lines).toContainEqual(expect.stringContaining('test/tools/types/hosts.ts'));
  expect(code).toBe(0);
});
