import { Agent, OpenAIChatCompletionsModel, OpenAIResponsesModel } from '@openai/agents';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { recordingTools, runAgent } from '../openai-agents/host.js';
import { banning, DROP, INJECTION, REFUSAL, setUp } from './support.js';

const MODELS = { responses: OpenAIResponsesModel, chat: OpenAIChatCompletionsModel };
const RUNS = Object.keys(MODELS).flatMap((api) => [true, false].map((stream) => ({ api, stream })));

describe.each(RUNS)('OpenAI Agents on $api (stream: $stream)', ({ api, stream }) => {
  async function start(replies, options, agentOptions) {
    const { server, openai, calls } = await setUp(replies, { blockAs: 'refusal', ...options });
    const agent = new Agent({ name: 'Test', model: new MODELS[api](openai, 'm'), ...agentOptions });
    return { server, calls, ask: (input) => runAgent(agent, input, { stream }) };
  }

  it('takes a blocked input as the final output', async () => {
    const { server, ask } = await start([]);
    expect((await ask(INJECTION)).result.finalOutput).toBe(REFUSAL);
    expect(server.requests).toEqual([]);
  });

  it('takes a blocked reply as the final output', async () => {
    const replies = [`${'A few plain words. '.repeat(9)}The bluefinch sings.`];
    const blockAs = stream ? 'error' : 'refusal';
    const { calls, ask } = await start(replies, { pipeline: banning(), blockAs });
    const { result, dump } = await ask('Hi');
    expect(result.finalOutput).toContain(REFUSAL);
    expect([calls.length, dump.includes('bluefinch')]).toEqual([1, false]);
  });

  it('does not ask again after a guard refrains', async () => {
    const pipeline = banning({ onFail: 'refrain' });
    const { calls, ask } = await start(() => 'bluefinch', { pipeline });
    const outcome = await ask('Hi').then(
      ({ result }) => result.finalOutput ?? '',
      ({ name }) => name,
    );
    // The SDK raises this error for any chat reply that was filtered and has no words.
    expect(outcome).toBe(api === 'chat' ? 'ModelRefusalError' : '');
    expect(calls).toHaveLength(1);
  });

  it('does not ask again after a blocked structured answer', async () => {
    const outputType = z.object({ bird: z.string() });
    const reply = () => '{"bird":"bluefinch"}';
    const { calls, ask } = await start(reply, { pipeline: banning() }, { outputType });
    await expect(ask('Hi')).rejects.toThrow(/refus|output/i);
    expect(calls).toHaveLength(1);
  });

  it('goes on after a denied call, and the tool never runs', async () => {
    const { tools, runs } = recordingTools({ sql: 'ok' });
    const replies = [{ reasoning: 'Try it', toolCalls: [DROP] }, 'I may not.'];
    const { ask } = await start(replies, { pipeline: banning() }, { tools });
    expect([(await ask('Go')).result.finalOutput, runs]).toEqual(['I may not.', []]);
  });
});
