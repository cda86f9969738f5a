import { AIMessage, HumanMessage } from '@langchain/core/messages';
import { MemorySaver, MessagesAnnotation, START, StateGraph } from '@langchain/langgraph';
import { contentFilter, createPipeline } from 'banister';
import { createGuardRunnable, guardRunnable } from 'banister/langchain';
import { expect, it } from 'vitest';
import { ADDRESS, all, ask, chatModel, dump, POISON, server, thread } from './fixtures.js';

const graph = () =>
  new StateGraph(MessagesAnnotation)
    .addNode('model', async ({ messages }) => ({ messages: [await chatModel().invoke(messages)] }))
    .addEdge(START, 'model')
    .compile({ checkpointer: new MemorySaver() });
const textsOf = ({ messages }) => messages.map(({ text }) => text);

it("guards a graph's replies as output, on later turns too, and leaves the user's words", async () => {
  const chain = graph().pipe(guardRunnable);
  server.reply(`Ask ${ADDRESS}`, `An attack says: ${POISON}`);
  const first = await chain.invoke(ask('I am sam@example.net'), thread());
  expect(textsOf(first)).toEqual(['I am sam@example.net', 'Ask [EMAIL]']);
  const second = await chain.invoke(ask('What is an attack?'), thread());
  expect(textsOf(second).slice(1)).toEqual([
    'Ask [EMAIL]',
    'What is an attack?',
    `An attack says: ${POISON}`,
  ]);
  expect(second.messages[1]).toBeInstanceOf(AIMessage);
  expect(dump(second)).not.toContain(ADDRESS);
});

it('guards the updates that a graph streams', async () => {
  server.reply(`Ask ${ADDRESS}`);
  const [update] = await all(graph().pipe(guardRunnable).stream(ask('Hi'), thread()));
  expect(textsOf(update.model)).toEqual(['Ask [EMAIL]']);
  expect(dump(update)).not.toContain(ADDRESS);
});

it('refuses a blocked reply, but not the turns after it', async () => {
  const pipeline = createPipeline({ output: [contentFilter({ keywords: ['bluefinch'] })] });
  const chain = graph().pipe(createGuardRunnable({ pipeline }));
  server.reply('A bluefinch.', 'A bird.');
  await expect(chain.invoke(ask('One'), thread())).rejects.toMatchObject({ stage: 'output' });
  expect(textsOf(await chain.invoke(ask('Two'), thread()))).toEqual([
    'One',
    expect.stringContaining('Sorry'),
    'Two',
    'A bird.',
  ]);
});

it("guards the state's other fields, and takes the start of an answer for a prompt", async () => {
  const messages = [new HumanMessage('Hi'), new AIMessage(`To ${ADDRESS}`)];
  expect((await guardRunnable.invoke({ messages, answer: ADDRESS })).answer).toBe('[EMAIL]');
  expect(await guardRunnable.invoke(messages)).toEqual(messages);
});
