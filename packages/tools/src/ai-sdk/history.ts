// The messages that the AI SDK and Mastra show to a tool, described as parts.
import type { Role } from '@banister/core';
import { isRecord } from '@banister/core/adapter';
import type { History, SeenPart } from '../options.js';

interface ContentPart {
  readonly type?: string;
  readonly text?: string;
  readonly toolName?: string;
  readonly toolCallId?: string;
  readonly input?: unknown;
  readonly output?: { readonly value?: unknown };
  readonly providerExecuted?: boolean;
  /** Mastra keeps a call and its result together. */
  readonly toolInvocation?: {
    readonly state?: string;
    readonly toolName?: string;
    readonly toolCallId?: string;
    readonly args?: unknown;
    readonly result?: unknown;
  };
}

export interface HostMessage {
  readonly role: string;
  readonly content?: string | readonly ContentPart[] | { readonly parts?: readonly ContentPart[] };
}

const ROLES: ReadonlySet<string> = new Set(['system', 'user', 'assistant']);
const UNANSWERED_STATES: ReadonlySet<unknown> = new Set([
  'partial-call',
  'call',
  'approval-requested',
]);

function partsOf(part: ContentPart, role: string): SeenPart[] {
  const { type, toolInvocation, providerExecuted } = part;
  const { toolName, toolCallId: callId } = toolInvocation ?? part;
  const tool = { toolName, callId, isProviderRun: providerExecuted };
  if (type === 'text') return [{ kind: 'text', value: part.text ?? '' }];
  if (type === 'tool-call') return [{ ...tool, kind: 'toolCall', value: part.input }];
  if (type === 'tool-result') {
    // In the AI SDK's own messages, only a provider's results sit in an assistant message.
    const isProviderRun = role === 'assistant';
    return [{ ...tool, kind: 'toolResult', value: part.output?.value, isProviderRun }];
  }
  if (!toolInvocation) return [];
  const call: SeenPart = { ...tool, kind: 'toolCall', value: toolInvocation.args };
  return UNANSWERED_STATES.has(toolInvocation.state)
    ? [call]
    : [call, { ...tool, kind: 'toolResult', value: toolInvocation.result }];
}

function contentOf({ content = [] }: HostMessage): readonly ContentPart[] {
  if (typeof content === 'string') return [{ type: 'text', text: content }];
  return isRecord(content) ? ((content.parts ?? []) as ContentPart[]) : (content as ContentPart[]);
}

export function historyOf(messages: readonly HostMessage[] | undefined): History | undefined {
  if (!Array.isArray(messages)) return undefined;
  return messages.map((message) => ({
    // Text under a role that is not known must not pass for the user's.
    role: ROLES.has(message.role) ? (message.role as Role) : 'tool',
    parts: contentOf(message).flatMap((part) => partsOf(part, message.role)),
  }));
}
