import { guardrails } from '@banister/ai-sdk';
import { GuardrailBlockedError } from '@banister/core';
import type { Model, StepArguments, StreamPart } from './host.js';
import type { GuardProcessorOptions } from './options.js';

/** What Mastra reads of a model, besides its two methods. */
const MODEL_FIELDS = [
  'specificationVersion',
  'provider',
  'modelId',
  'id',
  'gatewayId',
  'supportedUrls',
  'supportsStructuredOutputs',
];

/** Mastra reads these flat fields from a model of any specification. */
const EMPTY_REPLY = { content: [], finishReason: 'content-filter', usage: {}, warnings: [] };

/** A routed model reports a missing key as a result with no content and an error in its stream. */
async function generateOrThrow(model: Model, params: object) {
  const result = await model.doGenerate(params);
  if (result.content !== undefined) return result;
  throw (await result.stream?.getReader().read())?.value?.error;
}

/** A step's model inside the AI SDK middleware. */
export function guardedModel(args: StepArguments, options: GuardProcessorOptions): Model {
  const { wrapGenerate, wrapStream } = guardrails(options);
  const model: Model = {
    specificationVersion: args.model.specificationVersion,
    doGenerate: (params) => generateOrThrow(args.model, params),
    doStream: (params) => args.model.doStream(params),
  };

  // Mastra answers a model's error by trying the next model. So a block that the middleware throws
  // ends the reply quietly, and is kept for `processLLMResponse`, which makes it a tripwire.
  function keepIfBlock(error: unknown): boolean {
    if (error instanceof GuardrailBlockedError) args.state.block = error;
    return error instanceof GuardrailBlockedError;
  }

  return {
    ...Object.fromEntries(MODEL_FIELDS.map((field) => [field, Reflect.get(args.model, field)])),
    specificationVersion: model.specificationVersion,
    async doGenerate(params) {
      try {
        const result = await wrapGenerate({
          model,
          params,
          doGenerate: () => model.doGenerate(params),
        });
        args.state.verdict = result.providerMetadata?.banister;
        return result;
      } catch (error) {
        if (!keepIfBlock(error)) throw error;
        return EMPTY_REPLY;
      }
    },
    async doStream(params) {
      const result = await wrapStream({ model, params, doStream: () => model.doStream(params) });
      const withoutBlock = new TransformStream<StreamPart, StreamPart>({
        transform(part, controller) {
          if (part.type === 'finish') args.state.verdict = part.providerMetadata?.banister;
          if (!keepIfBlock(part.error)) controller.enqueue(part);
        },
      });
      return { ...result, stream: result.stream.pipeThrough(withoutBlock) };
    },
  };
}
