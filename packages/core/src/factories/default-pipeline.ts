import * as z from 'zod/mini';
import { nameOption, OptionsError, parseOptions } from '../contract/options.js';
import { optional } from '../contract/schema.js';
import type { DataFlowOptions } from '../guards/data-flow/index.js';
import type { Pipeline, PipelineOptions } from '../pipeline/types.js';
import { pipelineOf } from './plain-default.js';
import { PRESETS, type Preset, stagesOf } from './presets.js';

export interface DefaultPipelineOptions extends PipelineOptions {
  /** A set of guards for one kind of app: a support `chat`, an `agent` with tools, or a `coding` agent. */
  readonly preset?: Preset;
  /** Options for the `dataFlow` guard of the `agent` and `coding` presets, such as `approve`. */
  readonly dataFlow?: DataFlowOptions;
}

export const presetOption = optional(nameOption(PRESETS), 'The guards to start from');

/**
 * The guards that every adapter uses when it is given no pipeline, or those of a preset. A stage in
 * `options` replaces that stage.
 *
 * @example
 * defaultPipeline({ preset: 'agent', dataFlow: { approve: ({ reason }) => confirm(reason) } });
 */
export function defaultPipeline(options: DefaultPipelineOptions = {}): Pipeline {
  const { preset, dataFlow, ...rest } = options;
  parseOptions('defaultPipeline', z.object({ preset: presetOption }), { preset });
  if (dataFlow && preset !== 'agent' && preset !== 'coding') {
    throw new OptionsError('defaultPipeline', ['dataFlow'], 'it needs the agent or coding preset');
  }
  return pipelineOf(stagesOf(preset, dataFlow), rest);
}
