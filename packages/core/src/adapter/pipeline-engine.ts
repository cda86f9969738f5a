import { DEFAULT_STAGES, pipelineOf } from '../factories/plain-default.js';
import { type Engine, engineOf } from '../pipeline/engine.js';
import type { Pipeline } from '../pipeline/types.js';

let sharedDefault: Pipeline | undefined;

/** The engine behind an adapter's pipeline, or behind the default one that all adapters share. */
export function engineFor(owner: string, pipeline: Pipeline | undefined): Engine {
  if (!pipeline) sharedDefault ??= pipelineOf(DEFAULT_STAGES);
  const engine = engineOf(pipeline ?? (sharedDefault as Pipeline));
  if (!engine) throw new TypeError(`${owner}: "pipeline" must be what createPipeline() gives`);
  return engine;
}
