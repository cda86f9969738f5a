import { GuardError, type Usage } from '@banister/core';
import * as z from 'zod';
import { jsonIn } from '../http/reply.js';
import type { TimeBudget } from '../http/retry.js';

export const JUDGE = 'the judge model';

export interface ChatMessage {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

export interface ChatRequest {
  readonly messages: readonly ChatMessage[];
  /** Variables of the model's chat template. Only the OpenAI protocol can carry them. */
  readonly templateArguments?: object;
}

export interface Completion {
  /** The model's answer, without its reasoning. */
  readonly text: string;
  readonly usage: Usage;
}

/** A chat model, whoever hosts it. */
export interface Chat {
  readonly modelId: string | undefined;
  /** What tells this model from others in a cache key. */
  readonly identity: string;
  complete(request: ChatRequest, budget: TimeBudget): Promise<Completion>;
}

export const MAX_OUTPUT_TOKENS = 4096;

/** The text of a reply, without its reasoning parts. */
export const contentSchema = z.union([
  z.string(),
  z
    .array(z.object({ type: z.string(), text: z.string().optional() }))
    .transform((parts) => parts.map(({ type, text }) => (type === 'text' ? text : '')).join('')),
]);

export const tokenCount = z.int().min(0).optional().catch(undefined);

export const stopReason = z.string().nullish().catch(undefined);

// Each protocol and host has its own words for these two ways to stop.
const REFUSED = /^(?:refusal|content[-_]filter(?:ed)?|safety|prohibited_content)$/i;
const OUT_OF_TOKENS = /^(?:length|max_tokens|model_length|model_context_window_exceeded)$/i;

const END_OF_THINKING = '</think>';

/** Drops the reasoning that local models write first. Their template may supply the opening tag. */
function withoutThinking(reply: string): string {
  const end = reply.lastIndexOf(END_OF_THINKING);
  // A reply that is JSON from start to end has no reasoning: the tag is quoted in it.
  const hasThinking = end >= 0 && jsonIn(reply) === undefined;
  return (hasThinking ? reply.slice(end + END_OF_THINKING.length) : reply).trim();
}

/** The answer in a model's reply. If there is none, the error says why the model stopped. */
export function answerIn(content: string | null | undefined, stop?: string | null): string {
  if (REFUSED.test(stop ?? '')) {
    throw new GuardError('invalid_output', `${JUDGE} refused to answer, or a filter stopped it`);
  }
  const answer = withoutThinking(content ?? '');
  // Unfinished reasoning may hold a draft that looks like an answer, so none of it is used.
  if (OUT_OF_TOKENS.test(stop ?? '') || answer.startsWith('<think>')) {
    throw new GuardError('invalid_output', `${JUDGE} reached its token limit before it answered`);
  }
  return answer;
}
