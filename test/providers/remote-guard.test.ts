import { createPipeline } from 'banister';
import { remoteGuard } from 'banister/providers';
import { expect, it } from 'vitest';
import { inTurn, isolateEnvironment, KEY, never } from './stand-ins/loopback.js';
import { BAD, hasBearer, refuse } from './stand-ins/services.js';
import { starter } from './stand-ins/start.js';

isolateEnvironment();

function acmeService(request) {
  if (request.path !== '/v1/check') return refuse(404);
  if (!hasBearer(request)) return refuse(401);
  return { body: { risk: BAD.test(request.body.text) ? 0.9 : 0.1 } };
}

/** A guard as a third party would write it. */
function acme({ baseUrl, apiKey, threshold = 0.5, service, ...options }) {
  return remoteGuard(
    {
      name: 'acme',
      baseUrl,
      headers: { Authorization: `Bearer ${apiKey}` },
      cacheKey: { threshold },
      async check({ text, prompt }, client) {
        const { risk } = await client.post('v1/check', { text, prompt });
        if (typeof risk !== 'number') throw new TypeError(`No risk for ${text}`);
        return { valid: risk < threshold, score: risk };
      },
      ...service,
    },
    options,
  );
}

const start = starter(acme, acmeService);

it('retries, caches and explains', async () => {
  const { pipeline, requests } = await start({}, inTurn({ status: 503 }, acmeService));
  for (const _ of [1, 2]) {
    expect((await pipeline.validateInput('zorbex')).reason).toBe('Flagged by acme');
  }
  expect(requests).toHaveLength(2);
});

it.each([
  [{ status: 403, body: {} }, /^acme answered HTTP 403/],
  [{ body: '<html>' }, /it is not JSON$/],
  [{ body: {} }, /check threw TypeError$/],
  [{ body: { risk: 7 } }, /not a valid guard output: score/],
  [never, /no answer within 300 ms/],
])('takes %j for an error', async (reply, message) => {
  const { check } = await start({ timeoutMs: 300 }, inTurn(reply));
  await expect(check('zorbex')).rejects.toThrow(message);
});

it('gives the prompt only when asked to, and then caches by it', async () => {
  const sent = [];
  for (const sendsPrompt of [false, true]) {
    const { check, requests } = await start({ service: { sendsPrompt } });
    for (const prompt of ['A', 'B']) await check('Hello', { stage: 'output', prompt });
    sent.push(requests.map(({ body }) => body.prompt));
  }
  expect(sent).toEqual([[undefined], ['A', 'B']]);
});

it('windows long text and packs short texts', async () => {
  const options = { service: { maxChars: 2000 }, packChars: 2000, onFail: 'filter' };
  const { check, pipeline, requests } = await start(options);
  const rows = Array.from({ length: 100 }, (_, index) => `Row ${index}`);
  expect((await pipeline.validateInput([...rows, 'zorbex'])).value).toEqual(rows);
  expect(requests.length).toBeLessThan(20);
  expect((await check(`${'a'.repeat(5000)}zorbex`)).valid).toBe(false);
  expect(Math.max(...requests.map(({ body }) => body.text.length))).toBe(2000);
});

it('keeps guards with another cacheKey apart in a shared store', async () => {
  const { url, requests } = await start();
  const shared = { baseUrl: url, apiKey: KEY, cache: new Map() };
  const allowed = [];
  for (const threshold of [0.5, 0.95, 0.5]) {
    const pipeline = createPipeline({ input: [acme({ ...shared, threshold })] });
    allowed.push((await pipeline.validateInput('zorbex')).allowed);
  }
  expect(allowed).toEqual([false, true, false]);
  expect(requests).toHaveLength(2);
});

it("reports a wrong option under the guard's name", async () => {
  await expect(start({ maxRetrys: 1 })).rejects.toThrow(/^acme: .*maxRetries/);
});
