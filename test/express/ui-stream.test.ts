import * as v7 from 'ai';
import * as v5 from 'ai-v5';
import * as v6 from 'ai-v6';
import { createPipeline } from 'banister';
import { createGuardMiddleware } from 'banister/express';
import express from 'express';
import { describe, expect, it } from 'vitest';
import { broken, EMAIL, KEY, serve, strict } from './support.js';

const delta = (id, text, kind = 'text') => ({ type: `${kind}-delta`, id, delta: text });
const part = (id, texts, kind = 'text') => [
  { type: `${kind}-start`, id },
  ...texts.map((text) => delta(id, text, kind)),
  { type: `${kind}-end`, id },
];
const toolCall = (input) => [
  { type: 'tool-input-start', toolCallId: 'c', toolName: 'mail' },
  { type: 'tool-input-delta', toolCallId: 'c', inputTextDelta: JSON.stringify(input) },
  { type: 'tool-input-available', toolCallId: 'c', toolName: 'mail', input },
];

describe.each([
  ['7', v7],
  ['6', v6],
  ['5', v5],
])('the UI stream of ai %s', (_, ai) => {
  async function read(chunks, pipeline = strict()) {
    const api = await serve(
      express,
      createGuardMiddleware({ pipeline, refusal: 'No.' }),
      (_req, response) => {
        const stream = ReadableStream.from([{ type: 'start' }, ...chunks, { type: 'finish' }]);
        ai.pipeUIMessageStreamToResponse({ response, stream });
      },
    );
    let wire;
    const transport = new ai.DefaultChatTransport({
      api,
      async fetch(...args) {
        const response = await fetch(...args);
        wire = await response.clone().text();
        return response;
      },
    });
    const stream = await transport.sendMessages({
      chatId: 'chat',
      trigger: 'submit-message',
      messages: [],
    });
    let parts = [];
    for await (const message of ai.readUIMessageStream({ stream, terminateOnError: true }))
      ({ parts } = message);
    return { parts, wire };
  }

  it('keeps interleaved texts apart, and guards reasoning', async () => {
    const [a, b] = [part('a', ['kit@', 'example.org']), part('b', ['hello'])];
    const { parts } = await read([
      ...part('a', ['by kit', '@example.org'], 'reasoning'),
      a[0],
      b[0],
      a[1],
      b[1],
      a[2],
      a[3],
      b[2],
    ]);
    expect(parts.map(({ text }) => text)).toEqual(['by [EMAIL]', '[EMAIL]', 'hello']);
  });

  it('guards tool input and output, sources, data and metadata', async () => {
    const { parts, wire } = await read([
      ...toolCall({ to: EMAIL }),
      { type: 'tool-output-available', toolCallId: 'c', output: { sent: EMAIL } },
      { type: 'source-url', sourceId: 's', url: 'https://example.com', title: EMAIL },
      { type: 'data-card', data: { owner: EMAIL } },
      { type: 'text-start', id: 'a' },
      {
        type: 'text-end',
        id: 'a',
        providerMetadata: { anthropic: { citations: [{ cited_text: EMAIL }] } },
      },
    ]);
    expect(parts[0]).toMatchObject({
      type: 'tool-mail',
      input: { to: '[EMAIL]' },
      output: { sent: '[EMAIL]' },
    });
    // A source with a finding is removed, since an edited one would misquote.
    expect(parts.map(({ type }) => type)).toEqual(['tool-mail', 'data-card', 'text']);
    expect(wire).not.toContain('kit');
  });

  it('ends with every part closed on a block', async () => {
    const { parts, wire } = await read(part('a', ['We saw one rare ', 'blue', 'finch today']));
    expect(parts).toMatchObject([{ state: 'done' }, { text: 'No.', state: 'done' }]);
    expect(wire).toMatch(/content-filter.*\n\ndata: \[DONE\]\n\n$/);
    expect(wire).not.toContain('blue');
  });

  it('holds no trace of a blocked tool call', async () => {
    const { parts, wire } = await read(toolCall({ token: KEY }));
    expect(parts).toMatchObject([{ text: 'No.' }]);
    expect(wire).not.toMatch(/mail|ghp/);
  });

  it('carries an error if a guard breaks', async () => {
    await expect(read(part('a', ['hi']), createPipeline({ output: [broken] }))).rejects.toThrow(
      /broken/,
    );
  });
});
