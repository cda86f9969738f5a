// The processes that gateway.bench.mjs measures: `model`, `plain <upstream>` or `serve <arguments…>`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Pool } from 'undici';
import { prose } from './texts.mjs';

const [role, ...args] = process.argv.slice(2);

const chunkOf = (content) =>
  `data: ${JSON.stringify({ object: 'chat.completion.chunk', choices: [{ index: 0, delta: { content } }] })}\n\n`;

/** Whole replies have the size of their request. A stream stays open, and speaks when it is told to. */
function model() {
  const streams = new Map();
  let serial = 0;
  const replies = new Map();
  const replyOf = (size) => {
    if (!replies.has(size)) {
      replies.set(
        size,
        Array.from({ length: 64 }, (_, seed) => prose(size, seed + 1000)),
      );
    }
    return `${replies.get(size)[serial % 64]} Reply ${serial++}.`;
  };
  process.on('message', ({ events }) => {
    if (events === undefined) return;
    for (const [response, name] of streams) {
      if (events === 0) response.end('data: [DONE]\n\n');
      else
        response.write(
          chunkOf(`Stream ${name} greets [EMAIL_1] with plain words. `).repeat(events),
        );
    }
    if (events === 0) streams.clear();
  });
  return async (request, response) => {
    const { stream, model: name, max_tokens: size } = JSON.parse(await text(request));
    response.setHeader('content-type', stream ? 'text/event-stream' : 'application/json');
    if (stream) {
      streams.set(response, name);
      return response.flushHeaders();
    }
    const message = { role: 'assistant', content: replyOf(size) };
    const choices = [{ index: 0, message, finish_reason: 'stop' }];
    response.end(JSON.stringify({ id: 'chatcmpl-1', object: 'chat.completion', choices }));
  };
}

/** The least that a proxy can do: it pipes both bodies, and reads neither. */
function plain() {
  const pool = new Pool(args[0]);
  return (request, response) => {
    const { host: _, connection: __, ...headers } = request.headers;
    const call = { method: request.method, path: request.url, headers, body: request };
    pool
      .stream(call, (reply) => {
        response.writeHead(reply.statusCode, reply.headers);
        if (reply.headers['content-length'] === undefined) response.flushHeaders();
        return response;
      })
      .catch(() => response.destroy());
  };
}

process.on('disconnect', () => process.exit());
process.on('message', ({ measure }) => {
  if (!measure) return;
  if (measure === 'memory') globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { heapUsed, external } = process.memoryUsage();
  process.send({ cpuMicroseconds: user + system, bytes: heapUsed + external });
});

if (role === 'serve') await import('../dist/cli/bin.js');
else {
  const server = createServer({ keepAliveTimeout: 600_000 }, { model, plain }[role]());
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  console.error(`http://127.0.0.1:${server.address().port}`);
}
