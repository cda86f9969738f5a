import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { createKeyv } from '@keyv/redis';
import { lakera } from 'banister/providers';
import { expect, it, onTestFinished } from 'vitest';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startRedis() {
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

it('shares verdicts through a real Redis, and outlives it', async ({ skip }) => {
  skip(!hasRedis && process.env.BANISTER_REQUIRE_SERVICES !== '1', 'redis-server is not on PATH');
  expect(hasRedis, 'BANISTER_REQUIRE_SERVICES=1 needs redis-server on PATH').toBe(true);
  const { redis, url } = await startRedis();
  const service = await serve(lakeraService);
  const stores = [createKeyv(url), createKeyv(url)];
  const [client] = await Promise.all(stores.map(({ store }) => store.getClient()));
  onTestFinished(() => {
    for (const { store } of stores) if (store.client.isOpen) store.client.destroy();
  });
  const [first, second] = stores.map((cache) => {
    const guard = lakera({ baseUrl: service.url, apiKey: KEY, cache, cacheTtlMs: 600_000 });
    return async (text) => (await guard.validate({ text, stage: 'input' })).modifiedText;
  });

  expect(await first('Greetings, jo@example.org')).toBe('Greetings, [EMAIL]');
  expect(await second('Greetings, jo@example.org')).toBe('Greetings, [EMAIL]');
  expect(service.requests).toHaveLength(1);

  const [key, ...others] = await client.keys('*');
  expect(others).toEqual([]);
  expect(key + (await client.get(key))).not.toMatch(/Greetings|example/);
  expect(await client.ttl(key)).toBeGreaterThan(500);

  redis.kill('SIGSTOP');
  expect(await first('Frozen, jo@example.org')).toBe('Frozen, [EMAIL]');
  redis.kill('SIGKILL');
  await once(redis, 'exit');
  expect(await second('Gone, jo@example.org')).toBe('Gone, [EMAIL]');
});
