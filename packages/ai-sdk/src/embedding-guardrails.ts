import { exchangeShape, optionsObject, parseOptions, valueOrThrow } from '@banister/core/adapter';
import type { CallParams } from './host.js';
import { type GuardrailsOptions, openExchange } from './options.js';

export type EmbeddingGuardrailsOptions = Pick<
  GuardrailsOptions,
  'pipeline' | 'metadata' | 'vault' | 'onEvent'
>;

/** Embedding model middleware for `ai` 6 and 7. */
export interface EmbeddingGuardrailsMiddleware {
  readonly specificationVersion: 'v3';
  transformParams<Params extends { values: string[] }>(options: {
    params: Params;
  }): Promise<Params>;
}

const { pipeline, metadata, vault, onEvent } = exchangeShape;
const optionsSchema = optionsObject({ pipeline, metadata, vault, onEvent });

/**
 * Takes each value through the input stage before it is embedded. A block throws
 * `GuardrailBlockedError`, and nothing of that batch is sent.
 *
 * @example
 * const pipeline = createPipeline({ input: [piiRedactor(), secrets()] });
 * wrapEmbeddingModel({ model, middleware: embeddingGuardrails({ pipeline }) });
 */
export function embeddingGuardrails(
  options?: EmbeddingGuardrailsOptions,
): EmbeddingGuardrailsMiddleware {
  const settings = parseOptions('embeddingGuardrails', optionsSchema, options);
  return {
    specificationVersion: 'v3',
    async transformParams({ params: given }) {
      const { exchange, params } = openExchange(settings, given as typeof given & CallParams);
      const values = (await exchange.checkEach('input', params.values)).map(valueOrThrow);
      return { ...params, values };
    },
  };
}
