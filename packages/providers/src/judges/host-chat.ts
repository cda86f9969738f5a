import { compact } from '@banister/core/internal';
import * as z from 'zod';
import type { ClientSettings } from '../http/client.js';
import { parseReply } from '../http/reply.js';
import { createSdkCaller } from '../http/sdk-caller.js';
import {
  answerIn,
  type Chat,
  contentSchema,
  JUDGE,
  MAX_OUTPUT_TOKENS,
  stopReason,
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

/** An OpenAI reply in which the model refused. The AI SDK shows that only in the raw reply. */
const refusedReply = z.object({
  choices: z.array(z.object({ message: z.object({ refusal: z.string().min(1) }) })).min(1),
});

// Token counts and finish reasons are plain values in AI SDK 5, and objects from 6 on.
const tokens = z.union([
  z.object({ total: tokenCount }).transform(({ total }) => total),
  tokenCount,
]);
const generated = z.object({
  content: contentSchema,
  finishReason: z
    .union([z.object({ unified: stopReason }).transform(({ unified }) => unified), stopReason])
    .optional(),
  response: z.object({ body: z.unknown().optional() }).nullish(),
  usage: z.object({ inputTokens: tokens.optional(), outputTokens: tokens.optional() }).nullish(),
});

export function aiSdkChat(model: AiSdkModel, settings: ClientSettings): Chat {
  const callSdk = createSdkCaller(JUDGE, settings);
  return {
    modelId: model.modelId,
    identity: `${model.provider}/${model.modelId}`,
    async complete({ messages }, budget) {
      const prompt = messages.map(({ role, content }) => ({
        role,
        content: role === 'system' ? content : [{ type: 'text', text: content }],
      }));
      const options = { prompt, temperature: 0, maxOutputTokens: MAX_OUTPUT_TOKENS };
      const result = await callSdk(budget, async (abortSignal) =>
        model.doGenerate({ ...options, abortSignal } as never),
      );
      const { content, finishReason, response, usage } = parseReply(JUDGE, generated, result);
      const stop = refusedReply.safeParse(response?.body).success ? 'refusal' : finishReason;
      const used = { promptTokens: usage?.inputTokens, completionTokens: usage?.outputTokens };
      return { text: answerIn(content, stop), usage: compact(used) };
    },
  };
}

// Each LangChain provider names the reason in its own way, in one of two places.
const stopDetails = z
  .object({
    refusal: stopReason,
    finish_reason: stopReason,
    finishReason: stopReason,
    stop_reason: stopReason,
    done_reason: stopReason,
  })
  .transform(({ refusal, ...reasons }) =>
    refusal ? 'refusal' : Object.values(reasons).find(Boolean),
  )
  .nullish();
const invoked = z.object({
  content: contentSchema,
  additional_kwargs: stopDetails,
  response_metadata: stopDetails,
  usage_metadata: z.object({ input_tokens: tokenCount, output_tokens: tokenCount }).nullish(),
});

export function langChainChat(model: LangChainModel, settings: ClientSettings): Chat {
  const { model: name, modelName } = model as { model?: unknown; modelName?: unknown };
  const modelId = [name, modelName].find((value) => typeof value === 'string');
  // LangChain retries by itself.
  const callSdk = createSdkCaller(JUDGE, { ...settings, maxRetries: 0 });
  return {
    modelId,
    // A model that gives no name shares its cached outputs with no other.
    identity: modelId ? `langchain/${modelId}` : crypto.randomUUID(),
    async complete({ messages }, budget) {
      const result = await callSdk(budget, async (signal) => {
        // Inside a graph the call would inherit its callbacks, and stream the scores to the user.
        const config = { signal, callbacks: [], tags: ['nostream'] };
        return model.invoke([...messages] as never, config as never);
      });
      const reply = parseReply(JUDGE, invoked, result);
      const { usage_metadata: usage } = reply;
      const used = { promptTokens: usage?.input_tokens, completionTokens: usage?.output_tokens };
      const stop = reply.additional_kwargs ?? reply.response_metadata;
      return { text: answerIn(reply.content, stop), usage: compact(used) };
    },
  };
}
