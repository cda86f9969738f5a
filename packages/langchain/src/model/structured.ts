import type { StructuredOutputMethodOptions } from '@langchain/core/language_models/base';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';
import {
  Runnable,
  RunnableBinding,
  type RunnableConfig,
  RunnableLambda,
  RunnableSequence,
} from '@langchain/core/runnables';
import { reportOf, withSchemaHint } from '../messages/report.js';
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

/** A parser whose errors say so if a guard has edited the reply. It streams as the parser does. */
class ExplainingParser extends Runnable<BaseMessage, unknown> {
  lc_namespace = ['banister'];
  readonly #parser: Runnable;

  constructor(parser: Runnable) {
    super();
    this.#parser = parser;
  }

  async invoke(reply: BaseMessage, config?: RunnableConfig): Promise<unknown> {
    try {
      return await this.#parser.invoke(reply, config);
    } catch (error) {
      throw withSchemaHint(error, reportOf(reply).edits);
    }
  }

  override async *transform(chunks: AsyncGenerator<BaseMessage>, config: RunnableConfig) {
    let last: BaseMessage | undefined;
    async function* watched() {
      for await (last of chunks) yield last;
    }
    try {
      yield* this.#parser.transform(watched(), config);
    } catch (error) {
      throw withSchemaHint(error, reportOf(last).edits);
    }
  }
}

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
  if (!config?.includeRaw) return guard(model).pipe(new ExplainingParser(parser));
  return guard(model).pipe(async (raw: BaseMessage, runConfig) => ({
    raw,
    parsed: await parser.invoke(raw, runConfig).catch(() => null),
  }));
}
