import { MemorySaver } from '@langchain/langgraph';
import { contentFilter, createPipeline, piiRedactor, secrets } from 'banister';
import { guardAgentMiddleware, guardChatModel } from 'banister/langchain';
import { guardTools } from 'banister/tools';
import { createAgent } from 'langchain';
import { describe, expect, it } from 'vitest';
import {
  ADDRESS,
  all,
  ask,
  call,
  chatModel,
  dump,
  KEY,
  lastSent,
  pausedReply,
  server,
  toolOf,
} from './fixtures.js';

const pii = [piiRedactor()];
const pipeline = createPipeline({
  output: [contentFilter({ keywords: ['bluefinch'] }), ...pii],
  tool: [secrets({ onFail: 'block' }), ...pii],
  toolResult: pii,
});
const tools = [
  toolOf('find', () => `found ${ADDRESS}`),
  toolOf('fail', () => Promise.reject(new Error(`lost ${ADDRESS}`))),
  toolOf('both', () => [ADDRESS, { row: ADDRESS }], { responseFormat: 'content_and_artifact' }),
  toolOf('slow', async function* () {
    yield `asking ${ADDRESS}`;
    return `asked ${ADDRESS}`;
  }),
];
const SET_UPS = {
  guardAgentMiddleware: () => ({
    model: chatModel(),
    tools,
    middleware: [guardAgentMiddleware({ pipeline })],
  }),
  'guardChatModel and guardTools': () => ({
    model: guardChatModel(chatModel(), { pipeline, refusal: 'No.' }),
    tools: guardTools(tools, { pipeline }),
  }),
};
const config = { configurable: { thread_id: '1' } };
const OUTLETS = {
  invoke: (agent) => agent.invoke(ask('Go'), config),
  ...Object.fromEntries(
    ['messages', 'updates', 'values', 'tools', 'debug'].map((streamMode) => [
      streamMode,
      (agent) => all(agent.stream(ask('Go'), { ...config, streamMode })),
    ]),
  ),
  'events v2': (agent) => all(agent.streamEvents(ask('Go'), { ...config, version: 'v2' })),
  'events v3': (agent) => all(agent.streamEvents(ask('Go'), { ...config, version: 'v3' })),
};

describe.each(Object.entries(SET_UPS))('%s', (_, setUp) => {
  async function published(read, ...replies) {
    const checkpointer = new MemorySaver();
    server.reply(...replies);
    const seen = dump(await read(createAgent({ ...setUp(), checkpointer })));
    return { seen, saved: dump(await all(checkpointer.list(config))) };
  }

  describe.each(Object.entries(OUTLETS))('%s', (_, read) => {
    it('shows nothing that was redacted', async () => {
      const toolCalls = tools.map(({ name }) => ({ name, input: { to: ADDRESS } }));
      const { seen, saved } = await published(
        read,
        { toolCalls },
        { text: `Ask ${ADDRESS}`, logprobs: true },
      );
      expect(seen).toContain('found [EMAIL]');
      expect(saved).toContain('Ask [EMAIL]');
      expect(seen + saved).not.toMatch(/kit@|ple\.org/);
    });

    it('shows nothing that was blocked', async () => {
      const { seen, saved } = await published(read, { text: ['A blue', 'finch sang.'] });
      expect(saved).toMatch(/No\.|Sorry/);
      expect(seen + saved).not.toMatch(/blue|finch/);
    });

    it("shows nothing of a denied call's arguments", async () => {
      const { seen, saved } = await published(read, call('find', { KEY }), 'Done.');
      expect(lastSent()).toContain('not run');
      expect(saved).toContain('Done.');
      expect(seen + saved).not.toMatch(/AKIA|found/);
    });
  });

  it('streams each token once, while the model is still writing', async () => {
    const release = pausedReply(['one ', 'two ', 'three ', 'four ', 'five'], 4);
    let text = '';
    for await (const [chunk] of await createAgent(setUp()).stream(ask('Go'), {
      streamMode: 'messages',
    })) {
      text += chunk.text;
      if (text.includes('one')) release();
    }
    expect(text).toBe('one two three four five');
  });
});
