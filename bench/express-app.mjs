// The app that express.bench.mjs measures, in a process of its own: bare, guarded, and with
// a guard that does no work, which shows the cost of the middleware alone.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { createPipeline } from '../dist/core/index.js';
import { createGuardMiddleware, guardMiddleware } from '../dist/express/index.js';
import { chat, chunksOf, prose } from './texts.mjs';

const HEAD = { id: 'chatcmpl-1', created: 1767225600, model: 'loopback' };
const texts = (write) => Array.from({ length: 64 }, (_, seed) => write(2000, 1000 + seed));
const REPLIES = { prose: texts(prose), personal: texts(chat) };

function event(content) {
  const choices = [{ index: 0, delta: { content }, finish_reason: null }];
  return `data: ${JSON.stringify({ ...HEAD, object: 'chat.completion.chunk', choices })}\n\n`;
}

async function listen(...guards) {
  const app = express().use(express.json(), ...guards);
  let served = 0;
  const nextText = (kind) => REPLIES[kind][served++ % REPLIES[kind].length];

  app.post('/whole/:kind', (req, res) => {
    const message = { role: 'assistant', content: nextText(req.params.kind) };
    const usage = { prompt_tokens: 500, completion_tokens: 500, total_tokens: 1000 };
    const choices = [{ index: 0, message, finish_reason: 'stop' }];
    res.json({ ...HEAD, object: 'chat.completion', choices, usage });
  });

  app.post('/paced/:gapMs', async (req, res) => {
    const gapMs = Number(req.params.gapMs);
    res.type('text/event-stream');
    for (const token of chunksOf(nextText('prose').slice(0, 60), 4)) {
      if (res.destroyed) break;
      res.write(event(token));
      await (gapMs > 0 ? sleep(gapMs) : new Promise(setImmediate));
    }
    res.end();
  });

  // Writes as fast as backpressure allows, and leaves the reply open.
  app.post('/flood/:chars', async (req, res) => {
    res.type('text/event-stream');
    for (let sent = 0; sent < Number(req.params.chars) && !res.destroyed; sent += 2000) {
      const hasRoom = res.write(chunksOf(nextText('personal'), 100).map(event).join(''));
      await (hasRoom ? new Promise(setImmediate) : once(res, 'drain'));
    }
    res.write(': sent\n\n');
  });

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

process.on('message', (question) => {
  if (question === 'memory') globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  process.send({ bytes: heapUsed + external, cpuMicroseconds: user + system });
});
process.on('disconnect', () => process.exit());
const idle = [{ name: 'idle', validate: () => ({ valid: true }), rememberHistory: false }];
process.send({
  bare: await listen(),
  guarded: await listen(guardMiddleware),
  idle: await listen(
    createGuardMiddleware({ pipeline: createPipeline({ input: idle, output: idle }) }),
  ),
});
