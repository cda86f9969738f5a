import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { EMAIL, forever, modelServer, says } from '../fetch/support.js';
import { KEY, serve } from '../providers/stand-ins/loopback.js';
import { lakeraService } from '../providers/stand-ins/services.js';
import { scratch } from '../release/project.js';
import { needRedis, startRedis } from '../support/redis.js';
import { CHAT, eventually, keyOf, open, runServe, send } from './support.js';

const SLOW = { timeout: 120_000 };
const policyFile = (policy) =>
  join(scratch({ 'policy.json': JSON.stringify(policy) }), 'policy.json');

it('listens on loopback, uses nothing from its environment, and drains', SLOW, async () => {
  let finish;
  const until = new Promise((resolve) => {
    finish = resolve;
  });
  const server = await modelServer([{ text: `Please ask ${EMAIL}`, pause: { after: 1, until } }]);
  const proxy = await serve(() => ({ body: {} }));
  const { url, child, logged, exited, lines } = await runServe(['--upstream', server.origin], {
    OPENAI_API_KEY: server.apiKey,
    ANTHROPIC_API_KEY: server.apiKey,
    HTTP_PROXY: proxy.url,
  });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d+$/);
  expect(await send(url, '/health')).toMatchObject({ status: 200, body: '{"status":"ok"}' });
  expect([(await send(url, CHAT, says('Hi'))).status, proxy.requests]).toEqual([401, []]);

  const headers = { ...keyOf(server), connection: 'keep-alive' };
  const stream = await open(url, CHAT, { ...says('Hi'), stream: true }, headers);
  child.kill('SIGTERM');
  await logged('draining');
  await expect(fetch(`${url}/health`)).rejects.toThrow('fetch failed');
  finish();
  expect(await text(stream)).toMatch(/\[EMAIL].*\[DONE]/s);
  expect(await exited).toBe(0);
  expect(lines.slice(-3).map(({ event }) => event)).toEqual(['decision', 'request', 'stopped']);
});

it('reloads its policy, keeps the old one on failure, and limits a drain', SLOW, async () => {
  const banning = (word) => ({ input: [{ guard: 'content_filter', keywords: [word] }] });
  const file = policyFile(banning('finch'));
  const server = await modelServer(({ body }) =>
    body.stream ? { text: 'Never ends', pause: { after: 1, until: forever() } } : 'Fine',
  );
  const args = ['--upstream', server.origin, '--config', file, '--drain-seconds', '0'];
  const { url, child, logged, exited } = await runServe(args);
  const statusOf = async (word) => (await send(url, CHAT, says(word), keyOf(server))).status;
  const statuses = () => Promise.all(['finch', 'wren'].map(statusOf));

  writeFileSync(file, '{"input": [{"guard": "content_filtre"}]}');
  child.kill('SIGHUP');
  expect((await logged('policy_reload_failed')).error).toMatch(/policy\.json:1:.*content_filter/);
  expect(await statuses()).toEqual([400, 200]);
  writeFileSync(file, JSON.stringify(banning('wren')));
  await eventually(async () => expect(await statuses()).toEqual([200, 400]));

  const stream = await open(url, CHAT, { ...says('Hi'), stream: true }, keyOf(server));
  child.kill('SIGTERM');
  await expect(text(stream)).rejects.toThrow(/aborted/);
  expect([await exited, (await logged('drain_cut')).requests]).toEqual([0, 1]);
});

it(
  'shares verdicts between two instances through Redis, and outlives it',
  SLOW,
  async ({ skip }) => {
    needRedis(skip);
    const { redis, url: redisUrl } = await startRedis();
    const service = await serve(lakeraService);
    const server = await modelServer(() => 'Fine');
    const file = policyFile({
      input: [{ guard: 'lakera_guard', baseUrl: service.url, apiKey: KEY, onFail: 'fix' }],
    });
    const args = ['--upstream', server.origin, '--config', file];
    const instances = await Promise.all([
      runServe([...args, '--redis', redisUrl]),
      runServe(args, { BANISTER_REDIS_URL: redisUrl }),
    ]);
    for (const { logged } of instances) await logged('redis_connected');
    for (const { url } of instances) await send(url, CHAT, says(`I am ${EMAIL}`), keyOf(server));
    const prompts = () => server.requests.map(({ body }) => body.messages[0].content);
    expect([prompts(), service.requests.length]).toEqual([['I am [EMAIL]', 'I am [EMAIL]'], 1]);

    redis.kill('SIGKILL');
    const [{ url, logged, child, exited }] = instances;
    await logged('redis_unavailable');
    await send(url, CHAT, says(`Still ${EMAIL}`), keyOf(server));
    expect(prompts().at(-1)).toBe('Still [EMAIL]');
    child.kill('SIGTERM');
    expect(await exited).toBe(0);
  },
);
