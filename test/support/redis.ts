import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { expect, onTestFinished } from 'vitest';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a Redis on a free loopback port, for the length of one test. */
export async function startRedis() {
  const port = await freePort();
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--dir', tmpdir()];
  const redis = spawn('redis-server', args);
  onTestFinished(() => void redis.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    redis.stdout.on('data', (line) => /ready to accept/i.test(line) && resolve());
    redis.on('exit', () => reject(new Error('redis-server did not start')));
  });
  return { redis, url: `redis://127.0.0.1:${port}` };
}

/** Skips the test where there is no Redis, unless the run requires it. */
export function needRedis(skip) {
  skip(!hasRedis && process.env.BANISTER_REQUIRE_SERVICES !== '1', 'redis-server is not on PATH');
  expect(hasRedis, 'BANISTER_REQUIRE_SERVICES=1 needs redis-server on PATH').toBe(true);
}
