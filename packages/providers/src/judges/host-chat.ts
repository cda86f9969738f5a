import { GuardError } from '@banister/core';
import { compact } from '@banister/core/internal';
import { z } from 'zod';
import { type ClientSettings, statusFailure } from '../http/client.js';
import { createLimiter } from '../http/limiter.js';
import { parseReply } from '../http/reply.js';
import { TransientFailure, withRetries } from '../http/retry.js';
import {
  type Chat,
  type Completion,
  type Conversation,
  contentSchema,
  JUDGE,
  MAX_OUTPUT_TOKENS,
  messagesOf,
  tokenCount,
} from './chat.js';

/** A language model of AI SDK 5, 6 or 7. */
export interface AiSdkModel {
  readonly provider: string;
  readonly modelId: string;
  doGenerate(options: never): PromiseLike<unknown>;
}

/** A LangChain chat model, or a runnable that wraps one. */
export interface LangChainModel {
  invoke(messages: never, config?: never): Promise<unknown>;
}

const thrownSchema = z.object({
  statusCode: z.int().optional(),
  status: z.int().optional(),
  isRetryable: z.boolean().optional(),
  responseHeaders: z.object({ 'retry-after': z.string().optional() }).optional(),
});

/** Keeps only the status: a host's error may quote the request or the key. */
function failureOf(thrown: unknown): Error {
  if (GuardError.isInstance(thrown)) return thrown;
  const details = thrownSchema.safeParse(thrown).data ?? {};
  const status = details.statusCode ?? details.status;
  const retryAfter = details.responseHeaders?.['retry-after'];
  if (status !== undefined) return statusFailure(JUDGE, status, { retryAfter });
  const message = `${JUDGE} failed${thrown instanceof Error ? ` with ${thrown.name}` : ''}`;
  return details.isRetryable ? new TransientFailure(message) : new GuardError('failed', message);
}

function completer(
  { maxConcurrency, maxRetries }: ClientSettings,
  generate: (conversation: Conversation, signal: AbortSignal) => Promise<Completion>,
): Chat['complete'] {
  const limit = createLimiter(maxConcurrency);
  return (conversation, call) =>
    limit(call.signal, (signal) =>
      withRetries(maxRetries, { ...call, signal }, () =>
        generate(conversation, signal).catch((thrown) => Promise.reject(failureOf(thrown))),
      ),
    );
}

// A number in AI SDK 5, and a breakdown from 6 on.
const tokens = z.union([
  z.object({ total: tokenCount }).transform(({ total }) => total),
  tokenCount,
]);
const generated = z.object({
  content: contentSchema,
  usage: z.object({ inputTokens: tokens.optional(), outputTokens: tokens.optional() }).nullish(),
});

export function aiSdkChat(model: AiSdkModel, settings: ClientSettings): Chat {
  return {
    modelId: model.modelId,
    identity: `${model.provider}/${model.modelId}`,
    complete: completer(settings, async (conversation, abortSignal) => {
      const prompt = messagesOf(conversation).map(({ role, content }) => ({
        role,
        content: role === 'system' ? content : [{ type: 'text', text: content }],
      }));
      const options = { prompt, temperature: 0, maxOutputTokens: MAX_OUTPUT_TOKENS, abortSignal };
      const result = await model.doGenerate(options as never);
      const { content: text, usage } = parseReply(JUDGE, generated, result);
      const used = { promptTokens: usage?.inputTokens, completionTokens: usage?.outputTokens };
      return { text, usage: compact(used) };
    }),
  };
}

const invoked = z.object({
  content: contentSchema,
  usage_metadata: z.object({ input_tokens: tokenCount, output_tokens: tokenCount }).nullish(),
});

export function langChainChat(model: LangChainModel, settings: ClientSettings): Chat {
  const { model: name, modelName } = model as { model?: unknown; modelName?: unknown };
  const modelId = [name, modelName].find((value) => typeof value === 'string');
  return {
    modelId,
    // A model that gives no name shares its verdicts with no other.
    identity: modelId ? `langchain/${modelId}` : crypto.randomUUID(),
    // LangChain retries by itself.
    complete: completer({ ...settings, maxRetries: 0 }, async (conversation, signal) => {
      // Inside a graph the call would inherit its callbacks, and stream the scores to the user.
      const config = { signal, callbacks: [], tags: ['nostream'] };
      const result = await model.invoke(messagesOf(conversation) as never, config as never);
      const { content: text, usage_metadata: usage } = parseReply(JUDGE, invoked, result);
      const used = { promptTokens: usage?.input_tokens, completionTokens: usage?.output_tokens };
      return { text, usage: compact(used) };
    }),
  };
}
