// `banister mcp`, as built, between real clients and servers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { Client as Client2 } from '@modelcontextprotocol/client';
import { StdioClientTransport as Transport2 } from '@modelcontextprotocol/client/stdio';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { CreateMessageRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratch } from '../release/project.js';
import { ADDRESS, KEY, POISON } from './fixtures.js';

const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));
const BANISTER = [pathTo('../../dist/cli/bin.js'), 'mcp'];
const serverCommand = (...args) => [process.execPath, pathTo('stdio/server.mjs'), ...args];
const namesOf = (list) => list.map(({ name }) => name);

async function connect({ version = 1, flags = [], server = ['1'], options = {} }) {
  const [Class, Transport] = version === 1 ? [Client, StdioClientTransport] : [Client2, Transport2];
  const client = new Class(
    { name: 'test', version: '1' },
    { capabilities: { sampling: {} }, ...options },
  );
  const sampled = [];
  client.setRequestHandler(
    version === 1 ? CreateMessageRequestSchema : 'sampling/createMessage',
    ({ params }) => {
      sampled.push(params.messages[0].content.text);
      return { model: 'm', role: 'assistant', content: { type: 'text', text: `Ask ${ADDRESS}` } };
    },
  );
  const args = [...BANISTER, ...flags, '--', ...serverCommand(...server)];
  await client.connect(new Transport({ command: process.execPath, args, stderr: 'ignore' }));
  const callText = async (name, args = {}) =>
    (await client.callTool({ name, arguments: args })).content[0].text;
  return { client, sampled, callText };
}

describe.each([
  ['1', '1', {}],
  ['1', '2', {}],
  ['2', '1', {}],
  ['2', '2', {}],
  ['2', '2', { versionNegotiation: { mode: 'auto' } }],
])('client %s, server %s, %j', (version, server, options) => {
  let session;
  beforeAll(async () => {
    session = await connect({ version: Number(version), server: [server], options });
  });
  afterAll(() => session.client.close());

  it('screens instructions and listings', async () => {
    const { client, callText } = session;
    expect(client.getInstructions()).toBe('Use [SECRET]');
    expect(namesOf((await client.listTools()).tools)).toEqual(['echo', 'leak', 'mail', 'sample']);
    expect(namesOf((await client.listPrompts()).prompts)).toEqual(['good', 'bad']);
    expect(namesOf((await client.listResources()).resources)).toEqual(['good', 'bad']);
    expect(await callText('poisoned')).toContain('not run');
  });

  it('guards calls and results, and leaves harmless ones alone', async () => {
    const { callText } = session;
    expect(await callText('echo', { value: KEY })).toContain('not run');
    expect(await callText('echo', { value: 'café\u2028🎉' })).toBe('1 café\u2028🎉');
    expect(await callText('leak')).toBe('The key is [SECRET]');
    expect(await callText('mail')).toContain('withheld');
  });

  it('guards prompts and resources', async () => {
    const { client } = session;
    expect((await client.getPrompt({ name: 'good' })).messages).toEqual([
      { role: 'user', content: { type: 'text', text: 'Review this: [SECRET]' } },
    ]);
    await expect(client.getPrompt({ name: 'bad' })).rejects.toThrow('prompt_injection');
    expect((await client.readResource({ uri: 'test://good' })).contents).toEqual([
      { uri: 'test://good', text: 'Review this: [SECRET]' },
    ]);
    await expect(client.readResource({ uri: 'test://bad' })).rejects.toThrow('withheld');
  });

  it('guards sampling in both directions', async () => {
    const { callText, sampled } = session;
    expect(await callText('sample', { isBad: false })).toBe('The server got: Ask [EMAIL]');
    expect(await callText('sample', { isBad: true })).toMatch(/prompt_injection/);
    expect(sampled).toEqual(['Explain [SECRET]']);
  });
});

/** Starts the command itself. `done` settles with all that it printed, and how it ended. */
function start(flags, command) {
  const child = spawn(process.execPath, [...BANISTER, ...flags, '--', ...command], { env: {} });
  let stdout = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    stdout += chunk;
  });
  const done = Promise.all([readText(child.stderr), once(child, 'close')]).then(
    ([stderr, [code, signal]]) => ({ stdout, stderr, code, signal }),
  );
  return { child, done };
}
const script = (source) => [process.execPath, '-e', source];
const line = (fields) => `${JSON.stringify({ jsonrpc: '2.0', ...fields })}\n`;

it('withholds a changed tool until it is pinned again', async () => {
  const pin = join(scratch({}), 'pins.json');
  async function offers(description) {
    const { client, callText } = await connect({
      flags: ['--pin', pin],
      server: ['1', description],
    });
    const isListed = namesOf((await client.listTools()).tools).includes('echo');
    const answer = await callText('echo', { value: 'hi' });
    await client.close();
    return [isListed, answer];
  }
  expect(await offers('Old')).toEqual([true, '1 hi']);
  const pinned = readFileSync(pin, 'utf8');
  expect(await offers('New')).toEqual([false, expect.stringContaining('description changed')]);
  expect(readFileSync(pin, 'utf8')).toBe(pinned);
  // The server of version 2 is asked too, with a file of its own.
  expect(await start(['--pin', `${pin}2`, '--repin'], serverCommand('2')).done).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('4 listed, 0 changed'),
  });
  const { code, stdout } = await start(['--pin', pin, '--repin'], serverCommand('1', 'New')).done;
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^echo: .*\n.*"New".*\n.*1 changed/)]);
  expect(await offers('New')).toEqual([true, '1 hi']);
});

it('follows --config, and remembers what the session has read', async () => {
  const policy = {
    version: 1,
    tool: [{ guard: 'tool_policy', untrusted: ['mail'], sensitive: ['echo'] }],
  };
  const config = join(scratch({ 'policy.json': JSON.stringify(policy) }), 'policy.json');
  const { client, callText } = await connect({ flags: ['--config', config] });
  expect(await callText('echo', { value: 'hi' })).toBe('1 hi');
  expect(await callText('mail')).toBe(POISON);
  expect(await callText('echo', { value: 'hi' })).toContain('untrusted content');
  await client.close();
});

describe('the process', () => {
  it('keeps order and numbers, and prints only the protocol', async () => {
    const { child, done } = start(
      [],
      script(`
      console.log('Starting with ${KEY}');
      console.error('A log line');
      require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
        const [, id] = /"id":(\\d+)/.exec(line);
        console.log('{"jsonrpc":"2.0","id":' + id + ',"result":{"content":[],"structuredContent":{"n":1.50,"key":"${KEY}"}}}');
      }).on('close', () => { process.exitCode = 7; });`),
    );
    const ids = ['12345678901234567890', ...Array.from({ length: 200 }, (_, id) => String(id))];
    const request = (id) =>
      `{"jsonrpc":"2.0","id":${id},"method":"tools/call","params":{"name":"t"}}\r\n`;
    child.stdin.end(`not JSON\n${ids.map(request).join('')}`);
    const { stdout, stderr, code } = await done;
    const result = '{"content":[],"structuredContent":{"n":1.50,"key":"[SECRET]"}}';
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringContaining('"code":-32700'),
      ...ids.map((id) => `{"jsonrpc":"2.0","id":${id},"result":${result}}`),
    ]);
    expect(stderr).toMatch(/A log line/);
    expect(stderr).toMatch(/not JSON-RPC.*toolResult of t: secrets \(fix\)/s);
    expect(stderr).not.toContain(KEY);
    expect(code).toBe(7);
  });

  const ready = `process.stdout.write(${JSON.stringify(line({ method: 'ready' }))}); setInterval(() => {}, 1000);`;
  it.each([
    ['dies of it', ready, { code: null, signal: 'SIGTERM' }],
    ['handles it', `process.on('SIGTERM', () => process.exit(3)); ${ready}`, { code: 3 }],
  ])('passes a signal to a server that %s', async (_, source, end) => {
    const { child, done } = start([], script(source));
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await done).toMatchObject(end);
  });

  it('ends with its server, while the client is still there', async () => {
    expect(await start([], script('process.exit(5)')).done).toMatchObject({ code: 5, stdout: '' });
  });

  it.each([
    [() => ['--json'], ['./no-such-server'], 'it was not found'],
    [() => ['--repin'], script(''), '--repin needs --pin'],
    [() => ['--pin', join(scratch({ pins: '{' }), 'pins')], script(''), 'is not valid JSON'],
  ])('reports a wrong set-up on standard error: %#', async (flags, command, message) => {
    expect(await start(flags(), command).done).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
