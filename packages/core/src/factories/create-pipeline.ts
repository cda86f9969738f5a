import type { Stage } from '../contract/guard.js';
import { createVault } from '../contract/vault.js';
import type { CheckRequest, ValueCheck } from '../pipeline/check.js';
import { checkContextOf, createEngine, type Engine, withEngine } from '../pipeline/engine.js';
import { checkOne, runStage } from '../pipeline/stage.js';
import type { GuardContext, Pipeline, PipelineOptions, Verdict } from '../pipeline/types.js';
import { drain } from '../stream/gate.js';
import { openTextGate } from '../stream/text-gate.js';

function requireValue(value: unknown): unknown {
  const kind = value instanceof Promise ? 'a promise' : typeof value;
  if (kind === 'undefined' || kind === 'function' || kind === 'symbol' || kind === 'a promise') {
    throw new TypeError(`Expected a string or a JSON value to check, but got ${kind}`);
  }
  return value;
}

function toolRequest(toolName: unknown, value: unknown): CheckRequest {
  if (typeof toolName !== 'string') throw new TypeError("Expected the tool's name first");
  // Tools may take and return nothing.
  return { toolName, value: value === undefined ? value : requireValue(value) };
}

/** Placeholders are of no use without their vault, so one made for this call goes to the caller. */
function withVault(engine: Engine, stage: Stage, context: GuardContext) {
  const vault = stage === 'input' && engine.usesVault && !context.vault ? createVault() : undefined;
  return {
    checkContext: checkContextOf(vault ? { ...context, vault } : context),
    verdictOf<T>(check: ValueCheck): Verdict<T> {
      const verdict = check.toVerdict<T>();
      return vault ? Object.defineProperty(verdict, 'vault', { value: vault }) : verdict;
    },
  };
}

/**
 * Builds a pipeline from the guards of each stage. They run in order, each on the previous one's
 * text, and the first block ends the stage.
 *
 * @example
 * const pipeline = createPipeline({ input: [promptInjection()], output: [piiRedactor()] });
 * const verdict = await pipeline.validateInput(text);
 * if (verdict.allowed) send(verdict.value);
 */
export function createPipeline(options?: PipelineOptions): Pipeline {
  const engine = createEngine(options);

  async function validate<T>(
    stage: Stage,
    request: () => CheckRequest,
    context: GuardContext = {},
  ) {
    const { checkContext, verdictOf } = withVault(engine, stage, context);
    return verdictOf<T>(await checkOne(engine, stage, request(), checkContext));
  }

  const pipeline: Pipeline = {
    validateInput: (value, context) =>
      validate('input', () => ({ value: requireValue(value) }), context),
    validateOutput: (value, context) =>
      validate('output', () => ({ value: requireValue(value) }), context),
    validateTool: (name, args, context) => validate('tool', () => toolRequest(name, args), context),
    validateToolResult: (name, result, context) =>
      validate(
        'toolResult',
        () => ({ ...toolRequest(name, result), toolArgs: context?.toolArgs }),
        context,
      ),

    async validateBatch(stage, values, context = {}) {
      if ((stage !== 'input' && stage !== 'output') || !Array.isArray(values)) {
        throw new TypeError("validateBatch takes 'input' or 'output', then a list of values");
      }
      const requests = values.map((value) => ({ value: requireValue(value) }));
      const { checkContext, verdictOf } = withVault(engine, stage, context);
      return (await runStage(engine, stage, requests, checkContext)).map((check) =>
        verdictOf(check),
      );
    },

    guardStream: (chunks, context = {}) =>
      drain(openTextGate(engine, checkContextOf(context)), chunks, context.signal),
  };
  return withEngine(pipeline, engine);
}
