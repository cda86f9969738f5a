import { existsSync } from 'node:fs';
import { defaultPipeline, type Pipeline, type Stage } from '@banister/core';
import { loadPipeline } from '@banister/node';
import { type Output, printLines } from './terminal.js';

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

export const DEFAULT_POLICY_FILE = 'banister.yaml';

export async function pipelineFor({ config }: CommonOptions, stderr: Output): Promise<Pipeline> {
  if (config !== undefined) return loadPipeline(config);
  const unused = [DEFAULT_POLICY_FILE, 'banister.yml', 'banister.json'].find((file) =>
    existsSync(file),
  );
  if (unused) printLines(stderr, `${unused} is not in use. To use it, add --config ${unused}`);
  return defaultPipeline();
}
