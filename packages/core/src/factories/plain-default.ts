import { type Guard, STAGES, type Stage } from '../contract/guard.js';
import { promptInjection } from '../guards/injection/index.js';
import { piiRedactor } from '../guards/pii/index.js';
import { secrets } from '../guards/secrets/index.js';
import type { Pipeline, PipelineOptions } from '../pipeline/types.js';
import { createPipeline } from './create-pipeline.js';

/** For each stage, a function that makes its guards, so that a stage which is replaced costs nothing. */
export type Stages = Readonly<Record<Stage, () => Guard[]>>;

/** The default without a preset. It stands apart so that an adapter's bundle holds no preset. */
export const DEFAULT_STAGES: Stages = {
  input: () => [promptInjection(), secrets()],
  // Secrets go first: a password in a URL would otherwise be taken for part of an address.
  output: () => [secrets(), piiRedactor()],
  tool: () => [secrets({ onFail: 'block' })],
  toolResult: () => [promptInjection(), secrets()],
};

/** A pipeline of these stages, except for those that `options` has. */
export function pipelineOf(stages: Stages, options: PipelineOptions = {}): Pipeline {
  const guards = STAGES.map((stage) => [stage, options[stage] ?? stages[stage]()]);
  return createPipeline({ ...options, ...Object.fromEntries(guards) });
}
