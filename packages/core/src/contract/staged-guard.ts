import * as z from 'zod/mini';
import { compact } from '../support/values.js';
import type { Guard, GuardInput, GuardOptions, GuardOutput, MaybePromise } from './guard.js';
import { functionOption, guardOptions, parseOptions, policyOf } from './options.js';
import { parseOutput } from './output.js';
import { optional } from './schema.js';

export interface StagedGuardOptions<Prepared, Inferred> extends GuardOptions {
  readonly name: string;
  /** Reported as `usage.modelId`, unless `postprocess` gives one. */
  readonly modelId?: string;
  preprocess(input: GuardInput): MaybePromise<{ data: Prepared }>;
  infer(prepared: { data: Prepared }, input: GuardInput): MaybePromise<{ data: Inferred }>;
  postprocess(inferred: { data: Inferred }, input: GuardInput): MaybePromise<GuardOutput>;
}

const schema = guardOptions({
  name: z.string().check(z.minLength(1)),
  modelId: optional(z.string()),
  preprocess: functionOption(),
  infer: functionOption(),
  postprocess: functionOption(),
});

function wrapped<T>(step: string, result: { data: T }): { data: T } {
  if (typeof result === 'object' && result !== null && 'data' in result) return result;
  throw new TypeError(`${step} must return { data }`);
}

/**
 * Builds a model-backed guard from three typed steps, and fills in `usage`.
 *
 * @example
 * stagedGuard({
 *   name: 'tone',
 *   preprocess: ({ text }) => ({ data: text.slice(0, 512) }),
 *   infer: async ({ data }, { signal }) => ({ data: await classify(data, signal) }),
 *   postprocess: ({ data }) => ({ valid: data.risk < 0.5, score: data.risk }),
 * });
 */
export function stagedGuard<Prepared, Inferred>(
  options: StagedGuardOptions<Prepared, Inferred>,
): Omit<Guard, 'validate'> & { validate(input: GuardInput): Promise<GuardOutput> } {
  const { modelId } = parseOptions('stagedGuard', schema, options);
  return {
    ...policyOf(options, { name: options.name }),
    async validate(input: GuardInput) {
      const started = performance.now();
      const prepared = wrapped('preprocess', await options.preprocess(input));
      const inferred = wrapped('infer', await options.infer(prepared, input));
      const output = parseOutput(await options.postprocess(inferred, input), input.text);
      const measured = compact({ modelId, latencyMs: performance.now() - started });
      return { ...output, usage: { ...measured, ...compact(output.usage ?? {}) } };
    },
  };
}
