import { GuardError } from '@banister/core';
import {
  nameOption,
  optionsObject,
  parseOptions,
  type RedactionOptions,
  redactionShape,
} from '@banister/core/internal';
import * as z from 'zod';
import { type LabelOptions, labelRuleFor, labelShape } from '../classifiers/labels.js';
import { backendGuard, type CheckAll, type RemoteGuard } from '../remote/backend-guard.js';
import { type BackendOptions, backendShape } from '../remote/options.js';
import { explained } from '../remote/outputs.js';
import { redacting } from '../remote/redaction.js';
import { allInWindows } from '../remote/windows.js';
import { type Classify, classifierFor } from './inference.js';
import { type LoadedModel, loadModel, TASKS, type Task } from './transformers.js';

// Tokenizing blocks the event loop, so a very long text is tokenized in parts of this size.
const PART = { size: 16_000, unit: 'utf16' } as const;

export interface LocalModelOptions extends BackendOptions, LabelOptions, RedactionOptions {
  /** A folder with the model's files, or its id on Hugging Face. */
  readonly model: string;
  /** Default: what the model's `config.json` says. */
  readonly task?: Task;
  /** Fetches a model from Hugging Face if it is not on this machine. Default `false`. */
  readonly download?: boolean;
  /** Where downloaded models are kept. Default: the library's own cache. */
  readonly cacheDir?: string;
  /** The branch, tag or commit of a model on Hugging Face. Default `main`. */
  readonly revision?: string;
  /** Which weights to load, such as `q8` for `onnx/model_quantized.onnx`. Default `fp32`. */
  readonly dtype?: string;
  /** Where to run, such as `cuda`. Default: the library's choice, which on Node is the CPU. */
  readonly device?: string;
  /** The size of the windows in which long text is read. Default 512, or the model's limit. */
  readonly maxTokens?: number;
  /** The most windows in one run of the model. Default 8. */
  readonly batchSize?: number;
}

/** A guard that runs a model in this process. */
export interface LocalModelGuard extends RemoteGuard {
  /** Loads the model and runs it once. It rejects if the model or the options are wrong. */
  warmUp(): Promise<void>;
  /** Frees the model's memory once the checks under way have ended. A later check reloads it. */
  dispose(): Promise<void>;
}

export const localModelOptions = optionsObject({
  model: z
    .string('expected a folder, or an id such as owner/model')
    .min(1)
    .refine((model) => !model.includes('://'), 'expected a folder or an id, not a URL')
    .describe("A folder with the model's files, or its id on Hugging Face"),
  task: z.optional(nameOption(TASKS)).describe("By default, what the model's config.json says"),
  ...labelShape,
  download: z.boolean().default(false).describe('Fetch the model if it is not on this machine'),
  cacheDir: z.string().min(1).optional().describe('Where downloaded models are kept'),
  revision: z.string().min(1).default('main').describe('The branch, tag or commit of the model'),
  dtype: z.string().min(1).default('fp32').describe('Which weights to load, such as q8'),
  device: z.string().min(1).optional().describe('Where to run, such as cuda'),
  maxTokens: z.int().min(16).default(512).describe('The size of the windows for long text'),
  batchSize: z.int().positive().default(8).describe('The most windows in one run of the model'),
  ...redactionShape,
  ...backendShape,
});

/** Loads a model on first use and keeps it until it is disposed of. */
class ModelSession {
  readonly #settings: z.output<typeof localModelOptions>;
  readonly #checks = new Set<Promise<unknown>>();
  #loading: Promise<{ model: LoadedModel; classify: Classify }> | undefined;

  constructor(settings: z.output<typeof localModelOptions>) {
    this.#settings = settings;
  }

  classify: Classify = async (texts, signal) => {
    this.#loading ??= this.#load();
    const loading = this.#loading;
    const check = loading.then(({ classify }) => classify(texts, signal));
    // The next check tries again, since the files or the network may be there by then.
    loading.catch(() => {
      if (this.#loading === loading) this.#loading = undefined;
    });
    this.#checks.add(check);
    try {
      return await check;
    } catch (thrown) {
      if (GuardError.isInstance(thrown) || signal.aborted) throw thrown;
      // The library's message may quote the text.
      throw new GuardError('failed', `the model ${this.#settings.model} failed to run`);
    } finally {
      this.#checks.delete(check);
    }
  };

  async dispose(): Promise<void> {
    const loading = this.#loading;
    this.#loading = undefined;
    await Promise.allSettled(this.#checks);
    await (await loading?.catch(() => undefined))?.model.dispose();
  }

  async #load() {
    const settings = this.#settings;
    const model = await loadModel(settings);
    try {
      const rule = labelRuleFor(settings, settings.model);
      return { model, classify: classifierFor(model, { ...settings, rule }) };
    } catch (thrown) {
      await model.dispose();
      throw thrown;
    }
  }
}

/**
 * Runs a Hugging Face model in this process, through the optional `@huggingface/transformers`. What
 * a text classifier finds is blocked, and what a token classifier finds is redacted.
 *
 * @example
 * const injection = localModel({
 *   model: 'protectai/deberta-v3-base-prompt-injection-v2',
 *   download: true,
 * });
 * await injection.warmUp();
 */
export function localModel(options: LocalModelOptions): LocalModelGuard {
  const settings = parseOptions('localModel', localModelOptions, options);
  const session = new ModelSession(settings);
  const usage = { modelId: settings.model };

  const checkAll: CheckAll = async (texts, _, { signal }) => {
    const outputs = await allInWindows(texts, PART, (parts) => session.classify(parts, signal));
    return outputs.map((output) => explained('the local model', { ...output, usage }));
  };
  return {
    ...redacting(settings, (own) =>
      backendGuard(own, { defaults: { name: 'local_model' }, checkAll }),
    ),
    async warmUp() {
      await session.classify(['Hello.'], new AbortController().signal);
    },
    dispose: () => session.dispose(),
  };
}
