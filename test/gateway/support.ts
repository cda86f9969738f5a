import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { createCallGuard } from 'banister/http';
import { onTestFinished, vi } from 'vitest';
import { startGateway } from '../../packages/cli/src/gateway/server.js';
import { parseUpstream } from '../../packages/cli/src/gateway/target.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const CHAT = '/v1/chat/completions';
export const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 25 });

/** A gateway in this process, for the length of one test. */
export async function gatewayTo(upstream, options) {
  const guard = createCallGuard(options);
  const lines = [];
  const gateway = await startGateway({
    address: parseUpstream(upstream),
    host: '127.0.0.1',
    port: 0,
    log: (event, fields) => lines.push(JSON.parse(JSON.stringify({ event, ...fields }))),
    currentGuard: () => guard,
  });
  onTestFinished(() => {
    gateway.cut();
    return gateway.drain();
  });
  return { url: gateway.url, lines };
}

/** The real command in a process of its own, with only `env` in its environment. */
export async function runServe(args, env = {}) {
  const command = ['--import', 'tsx', 'packages/cli/src/bin.ts', 'serve', '--port', '0', ...args];
  const child = spawn(process.execPath, command, { cwd: root, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = [];
  createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)));
  const stderr = text(child.stderr);
  const exited = once(child, 'close').then(([code]) => code);
  const logged = (name) =>
    eventually(() => {
      const line = lines.find(({ event }) => event === name);
      if (!line) throw new Error(`The gateway has not logged ${name}`);
      return line;
    });
  const failed = exited.then(async () => Promise.reject(new Error(await stderr)));
  const { url } = await Promise.race([logged('listening'), failed]);
  return { url, child, lines, logged, exited };
}

/** Sends the target exactly as it is written, which `fetch` would not. Gives the unread response. */
export async function open(url, path, body, headers = {}) {
  const { hostname, port } = new URL(url);
  const sent = request({
    host: hostname,
    port,
    path,
    agent: false,
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'content-type': 'application/json', ...headers },
  });
  sent.on('error', () => {});
  sent.end(body?.constructor === Object ? JSON.stringify(body) : body);
  return (await once(sent, 'response'))[0];
}

export async function send(...args) {
  const response = await open(...args);
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

export const keyOf = ({ apiKey }) => ({ authorization: `Bearer ${apiKey}` });
