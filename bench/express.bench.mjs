// The same loopback Express app with and without `guardMiddleware` and the default pipeline.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Pool } from 'undici';
import { median, printTable } from './measure.mjs';
import { chat, prose } from './texts.mjs';

const CONNECTIONS = 16;
const REQUESTS_PER_ROUND = 800;
const WARM_UP_ROUNDS = 4;
const ROUNDS = 11;
const STREAMS = 200;

const app = fork(new URL('express-app.mjs', import.meta.url));
const [origins] = await once(app, 'message');
const pools = { bare: new Pool(origins.bare), guarded: new Pool(origins.guarded) };
const withIdle = { ...pools, idle: new Pool(origins.idle) };

async function ask(question) {
  app.send(question);
  return (await once(app, 'message'))[0];
}

const requests = (write) =>
  Array.from({ length: 64 }, (_, seed) =>
    JSON.stringify({ model: 'loopback', messages: [{ role: 'user', content: write(2000, seed) }] }),
  );
const BODIES = { prose: requests(prose), personal: requests(chat) };

let posted = 0;

async function post(pool, path, number, kind = 'prose') {
  // Each prompt is new, because the guards remember a message that they have seen.
  const opening = `"content":"Note ${(posted++).toString(36)}. `;
  const body = BODIES[kind][number % BODIES[kind].length].replace('"content":"', opening);
  const headers = { 'content-type': 'application/json' };
  const answer = await pool.request({ method: 'POST', path, headers, body });
  if (answer.statusCode !== 200) throw new Error(`${path}: ${await answer.body.text()}`);
  return answer.body;
}

/** Lets the apps take turns, and gives each one's samples. */
async function inTurns(apps, rounds, sample) {
  const samples = Object.fromEntries(Object.keys(apps).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [name, pool] of Object.entries(apps)) {
      const value = await sample(pool, round + WARM_UP_ROUNDS);
      if (round >= 0) samples[name].push(value);
    }
  }
  return samples;
}

async function throughput(kind) {
  const samples = await inTurns(withIdle, ROUNDS, async (pool) => {
    const before = await ask('cpu');
    const started = performance.now();
    let sent = 0;
    const client = async () => {
      while (sent < REQUESTS_PER_ROUND)
        await (await post(pool, `/whole/${kind}`, sent++, kind)).text();
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, client));
    const perSecond = (sent * 1000) / (performance.now() - started);
    return { perSecond, cpu: ((await ask('cpu')).cpuMicroseconds - before.cpuMicroseconds) / sent };
  });
  return Object.entries(samples).map(([name, rounds]) => ({
    text: kind === 'prose' ? 'prose' : 'five personal values',
    app: name,
    'requests a second': median(rounds.map(({ perSecond }) => perSecond)),
    '÷ bare': median(rounds.map(({ perSecond }, at) => perSecond / samples.bare[at].perSecond)),
    'server CPU, µs': median(rounds.map(({ cpu }) => cpu)),
    'CPU ÷ bare': median(rounds.map(({ cpu }, at) => cpu / samples.bare[at].cpu)),
  }));
}

async function firstToken(gapMs, rounds) {
  const samples = await inTurns(pools, rounds, async (pool, number) => {
    const started = performance.now();
    let arrived;
    for await (const chunk of await post(pool, `/paced/${gapMs}`, number)) {
      if (/"content":"[^"]/.test(chunk)) arrived ??= performance.now();
    }
    return arrived - started;
  });
  const [bare, guarded] = [median(samples.bare), median(samples.guarded)];
  return {
    'ms between tokens': gapMs,
    'bare, ms': bare,
    'guarded, ms': guarded,
    'added, ms': guarded - bare,
  };
}

/** The app's memory for each open stream, once every stream has carried `chars` of text. */
async function memory(chars) {
  const row = { 'characters sent on each': chars };
  for (const [name, pool] of Object.entries(pools)) {
    const before = await ask('memory');
    const open = async (_, number) => {
      const body = await post(pool, `/flood/${chars}`, number);
      for await (const chunk of body.iterator({ destroyOnReturn: false })) {
        if (chunk.includes(': sent\n')) break;
        if (number % 5 === 0) await sleep(5);
      }
      return body;
    };
    const bodies = await Promise.all(Array.from({ length: STREAMS }, open));
    row[`${name}, KB each`] = ((await ask('memory')).bytes - before.bytes) / STREAMS / 1024;
    for (const body of bodies) body.on('error', () => {}).destroy();
    await sleep(300);
    row[`${name}, KB each after`] = ((await ask('memory')).bytes - before.bytes) / STREAMS / 1024;
  }
  return row;
}

try {
  printTable(`A 2 KB chat request and reply, ${CONNECTIONS} connections`, [
    ...(await throughput('prose')),
    ...(await throughput('personal')),
  ]);
  printTable('Time to the first text of a stream of 4-character tokens', [
    await firstToken(0, 201),
    await firstToken(10, 15),
  ]);
  await memory(2000);
  printTable(
    `Memory under ${STREAMS} open streams, one in five read slowly, and after they are cut`,
    [await memory(10_000), await memory(100_000)],
  );
} finally {
  await Promise.all(Object.values(withIdle).map((pool) => pool.destroy()));
  app.disconnect();
}
