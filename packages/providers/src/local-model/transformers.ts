// Everything that touches `@huggingface/transformers`, which is an optional peer.
import { GuardError } from '@banister/core';
import { importAtRunTime } from '../http/runtime.js';

const PACKAGE = '@huggingface/transformers';

export const TASKS = ['text-classification', 'token-classification'] as const;
export type Task = (typeof TASKS)[number];

// The parts of the library that are used. Its own types would have to be installed to compile.
export interface Tokenizer {
  readonly model_max_length: number;
  readonly pad_token_id: number | undefined;
  readonly all_special_ids: readonly number[];
  readonly all_special_tokens: readonly string[];
  encode(text: string, options: { add_special_tokens: boolean }): number[];
  decode(ids: number[], options: { clean_up_tokenization_spaces: boolean }): string;
}

interface Config {
  readonly architectures?: readonly string[];
  readonly id2label?: Readonly<Record<string, string>>;
  readonly problem_type?: string;
  readonly max_position_embeddings?: number;
}

interface Model {
  (inputs: object): Promise<{ logits: { dims: number[]; tolist(): unknown[] } }>;
  dispose(): Promise<unknown>;
}

interface Loader<Loaded> {
  from_pretrained(name: string, options: object): Promise<Loaded>;
}

interface Library {
  readonly env: {
    readonly version: string;
    readonly cacheDir: string | null;
    readonly localModelPath: string;
  };
  readonly Tensor: new (type: 'int64', data: BigInt64Array, dims: number[]) => unknown;
  readonly AutoConfig: Loader<Config>;
  readonly AutoTokenizer: Loader<Tokenizer>;
  readonly AutoModelForSequenceClassification: Loader<Model>;
  readonly AutoModelForTokenClassification: Loader<Model>;
}

export interface LoadSettings {
  readonly model: string;
  readonly task?: Task;
  readonly download: boolean;
  readonly cacheDir?: string;
  readonly revision: string;
  readonly dtype: string;
  readonly device?: string;
}

export interface LoadedModel {
  readonly task: Task;
  readonly tokenizer: Tokenizer;
  /** The labels, in the order of the logits. */
  readonly labels: readonly string[];
  readonly isMultiLabel: boolean;
  /** The most tokens that the model reads at once, if its files say. */
  readonly maxTokens: number;
  /** Gives the logits of each input: one row for a text classifier, else one row a token. */
  run(inputs: readonly (readonly number[])[]): Promise<number[][][]>;
  dispose(): Promise<unknown>;
}

async function importLibrary(): Promise<Library> {
  // ONNX Runtime reads this once, when it starts, and its JavaScript API has no such switch.
  if (globalThis.process?.env) globalThis.process.env.ORT_DISABLE_TELEMETRY = '1';
  const library = await importAtRunTime<Library>(PACKAGE).catch((thrown) => {
    const problem = `${PACKAGE} could not be imported (${thrown?.code ?? thrown?.name})`;
    throw new GuardError('failed', `${problem}. Install it with: npm install ${PACKAGE}`);
  });
  const { version } = library.env;
  if (Number.parseInt(version, 10) >= 4) return library;
  throw new GuardError('failed', `${PACKAGE} ${version} is too old. Install version 4 or later`);
}

/**
 * Finds the folder that holds the model. Given an id such as `owner/model`, the library asks the
 * Hub about the tokenizer even with `local_files_only`. Given a path, it never does.
 */
async function folderOf(library: Library, { model, cacheDir, revision }: LoadSettings) {
  const { cacheDir: defaultCache, localModelPath } = library.env;
  const cached = `${cacheDir ?? defaultCache}/${model}${revision === 'main' ? '' : `/${revision}`}`;
  const isPath = /^(?:[./\\]|[a-z]:[/\\])/i;
  const folders = isPath.test(model) ? [model] : [model, cached, `${localModelPath}/${model}`];
  for (const folder of folders.map((one) => (isPath.test(one) ? one : `./${one}`))) {
    const found = library.AutoConfig.from_pretrained(folder, { local_files_only: true });
    if (await found.catch(() => undefined)) return folder;
  }
  const advice = 'Give a folder that has its config.json, or set download: true';
  throw new GuardError('failed', `the model ${model} is not on this machine. ${advice}`);
}

function taskOf({ architectures = [] }: Config, { task }: LoadSettings): Task {
  if (task) return task;
  if (architectures.some((name) => name.endsWith('TokenClassification'))) return TASKS[1];
  if (architectures.some((name) => name.endsWith('SequenceClassification'))) return TASKS[0];
  throw new GuardError(
    'failed',
    "the model's config.json names no classifier. Set the option task",
  );
}

function runnerOf({ Tensor }: Library, model: Model, padId: number): LoadedModel['run'] {
  return async (inputs) => {
    const width = Math.max(...inputs.map(({ length }) => length));
    const ids = new BigInt64Array(inputs.length * width).fill(BigInt(padId));
    const mask = new BigInt64Array(inputs.length * width);
    for (const [row, input] of inputs.entries()) {
      ids.set(input.map(BigInt), row * width);
      mask.fill(1n, row * width, row * width + input.length);
    }
    const dims = [inputs.length, width];
    const { logits } = await model({
      input_ids: new Tensor('int64', ids, dims),
      attention_mask: new Tensor('int64', mask, dims),
    });
    const rows = logits.tolist();
    return (logits.dims.length === 2 ? rows.map((row) => [row]) : rows) as number[][][];
  };
}

/** Loads from this machine. If that fails and `download` is set, it loads from Hugging Face. */
export async function loadModel(settings: LoadSettings): Promise<LoadedModel> {
  const library = await importLibrary();
  try {
    const folder = await folderOf(library, settings);
    return await loadFrom(library, folder, { local_files_only: true }, settings);
  } catch (thrown) {
    if (!settings.download) throw thrown;
    const { model, cacheDir: cache_dir, revision } = settings;
    return loadFrom(library, model, { cache_dir, revision }, settings);
  }
}

async function loadFrom(
  library: Library,
  source: string,
  options: object,
  settings: LoadSettings,
): Promise<LoadedModel> {
  const { dtype, device } = settings;
  try {
    const config = await library.AutoConfig.from_pretrained(source, options);
    const task = taskOf(config, settings);
    const tokenizer = await library.AutoTokenizer.from_pretrained(source, options);
    const loader =
      task === 'token-classification'
        ? library.AutoModelForTokenClassification
        : library.AutoModelForSequenceClassification;
    const model = await loader.from_pretrained(source, { ...options, config, dtype, device });
    return {
      task,
      tokenizer,
      // A configuration leaves out the default labels of a model that has two.
      labels: Object.values(config.id2label ?? ['LABEL_0', 'LABEL_1']),
      isMultiLabel: config.problem_type === 'multi_label_classification',
      maxTokens: Math.min(tokenizer.model_max_length, config.max_position_embeddings ?? Infinity),
      run: runnerOf(library, model, tokenizer.pad_token_id ?? 0),
      dispose: () => model.dispose(),
    };
  } catch (thrown) {
    if (GuardError.isInstance(thrown)) throw thrown;
    // No text has reached the library yet, so its message is safe to show.
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    const needs = 'It needs config.json, tokenizer.json, tokenizer_config.json and ONNX weights';
    throw new GuardError('failed', `the model ${settings.model} did not load. ${needs}: ${cause}`);
  }
}
