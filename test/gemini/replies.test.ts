// Each case runs on a whole reply and on a stream, and must come out the same.
import { contentFilter, createPipeline, piiRedactor, toolPolicy } from 'banister';
import { describe, expect, test } from 'vitest';
import { EMAIL, strict } from '../express/support.js';
import { STAND_IN } from '../support/formats/gemini.js';
import { SIGNATURE } from '../support/formats/reply.js';
import { callsIn, candidatesIn, collect, connect, HOSTS, MODEL, partsIn, textIn } from './hosts.js';

const CASES = Object.keys(HOSTS).flatMap((host) => [
  [host, 'whole'],
  [host, 'streamed'],
]);

const signed = (part) => ({ ...part, thoughtSignature: SIGNATURE });
const call = (name, args = {}) => ({ functionCall: { name, args } });
const oneByOne = (...parts) => ({ chunks: parts.map((part) => [part]) });
const signaturesIn = (responses) =>
  partsIn(responses).flatMap((part) => part.thoughtSignature ?? []);

const REDIRECT =
  'https://vertexaisearch.cloud.google.com/grounding-api-redirect/AUZIYQG7xk2Vb9mQ4tLz-8RwNc3Hs_JpYd61fEaKo0TgUiXv5BnMrDq2WlZy7ChPe4SjA9uF3kGt8Ox1VbNmRz==';
const widget = (query) => ({
  renderedContent: `<style>.chip { color: #5e5e5e; }</style><div class="container"><svg viewBox="0 0 48 48"><path d="M42.8622 24.2064C42.8622 23.0839 415 555 0123Z"/></svg><a class="chip" href="${REDIRECT}">${query}</a></div>`,
  sdkBlob: Buffer.from(JSON.stringify([[query, REDIRECT]])).toString('base64'),
});
const grounding = (query, ...titles) => ({
  webSearchQueries: [query],
  searchEntryPoint: widget(query),
  groundingChunks: titles.map((title) => ({ web: { uri: REDIRECT, title } })),
  groundingSupports: [{ segment: { endIndex: 8, text: 'At nine.' }, groundingChunkIndices: [1] }],
});

describe.each(CASES)('a Gemini reply through %s, %s', (host, delivery) => {
  const isStreamed = delivery === 'streamed';
  const answerTo = async (reply, pipeline?) =>
    (await connect(host, [reply], { pipeline })).ask(isStreamed);

  /** Has the client's own chat answer the reply's calls, and gives both replies. */
  async function toolRound(reply, pipeline) {
    const { ai, server } = await connect(host, [reply, 'Done.'], { pipeline });
    const chat = ai.chats.create({ model: MODEL });
    const say = async (message) =>
      isStreamed
        ? collect(await chat.sendMessageStream({ message }))
        : [await chat.sendMessage({ message })];
    const first = await say('Go');
    const results = callsIn(first).map(({ functionCall: { name } }) => ({
      functionResponse: { name, response: { output: 'Fine' } },
    }));
    expect(textIn(await say(results))).toBe('Done.');
    expect(server.requests[1].raw).toContain('functionCall');
    return first;
  }

  test('redacts a value that is cut across parts, and drops the signature before it', async () => {
    const responses = await answerTo(
      oneByOne(signed({ text: 'Ask kit@exa' }), { text: 'mple.org' }),
    );
    expect([textIn(responses), signaturesIn(responses)]).toEqual(['Ask [EMAIL]', []]);
  });

  test('keeps the signature of an untouched text, and the counts', async () => {
    const responses = await answerTo(oneByOne(signed({ text: 'At ' }), { text: 'nine.' }));
    expect([textIn(responses), signaturesIn(responses)]).toEqual(['At nine.', [SIGNATURE]]);
    expect(responses.at(-1).usageMetadata).toEqual({
      promptTokenCount: 10,
      candidatesTokenCount: 5,
    });
  });

  test('keeps a picture in its place, and the edited text beside it signed', async () => {
    const picture = signed({ inlineData: { mimeType: 'image/png', data: 'iVBORw0KGgo=' } });
    const responses = await answerTo(oneByOne(signed({ text: `For ${EMAIL}` }), picture));
    expect([textIn(responses), partsIn(responses).at(-1)]).toEqual(['For [EMAIL]', picture]);
    expect(signaturesIn(responses)).toEqual([STAND_IN, SIGNATURE]);
  });

  test('an untouched call works on the next turn after its thought was edited', async () => {
    const first = await toolRound(
      oneByOne({ text: `Ask ${EMAIL}`, thought: true }, signed(call('clock'))),
      strict(),
    );
    expect(callsIn(first)).toEqual([signed(call('clock'))]);
  });

  test('an edited call works on the next turn, without its old signature', async () => {
    const first = await toolRound(oneByOne(signed(call('mail', { to: EMAIL }))), strict());
    expect(callsIn(first)).toEqual([
      { ...call('mail', { to: '[EMAIL]' }), thoughtSignature: STAND_IN },
    ]);
  });

  test('a parallel call works on the next turn after the signed ones before it were denied', async () => {
    const first = await toolRound(
      oneByOne(signed(call('drop')), call('drop', { all: true }), {
        functionCall: { name: 'clock' },
      }),
      createPipeline({ tool: [toolPolicy({ deny: ['drop'] })] }),
    );
    expect(callsIn(first)).toEqual([
      { functionCall: { name: 'clock' }, thoughtSignature: STAND_IN },
    ]);
  });

  test('guards executed code and its output, in order', async () => {
    const code = (source) => ({ executableCode: { language: 'PYTHON', code: source } });
    const output = (text) => ({ codeExecutionResult: { outcome: 'OUTCOME_OK', output: text } });
    const reply = oneByOne({ text: 'Running' }, code('print("kit.lee@gmail.com")'), output(EMAIL), {
      text: '.',
    });
    const parts = partsIn(await answerTo(reply, strict()));
    expect(parts.slice(-3)).toEqual([code('print("[EMAIL]")'), output('[EMAIL]'), { text: '.' }]);
  });

  test('keeps denied code and its output from the app', async () => {
    const reply = oneByOne(
      { executableCode: { code: 'drop()' } },
      { codeExecutionResult: { output: 'Gone' } },
      { text: 'Done.' },
    );
    const pipeline = createPipeline({ tool: [contentFilter({ keywords: ['drop'] })] });
    expect(partsIn(await answerTo(reply, pipeline))).toEqual([{ text: 'Done.' }]);
  });

  test.each([
    ['a search', { groundingMetadata: { webSearchQueries: ['hours'] } }, [], 1],
    [
      'a page',
      { urlContextMetadata: { urlMetadata: [{ retrievedUrl: 'https://example.com' }] } },
      [],
      1,
    ],
    ['code', {}, [{ codeExecutionResult: { output: '4' } }], 1],
    ['a search that was only offered', { groundingMetadata: {} }, [], 0],
  ])('asks for approval according to what %s brought in', async (_, candidate, parts, count) => {
    const asked: string[] = [];
    const approve = ({ toolName }) => asked.push(toolName) > 0;
    const tool = [toolPolicy({ untrusted: ['code_execution'], sensitive: ['mail'], approve })];
    const reply = { ...oneByOne(...parts, call('mail'), { text: '' }), candidate };
    expect(callsIn(await answerTo(reply, createPipeline({ tool })))).toEqual([call('mail')]);
    expect(asked).toHaveLength(count);
  });

  test('leaves harmless sources as they are', async () => {
    const citations = [{ uri: 'https://example.com/a', endIndex: 8 }];
    const candidate = {
      groundingMetadata: grounding('opening hours', 'example.com', 'example.net'),
      citationMetadata: { citationSources: citations },
      safetyRatings: [
        { category: 'HARM_CATEGORY_HARASSMENT', probabilityScore: 0.4111111111111111 },
      ],
    };
    const responses = await answerTo({ text: 'At nine.', candidate });
    expect(candidatesIn(responses).at(-1)).toMatchObject({
      ...candidate,
      citationMetadata: { citations },
    });
  });

  test('filters sources without moving the others', async () => {
    const candidate = {
      groundingMetadata: grounding(`who is ${EMAIL}`, `Ask ${EMAIL}`, 'example.net'),
      urlContextMetadata: { urlMetadata: [{ retrievedUrl: `https://example.com/?to=${EMAIL}` }] },
    };
    const last = candidatesIn(await answerTo({ text: 'At nine.', candidate })).at(-1);
    expect(last.urlContextMetadata).toEqual({ urlMetadata: [] });
    expect(last.groundingMetadata).toEqual({
      webSearchQueries: [],
      groundingChunks: [{ web: {} }, { web: { uri: REDIRECT, title: 'example.net' } }],
      groundingSupports: candidate.groundingMetadata.groundingSupports,
    });
  });

  test('drops the supports and log probabilities of an edited answer', async () => {
    const candidate = { groundingMetadata: grounding('hours', 'example.com') };
    const responses = await answerTo({ text: `At nine. Ask ${EMAIL}`, candidate, logprobs: true });
    expect(candidatesIn(responses).at(-1).groundingMetadata.groundingChunks).toHaveLength(1);
    expect(JSON.stringify(responses)).not.toMatch(/groundingSupports|logprobsResult/);
  });

  test('guards the message about a malformed call', async () => {
    const candidate = {
      finishReason: 'MALFORMED_FUNCTION_CALL',
      finishMessage: `Bad call to ${EMAIL}`,
    };
    // The client leaves this field out, so the test reads the wire.
    const { post } = await connect(host, [{ responses: [{ candidates: [candidate] }] }]);
    const answer = await post(isStreamed ? 'streamGenerateContent' : 'generateContent');
    expect(candidatesIn([await answer.json()].flat())).toEqual([
      { ...candidate, finishMessage: 'Bad call to [EMAIL]' },
    ]);
  });

  test('passes on Google’s own block of the prompt', async () => {
    const promptFeedback = { blockReason: 'PROHIBITED_CONTENT' };
    expect(await answerTo({ responses: [{ promptFeedback }] })).toMatchObject([{ promptFeedback }]);
  });

  test('ends as a safety finish without words if the guard refrains', async () => {
    const responses = await answerTo('bluefinch', strict({ onFail: 'refrain' }));
    expect(candidatesIn(responses)).toEqual([{ finishReason: 'SAFETY', index: 0 }]);
  });

  test('guards each of several candidates', async () => {
    const both = (first, second, fields = {}) => ({
      candidates: [first, second].map((text, index) => ({
        content: { parts: [{ text }] },
        index,
        ...fields,
      })),
    });
    const end = { finishReason: 'STOP' };
    const responses = await answerTo(
      {
        responses: isStreamed
          ? [both('Ask kit@exa', 'Call 4111 1111'), both('mple.org', ' 1111 1111', end)]
          : [both(`Ask ${EMAIL}`, 'Call 4111 1111 1111 1111', end)],
      },
      createPipeline({ output: [piiRedactor()] }),
    );
    expect([textIn(responses, 0), textIn(responses, 1)]).toEqual([
      'Ask [EMAIL]',
      'Call [CREDIT_CARD]',
    ]);
  });
});
