import { once } from 'node:events';
import type { VerdictStore } from '@banister/providers';
import { errorCode, type Log } from './log.js';

export interface RedisStore extends VerdictStore {
  close(): void;
}

const FIRST_CONNECTION_MS = 2000;

/** Keeps the remote guards' outputs in Redis. While it is down, each guard asks its service instead. */
export async function connectRedis(url: string, log: Log): Promise<RedisStore> {
  // The error never repeats the address, which may hold a password.
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) {
    throw new Error('--redis must be a redis or rediss URL, such as redis://127.0.0.1:6379');
  }
  const { Redis } = await import('ioredis');
  // Without a queue, a command fails at once during an outage and holds no request up.
  const redis = new Redis(url, { enableOfflineQueue: false, maxRetriesPerRequest: 0 });
  let isDown = false;
  redis.on('ready', () => {
    isDown = false;
    log('redis_connected');
  });
  redis.on('error', (error) => {
    if (!isDown) log('redis_unavailable', { error: errorCode(error) });
    isDown = true;
  });
  // A failure has been logged above, and the client goes on trying.
  await once(redis, 'ready', { signal: AbortSignal.timeout(FIRST_CONNECTION_MS) }).catch(() => {});
  return {
    get: (key) => redis.get(key),
    set: (key, value, ttlMs) =>
      ttlMs ? redis.set(key, value, 'PX', ttlMs) : redis.set(key, value),
    close: () => redis.disconnect(),
  };
}
