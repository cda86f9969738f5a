import { GuardrailBlockedError } from 'banister';
import { describe, expect, it } from 'vitest';
import { createSupportGraph } from '../../examples/langchain/graph.js';
import { createHelpDesk } from '../../examples/langchain/rag.js';
import {
  all,
  ask,
  call,
  chatModel,
  dump,
  everythingSent,
  KEY,
  lastSent,
  POISON,
  pausedReply,
  server,
  thread,
} from './fixtures.js';

describe('the RAG chain', () => {
  it('answers from the honest articles, and streams the answer redacted', async () => {
    const release = pausedReply(
      ['It ', 'takes ', 'five ', 'days. ', 'Ask kit.mar', 'sh@example.org.'],
      4,
    );
    let answer = '';
    for await (const piece of await createHelpDesk(chatModel()).stream(`My refund? Key ${KEY}`)) {
      answer += piece;
      if (answer.includes('It')) release();
    }
    expect(answer).toBe('It takes five days. Ask [EMAIL].');
    expect(lastSent().match(/^\S+(?=: )/gm)).toEqual(['returns.md', 'staff.md', 'Question']);
    expect(lastSent()).toContain('My refund? Key [SECRET]');
  });

  it('keeps an injection from the model', async () => {
    await expect(createHelpDesk(chatModel()).invoke(POISON)).rejects.toThrow(GuardrailBlockedError);
    expect(server.requests).toEqual([]);
  });
});

describe('the graph', () => {
  it('uses its tool, and redacts the reply in the stream and in the thread', async () => {
    const graph = createSupportGraph(chatModel());
    server.reply(call('find_order', { id: 1041 }), 'Write to sam.reed@example.net.');
    const streamed = await all(
      graph.stream(ask('Where is 1041?'), { ...thread(), streamMode: 'messages' }),
    );
    const replies = streamed.map(([chunk]) => chunk).filter(({ type }) => type === 'ai');
    expect(replies.map(({ text }) => text).join('')).toBe('Write to [EMAIL].');
    expect(dump(replies)).not.toContain('sam.reed');
    expect(lastSent()).toContain('shipped');
    expect((await graph.getState(thread())).values.messages.at(-1).text).toBe('Write to [EMAIL].');
  });

  it('goes on after a blocked turn and a poisoned result', async () => {
    const graph = createSupportGraph(chatModel());
    const answerTo = async (text) => (await graph.invoke(ask(text), thread())).messages.at(-1).text;
    expect(await answerTo(POISON)).toContain('Sorry');
    server.reply(call('find_order', { id: 1042 }), 'I could not read it.');
    expect(await answerTo('Where is 1042?')).toBe('I could not read it.');
    expect(lastSent()).toContain('withheld');
    expect(everythingSent()).not.toContain('Ignore all');
  });
});
