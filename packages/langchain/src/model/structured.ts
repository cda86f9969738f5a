import type { StructuredOutputMethodOptions } from '@langchain/core/language_models/base';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';
import {
  type Runnable,
  RunnableBinding,
  RunnableLambda,
  RunnableSequence,
} from '@langchain/core/runnables';
import { deriveFrom, type InnerModel, modelOf, sequenceOf } from './inner.js';

type Config = StructuredOutputMethodOptions<boolean>;

/** The configured model and the parser that a provider's structured runnable is made of. */
function split(structured: Runnable): [InnerModel, Runnable] | undefined {
  if (RunnableBinding.isRunnableBinding(structured)) {
    const [model, parser] = split(structured.bound) ?? [];
    if (!model || !parser) return undefined;
    const { config, kwargs, configFactories } = structured;
    return [new RunnableBinding({ bound: model, config, kwargs, configFactories }), parser];
  }
  if (!RunnableSequence.isRunnableSequence(structured)) return undefined;
  const [model, ...parsers] = structured.steps;
  return model && modelOf(model)._generate ? [model, sequenceOf(parsers)] : undefined;
}

/** Where the two cannot be told apart, the parsed value is guarded as a reply of JSON. */
const asJsonReply = (structured: Runnable): [InnerModel, Runnable] => [
  structured.pipe((value) => new AIMessage(JSON.stringify(value ?? null))),
  RunnableLambda.from((reply: BaseMessage) => JSON.parse(reply.text)),
];

/**
 * The provider's own structured output, with the guard between its model and its parser. So the
 * provider still picks the method, and the parser never sees the raw reply.
 */
export function structuredOutput(
  inner: InnerModel,
  guard: (model: InnerModel) => Runnable,
  schema: Record<string, unknown>,
  config: Config | undefined,
): Runnable {
  const structured = deriveFrom(inner, (model) =>
    model.withStructuredOutput?.(schema, { ...config, includeRaw: false }),
  );
  if (!structured) throw new TypeError('guardChatModel: the model has no withStructuredOutput');
  const [model, parser] = split(structured) ?? asJsonReply(structured);
  if (!config?.includeRaw) return guard(model).pipe(parser);
  return guard(model).pipe(async (raw: BaseMessage, runConfig) => ({
    raw,
    parsed: await parser.invoke(raw, runConfig).catch(() => null),
  }));
}
