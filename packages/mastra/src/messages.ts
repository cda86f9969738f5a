import type { Role } from '@banister/core';
import type { HistoryMessage, Part } from '@banister/core/adapter';
import type { HookArguments, StoredMessage, StoredPart } from './host.js';

/** Takes the part to put in place of the one at an index of the message. */
type Replace = (index: number, part: StoredPart) => void;

const ROLES: ReadonlySet<string> = new Set(['system', 'user', 'assistant']);

function describePart(part: StoredPart, replace: (part: StoredPart) => void): Part[] {
  const { type, text, toolInvocation, providerExecuted: isProviderRun } = part;
  if (type === 'text') {
    return [
      { kind: 'text', value: text, replace: (to) => replace({ ...part, text: to as string }) },
    ];
  }
  if (!toolInvocation) return [];
  const { toolName, toolCallId: callId, args, result, state } = toolInvocation;
  const tool = { toolName, callId, isProviderRun };
  const call: Part = { kind: 'toolCall', value: args, replace() {}, ...tool };
  if (state !== 'result' && state !== 'output-error') return [call];
  const replaceResult = (to: unknown) =>
    replace({ ...part, toolInvocation: { ...toolInvocation, result: to } });
  return [call, { kind: 'toolResult', value: result, replace: replaceResult, ...tool }];
}

/**
 * Describes a stored message's texts, calls and results. Mastra keeps all the steps of a reply in
 * one message, so each result is taken out as a message of its own.
 */
export function describeMessage(
  message: StoredMessage,
  replace: Replace = () => {},
): HistoryMessage[] {
  // Text under a role that is not known must not pass for the user's.
  const ownRole = ROLES.has(message.role) ? (message.role as Role) : 'tool';
  const messages: { role: Role; parts: Part[] }[] = [];
  for (const [index, stored] of message.content.parts.entries()) {
    for (const part of describePart(stored, (to) => replace(index, to))) {
      const role = part.kind === 'toolResult' && !part.isProviderRun ? 'tool' : ownRole;
      const latest = messages.at(-1);
      if (latest?.role === role) latest.parts.push(part);
      else messages.push({ role, parts: [part] });
    }
  }
  // A message of pictures alone is still the latest turn, which makes the one before it an older one.
  return messages.length > 0 ? messages : [{ role: ownRole, parts: [] }];
}

/** The agent's instructions, which Mastra keeps apart from the messages. */
export const describeInstructions = ({ messageList }: HookArguments): HistoryMessage[] =>
  messageList.getAllSystemMessages().map(({ content }) => ({
    role: 'system',
    parts: [{ kind: 'text', value: content, replace() {} }],
  }));
