import { defaultPipeline, type Pipeline, type Stage } from '@banister/core';
import { loadPipeline } from '@banister/node';

export interface CommonOptions {
  readonly config?: string;
  readonly json?: boolean;
}

export interface StageOptions extends CommonOptions {
  readonly stage?: Stage;
  /** The tool's name, at the tool stages. */
  readonly tool: string;
  readonly encoding?: string;
}

export const pipelineFor = async ({ config }: CommonOptions): Promise<Pipeline> =>
  config === undefined ? defaultPipeline() : loadPipeline(config);
