import { once } from 'node:events';
import { createServer } from 'node:http2';
import { json } from 'node:stream/consumers';
import { BedrockRuntime, BedrockRuntimeClient } from '@aws-sdk/client-bedrock-runtime';
import { createGuard, createPipeline } from 'banister';
import { registerProviders } from 'banister/providers';
import { expect, it, onTestFinished } from 'vitest';
import { isolateEnvironment, KEY } from './stand-ins/loopback.js';
import { BAD, EMAIL } from './stand-ins/services.js';

isolateEnvironment();
registerProviders();

const ARN = 'arn:aws:bedrock:eu-west-1:000000000000:guardrail/abc123';

/** A guardrail that blocks "zorbex" and masks addresses. */
function guardrail({
  content: [
    {
      text: { text },
    },
  ],
}) {
  const piiEntities = (text.match(EMAIL) ?? []).map((match) => ({
    type: 'EMAIL',
    match,
    action: 'ANONYMIZED',
  }));
  const customWords = BAD.test(text) ? [{ match: 'zorbex', action: 'BLOCKED' }] : [];
  const filters = text.includes('rude')
    ? [{ type: 'INSULTS', confidence: 'LOW', action: 'NONE', detected: true }]
    : [];
  const intervenes = piiEntities.length + customWords.length > 0;
  const output = customWords.length > 0 ? 'Sorry, no.' : text.replace(EMAIL, '{EMAIL}');
  const assessment = {
    contentPolicy: { filters },
    wordPolicy: { customWords },
    sensitiveInformationPolicy: { piiEntities },
  };
  const body = {
    action: intervenes ? 'GUARDRAIL_INTERVENED' : 'NONE',
    outputs: intervenes ? [{ text: output }] : [],
    assessments: [assessment],
    guardrailCoverage: { textCharacters: { guarded: text.length, total: text.length } },
  };
  return { body };
}

/** The real SDK client, which speaks HTTP/2, against a loopback server. */
async function start(options = {}, answer = guardrail, Client = BedrockRuntimeClient) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    requests.push({ path: request.url, body, headers: request.headers });
    const { status = 200, headers, body: reply } = answer(body) ?? {};
    if (reply) response.writeHead(status, headers).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = new Client({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    region: 'eu-west-1',
    defaultsMode: 'standard',
    credentials: { accessKeyId: 'fake', secretAccessKey: KEY },
  });
  onTestFinished(() => {
    client.destroy();
    server.close();
  });
  const guard = createGuard('bedrock_guardrails', { client, guardrailIdentifier: ARN, ...options });
  const check = (text, stage = 'input') => guard.validate({ text, stage });
  return { check, requests, pipeline: createPipeline({ input: [guard] }) };
}

it.each([BedrockRuntimeClient, BedrockRuntime])('sends signed requests (%#)', async (Client) => {
  const { check, requests } = await start({ guardrailVersion: 3 }, guardrail, Client);
  for (const stage of ['input', 'output', 'output']) {
    expect((await check('Hello', stage)).valid).toBe(true);
  }
  expect(requests.map(({ body }) => body.source)).toEqual(['INPUT', 'OUTPUT']);
  expect(requests[0].path).toBe(`/guardrail/${encodeURIComponent(ARN)}/version/3/apply`);
  expect(requests[0].headers.authorization).toMatch(/^AWS4-HMAC-SHA256 .*\/bedrock\//);
});

it('keeps the matched value out of everything but raw', async () => {
  const { raw: _, ...output } = await (await start()).check('😀 zorbex');
  expect(output).toMatchObject({
    explanation: 'Flagged by Bedrock Guardrails: CUSTOM_WORD',
    spans: [{ start: 3, end: 9 }],
  });
  expect(JSON.stringify(output)).not.toContain('zorbex');
});

it('passes what the guardrail only detects', async () => {
  expect(await (await start()).check('A rude word')).toMatchObject({
    valid: true,
    categories: [{ name: 'INSULTS', triggered: false }],
  });
});

it('takes masked text for a repair, and a refusal for none', async () => {
  const { pipeline } = await start({ onFail: 'fix' });
  expect((await pipeline.validateInput('To jo@example.org')).value).toBe('To {EMAIL}');
  expect((await pipeline.validateInput('zorbex jo@example.org')).code).toBe('guardrail_blocked');
});

it('masks many strings in a few requests', async () => {
  const { pipeline, requests } = await start({ onFail: 'fix' });
  const rows = Array.from({ length: 500 }, (_, index) => `To user${index}@example.org`);
  expect((await pipeline.validateInput(rows)).value).toEqual(rows.map(() => 'To {EMAIL}'));
  expect(requests.length).toBeLessThan(5);
});

it('masks a long text, and blocks one with a blocked word at its end', async () => {
  const { pipeline } = await start({ onFail: 'fix' });
  const long = 'Write to jo@example.org soon. '.repeat(1500);
  expect((await pipeline.validateInput(long)).value).toBe(long.replace(EMAIL, '{EMAIL}'));
  expect((await pipeline.validateInput(`${long}zorbex`)).code).toBe('guardrail_blocked');
});

it('blocks an intervention that it has no assessment of', async () => {
  const body = { action: 'GUARDRAIL_INTERVENED', outputs: [{ text: 'Sorry, no.' }] };
  const { pipeline } = await start({ onFail: 'fix' }, () => ({ body }));
  expect((await pipeline.validateInput('Hello')).code).toBe('guardrail_blocked');
});

it.each([
  [{}, 'action is missing'],
  [{ action: 'NONE', guardrailCoverage: { textCharacters: { guarded: 2, total: 5 } } }, 'only 2'],
])('takes %j for an error', async (body, message) => {
  await expect((await start({}, () => ({ body }))).check('Hello')).rejects.toThrow(message);
});

it("leaves retries to the SDK, and gives an error's name without its message", async () => {
  const headers = { 'x-amzn-errortype': 'ServiceUnavailableException' };
  const answer = () => ({ status: 503, headers, body: { message: 'zorbex' } });
  const { check, requests } = await start({}, answer);
  await expect(check('zorbex')).rejects.toThrow(
    /^Bedrock Guardrails answered HTTP 503 ServiceUnavailableException$/,
  );
  expect(requests).toHaveLength(3);
});

it('times out', async () => {
  const { check } = await start({ timeoutMs: 200 }, () => undefined);
  await expect(check('Hello')).rejects.toMatchObject({ code: 'timeout' });
});

it.each([{ client: {} }, { guardrailVersion: 'latest' }])('refuses %j', async (options) => {
  await expect(start(options)).rejects.toThrow(`option "${Object.keys(options)}"`);
});
