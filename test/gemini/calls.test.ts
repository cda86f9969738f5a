// What only the adapters that make the model call themselves can do.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createPipeline, piiRedactor, toolPolicy } from 'banister';
import { describe, expect, test } from 'vitest';
import { ATTACK, EMAIL, strict } from '../express/support.js';
import { root } from '../gateway/support.js';
import { candidatesIn, connect, finishOf, MODEL, OWNING_HOSTS, textIn } from './hosts.js';

const REFUSING = { blockAs: 'refusal', refusal: 'No.' };
const noDropping = () => ({ pipeline: createPipeline({ tool: [toolPolicy({ deny: ['drop'] })] }) });
const DROP = { name: 'drop', input: {} };

describe.each(Object.keys(OWNING_HOSTS))('Gemini through %s', (host) => {
  test.each([false, true])(
    'refuses a request in the protocol (streamed: %s)',
    async (isStreamed) => {
      const { ask, server } = await connect(host, [], REFUSING);
      const responses = await ask(isStreamed, { contents: ATTACK });
      expect([responses[0].text, finishOf(responses), server.requests]).toEqual([
        'No.',
        'SAFETY',
        [],
      ]);
    },
  );

  test('refuses in an array, and without words if JSON was asked for', async () => {
    const { post } = await connect(host, [], REFUSING);
    const answer = await post('streamGenerateContent', {
      contents: [{ parts: [{ text: ATTACK }] }],
      generation_config: { response_mime_type: 'application/json' },
    });
    expect(candidatesIn(await answer.json())).toEqual([{ finishReason: 'SAFETY', index: 0 }]);
  });

  test('lets the client’s chat go on after a refusal', async () => {
    const { ai, server } = await connect(host, ['At nine.'], REFUSING);
    const chat = ai.chats.create({ model: MODEL });
    expect((await chat.sendMessage({ message: ATTACK })).text).toBe('No.');
    expect((await chat.sendMessage({ message: 'When do you open?' })).text).toBe('At nine.');
    expect(server.requests[0].body.contents[0].parts[0].text).toContain('removed');
  });

  test('keeps the text before a denied call, and ends the stream once', async () => {
    const replies = [{ text: 'Let me try', toolCalls: [DROP] }, '. I may not.'];
    const responses = await (await connect(host, replies, noDropping())).ask(true);
    expect(textIn(responses)).toBe('Let me try. I may not.');
    expect(candidatesIn(responses).flatMap(({ finishReason }) => finishReason ?? [])).toEqual([
      'STOP',
    ]);
  });

  test('does not start a finished candidate again', async () => {
    const ends = (index, part) => ({
      candidates: [{ index, content: { parts: [part] }, finishReason: 'STOP' }],
    });
    const replies = [
      { responses: [ends(0, { text: 'First' }), ends(1, { functionCall: { name: 'drop' } })] },
      { responses: [ends(0, { text: 'Again' }), ends(1, { text: 'Second' })] },
    ];
    const responses = await (await connect(host, replies, noDropping())).ask(true);
    expect([textIn(responses, 0), textIn(responses, 1)]).toEqual(['First', 'Second']);
  });

  test('ends an array at a denied call', async () => {
    const { post } = await connect(host, [{ toolCalls: [DROP] }], noDropping());
    expect(finishOf(await (await post('streamGenerateContent')).json())).toBe('SAFETY');
  });

  test('reasks in an array', async () => {
    const pipeline = strict({ onFail: 'reask' });
    const { post, server } = await connect(host, ['A bluefinch.', 'A bird.'], { pipeline });
    const answer = await post('streamGenerateContent', { contents: { parts: { text: 'Draw' } } });
    expect(textIn(await answer.json())).toBe('A bird.');
    expect(server.requests[1].body.contents).toMatchObject([
      { parts: { text: 'Draw' } },
      { role: 'user', parts: [{ text: expect.stringContaining('was rejected') }] },
    ]);
  });

  test('guards embeddings and token counts', async () => {
    const pipeline = createPipeline({ input: [piiRedactor()] });
    const { ai, server } = await connect(host, [], { pipeline });
    const contents = ['Harmless', `Ask ${EMAIL}`];
    const { embeddings } = await ai.models.embedContent({ model: 'text-embedding-004', contents });
    const { totalTokens } = await ai.models.countTokens({ model: MODEL, contents });
    expect([embeddings.length, totalTokens]).toEqual([2, 7]);
    for (const { raw } of server.requests) expect(raw).toMatch(/Harmless.*Ask \[EMAIL\]/);
  });
});

test('the example runs offline', async () => {
  const args = ['--import', 'tsx', 'examples/gemini/main.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, env: {} });
  expect(stdout.match(/^Gemini: .*/gm)).toEqual([
    'Gemini: Write to [EMAIL] in shipping.',
    'Gemini: I may not refund the order myself.',
    'Gemini: Sorry, I can’t help with that.',
  ]);
});
