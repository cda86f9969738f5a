import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';

export const KEY = ['fake', 'key', 'for', 'loopback'].join('-');

const SERVICE_VARIABLE =
  /_proxy$|^(anthropic|aws|azure|gemini|groq|hf|hosted_vllm|langchain|langsmith|mistral|ollama|openai|openrouter|smoke)_/i;

/** Keeps this machine's proxy and key variables out of a file's tests. */
export function isolateEnvironment() {
  beforeEach(() => {
    for (const name of Object.keys(process.env)) {
      if (SERVICE_VARIABLE.test(name)) {
        vi.stubEnv(name, undefined);
      }
    }
  });
  afterEach(() => vi.unstubAllEnvs());
}

/** Opens a server on a free loopback port for the length of one test. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * Serves `answer(request, response)`, which gives `{ status, headers, body }`, or nothing if it has
 * dealt with the response itself.
 */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, headers, socket } = incoming;
    const { pathname: path, searchParams: query } = new URL(incoming.url, 'http://127.0.0.1');
    const isJson = headers['content-type']?.startsWith('application/json');
    const body = isJson ? await json(incoming).catch(() => undefined) : undefined;
    const request = { method, path, query, headers, body, socket };
    requests.push(request);
    const reply = await answer(request, response);
    if (!reply) return;
    response.writeHead(reply.status ?? 200, {
      'content-type': 'application/json',
      ...reply.headers,
    });
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  return { url: await listen(server), requests };
}

/** Gives the replies in turn, and the last one from then on. */
export function inTurn(...replies) {
  return (request, response) => {
    const reply = replies.length > 1 ? replies.shift() : replies[0];
    return typeof reply === 'function' ? reply(request, response) : reply;
  };
}

export const never = () => undefined;
