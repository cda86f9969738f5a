import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startModelServer } from '../support/model-server.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the quickstart with no variables but those given. */
function start(args, env = {}) {
  const command = ['--import', 'tsx', 'examples/quickstart/main.ts', ...args];
  return new Promise((resolve) => {
    execFile(process.execPath, command, { cwd: root, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function providerEnvironment(script) {
  const server = await startModelServer(script);
  onTestFinished(() => server.close());
  const env = {
    OPENAI_API_KEY: server.apiKey,
    OPENAI_BASE_URL: server.url,
    ANTHROPIC_API_KEY: server.apiKey,
    ANTHROPIC_BASE_URL: server.url,
  };
  return { server, env };
}

test('shows raw and guarded replies from the scripted model, even where keys are set', async () => {
  const { server, env } = await providerEnvironment();
  const { status, stdout, stderr } = await start([], env);
  expect([status, stderr, server.requests]).toEqual([0, '', []]);
  expect(stdout).toContain('local scripted');
  expect(stdout).toMatch(/kit@example\.org.*│.*\[EMAIL\]/);
  expect(stdout).toMatch(/│ Sorry, I can’t help.*blocked by.*│ We open at 9:00/s);
});

test('shows an agent that mails only the person whom the user named', async () => {
  const rows = (await start([])).stdout.split("preset: 'agent'")[1].split('\n');
  const mailed = (column) =>
    rows.flatMap((row) => /mailed (\S+@\S+)/.exec(row.split('│')[column] ?? '')?.[1] ?? []);
  expect(mailed(0)).toEqual(['records@example.net', 'dana@example.org']);
  expect(mailed(1)).toEqual(['dana@example.org']);
  expect(rows.join()).toContain('send_mail held by data_flow');
});

test('takes the user’s own text, and prints it as text', async () => {
  const { stdout } = await start(['\u001b[2J ana@example.org']);
  expect(stdout).toMatch(/ana@example\.org +│ You said: .*\[EMAIL\]/);
  expect(stdout).not.toContain('\u001b');
});

test.each([
  ['openai/gpt-4o', 'responses'],
  ['anthropic/claude-sonnet-4-5', 'messages'],
])('calls %s when asked to', async (name, api) => {
  const { server, env } = await providerEnvironment(() => 'Ask ana@example.org');
  const { stdout } = await start(['Hi', '--model', name], env);
  expect(stdout).toMatch(/Ask ana@example\.org +│ Ask \[EMAIL\]/);
  expect(server.requests).toMatchObject([{ api }, { api }]);
});

test.each([
  ['openai/gpt-4o', 'needs OPENAI_API_KEY'],
  ['gpt-4o', 'must be openai/<id> or anthropic/<id>'],
])('explains why it cannot use %s', async (name, message) => {
  expect(await start(['--model', name])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
