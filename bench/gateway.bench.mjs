// `banister serve` beside a plain undici proxy, in front of the same loopback model.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'undici';
import { median, printTable } from './measure.mjs';
import { prose } from './texts.mjs';

const CONNECTIONS = 16;
const REQUESTS_PER_ROUND = 1000;
const WARM_UP_ROUNDS = 8;
const ROUNDS = Number(process.env.ROUNDS ?? 9);
const STREAMS = 1000;
const EVENTS_PER_STEP = 50;
const STEPS = 4;
const TIME_LIMIT_MS = 600_000;

setTimeout(() => {
  throw new Error('The benchmark ran out of time');
}, TIME_LIMIT_MS).unref();

const started = [];

async function start(...args) {
  const child = fork(new URL('gateway-servers.mjs', import.meta.url), args, {
    execArgv: ['--expose-gc'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    env: {},
  });
  const said = String(await once(child.stderr, 'data'));
  const [origin] = /http:\/\/127\S+/.exec(said) ?? [];
  if (!origin) throw new Error(said);
  const measure = async (what) => {
    child.send({ measure: what });
    return (await once(child, 'message'))[0];
  };
  started.push({ child, origin, measure, pool: new Pool(origin) });
  return started.at(-1);
}

async function post({ pool }, request) {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify(request);
  const answer = await pool.request({
    method: 'POST',
    path: '/v1/chat/completions',
    headers,
    body,
  });
  if (answer.statusCode !== 200) throw new Error(await answer.body.text());
  return answer.body;
}

let serial = 0;

/** Every text is new, so that no remembered verdict helps the gateway. */
async function round(proxy, texts, size) {
  const before = await proxy.measure('cpu');
  const startedAt = performance.now();
  let sent = 0;
  async function client() {
    while (sent < REQUESTS_PER_ROUND) {
      const content = `${texts[sent++ % texts.length]} Question ${serial++}.`;
      const request = { model: 'm', max_tokens: size, messages: [{ role: 'user', content }] };
      await (await post(proxy, request)).text();
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  const perSecond = (sent * 1000) / (performance.now() - startedAt);
  const cpu = ((await proxy.measure('cpu')).cpuMicroseconds - before.cpuMicroseconds) / sent;
  return { perSecond, cpu };
}

async function throughput(proxies, size) {
  const texts = Array.from({ length: 64 }, (_, seed) => prose(size, seed));
  const samples = Object.fromEntries(Object.keys(proxies).map((name) => [name, []]));
  for (let number = -WARM_UP_ROUNDS; number < ROUNDS; number++) {
    for (const [name, proxy] of Object.entries(proxies)) {
      const sample = await round(proxy, texts, size);
      if (number >= 0) samples[name].push(sample);
    }
  }
  const { plain } = samples;
  return Object.entries(samples).map(([name, rounds]) => ({
    'characters each way': size,
    proxy: name,
    'requests a second': median(rounds.map(({ perSecond }) => perSecond)),
    '÷ plain': median(rounds.map(({ perSecond }, at) => perSecond / plain[at].perSecond)),
    'proxy CPU, µs': median(rounds.map(({ cpu }) => cpu)),
    'plain CPU ÷ this': median(rounds.map(({ cpu }, at) => plain[at].cpu / cpu)),
  }));
}

/** Each stream has its own name and its own address behind `[EMAIL_1]`, and must see no other. */
async function openStreams(name, proxy, model) {
  const idle = (await proxy.measure('memory')).bytes;
  const open = async (_, number) => {
    const address = `user${number}@example.org`;
    const messages = [{ role: 'user', content: `I am ${address}` }];
    const body = await post(proxy, { model: `s${number}`, stream: true, messages });
    const shown = name === 'plain' ? '[EMAIL_1]' : address;
    const line = `Stream s${number} greets ${shown} with plain words. `;
    const stream = { line, text: '', ended: once(body, 'end') };
    let partial = '';
    body.setEncoding('utf8').on('data', (chunk) => {
      const events = (partial + chunk).split('\n\n');
      partial = events.pop();
      for (const event of events.filter((one) => one.startsWith('data: {'))) {
        stream.text += JSON.parse(event.slice('data: '.length)).choices[0].delta.content;
      }
    });
    return stream;
  };
  const streams = await Promise.all(Array.from({ length: STREAMS }, open));
  const kilobytesEach = async () => ((await proxy.measure('memory')).bytes - idle) / STREAMS / 1024;

  const row = { proxy: name };
  for (let step = 1; step <= STEPS; step++) {
    const events = step * EVENTS_PER_STEP;
    model.child.send({ events: EVENTS_PER_STEP });
    // The guards may hold back the last few words.
    while (streams.some(({ text, line }) => text.length < line.length * (events - 10)))
      await sleep(100);
    row[`after ${events} events`] = await kilobytesEach();
  }
  model.child.send({ events: 0 });
  await Promise.all(streams.map(({ ended }) => ended));
  const wrong = streams.filter(({ text, line }) => text !== line.repeat(STEPS * EVENTS_PER_STEP));
  if (wrong.length > 0) process.exitCode = 1;
  return { ...row, 'streams with a wrong text': wrong.length };
}

const folder = mkdtempSync(join(tmpdir(), 'banister-bench-'));
try {
  const model = await start('model');
  function gateway(name, policy) {
    const file = join(folder, `${name}.json`);
    if (policy) writeFileSync(file, JSON.stringify(policy));
    const config = policy ? ['--config', file] : [];
    return start('serve', '--upstream', model.origin, '--port', '0', ...config);
  }
  const plain = await start('plain', model.origin);
  const proxies = {
    plain,
    'gateway, no guards': await gateway('empty', { input: [] }),
    'gateway, default policy': await gateway('default'),
  };
  printTable(`Whole chat replies, ${CONNECTIONS} connections`, [
    ...(await throughput(proxies, 200)),
    ...(await throughput(proxies, 2000)),
  ]);

  const input = [
    { guard: 'prompt_injection_detector' },
    { guard: 'pii_redactor', reversible: true },
  ];
  const reversible = await gateway('reversible', { preset: 'chat', input });
  printTable(`KB of the proxy's memory for each of ${STREAMS} open streams`, [
    await openStreams('plain', plain, model),
    await openStreams('gateway', reversible, model),
  ]);
} finally {
  await Promise.all(started.map(({ pool }) => pool.destroy()));
  for (const { child } of started) child.disconnect();
  rmSync(folder, { recursive: true });
}
