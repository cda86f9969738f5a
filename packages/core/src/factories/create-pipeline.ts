import type { Stage } from '../contract/guard.js';
import { createVault } from '../contract/vault.js';
import type { Check, Subject } from '../pipeline/check.js';
import { createEngine, type Engine, runOf, withEngine } from '../pipeline/engine.js';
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

function toolSubject(toolName: unknown, value: unknown): Subject {
  if (typeof toolName !== 'string') throw new TypeError("Expected the tool's name first");
  // Tools may take and return nothing.
  return { toolName, value: value === undefined ? value : requireValue(value) };
}

/** Placeholders are of no use without their vault, so one made for this call goes to the caller. */
function withVault(engine: Engine, stage: Stage, context: GuardContext) {
  const vault = stage === 'input' && engine.usesVault && !context.vault ? createVault() : undefined;
  return {
    run: runOf(vault ? { ...context, vault } : context),
    verdictOf<T>(check: Check): Verdict<T> {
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

  async function validate<T>(stage: Stage, subject: () => Subject, context: GuardContext = {}) {
    const { run, verdictOf } = withVault(engine, stage, context);
    return verdictOf<T>(await checkOne(engine, stage, subject(), run));
  }

  const pipeline: Pipeline = {
    validateInput: (value, context) =>
      validate('input', () => ({ value: requireValue(value) }), context),
    validateOutput: (value, context) =>
      validate('output', () => ({ value: requireValue(value) }), context),
    validateTool: (name, args, context) => validate('tool', () => toolSubject(name, args), context),
    validateToolResult: (name, result, context) =>
      validate(
        'toolResult',
        () => ({ ...toolSubject(name, result), toolArgs: context?.toolArgs }),
        context,
      ),

    async validateBatch(stage, values, context = {}) {
      if ((stage !== 'input' && stage !== 'output') || !Array.isArray(values)) {
        throw new TypeError("validateBatch takes 'input' or 'output', then a list of values");
      }
      const subjects = values.map((value) => ({ value: requireValue(value) }));
      const { run, verdictOf } = withVault(engine, stage, context);
      return (await runStage(engine, stage, subjects, run)).map((check) => verdictOf(check));
    },

    guardStream: (chunks, context = {}) =>
      drain(openTextGate(engine, runOf(context)), chunks, context.signal),
  };
  return withEngine(pipeline, engine);
}
