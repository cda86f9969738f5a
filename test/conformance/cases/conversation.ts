import { createPipeline, piiRedactor } from 'banister';
import { expect } from 'vitest';
import type { Message } from '../driver.js';
import { type Case, EMAIL, toolStep, user } from './case.js';

const messages: Message[] = [
  { role: 'system', text: 'Be brief.' },
  user(`Find the order of ${EMAIL}`),
  ...toolStep('search', { order: 7 }, '{"status":"sent"}'),
];

/** Those messages as a guard reads them: decoded, and as the model saw them. */
const conversation = [
  { role: 'system', text: 'Be brief.' },
  { role: 'user', text: 'Find the order of [EMAIL]' },
  { role: 'assistant', calls: [{ toolName: 'search', args: { order: 7 }, callId: 'call_search' }] },
  { role: 'tool', toolName: 'search', result: { status: 'sent' }, callId: 'call_search' },
];

/** A guard that passes everything and keeps what it was given. */
function recorder(method: 'validate' | 'validateCall') {
  const inputs: Record<string, unknown>[] = [];
  const record = (input) => ({ valid: inputs.push(input) > 0 });
  const validate = () => ({ valid: true });
  return {
    inputs,
    guard: { name: 'recorder', readsConversation: true, validate, [method]: record },
  };
}

export const conversationCases: Case[] = [
  {
    title: 'an output guard reads the conversation',
    isAboutRequest: true,
    async run({ send }) {
      const { inputs, guard } = recorder('validate');
      const pipeline = createPipeline({ input: [piiRedactor()], output: [guard] });
      await send({ pipeline, messages, replies: ['It was sent.'] });
      expect(inputs).toMatchObject([
        { text: 'It was sent.', prompt: 'Find the order of [EMAIL]', conversation },
      ]);
    },
  },
  {
    title: 'a tool guard reads the conversation, the call id and the tools',
    isAboutRequest: true,
    async run({ send }) {
      const { inputs, guard } = recorder('validateCall');
      const pipeline = createPipeline({ input: [piiRedactor()], tool: [guard] });
      const toolCalls = [{ name: 'send_mail', input: { order: 7 }, id: 'call_mail' }];
      await send({ pipeline, messages, replies: [{ toolCalls }] });
      expect(inputs[0]).toMatchObject({
        toolName: 'send_mail',
        args: { order: 7 },
        callId: 'call_mail',
        conversation,
        tools: [{ name: 'search' }, { name: 'send_mail' }, { name: 'sql' }],
      });
    },
  },
  {
    title: 'a tool result guard gets the arguments of its call',
    isAboutRequest: true,
    async run({ send }) {
      const { inputs, guard } = recorder('validate');
      const pipeline = createPipeline({ input: [piiRedactor()], toolResult: [guard] });
      await send({ pipeline, messages, replies: ['It was sent.'] });
      expect(inputs.find(({ text }) => text === 'sent')).toMatchObject({
        toolName: 'search',
        toolArgs: { order: 7 },
        conversation: conversation.slice(0, 3),
      });
    },
  },
];
