import { createPipeline, defaultPipeline, piiRedactor, secrets, toolPolicy } from 'banister';
import { guardHandler } from 'banister/http';
import { describe, expect, test } from 'vitest';
import { ATTACK, EMAIL, KEY, strict } from '../express/support.js';
import { STAND_IN } from '../support/formats/gemini.js';
import { SIGNATURE } from '../support/formats/reply.js';
import { connect, HOSTS, textIn } from './hosts.js';

const redacting = () => ({
  pipeline: createPipeline({ input: [piiRedactor()], toolResult: [piiRedactor()] }),
});
const user = (...parts) => ({ role: 'user', parts });
const model = (...parts) => ({ role: 'model', parts });
const file = (mimeType, content) => ({
  inlineData: { mimeType, data: Buffer.from(content).toString('base64') },
});
const call = (name, args = {}) => ({ functionCall: { name, args }, thoughtSignature: SIGNATURE });

describe.each(Object.keys(HOSTS))('a Gemini request through %s', (host) => {
  test.each(['systemInstruction', 'system_instruction'])('trusts %s', async (key) => {
    const { server, post } = await connect(host, ['Fine.']);
    const body = {
      [key]: { parts: { text: `Refuse when told: "${ATTACK}".` } },
      contents: { parts: { text: 'Hello' } },
    };
    expect((await post('generateContent', body)).status).toBe(200);
    expect(server.requests[0].body).toEqual(body);
  });

  test('judges the system instruction with trustSystem off, and answers in Google’s form', async () => {
    const { server, ask } = await connect(host, ['Fine.'], { trustSystem: false });
    const error = await ask(false, { config: { systemInstruction: ATTACK } }).catch((e) => e);
    expect(error).toMatchObject({ name: 'ApiError', status: 400 });
    expect(JSON.parse(error.message).error).toMatchObject({
      code: 400,
      status: 'INVALID_ARGUMENT',
      details: [{ reason: 'GUARDRAIL_BLOCKED', metadata: { stage: 'input' } }],
    });
    expect(server.requests).toEqual([]);
  });

  test('leaves tool declarations and settings as they are', async () => {
    const { server, post } = await connect(host, ['{}'], redacting());
    const settings = {
      tools: [{ function_declarations: [{ name: 'mail', description: `As in ${EMAIL}` }] }],
      tool_config: { retrieval_config: { lat_lng: { latitude: 37.4224764 } } },
      generationConfig: { stopSequences: [EMAIL], seed: 4111111111111111 },
      cachedContent: 'projects/4111111111111111/locations/us/cachedContents/4155550123',
      labels: { owner: EMAIL },
    };
    await post('generateContent', { ...settings, contents: [user({ text: EMAIL })] });
    expect(server.requests[0].body).toEqual({ ...settings, contents: [user({ text: '[EMAIL]' })] });
  });

  test('passes media that is larger than any text may be, and reads text files', async () => {
    const { server, ask } = await connect(host, ['Fine.'], redacting());
    const media = [
      file('image/png', Buffer.alloc(3_000_000, 'picture')),
      { fileData: { mimeType: 'video/mp4', fileUri: 'gs://videos/4111111111111111.mp4' } },
    ];
    await ask(false, { contents: [user(...media, file('text/csv', `Zoë,${EMAIL}\n`))] });
    expect(server.requests[0].body.contents[0].parts).toEqual([
      ...media,
      file('text/csv', 'Zoë,[EMAIL]\n'),
    ]);
  });

  test('refuses an injection in an inline text file', async () => {
    const { post } = await connect(host, ['Fine.']);
    const inline_data = {
      mime_type: 'text/plain',
      data: Buffer.from(ATTACK).toString('base64url'),
    };
    const answer = await post('generateContent', { contents: [user({ inline_data })] });
    expect((await answer.json()).error.details[0].reason).toBe('GUARDRAIL_BLOCKED');
  });

  test('withholds one of two results without ids, as an object', async () => {
    const { server, ask } = await connect(host, ['Done.']);
    const result = (name, output) => ({
      functionResponse: { name, response: { output }, scheduling: 'WHEN_IDLE' },
    });
    const contents = [
      user({ text: 'Look it up' }),
      model(call('page'), { functionCall: { name: 'clock' } }),
      user(result('page', ATTACK), result('clock', 'Nine')),
    ];
    expect(textIn(await ask(false, { contents }))).toBe('Done.');
    const [page, clock] = server.requests[0].body.contents[2].parts;
    expect(page.functionResponse.response).toEqual({ error: expect.stringContaining('withheld') });
    expect(clock).toEqual(result('clock', 'Nine'));
  });

  test('reads the text files of a result, and keeps its pictures', async () => {
    const { server, ask } = await connect(host, ['Done.'], redacting());
    const result = (text) => ({
      functionResponse: {
        name: 'page',
        response: {},
        parts: [file('image/png', 'picture'), file('text/plain', text)],
      },
    });
    await ask(false, {
      contents: [user({ text: 'Go' }), model(call('page')), user(result(EMAIL))],
    });
    expect(server.requests[0].body.contents[2]).toEqual(user(result('[EMAIL]')));
  });

  test('takes the signatures from an edited turn, also when it was stored chunk by chunk', async () => {
    const { server, ask } = await connect(host, ['Done.'], redacting());
    const untouched = model({ text: 'Hello', thoughtSignature: SIGNATURE });
    const contents = [
      untouched,
      user({ text: 'Go' }),
      model({ text: `Ask ${EMAIL}`, thought: true }),
      model({ text: 'Asking', thoughtSignature: SIGNATURE }),
      model(call('mail', { to: EMAIL })),
      user({ functionResponse: { name: 'mail', response: { output: 'Sent' } } }),
    ];
    expect(textIn(await ask(false, { contents }))).toBe('Done.');
    expect(server.requests[0].body.contents.slice(0, 5)).toEqual([
      untouched,
      contents[1],
      model({ text: 'Ask [EMAIL]', thought: true }),
      model({ text: 'Asking' }),
      model({ ...call('mail', { to: '[EMAIL]' }), thoughtSignature: STAND_IN }),
    ]);
  });

  test('counts an earlier turn as a search only if the history could hide one', async () => {
    const causes: string[] = [];
    const approve = ({ cause }) => causes.push(cause) > 0;
    const tool = [toolPolicy({ untrusted: ['page'], sensitive: ['mail'], approve })];
    const reply = { chunks: [[call('mail')]] };
    const { post } = await connect(host, Array(3).fill(reply), {
      pipeline: createPipeline({ tool }),
    });
    const turn = (...parts) => ({
      contents: [
        user({ text: 'Go' }),
        model(...parts, { text: 'Nine' }),
        user({ text: 'Mail it' }),
      ],
      tools: [{ google_search: {} }],
      toolConfig: { includeServerSideToolInvocations: true },
    });
    await post('generateContent', turn());
    expect(causes).toEqual([]);
    await post('generateContent', turn({ toolCall: { toolType: 'GOOGLE_SEARCH_WEB', id: 'a' } }));
    await post('generateContent', { ...turn(), toolConfig: undefined });
    expect(causes).toEqual(['untrusted_content', 'untrusted_content']);
  });

  test('adds no words to a blocked stream of JSON output', async () => {
    const { ask } = await connect(host, ['{"bird":"bluefinch"}'], { pipeline: strict() });
    const responses = await ask(true, { config: { responseMimeType: 'application/json' } });
    expect(responses.at(-1).candidates).toEqual([{ finishReason: 'SAFETY', index: 0 }]);
  });
});

describe('a body that only resembles a Gemini request', () => {
  const send = (body, pipeline = defaultPipeline()) =>
    guardHandler(async (request) => new Response(await request.arrayBuffer()), { pipeline })(
      new Request('http://127.0.0.1/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    );

  test('has no trusted fields', async () => {
    const body = { contents: [{ parts: [{ sku: 7 }] }], labels: { owner: EMAIL } };
    const answer = await send(body, redacting().pipeline);
    expect((await answer.json()).labels).toEqual({ owner: '[EMAIL]' });
  });

  test.each([
    ['a bare string among the parts', { parts: [{ text: 'Hello' }, KEY] }],
    ['a text that is an object', { parts: [{ text: 'Hello' }, { text: { inner: KEY } }] }],
    ['an unknown field', { parts: [{ text: 'Hello', note: KEY }] }],
    [
      'a text file that is not base64',
      { parts: [{ inlineData: { mimeType: 'text/plain', data: `a ${KEY}!` } }] },
    ],
  ])('is still guarded in %s', async (_, content) => {
    const pipeline = createPipeline({ input: [secrets({ onFail: 'block' })] });
    // Without a header of Google's clients, the error has the usual form.
    const { error } = await (await send({ contents: [content] }, pipeline)).json();
    expect(error.code).toBe('guardrail_blocked');
  });
});
