// A loopback model for real clients: OpenAI chat completions, Responses and embeddings, and
// Anthropic Messages. It answers whole or as SSE, as the request asks.
//
//   const server = await startModelServer(['Hello', { toolCalls: [{ name: 'find', input: {} }] }]);
//   new OpenAI({ baseURL: server.url, apiKey: server.apiKey });       // `url` ends in /v1
//   new Anthropic({ baseURL: server.origin, apiKey: server.apiKey }); // this client adds /v1 itself
//   server.reply({ text: ['cut ', 'here'], pause: { after: 1, until: promise } }); // queue more
//   server.requests[0].body;  await server.requests[0].closed;  await server.close();
//
// In place of the queue, pass `(request) => reply`. See `Reply` in formats/reply.ts.
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { chat } from './formats/chat.js';
import { embeddings } from './formats/embeddings.js';
import { messages } from './formats/messages.js';
import { expand, type Frame, type Reply } from './formats/reply.js';
import { responses } from './formats/responses.js';
import { API_KEY, startScriptedServer } from './scripted-server.js';

export type { Reply };

export interface ModelRequest {
  api: keyof typeof APIS;
  headers: IncomingHttpHeaders;
  /** The body as it was sent. */
  raw: string;
  body: ReturnType<typeof JSON.parse>;
  /** Settles when the response is over: `aborted` if the client hung up before its end. */
  closed: Promise<'finished' | 'aborted'>;
}

type Script = (Reply | string)[] | ((request: ModelRequest) => Scripted | Promise<Scripted>);
type Scripted = Reply | string | undefined;

const APIS = {
  chat: '/chat/completions',
  responses: '/responses',
  messages: '/messages',
  embeddings: '/embeddings',
};
const FORMATS = { chat, responses, messages };

function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify(body));
}

function sendError(response: ServerResponse, status: number, message: string, headers = {}) {
  sendJson(response, status, { type: 'error', error: { type: 'api_error', message } }, headers);
}

async function sendEvents(response: ServerResponse, frames: Frame[], { pause, headers }: Reply) {
  response.writeHead(200, { 'content-type': 'text/event-stream', ...headers });
  let chunks = 0;
  for (const { event, data, isChunk } of frames) {
    const payload = typeof data === 'string' ? data : JSON.stringify(data);
    response.write(`${event ? `event: ${event}\n` : ''}data: ${payload}\n\n`);
    if (isChunk && ++chunks === pause?.after) await pause.until;
    if (response.destroyed) return;
  }
  response.end();
}

export async function startModelServer(script: Script = []) {
  const queue = Array.isArray(script) ? [...script] : [];
  const requests: ModelRequest[] = [];

  async function answer(request: ModelRequest, response: ServerResponse) {
    const { api, body } = request;
    const serial = requests.push(request);
    if (api === 'embeddings') return sendJson(response, 200, embeddings(body));
    const next = queue.shift() ?? (Array.isArray(script) ? undefined : await script(request));
    if (next === undefined) return sendError(response, 400, 'No scripted reply is left');
    const reply = typeof next === 'string' ? { text: next } : next;
    if (reply.status) {
      return sendError(response, reply.status, reply.error ?? 'Scripted failure', reply.headers);
    }
    const turn = expand(reply, body.model, serial);
    if (body.stream) return sendEvents(response, FORMATS[api].stream(turn, body), reply);
    await reply.pause?.until;
    sendJson(response, 200, FORMATS[api].whole(turn), reply.headers);
  }

  return startScriptedServer({ basePath: '/v1', queue, requests }, async (incoming, response) => {
    const { headers, url = '' } = incoming;
    const closed: ModelRequest['closed'] = new Promise((resolve) => {
      response.on('close', () => resolve(response.writableFinished ? 'finished' : 'aborted'));
    });
    try {
      const raw = await text(incoming);
      const [api] = Object.entries(APIS).find(([, end]) => url.split('?')[0]?.endsWith(end)) ?? [];
      if (!api) return sendError(response, 404, 'No such endpoint');
      if (headers.authorization !== `Bearer ${API_KEY}` && headers['x-api-key'] !== API_KEY) {
        return sendError(response, 401, 'Wrong API key');
      }
      await answer({ api, headers, raw, body: JSON.parse(raw), closed } as ModelRequest, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendError(response, 400, String(error));
    }
  });
}

export type ModelServer = Awaited<ReturnType<typeof startModelServer>>;
