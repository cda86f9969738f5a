import type { GuardOutput } from '@banister/core';
import type * as z from 'zod';
import type { TimeBudget } from '../http/retry.js';
import type { ChatRequest } from '../judges/chat.js';
import {
  chatFor,
  type JudgeModel,
  type JudgeOptions,
  judgeShape,
  type ModelSettings,
  modelOption,
} from '../judges/model.js';
import type { CheckContext, RemoteGuard } from '../remote/backend-guard.js';
import {
  type PackingOptions,
  packCharsOption,
  type RemoteSettings,
  remoteOptions,
} from '../remote/options.js';
import { windowedGuard } from '../remote/windowed-guard.js';
import { mergeOutputs } from '../remote/windows.js';

export interface GuardModelOptions extends JudgeOptions, PackingOptions {
  /** The model and who serves it, such as `ollama/llama-guard3`. */
  readonly model: JudgeModel;
}

/** The schema of a guard model's options: its own, and those that all of them take. */
export function guardModelOptions<Shape extends z.ZodRawShape>(title: string, shape: Shape) {
  return remoteOptions({
    ...judgeShape,
    model: modelOption.describe(`${title}, as <provider>/<model>`),
    packChars: packCharsOption(4000),
    ...shape,
  });
}

/** One request to a model, and how to read its answer. */
interface ModelQuestion extends ChatRequest {
  read(answer: string): GuardOutput;
}

interface GuardModel {
  /** The guard's default name. */
  readonly name: string;
  /** What explanations call the model. */
  readonly title: string;
  /** Longer text is judged in overlapping windows. */
  readonly maxChars?: number;
  /** Whether a reply is judged together with its prompt. Default `true`. */
  readonly sendsPrompt?: boolean;
}

interface ChatGuardModel extends GuardModel {
  /** The factory's name, for errors about options. */
  readonly owner: string;
  /** The questions about one text. A model that takes one criterion a request has several. */
  questionsFor(text: string, context: CheckContext): ModelQuestion[];
}

type Settings = RemoteSettings & { readonly packChars: number };

// With the prompt and the model's own template, this fits a context of 4,096 tokens of English.
export const WINDOW_CHARS = 8000;

/** Makes a guard that may ask a model several questions about a text, and takes the worst answer. */
export function questioningGuard(
  settings: Settings,
  { name, title, maxChars = WINDOW_CHARS, sendsPrompt = true }: GuardModel,
  ask: (text: string, context: CheckContext, budget: TimeBudget) => Promise<GuardOutput>[],
): RemoteGuard {
  return windowedGuard(settings, {
    name,
    title,
    limit: { size: maxChars, unit: 'utf16' },
    sendsPrompt,
    checkWindow: async (text, context, budget) =>
      mergeOutputs(await Promise.all(ask(text, context, budget))),
  });
}

/** Makes a guard of a chat model that judges one text a request. */
export function guardModel(
  settings: Settings & ModelSettings,
  { owner, questionsFor, ...model }: ChatGuardModel,
): RemoteGuard {
  const chat = chatFor(owner, settings);
  const identified = { ...settings, model: chat.identity };
  return questioningGuard(identified, model, (text, context, budget) =>
    questionsFor(text, context).map(async ({ read, ...request }) => {
      const { text: answer, usage } = await chat.complete(request, budget);
      return { ...read(answer), raw: answer, usage: { modelId: chat.modelId, ...usage } };
    }),
  );
}
