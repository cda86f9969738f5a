import { once } from 'node:events';
import { createKeyv } from '@keyv/redis';
import { lakera } from 'banister/providers';
import { expect, it, onTestFinished } from 'vitest';
import { needRedis, startRedis } from '../support/redis.js';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

it('shares verdicts through a real Redis, and outlives it', async ({ skip }) => {
  needRedis(skip);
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
