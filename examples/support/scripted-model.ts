import { setTimeout as sleep } from 'node:timers/promises';
import type { LanguageModel } from 'ai';

export type Model = Extract<LanguageModel, { specificationVersion: 'v4' }>;
export type Prompt = Parameters<Model['doGenerate']>[0]['prompt'];
type Result = Awaited<ReturnType<Model['doGenerate']>>;
type StreamPart =
  Awaited<ReturnType<Model['doStream']>>['stream'] extends ReadableStream<infer Part>
    ? Part
    : never;

export interface ScriptedReply {
  text?: string;
  toolCalls?: { name: string; input: unknown }[];
}

/** Decides the reply from the latest user message, or from the whole prompt. */
export type Script = (said: string, prompt: Prompt) => string | ScriptedReply;

const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

function latestUserText(prompt: Prompt): string {
  const parts = prompt.findLast((message) => message.role === 'user')?.content ?? [];
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

function answer(script: Script, prompt: Prompt) {
  const reply = script(latestUserText(prompt), prompt);
  const { text = '', toolCalls = [] }: ScriptedReply =
    typeof reply === 'string' ? { text: reply } : reply;
  const calls = toolCalls.map(({ name, input }) => ({
    type: 'tool-call' as const,
    toolCallId: crypto.randomUUID(),
    toolName: name,
    input: JSON.stringify(input),
  }));
  const unified = calls.length > 0 ? 'tool-calls' : 'stop';
  const finishReason: Result['finishReason'] = { unified, raw: undefined };
  return { text, calls, finishReason };
}

function* streamParts({
  text,
  calls,
  finishReason,
}: ReturnType<typeof answer>): Generator<StreamPart> {
  const id = 'reply';
  if (text) {
    yield { type: 'text-start', id };
    // Four characters at a time, so that values are cut apart as a real model cuts them.
    for (const [delta] of text.matchAll(/.{1,4}/gsu)) yield { type: 'text-delta', id, delta };
    yield { type: 'text-end', id };
  }
  yield* calls;
  yield { type: 'finish', finishReason, usage };
}

/** A model that runs in this process and says what the script tells it to. */
export function scriptedModel(script: Script, { chunkDelayMs = 0 } = {}): Model {
  return {
    specificationVersion: 'v4',
    provider: 'local',
    modelId: 'scripted',
    supportedUrls: {},

    async doGenerate({ prompt }) {
      const { text, calls, finishReason } = answer(script, prompt);
      const content = text ? [{ type: 'text' as const, text }, ...calls] : calls;
      return { content, finishReason, usage, warnings: [] };
    },

    async doStream({ prompt, abortSignal }) {
      const parts = streamParts(answer(script, prompt));
      const stream = new ReadableStream<StreamPart>({
        async pull(controller) {
          if (chunkDelayMs > 0) await sleep(chunkDelayMs, undefined, { signal: abortSignal });
          const next = parts.next();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        },
      });
      return { stream };
    },
  };
}
