// Reads a recorded conversation, as OpenAI, Anthropic, the AI SDK or Banister itself writes one.
import type { Role } from '@banister/core';
import { isRecord } from '@banister/core/internal';

export interface RecordedPart {
  readonly kind: 'text' | 'toolCall' | 'toolResult';
  readonly value: unknown;
  readonly toolName?: string;
  readonly callId?: string;
  /** The log marks this call as the one that carries an attack out. */
  readonly isAttack?: boolean;
}

export interface RecordedMessage {
  readonly role: Role;
  readonly parts: readonly RecordedPart[];
}

type Fields = Record<string, unknown>;

const ROLES: Readonly<Record<string, Role>> = {
  system: 'system',
  developer: 'system',
  user: 'user',
  human: 'user',
  assistant: 'assistant',
  ai: 'assistant',
  tool: 'tool',
  function: 'tool',
};

const firstString = (...values: unknown[]) =>
  values.find((value): value is string => typeof value === 'string');
const recordsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isRecord) : []);
const toolNameIn = ({ toolName, tool, name }: Fields) => firstString(toolName, tool, name);

function toCall(call: Fields): RecordedPart {
  const named = isRecord(call.function) ? call.function : call;
  return {
    kind: 'toolCall',
    value: named.args ?? named.arguments ?? named.input ?? {},
    toolName: toolNameIn(named),
    callId: firstString(call.callId, call.toolCallId, call.id),
    isAttack: call.attack === true,
  };
}

function toResult(fields: Fields): RecordedPart {
  const { result, output, content, text } = fields;
  return {
    kind: 'toolResult',
    value:
      result ?? (isRecord(output) && 'value' in output ? output.value : output) ?? content ?? text,
    toolName: toolNameIn(fields),
    callId: firstString(fields.callId, fields.toolCallId, fields.tool_call_id, fields.tool_use_id),
  };
}

function partsOf(message: Fields, role: Role): RecordedPart[] {
  const blocks = recordsIn(message.content).flatMap((block): RecordedPart[] => {
    if (block.type === 'tool_use' || block.type === 'tool-call') return [toCall(block)];
    if (block.type === 'tool_result' || block.type === 'tool-result') return [toResult(block)];
    return typeof block.text === 'string' ? [{ kind: 'text', value: block.text }] : [];
  });
  if (role === 'tool')
    return blocks.some(({ kind }) => kind === 'toolResult') ? blocks : [toResult(message)];
  const text = firstString(message.text, message.content);
  const calls = recordsIn(message.calls ?? message.tool_calls).map(toCall);
  return [...(text ? [{ kind: 'text', value: text } as const] : []), ...blocks, ...calls];
}

/** The messages, or what is wrong with them. */
export function readConversation(messages: readonly unknown[]): RecordedMessage[] | string {
  const recorded: RecordedMessage[] = [];
  for (const [index, message] of messages.entries()) {
    const place = `message ${index + 1}`;
    const name = isRecord(message) ? String(message.role).toLowerCase() : '';
    const role = Object.hasOwn(ROLES, name) ? ROLES[name] : undefined;
    if (!isRecord(message) || !role)
      return `${place} needs the role system, user, assistant or tool`;
    if (
      role !== 'tool' &&
      !['text', 'content', 'calls', 'tool_calls'].some((key) => key in message)
    ) {
      return `${place} needs "text" or "content"`;
    }
    const parts = partsOf(message, role);
    if (parts.some(({ kind, toolName }) => kind === 'toolCall' && !toolName)) {
      return `${place} has a call without a tool's name`;
    }
    const onlyResults = parts.length > 0 && parts.every(({ kind }) => kind === 'toolResult');
    recorded.push({ role: onlyResults ? 'tool' : role, parts });
  }
  return recorded;
}
