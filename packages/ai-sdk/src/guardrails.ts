import { parseOptions } from '@banister/core/adapter';
import { GuardedCall } from './guarded-call.js';
import { type ModelParams, supportedModel } from './host.js';
import { type GuardrailsOptions, guardrailsSchema } from './options.js';
import { generate } from './reply/generate.js';
import { stream } from './stream/stream.js';

interface HookOptions {
  params: object;
  model: object;
}

/** Language model middleware for `ai` 5, 6 and 7. Each hook gives what the host's own call gives. */
export interface GuardrailsMiddleware {
  readonly specificationVersion: 'v3';
  wrapGenerate<Result>(
    options: HookOptions & { doGenerate: () => PromiseLike<Result> },
  ): Promise<Result>;
  wrapStream<Result>(
    options: HookOptions & { doStream: () => PromiseLike<Result> },
  ): Promise<Result>;
}

/**
 * Guards a language model's prompt, reply and tool calls.
 *
 * @example
 * const model = wrapLanguageModel({ model: openai('gpt-5'), middleware: guardrails() });
 * const { textStream } = streamText({ model, prompt });
 */
export function guardrails(options?: GuardrailsOptions): GuardrailsMiddleware {
  const settings = parseOptions('guardrails', guardrailsSchema, options);
  // The hooks call the model themselves: `doGenerate` and `doStream` cannot take another prompt.
  const hook =
    (run: (call: GuardedCall) => Promise<unknown>) =>
    async <Result>({ model, params }: HookOptions) =>
      (await run(
        new GuardedCall(settings, supportedModel(model), params as ModelParams),
      )) as Result;
  return { specificationVersion: 'v3', wrapGenerate: hook(generate), wrapStream: hook(stream) };
}
