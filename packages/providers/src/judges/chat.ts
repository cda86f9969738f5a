import type { Usage } from '@banister/core';
import { z } from 'zod';
import type { Call } from '../http/retry.js';

export const JUDGE = 'the judge model';

export interface Conversation {
  readonly system?: string;
  readonly turns: readonly { role: 'user' | 'assistant'; content: string }[];
}

export interface Completion {
  readonly text: string;
  readonly usage: Usage;
}

/** A chat model, whoever hosts it. */
export interface Chat {
  readonly modelId: string | undefined;
  /** What tells this model from others in a cache key. */
  readonly identity: string;
  complete(conversation: Conversation, call: Call): Promise<Completion>;
}

export const MAX_OUTPUT_TOKENS = 4096;

export const messagesOf = ({ system, turns }: Conversation) =>
  system === undefined ? [...turns] : [{ role: 'system' as const, content: system }, ...turns];

/** The text of a reply, without its reasoning parts. */
export const contentSchema = z.union([
  z.string(),
  z
    .array(z.object({ type: z.string(), text: z.string().optional() }))
    .transform((parts) => parts.map(({ type, text }) => (type === 'text' ? text : '')).join('')),
]);

export const tokenCount = z.int().min(0).optional().catch(undefined);

/** Local reasoning models write their thoughts into the reply. */
export const withoutThinking = (reply: string): string =>
  reply.replace(/^\s*<think>.*<\/think>/s, '').trim();
