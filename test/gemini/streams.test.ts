import { createPipeline, toolPolicy } from 'banister';
import { createGuardMiddleware } from 'banister/express';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { broken, EMAIL, post, serve, strict, writes } from '../express/support.js';
import { STAND_IN, streamedReply } from '../support/formats/gemini.js';
import { SIGNATURE } from '../support/formats/reply.js';
import { callsIn, connect, finishOf, HOSTS, MODEL, textIn } from './hosts.js';

const OPENING =
  'The shop opens at nine in the morning and it closes at five in the evening. '.repeat(4);
const HELLO = { contents: [{ parts: [{ text: 'Hello' }] }] };

const piece = (...partialArgs) => [{ functionCall: { partialArgs, willContinue: true } }];
const opens = (name) => [
  { functionCall: { name, willContinue: true }, thoughtSignature: SIGNATURE },
];
const CLOSES = [{ functionCall: {} }];

describe.each(Object.keys(HOSTS))('a Gemini stream through %s', (host) => {
  /** Reads a stream whose model goes on with `rest` only once the client has its opening. */
  async function readWhileFlowing(query: string, rest: string[], options?) {
    let resume = () => {};
    const until = new Promise<void>((resolve) => {
      resume = resolve;
    });
    const reply = { text: [OPENING, ...rest], pause: { after: 1, until } };
    const { post } = await connect(host, [reply], options);
    let wire = '';
    for await (const chunk of (await post(`streamGenerateContent${query}`)).body) {
      wire += Buffer.from(chunk);
      if (wire.includes('The shop opens')) resume();
    }
    return query ? wire.match(/\{.*/g).map((line) => JSON.parse(line)) : JSON.parse(wire);
  }

  test.each(['?alt=sse', ''])('flows before the model has finished (%s)', async (query) => {
    const chunks = await readWhileFlowing(query, ['Ask kit@exa', 'mple.org']);
    expect([textIn(chunks), finishOf(chunks)]).toEqual([`${OPENING}Ask [EMAIL]`, 'STOP']);
  });

  test('ends a blocked array as valid JSON with a safety finish', async () => {
    const options = { pipeline: strict(), refusal: 'No.' };
    const chunks = await readWhileFlowing('', ['A blue', 'finch sings.'], options);
    expect(finishOf(chunks)).toBe('SAFETY');
    expect(textIn(chunks)).toMatch(/No\.$/);
    expect(JSON.stringify(chunks)).not.toContain('blue');
  });

  test('holds the calls in an array to the tool policy', async () => {
    const toolCalls = ['drop', 'clock'].map((name) => ({ name, input: {} }));
    const pipeline = createPipeline({ tool: [toolPolicy({ deny: ['drop'] })] });
    const { post } = await connect(host, [{ toolCalls }], { pipeline });
    const chunks = await (await post('streamGenerateContent')).json();
    expect(callsIn(chunks)).toMatchObject([{ functionCall: { name: 'clock' } }]);
  });

  test('puts streamed arguments together and judges them whole', async () => {
    const chunks = [
      opens('mail'),
      piece({ jsonPath: '$.to[0].address', stringValue: 'kit@exa', willContinue: true }),
      piece({ jsonPath: '$.to[0].address', stringValue: 'mple.org', willContinue: true }),
      piece({ jsonPath: '$.to[0].address' }, { jsonPath: "$['it\\'s due']", boolValue: false }),
      piece({ jsonPath: '$.copies', numberValue: 0 }, { jsonPath: '$.cc', nullValue: null }),
      CLOSES,
      [{ functionCall: { name: 'clock', willContinue: true } }],
      CLOSES,
    ];
    const { ask } = await connect(host, [{ chunks }], { pipeline: strict() });
    const args = { to: [{ address: '[EMAIL]' }], "it's due": false, copies: 0, cc: null };
    expect(callsIn(await ask(true))).toEqual([
      { functionCall: { name: 'mail', args }, thoughtSignature: STAND_IN },
      { functionCall: { name: 'clock', args: {} } },
    ]);
  });

  test('keeps an argument named __proto__ as data', async () => {
    const chunks = [
      opens('set'),
      piece({ jsonPath: '$.__proto__.isSet', boolValue: true }),
      CLOSES,
    ];
    const { post } = await connect(host, [{ chunks }]);
    const wire = await (await post('streamGenerateContent')).text();
    expect([wire.includes('{"__proto__":{"isSet":true}}'), 'isSet' in {}]).toEqual([true, false]);
  });

  test('does not release a call that was cut off', async () => {
    const chunks = [opens('remove'), piece({ jsonPath: '$.path', stringValue: '/home' })];
    const { ask } = await connect(host, [{ chunks, candidate: { finishReason: 'MAX_TOKENS' } }]);
    const responses = await ask(true);
    expect([callsIn(responses), finishOf(responses)]).toEqual([[], 'MAX_TOKENS']);
  });

  test('fails if an argument has no place', async () => {
    const chunks = [opens('set'), piece({ jsonPath: '$.rows[900000000]', numberValue: 1 }), CLOSES];
    const { ask } = await connect(host, [{ chunks }]);
    await expect(ask(true)).rejects.toMatchObject({ name: 'ApiError', status: 500 });
  });

  test('makes the client throw if a guard is broken', async () => {
    const { ask } = await connect(host, ['Hello'], {
      pipeline: createPipeline({ output: [broken] }),
    });
    await expect(ask(true)).rejects.toMatchObject({ name: 'ApiError', status: 503 });
  });

  test('passes on an error that Google writes into the stream, after the text so far', async () => {
    const error = { code: 429, message: 'Out of quota', status: 'RESOURCE_EXHAUSTED' };
    const responses = streamedReply({ text: ['At nine'] }).slice(0, 1);
    const { ai } = await connect(host, [
      { responses, trailer: JSON.stringify({ error }, null, 2) },
    ]);
    let text = '';
    const read = async () => {
      const stream = await ai.models.generateContentStream({ model: MODEL, contents: 'Hello' });
      for await (const chunk of stream) text += chunk.text;
    };
    await expect(read()).rejects.toMatchObject({ name: 'ApiError', status: 429 });
    expect(text).toBe('At nine');
  });

  test('passes on an error status of Google’s', async () => {
    const { ask } = await connect(host, [{ status: 429, error: 'Out of quota' }]);
    await expect(ask(true)).rejects.toMatchObject({ status: 429, message: /Out of quota/ });
  });
});

describe('a JSON array that a handler writes', () => {
  const text = ['Say "], {\\" to kit@exa', 'mple.org 🎉'];
  const array = JSON.stringify(streamedReply({ text }));
  const answerFrom = async (handler, request: unknown = HELLO) =>
    post(await serve(express, createGuardMiddleware(), handler), request);

  test('is read wherever its bytes are cut', async () => {
    const bytes = [...Buffer.from(array)].map((byte) => Buffer.of(byte));
    const answer = await answerFrom(writes('application/json', bytes));
    expect(textIn(answer.json())).toBe('Say "], {\\" to [EMAIL] 🎉');
  });

  test('is read as a stream when it is sent whole, whatever the request was', async () => {
    const answer = await answerFrom((_, res) => res.type('json').send(array), { question: 'Who?' });
    expect(textIn(answer.json())).toBe('Say "], {\\" to [EMAIL] 🎉');
  });

  test('ends with an error if it is cut short', async () => {
    const answer = await answerFrom(writes('application/json', [array.slice(0, -20)]));
    expect(answer.json().at(-1).error).toMatchObject({ code: 500, status: 'INTERNAL' });
  });

  test('stays the app’s own data if it is no stream', async () => {
    const answer = await answerFrom(writes('application/json', [`[{"to":"${EMAIL}"}`, ',2]']));
    expect(answer.json()).toEqual([{ to: '[EMAIL]' }, 2]);
  });
});
