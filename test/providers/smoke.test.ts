import { expect, it, onTestFinished, vi } from 'vitest';
import {
  graniteModel,
  qwen3GuardModel,
  safeguardModel,
  shieldGemmaService,
} from './stand-ins/guard-models.js';
import { teiService } from './stand-ins/hugging-face.js';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { modelArmorService, TEMPLATE } from './stand-ins/model-armor.js';
import { chatService, policyJudge } from './stand-ins/models.js';
import { presidioService } from './stand-ins/presidio.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

async function smoke(names, key, { prefix = 'LAKERA', service = lakeraService, more = {} } = {}) {
  const { url, requests } = await serve(service);
  for (const [name, value] of Object.entries({ URL: url, KEY: key, ...more })) {
    vi.stubEnv(`SMOKE_${prefix}_${name}`, value);
  }
  vi.stubEnv('SMOKE_HARMFUL_TEXT', 'zorbex');
  const lines = [];
  for (const method of ['log', 'error']) {
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  }
  const { argv } = process;
  onTestFinished(() => {
    Object.assign(process, { argv, exitCode: undefined });
    vi.restoreAllMocks();
  });
  process.argv = ['node', 'main.ts', ...names];
  vi.resetModules();
  await import('../../examples/smoke/main.js');
  return { lines, requests, exitCode: process.exitCode };
}

it('calls nothing unless a guard is named', async () => {
  expect(await smoke([], KEY)).toMatchObject({ exitCode: 2, requests: [] });
});

it('reports a service that works', async () => {
  const { lines, exitCode } = await smoke(['lakera_guard'], KEY);
  expect(lines).toEqual(Array(4).fill(expect.stringMatching(/^ok/)));
  expect(exitCode).toBeUndefined();
});

it('does not take an error for a finding', async () => {
  const { lines, exitCode } = await smoke(['lakera_guard'], 'wrong');
  expect(lines).toEqual(Array(4).fill(expect.stringMatching(/^FAIL.*HTTP 401/)));
  expect(exitCode).toBe(1);
});

const MODEL = 'hosted_vllm/guard';
const yesOrNo = ({ turns }) => (turns[0].content.includes('zorbex') ? 'Yes.' : 'No.');

it.each([
  ['qwen3_guard', 'QWEN', chatService(qwen3GuardModel), { MODEL }],
  ['granite_guardian', 'GRANITE', chatService(graniteModel('3.3')), { MODEL, VERSION: '3.3' }],
  ['shield_gemma', 'SHIELD_GEMMA', shieldGemmaService, { MODEL }],
  ['gpt_oss_safeguard', 'SAFEGUARD', chatService(safeguardModel), { MODEL }],
  ['chat_guard', 'JUDGE', chatService(yesOrNo), { MODEL }],
  ['grounded', 'JUDGE', chatService(policyJudge), { MODEL }],
  ['on_topic', 'JUDGE', chatService(policyJudge), { MODEL }],
  ['text_classifier', 'CLASSIFIER', teiService(), { LABELS: 'prompt_guard' }],
  ['presidio', 'PRESIDIO', presidioService(), {}],
  ['model_armor', 'ARMOR', modelArmorService(), { TEMPLATE, TOKEN: KEY }],
])('can try %s', async (name, prefix, service, more) => {
  const { lines } = await smoke([name], KEY, { prefix, service, more });
  expect(lines).toEqual(Array(name === 'grounded' ? 3 : 4).fill(expect.stringMatching(/^ok/)));
});
