import { guardHandler, guardrailsOf } from 'banister/http';
import { dataOf, sse } from '../express/support.js';

export const HELLO = { model: 'm', messages: [{ role: 'user', content: 'Hello' }] };

/** Takes a request and a reply through `guardHandler`. A list is sent as a stream, chunk by chunk. */
export async function exchange({
  request = HELLO,
  reply = {},
  type = 'application/json',
  ...options
}) {
  let received;
  const handler = guardHandler(async (guarded) => {
    received = await guarded.json();
    const body = Array.isArray(reply)
      ? ReadableStream.from(reply.map((chunk) => Buffer.from(chunk)))
      : JSON.stringify(reply);
    return new Response(body, { headers: { 'content-type': type } });
  }, options);
  const sent = new Request('http://127.0.0.1/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });
  const response = await handler(sent);
  const text = await response.text();
  const { skipped, blocked } = guardrailsOf(sent);
  return {
    status: response.status,
    received,
    text,
    skipped,
    blocked,
    json: () => JSON.parse(text),
  };
}

/** Streams events, and gives those that reach the client. */
export async function stream(events, options = {}) {
  const result = await exchange({ reply: sse(...events), type: 'text/event-stream', ...options });
  const payloads = dataOf(result.text).filter((data) => data !== '[DONE]');
  return { ...result, events: payloads.map((data) => JSON.parse(data)) };
}

export const response = (...output) => ({ object: 'response', output });

/** The events of a Responses item. */
export const itemEvents = (item, { announced = item, fragments = [], at = 0 } = {}) =>
  [
    { type: 'response.output_item.added', item: announced },
    ...fragments,
    { type: 'response.output_item.done', item },
  ].map((event) => ({ ...event, output_index: at }));

export const chatChunk = (delta, finish_reason = null) => ({
  object: 'chat.completion.chunk',
  choices: [{ index: 0, delta, finish_reason }],
});

export const anthropicBlock = (index, content_block, ...deltas) => [
  { type: 'content_block_start', index, content_block },
  ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
  { type: 'content_block_stop', index },
];
