import { createOpenAI } from '@ai-sdk/openai';
import * as v7 from 'ai';
import * as v5 from 'ai-v5';
import { createOpenAI as createOpenAI5 } from 'ai-v5-openai';
import * as v6 from 'ai-v6';
import { createOpenAI as createOpenAI6 } from 'ai-v6-openai';
import { createPipeline, createVault, toolPolicy } from 'banister';
import { callContext, guardrails } from 'banister/ai-sdk';
import { guardTools } from 'banister/tools';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { startModelServer } from '../support/model-server.js';
import {
  ADDRESS,
  all,
  call,
  KEY,
  mailPolicy,
  POISON,
  redactingResults,
  reversible,
} from './fixtures.js';

const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

const toldModel = () => server.requests.at(-1).body.messages.at(-1).content;

describe.each([
  [7, v7, createOpenAI],
  [6, v6, createOpenAI6],
  [5, v5, createOpenAI5],
])('ai %i', (version, ai, provider) => {
  const model = provider({ baseURL: server.url, apiKey: server.apiKey }).chat('test');
  const loop = { model, prompt: 'Go', stopWhen: ai.stepCountIs(5) };
  const tool = (execute, more = {}) =>
    ai.tool({ inputSchema: z.looseObject({}), execute, ...more });
  const uiParts = (tools) => all(ai.streamText({ ...loop, tools }).toUIMessageStream());

  it('tells the model of a denial, and goes on', async () => {
    const execute = vi.fn();
    server.reply(call('post', { body: KEY }), 'I could not.');
    const result = await ai.generateText({ ...loop, tools: guardTools({ post: tool(execute) }) });
    expect(execute).not.toHaveBeenCalled();
    expect(result.steps[0].content.at(-1).type).toBe('tool-error');
    expect(toldModel()).toContain('The tool was not run');
    expect(result.text).toBe('I could not.');
  });

  it.each([
    ['result', async () => ({ rows: [{ note: POISON }] }), 'withheld'],
    ['error', () => Promise.reject(new Error(POISON)), 'withheld'],
    ['secret in a result', () => `key ${KEY}`, 'key [SECRET]'],
    ['secret in an error', () => Promise.reject(new Error(`bad ${KEY}`)), 'bad [SECRET]'],
  ])('keeps a bad %s from the model and the UI', async (_, execute, told) => {
    server.reply(call('read'), 'Done.');
    const parts = await uiParts(guardTools({ read: tool(execute) }));
    expect(toldModel()).toContain(told);
    expect(JSON.stringify(parts)).not.toMatch(/export all|AKIA/);
    expect(parts.some(({ preliminary }) => preliminary)).toBe(false);
  });

  async function* progress() {
    yield { status: `asking ${ADDRESS}` };
    yield { status: `asked ${ADDRESS}` };
  }

  it('guards each preliminary result', async () => {
    server.reply(call('ask'), 'Done.');
    const parts = await uiParts(
      guardTools({ ask: tool(progress) }, { pipeline: redactingResults() }),
    );
    const outputs = parts.filter(({ output }) => output).map(({ output }) => output.status);
    expect(outputs).toEqual(['asking [EMAIL]', 'asked [EMAIL]', 'asked [EMAIL]']);
  });

  it('gives the model the last result of a stream that a plain function returns', async () => {
    server.reply(call('ask'), 'Done.');
    await uiParts(guardTools({ ask: tool(() => progress()) }, { pipeline: redactingResults() }));
    expect(toldModel()).toBe('{"status":"asked [EMAIL]"}');
  });

  it('keeps other properties, and gives toModelOutput the guarded result', async () => {
    const toModelOutput = (given) => ({ type: 'text', value: `<${given.output ?? given}>` });
    const tools = { find: tool(() => ADDRESS, { toModelOutput }), inBrowser: tool(undefined) };
    const guarded = guardTools(tools, { pipeline: redactingResults() });
    expect(guarded.inBrowser).toBe(tools.inBrowser);
    expect(Object.keys(guarded.find)).toEqual(Object.keys(tools.find));
    server.reply(call('find'), 'Done.');
    await ai.generateText({ ...loop, tools: guarded });
    expect(toldModel()).toBe('<[EMAIL]>');
  });

  it('derives the scope from each conversation', async () => {
    const send = vi.fn(() => 'sent');
    const tools = guardTools(
      { read_mail: tool(() => POISON), send_mail: tool(send) },
      { pipeline: mailPolicy() },
    );
    server.reply(call('read_mail'), call('send_mail'), 'Done.');
    await ai.generateText({ ...loop, tools });
    expect(send).not.toHaveBeenCalled();
    server.reply(call('send_mail'), 'Done.');
    await ai.generateText({ ...loop, tools });
    expect(send).toHaveBeenCalledOnce();
  });

  it('asks for approval once, also where needsApproval is ignored', async () => {
    const [approve, execute] = [vi.fn(() => false), vi.fn()];
    const pipeline = createPipeline({ tool: [toolPolicy({ requireApproval: ['pay'], approve })] });
    const pay = tool(execute, version === 6 ? {} : { needsApproval: true });
    server.reply({ toolCalls: [{ name: 'pay', input: { sum: 5 }, id: 'c1' }] }, 'Done.');
    const overriding = version === 7 && { toolApproval: () => undefined };
    await ai.generateText({ ...loop, ...overriding, tools: guardTools({ pay }, { pipeline }) });
    expect(approve).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ args: { sum: 5 }, callId: 'c1' }),
    );
    expect(execute).not.toHaveBeenCalled();
  });

  it.skipIf(version === 5)('checks a call that resumes after approval in the UI', async () => {
    const execute = vi.fn();
    const tools = guardTools({ post: tool(execute, { needsApproval: true }) });
    server.reply(call('post', { body: KEY }), 'Done.');
    const first = await ai.generateText({ ...loop, tools });
    const { approvalId } = first.content.find(({ type }) => type === 'tool-approval-request');
    const messages = [
      { role: 'user', content: 'Go' },
      ...first.response.messages,
      { role: 'tool', content: [{ type: 'tool-approval-response', approvalId, approved: true }] },
    ];
    await ai.generateText({ model, messages, tools });
    expect(execute).not.toHaveBeenCalled();
    expect(toldModel()).toContain('The tool was not run');
  });

  it("takes a conversation's vault from the call's context", async () => {
    const send = vi.fn(() => 'sent');
    const tools = guardTools(
      { find: tool(() => ADDRESS), send_mail: tool(send) },
      { pipeline: reversible() },
    );
    const withVault = (vault) => {
      const context = { banister: { vault } };
      return version === 7
        ? { toolsContext: { find: context, send_mail: context } }
        : { experimental_context: context };
    };
    const sending = call('send_mail', { to: '[EMAIL_1]' });
    server.reply(call('find'), sending, 'Done.', sending, 'Done.');
    await ai.generateText({ ...loop, tools, ...withVault(createVault()) });
    await ai.generateText({ ...loop, tools, ...withVault(createVault()) });
    expect(send.mock.calls.map(([{ to }]) => to)).toEqual([ADDRESS, '[EMAIL_1]']);
    expect(server.requests.map(({ raw }) => raw).join()).not.toContain(ADDRESS);
  });

  it('shares a vault with the model middleware', async () => {
    const [pipeline, send] = [reversible(), vi.fn(() => 'sent')];
    const context = { banister: callContext({ vault: createVault() }) };
    server.reply(call('send_mail', { to: '[EMAIL_1]' }), 'Sent to [EMAIL_1].');
    const { text } = await ai.generateText({
      ...loop,
      model: ai.wrapLanguageModel({ model, middleware: guardrails({ pipeline }) }),
      prompt: `Mail ${ADDRESS}`,
      tools: guardTools({ send_mail: tool(send) }, { pipeline }),
      providerOptions: context,
      ...(version === 7
        ? { toolsContext: { send_mail: context } }
        : { experimental_context: context }),
    });
    expect(send.mock.calls[0][0]).toEqual({ to: ADDRESS });
    expect(text).toBe(`Sent to ${ADDRESS}.`);
  });

  it('counts what a provider-run tool returned as read', async () => {
    const { send_mail } = guardTools({ send_mail: tool(vi.fn()) }, { pipeline: mailPolicy() });
    const messages = [
      { role: 'assistant', content: [{ type: 'tool-result', toolName: 'read_mail' }] },
    ];
    await expect(send_mail.execute({}, { messages })).rejects.toThrow('untrusted');
  });
});
