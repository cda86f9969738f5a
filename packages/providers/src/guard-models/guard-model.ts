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
import { backendGuard, type CheckContext, type RemoteGuard } from '../remote/backend-guard.js';
import {
  type PackingOptions,
  packCharsOption,
  type RemoteSettings,
  remoteOptions,
} from '../remote/options.js';
import { explained } from '../remote/outputs.js';
import { type CheckOne, packed } from '../remote/packing.js';
import { inWindows, mergeOutputs } from '../remote/windows.js';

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
export interface ModelQuestion extends ChatRequest {
  read(answer: string): GuardOutput;
}

export interface GuardModel {
  /** The factory's name, for errors about options. */
  readonly owner: string;
  /** The guard's default name. */
  readonly name: string;
  /** What explanations call the model. */
  readonly title: string;
  /** Longer text is judged in overlapping windows. Default 8,000. */
  readonly maxChars?: number;
  /** Whether a reply is judged together with its prompt. Default `true`. */
  readonly sendsPrompt?: boolean;
  /** The questions about one text. A model that takes one criterion a request has several. */
  questionsFor(text: string, context: CheckContext): ModelQuestion[];
}

// With the prompt and the model's own template, this fits a context of 4,096 tokens of English.
export const WINDOW_CHARS = 8000;

/** Makes a guard of a chat model that judges one text a request. */
export function guardModel(
  settings: RemoteSettings & ModelSettings & { readonly packChars: number },
  { owner, name, title, maxChars = WINDOW_CHARS, sendsPrompt = true, questionsFor }: GuardModel,
): RemoteGuard {
  const chat = chatFor(owner, settings);

  async function ask({ read, ...request }: ModelQuestion, budget: TimeBudget) {
    const { text, usage } = await chat.complete(request, budget);
    return { ...read(text), raw: text, usage: { modelId: chat.modelId, ...usage } };
  }

  const checkOne: CheckOne = async (whole, context, budget) => {
    const output = await inWindows(whole, { size: maxChars, unit: 'utf16' }, async (text) =>
      mergeOutputs(await Promise.all(questionsFor(text, context).map((one) => ask(one, budget)))),
    );
    return explained(title, output);
  };
  const identified = { ...settings, model: chat.identity };
  return backendGuard(identified, {
    defaults: { name },
    sendsPrompt,
    checkAll: packed(settings.packChars, checkOne),
  });
}
