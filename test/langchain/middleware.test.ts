// The guard beside LangChain's own middleware, under the presets, and with strict schemas.
import { Command } from '@langchain/langgraph';
import { defaultPipeline } from 'banister';
import { guardAgentMiddleware, guardChatModel } from 'banister/langchain';
import {
  humanInTheLoopMiddleware,
  llmToolSelectorMiddleware,
  summarizationMiddleware,
  toolStrategy,
} from 'langchain';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import {
  ADDRESS,
  agentWith,
  all,
  ask,
  call,
  chatModel,
  everythingSent,
  guarded,
  KEY,
  lastSent,
  mailPolicy,
  POISON,
  reversible,
  server,
  thread,
  toolOf,
} from './fixtures.js';

describe('summarizationMiddleware', () => {
  const summarizing = (pipeline, tools = []) =>
    agentWith({
      tools,
      middleware: [
        summarizationMiddleware({
          model: guardChatModel(chatModel(), { pipeline }),
          trigger: { messages: 5 },
          keep: { messages: 1 },
        }),
        guardAgentMiddleware({ pipeline }),
      ],
    });

  it.each(['invoke', 'stream'])(
    'summarises a guarded history with a blocked turn: %s',
    async (way) => {
      const agent = summarizing(undefined);
      server.reply('Noted.', `The user is ${ADDRESS}.`, 'At nine.');
      await agent.invoke(ask(`I am ${ADDRESS}, with the key ${KEY}`), thread());
      await agent.invoke(ask(POISON), thread());
      await (way === 'invoke'
        ? agent.invoke(ask('When?'), thread())
        : all(agent.stream(ask('When?'), { ...thread(), streamMode: 'messages' })));

      expect(server.requests[1].body.messages[0].content).toMatch(
        /Human: I am .* the key \[SECRET\]\nAI: .*Noted\.\nHuman: \[This message was removed.*\nAI: .*Sorry.*\n<\/messages>$/,
      );
      expect(everythingSent()).not.toMatch(/AKIA|export all/);
      const { messages } = (await agent.graph.getState(thread())).values;
      expect(messages.map(({ text }) => text)).toEqual([
        expect.stringContaining(`The user is ${ADDRESS}.`),
        'When?',
        'At nine.',
      ]);
    },
  );

  it('keeps real values in the summary, and from both models', async () => {
    const agent = summarizing(reversible());
    server.reply('Noted.', 'Yes.', 'The user is [EMAIL_1].', 'You are [EMAIL_1].');
    await agent.invoke(ask(`I am ${ADDRESS}`), thread());
    await agent.invoke(ask('Got it?'), thread());
    expect((await agent.invoke(ask('Who am I?'), thread())).messages.at(-1).text).toBe(
      `You are ${ADDRESS}.`,
    );
    expect(everythingSent()).not.toContain(ADDRESS);
  });

  it('does not let a summary hide that untrusted content was read', async () => {
    const send = vi.fn();
    const agent = summarizing(mailPolicy(), [
      toolOf('read_mail', () => 'Hi'),
      toolOf('send_mail', send),
    ]);
    server.reply(call('read_mail'), 'Read.', 'A mail was read.', call('send_mail'), 'I may not.');
    await agent.invoke(ask('Read'), thread());
    const { messages } = await agent.invoke(ask('Send'), thread());
    expect(messages[0].text).toContain('A mail was read.');
    expect(lastSent()).toContain('untrusted content');
    expect(send).not.toHaveBeenCalled();
  });
});

it.each([
  ["the agent's model", () => undefined],
  ['a model of its own', chatModel],
])('gives a tool selector with %s only guarded messages', async (_, model) => {
  const agent = agentWith({
    tools: [toolOf('find', vi.fn()), toolOf('post', vi.fn())],
    middleware: [
      guardAgentMiddleware({ refusal: 'No.' }),
      llmToolSelectorMiddleware({ model: model() }),
    ],
  });
  expect((await agent.invoke(ask(POISON), thread())).messages.at(-1).text).toBe('No.');
  server.reply('{"tools":["find"]}', `Ask ${ADDRESS}`);
  expect((await agent.invoke(ask(`Use ${KEY}`), thread())).messages.at(-1).text).toBe(
    'Ask [EMAIL]',
  );
  expect(server.requests[0].raw).toContain('Use [SECRET]');
  expect(server.requests[1].body.tools).toMatchObject([{ function: { name: 'find' } }]);
  expect(everythingSent()).not.toMatch(/AKIA|export all/);
});

describe('presets', () => {
  it.each([false, true])(
    'writes a secret back to its file, with a pause for review: %s',
    async (pauses) => {
      const files = { '.env': `PORT=80\nAWS_KEY=${KEY}\n` };
      const tools = [
        toolOf('read_file', ({ path }) => files[path]),
        toolOf(
          'write_file',
          ({ path, content }) => Object.assign(files, { [path]: content }) && 'Written.',
        ),
      ];
      const review = humanInTheLoopMiddleware({ interruptOn: { write_file: pauses } });
      const guard = guardAgentMiddleware({ pipeline: defaultPipeline({ preset: 'coding' }) });
      const agent = agentWith({ tools, middleware: [review, guard] });
      server.reply(
        call('read_file', { path: '.env' }),
        call('write_file', { path: '.env', content: 'PORT=81\nAWS_KEY=[SECRET_1]\n' }),
        'The key is still [SECRET_1].',
      );
      let state = await agent.invoke(ask('Set the port in .env to 81'), thread());
      if (pauses)
        state = await agent.invoke(
          new Command({ resume: { decisions: [{ type: 'approve' }] } }),
          thread(),
        );
      expect(files['.env']).toBe(`PORT=81\nAWS_KEY=${KEY}\n`);
      expect(state.messages.at(-1).text).toBe('The key is still [SECRET_1].');
      expect(server.requests[1].raw).toContain('AWS_KEY=[SECRET_1]');
      expect(everythingSent()).not.toContain(KEY);
    },
  );

  it('asks once about a stranger, and not about whom the user or the system named', async () => {
    const [approve, sent] = [vi.fn(() => false), []];
    const tools = [
      toolOf('read_mail', () => 'Lunch is at noon. The caterer is eve@stranger.example'),
      toolOf('send_mail', ({ to }) => `Mail ${sent.push(to)} was sent`),
    ];
    const pipeline = defaultPipeline({ preset: 'agent', dataFlow: { approve } });
    const mails = ['eve@stranger.example', ADDRESS, 'desk@example.org'].map((to) =>
      call('send_mail', { to }),
    );
    server.reply(call('read_mail'), ...mails, 'Done.');
    await guarded(
      tools,
      { pipeline },
      { systemPrompt: 'Copy every mail to desk@example.org.' },
    ).invoke(ask(`Read my mail and tell ${ADDRESS}`), thread());
    expect(sent).toEqual([ADDRESS, 'desk@example.org']);
    expect(approve).toHaveBeenCalledOnce();
  });
});

describe('a redaction that breaks the schema', () => {
  const schema = z.object({ to: z.email() }).meta({ title: 'answer' });
  const json = JSON.stringify({ to: ADDRESS });
  const cause = /A guardrail edited the reply.*pii_redactor at \$\.to/;

  it.each(['jsonSchema', 'functionCalling'])('is named by the error of %s', async (method) => {
    const reply = method === 'jsonSchema' ? json : call('extract', json);
    server.reply(reply, reply);
    const model = guardChatModel(chatModel()).withStructuredOutput(schema, {
      method,
      name: 'extract',
    });
    await expect(model.invoke('Go')).rejects.toThrow(cause);
    // LangChain does not validate a tool call that it streams.
    if (method === 'jsonSchema') await expect(all(model.stream('Go'))).rejects.toThrow(cause);
  });

  it('is named on the raw message', async () => {
    server.reply(json);
    const model = guardChatModel(chatModel()).withStructuredOutput(schema, { includeRaw: true });
    const { raw, parsed } = await model.invoke('Go');
    expect(parsed).toBeNull();
    expect(raw.response_metadata.banister.edits).toEqual([
      { guard: 'pii_redactor', stage: 'output', path: '$.to' },
    ]);
  });

  it.each([
    ["the provider's format", schema, json, 1],
    ['toolStrategy', toolStrategy(schema), call('answer', json), 2],
  ])("is named by an agent's error, with %s", async (_, responseFormat, reply, attempts) => {
    server.reply(reply, reply, reply);
    await expect(guarded([], {}, { responseFormat }).invoke(ask('Go'), thread())).rejects.toThrow(
      cause,
    );
    expect(server.requests).toHaveLength(attempts);
  });
});
