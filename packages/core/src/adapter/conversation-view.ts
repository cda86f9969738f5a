import type { Message, Role, ToolCall } from '../contract/conversation.js';
import { decodeIfJson } from '../json/lossless.js';
import type { Part } from './part.js';

/** A part with its tool's name resolved, and its value as the guards have left it. */
export interface TrackedPart {
  readonly part: Part;
  readonly toolName: string;
  /** The value that the part had. An adapter may change `part.value` when it is replaced. */
  readonly original: unknown;
  value: unknown;
}

export interface TrackedMessage<P extends TrackedPart = TrackedPart> {
  readonly role: Role;
  readonly parts: readonly P[];
}

export const track = (part: Part, toolName = part.toolName ?? ''): TrackedPart => ({
  part,
  toolName,
  original: part.value,
  value: part.value,
});

/** Adds a property that decodes serialised JSON when it is first read, since most never are. */
function withDecoded<T extends object>(target: T, key: string, value: unknown): T {
  if (typeof value !== 'string') return Object.assign(target, { [key]: value });
  let decoded: unknown;
  const get = () => (decoded ??= decodeIfJson(value));
  return Object.defineProperty(target, key, { get, enumerable: true });
}

function asText(value: unknown): string {
  try {
    return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  } catch {
    // A cycle is refused by the limits, and a bigint says nothing that a guard needs.
    return '';
  }
}

function toMessages({ role, parts }: TrackedMessage, field: 'value' | 'original'): Message[] {
  const texts: string[] = [];
  const calls: ToolCall[] = [];
  const results: Message[] = [];
  for (const { part, toolName, [field]: value } of parts) {
    const { kind, callId } = part;
    if (kind === 'toolCall') {
      calls.push(withDecoded({ toolName, callId } as ToolCall, 'args', value));
    } else if (kind === 'toolResult' || (kind === 'text' && role === 'tool')) {
      results.push(withDecoded({ role: 'tool', toolName, callId } as const, 'result', value));
    } else if (kind === 'text') texts.push(asText(value));
  }
  const text = texts.join('\n');
  if (role === 'assistant') {
    // A provider's own tool may have run without leaving a result that can be read.
    const unanswered = parts.filter(
      ({ part }) =>
        part.kind === 'toolCall' &&
        part.isProviderRun &&
        !parts.some(
          (other) => other.part.kind === 'toolResult' && other.part.callId === part.callId,
        ),
    );
    const unread = unanswered.map(
      ({ toolName, part }): Message => ({ role: 'tool', toolName, callId: part.callId }),
    );
    return [{ role, text, calls }, ...results, ...unread];
  }
  return role === 'tool' || texts.length === 0 ? results : [...results, { role, text }];
}

/** One host message in the form that guards read. */
export function viewOf(message: TrackedMessage): Message[] {
  const seen = toMessages(message, 'value');
  if (message.parts.every(({ value, original }) => value === original)) return seen;
  const originals = toMessages(message, 'original');
  return seen.map((one, index) =>
    Object.defineProperty(one, 'original', { value: originals[index] }),
  );
}
