import { createOpenAI } from '@ai-sdk/openai';
import { generateText, wrapLanguageModel } from 'ai';
import { createPipeline } from 'banister';
import { guardrails } from 'banister/ai-sdk';
import { lakera, llmGuard, llmJudge, openaiModeration, toxicLanguage } from 'banister/providers';
import { expect, it, onTestFinished } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { llmGuardService } from './stand-ins/llm-guard.js';
import { inTurn, isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { chatService, policyJudge, toxicityJudge } from './stand-ins/models.js';
import { lakeraService, moderationService } from './stand-ins/services.js';

isolateEnvironment();

/** A model behind one remote guard. `asked` is what the model got, `checks` what the service got. */
async function start({ stage = 'output', factory, service, options = {}, replies }) {
  const server = await startModelServer(replies);
  onTestFinished(server.close);
  const { url, requests: checks } = await serve(service);
  const guard = factory({ baseUrl: url, apiKey: KEY, ...options });
  const model = wrapLanguageModel({
    model: createOpenAI({ baseURL: server.url, apiKey: server.apiKey }).chat('main'),
    middleware: guardrails({ pipeline: createPipeline({ [stage]: [guard] }) }),
  });
  const answer = async (call) => (await generateText({ model, ...call })).text;
  return { answer, checks, asked: server.requests };
}

const prompt = 'How did I do?';
const toxicity = { factory: toxicLanguage, service: chatService(toxicityJudge) };

it("reasks with the judge's reason", async () => {
  const { answer, asked } = await start({
    factory: llmJudge,
    service: chatService(policyJudge),
    options: { policy: 'Name no competitor.', onFail: 'reask' },
    replies: ['Try Zorbex.', 'Try ours.'],
  });
  expect(await answer({ prompt })).toBe('Try ours.');
  expect(asked[1].raw).toContain('Names the competitor');
});

it('refuses when the reasks run out', async () => {
  const replies = () => 'You zorbex.';
  const { answer, asked } = await start({ ...toxicity, options: { onFail: 'reask' }, replies });
  expect(await answer({ prompt })).toMatch(/^Sorry/);
  expect(asked).toHaveLength(2);
});

it('under fix_reask, keeps a fix that passes its own check', async () => {
  const options = { onFail: 'fix_reask' };
  const replies = ['Well done. You zorbex.'];
  const { answer, asked, checks } = await start({ ...toxicity, options, replies });
  expect(await answer({ prompt })).toBe('Well done.');
  expect([asked.length, checks.length]).toEqual([1, 2]);
});

it('under fix_reask, reasks when the fix fails too', async () => {
  const objecting = chatService(() => '{"id":1,"scores":[1,0,0,0,0,0,0]}');
  const service = inTurn(toxicity.service, objecting, toxicity.service);
  const options = { onFail: 'fix_reask' };
  const replies = ['Sure. You zorbex.', 'Well done.'];
  const { answer, checks } = await start({ factory: toxicLanguage, service, options, replies });
  expect(await answer({ prompt })).toBe('Well done.');
  expect(checks).toHaveLength(3);
});

it('gives LLM Guard the real prompt', async () => {
  const { answer, checks } = await start({
    factory: llmGuard,
    service: llmGuardService(),
    replies: ['Well.'],
  });
  await answer({ prompt });
  expect(checks.map(({ body }) => body)).toMatchObject([{ prompt, output: 'Well.' }]);
});

it.each([
  ['a packing service', { factory: lakera, service: lakeraService }],
  ['a service with lists', { factory: openaiModeration, service: moderationService }],
  ['a judge', toxicity],
])('makes 20 input requests of %s in a chat of 20 turns', async (_, guard) => {
  const replies = ({ body }) => `Answer ${body.messages.length}`;
  const { answer, checks } = await start({ ...guard, stage: 'input', replies });
  const messages = [];
  for (let turn = 0; turn < 20; turn++) {
    messages.push({ role: 'user', content: `Question ${turn}` });
    messages.push({ role: 'assistant', content: await answer({ messages }) });
  }
  expect(checks).toHaveLength(20);
});
