// A loopback Gemini API for the real `@google/genai` client. It takes the same replies as
// model-server.ts, and answers whole, as server-sent events or as a JSON array, as the path asks.
//
//   const server = await startGeminiServer(['Hello', { chunks: [[{ text: 'Any parts' }]] }]);
//   new GoogleGenAI({ apiKey: server.apiKey, httpOptions: { baseUrl: server.origin } });
import type { ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import {
  type GeminiReply,
  invalidArgumentIn,
  streamedReply,
  wholeReply,
} from './formats/gemini.js';
import { API_KEY, startScriptedServer } from './scripted-server.js';

function sendJson(response: ServerResponse, status: number, body: unknown) {
  response.writeHead(status, { 'content-type': 'application/json; charset=UTF-8' });
  response.end(JSON.stringify(body, null, 2));
}

const sendError = (response: ServerResponse, code: number, message: string) =>
  sendJson(response, code, { error: { code, message, status: 'INVALID_ARGUMENT' } });

async function sendStream(response: ServerResponse, reply: GeminiReply, isSse: boolean) {
  response.writeHead(200, { 'content-type': isSse ? 'text/event-stream' : 'application/json' });
  for (const [index, chunk] of streamedReply(reply).entries()) {
    const asElement = `${index === 0 ? '[' : ',\r\n'}${JSON.stringify(chunk, null, 2)}\n`;
    response.write(isSse ? `data: ${JSON.stringify(chunk)}\r\n\r\n` : asElement);
    if (index + 1 === reply.pause?.after) await reply.pause.until;
    if (response.destroyed) return;
  }
  response.end(isSse ? reply.trailer : ']');
}

export async function startGeminiServer(script: (GeminiReply | string)[] = []) {
  const queue = [...script];
  const requests: { url: string; raw: string; body: ReturnType<typeof JSON.parse> }[] = [];

  return startScriptedServer(
    { basePath: '/v1beta', queue, requests },
    async (incoming, response) => {
      const { headers, url = '' } = incoming;
      const raw = await text(incoming);
      if (headers['x-goog-api-key'] !== API_KEY) return sendError(response, 400, 'Wrong API key');
      const body = JSON.parse(raw);
      requests.push({ url, raw, body });
      if (url.includes(':countTokens')) return sendJson(response, 200, { totalTokens: 7 });
      if (url.includes(':batchEmbedContents')) {
        return sendJson(response, 200, {
          embeddings: body.requests.map(() => ({ values: [1, 0] })),
        });
      }
      const next = queue.shift();
      if (next === undefined) return sendError(response, 400, 'No scripted reply is left');
      const fault = invalidArgumentIn(body, url.includes('gemini-3'));
      if (fault) return sendError(response, 400, fault);
      const reply = typeof next === 'string' ? { text: next } : next;
      if (reply.status) return sendError(response, reply.status, reply.error ?? 'Scripted failure');
      if (!url.includes(':streamGenerateContent'))
        return sendJson(response, 200, wholeReply(reply));
      await sendStream(response, reply, url.includes('alt=sse'));
    },
  );
}
