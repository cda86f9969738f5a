import { type Pipeline, pipelineFromConfig, type Span } from 'banister';
import { parse } from 'yaml';

// A policy from the page may not read the environment or send text anywhere.
const CONFINED = {
  env: {},
  guards: [
    'content_filter',
    'data_flow',
    'pii_redactor',
    'prompt_injection_detector',
    'prompt_leak',
    'secrets',
    'spotlighting',
    'tool_policy',
    'url_policy',
  ],
};

export interface PagePolicy {
  pipeline: Pipeline;
  /** What the stage's guards find in a text, for highlighting. */
  spansIn(stage: 'input' | 'output', text: string): Promise<Span[]>;
}

/** Throws an error that is fit to show, if the policy has a mistake. */
export function readPolicy(yaml: string): PagePolicy {
  const config = parse(yaml) ?? {};
  const pipeline = pipelineFromConfig(config, CONFINED);
  // Guards that only observe all see the same text, so their spans all point into it.
  const observing = (guards: object[] | null = []) =>
    guards?.map((guard) => ({ ...guard, mode: 'observe' }));
  const observer = pipelineFromConfig(
    {
      preset: config.preset,
      mode: 'observe',
      input: observing(config.input),
      output: observing(config.output),
    },
    CONFINED,
  );
  return {
    pipeline,
    async spansIn(stage, text) {
      const [verdict] = await observer.validateBatch(stage, [text]);
      return verdict?.results.flatMap(({ valid, spans = [] }) => (valid ? [] : spans)) ?? [];
    },
  };
}
