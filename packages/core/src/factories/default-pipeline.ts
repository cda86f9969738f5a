import { promptInjection } from '../guards/injection/index.js';
import { piiRedactor } from '../guards/pii/index.js';
import { secrets } from '../guards/secrets/index.js';
import type { Pipeline, PipelineOptions } from '../pipeline/types.js';
import { createPipeline } from './create-pipeline.js';

/**
 * What every adapter uses when it is given no pipeline. A stage in `options` replaces that stage.
 *
 * @example
 * defaultPipeline({ mode: 'observe', onEvent: (event) => logger.info(event) });
 */
export function defaultPipeline(options: PipelineOptions = {}): Pipeline {
  return createPipeline({
    ...options,
    input: options.input ?? [promptInjection(), secrets()],
    // Secrets go first: a password in a URL would otherwise be taken for part of an address.
    output: options.output ?? [secrets(), piiRedactor()],
    tool: options.tool ?? [secrets({ onFail: 'block' })],
    toolResult: options.toolResult ?? [promptInjection(), secrets()],
  });
}
