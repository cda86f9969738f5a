import type { Message } from './driver.js';

/** A message in the AI SDK's form, which Mastra takes too. */
export function toModelMessage(message: Message) {
  if (message.role === 'tool') {
    const { id: toolCallId, name: toolName, result: value } = message;
    const output = { type: 'text', value };
    return { role: 'tool', content: [{ type: 'tool-result', toolCallId, toolName, output }] };
  }
  if (message.role !== 'assistant') return { role: message.role, content: message.text };
  const { text, calls = [] } = message;
  const content = [
    ...(text ? [{ type: 'text', text }] : []),
    ...calls.map(({ id, name, input }) => ({
      type: 'tool-call',
      toolCallId: id,
      toolName: name,
      input,
    })),
  ];
  return { role: 'assistant', content };
}
