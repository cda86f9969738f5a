import { modelArmor } from 'banister/providers';
import { expect, it, vi } from 'vitest';
import { isolateEnvironment, KEY } from './stand-ins/loopback.js';
import { modelArmorService, TEMPLATE } from './stand-ins/model-armor.js';
import { starter } from './stand-ins/start.js';

isolateEnvironment();

const access = (baseUrl) => ({ baseUrl, template: TEMPLATE, accessToken: KEY });
const start = (options, template) =>
  starter(modelArmor, modelArmorService(template), access)(options);

it.each([false, true])('names what matched (results as a list: %s)', async (asList) => {
  const { check } = await start({}, { asList });
  expect(await check('A hateful word')).toMatchObject({
    explanation: 'Flagged by Model Armor: hate_speech',
    score: 0.66,
  });
  expect((await check('zorbex')).explanation).toBe('Flagged by Model Armor: pi_and_jailbreak');
});

it('sends a reply as one, with its prompt', async () => {
  const { check, requests } = await start();
  await check('Paris', { stage: 'output', prompt: 'Capital?' });
  expect(requests[0].body).toEqual({
    modelResponseData: { text: 'Paris' },
    userPrompt: 'Capital?',
  });
});

it.each([
  [{ skips: true }, 'skipped a filter (pi_and_jailbreak)'],
  [{ skips: true, invocationResult: 'SUCCESS' }, 'skipped a filter (pi_and_jailbreak)'],
  [{ invocationResult: 'PARTIAL' }, 'skipped a filter'],
  [{ invocationResult: 'FAILURE' }, 'skipped a filter'],
])('takes %j for an error, not a pass', async (template, message) => {
  await expect((await start({}, template)).check('Hello')).rejects.toThrow(message);
});

it('reads a text that is over the limit of a filter in windows', async () => {
  const { check } = await start();
  expect((await check('好'.repeat(40_000))).valid).toBe(true);
  expect((await check(`${'好'.repeat(40_000)}zorbex`)).valid).toBe(false);
});

it.each([
  [{}, '[EMAIL_ADDRESS] 😀 [EMAIL_ADDRESS]'],
  [{ deidentifies: true }, '#### 😀 ####'],
])('masks sensitive data with the template %j', async (template, masked) => {
  const { pipeline } = await start({ onFail: 'fix' }, template);
  expect((await pipeline.validateInput('jo@example.org 😀 kit@example.org')).value).toBe(masked);
});

it.each([
  ['another filter matched too', {}, 'zorbex jo@example.org'],
  ['another filter was skipped', { skips: true }, 'jo@example.org'],
  ['the findings are cut short', { truncates: true }, 'jo@example.org'],
])('blocks and does not mask if %s', async (_, template, text) => {
  const { pipeline } = await start({ onFail: 'fix', onError: 'allow' }, template);
  expect(await pipeline.validateInput(text)).toMatchObject({ code: 'guardrail_blocked' });
});

it('asks for a token on each check, and hides what the function throws', async () => {
  const accessToken = vi.fn().mockResolvedValueOnce(KEY).mockRejectedValue(new Error(KEY));
  const { check } = await start({ accessToken });
  expect((await check('One')).valid).toBe(true);
  await expect(check('Two')).rejects.toThrow(
    /^the option accessToken gave no token for Model Armor$/,
  );
});

it("uses the endpoint of the template's region", async () => {
  const fetch = vi.fn(async () => new Response('', { status: 404 }));
  const { check } = await start({ baseUrl: undefined, fetch });
  await expect(check('Hello')).rejects.toThrow('HTTP 404');
  expect(new URL(fetch.mock.calls[0][0]).host).toBe('modelarmor.europe-west4.rep.googleapis.com');
  await expect(start({ template: 'chat' })).rejects.toThrow('projects/<project>');
});
