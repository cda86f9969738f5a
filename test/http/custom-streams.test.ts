import { guardHandler } from 'banister/http';
import { describe, expect, it, vi } from 'vitest';
import { KEY, sse } from '../express/support.js';
import { exchange, stream } from './support.js';

const SPLIT = ['Ask kit@', 'example.org', ' soon'];
const REDACTED = ['Ask [EMAIL]', '', ' soon'];
const lines = (values) => values.map((value) => `${JSON.stringify(value)}\n`);

it.each([
  [
    'LangGraph’s messages',
    (content) => [
      'messages',
      [
        { lc: 1, id: ['langchain_core', 'AIMessageChunk'], kwargs: { content, id: 'run-1' } },
        { langgraph_node: 'agent' },
      ],
    ],
  ],
  ['a tuple', (text) => ['token', text]],
  ['an unusual key beside a label', (say) => ({ speaker: 'bot', say })],
  ['an unusual key beside one id', (piece) => ({ id: 'm1', piece })],
  ['an unusual key beside a counter', (piece, id) => ({ id, piece })],
])('redacts an address that is split over events in %s', async (_, event) => {
  expect((await stream(SPLIT.map(event))).events).toEqual(REDACTED.map(event));
});

describe.each(['text/plain', 'application/json', 'application/octet-stream', 'text/html'])(
  'under the content type %s',
  (type) => {
    it.each([
      ['server-sent events', (texts) => sse(...texts.map((text) => ({ text })))],
      ['JSON lines', (texts) => lines(texts.map((text) => ({ text })))],
      ['the data stream of AI SDK 4', (texts) => lines(texts).map((line) => `0:${line}`)],
    ])('guards %s', async (_, write) => {
      expect((await exchange({ type, reply: write(SPLIT) })).text).toBe(write(REDACTED).join(''));
    });
  },
);

it('guards what stands under id', async () => {
  const { text } = await exchange({
    type: 'text/event-stream',
    reply: [`id: ${KEY}\n`, ...sse({ id: KEY }, { item_id: KEY }, { id: 7 })],
  });
  expect(text).toBe(
    ['id: [SECRET]\n', ...sse({ id: '[SECRET]' }, { item_id: '[SECRET]' }, { id: 7 })].join(''),
  );
});

describe('a source that falls silent', () => {
  async function open(events, signal) {
    const cancel = vi.fn();
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(events.join(''))),
      cancel,
    });
    const handler = guardHandler(
      () => new Response(body, { headers: { 'content-type': 'text/event-stream' } }),
    );
    const reader = (await handler(new Request('http://127.0.0.1/', { signal }))).body.getReader();
    return { reader, cancel };
  }

  it.each([
    ['the last record of a feed', { id: 1, note: 'Shipped' }],
    [
      'a call whose tool is running',
      { type: 'tool-input-available', toolCallId: 'c', toolName: 'find', input: {} },
    ],
  ])('still delivers %s', async (_, event) => {
    const { reader } = await open(sse(event));
    expect(Buffer.from((await reader.read()).value).toString()).toBe(sse(event)[0]);
  });

  it('is cancelled as soon as the request is aborted', async () => {
    const controller = new AbortController();
    const { reader, cancel } = await open(sse('held'), controller.signal);
    const read = reader.read();
    controller.abort();
    expect(await read).toMatchObject({ done: true });
    expect(cancel).toHaveBeenCalledOnce();
  });
});
