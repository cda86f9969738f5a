// The fields we use of the AI SDK's shapes. Its own types differ between 5, 6 and 7, so none is imported.

/** `providerOptions` on the way in, `providerMetadata` on the way out. */
export type ProviderData = Record<string, Record<string, unknown>>;

/** A part of a message, or the output of a tool, or an item of that. */
export interface PromptPart {
  type: string;
  kind?: string;
  text?: string;
  data?: unknown;
  mediaType?: string;
  toolCallId?: string;
  toolName?: string;
  providerExecuted?: boolean;
  input?: unknown;
  output?: PromptPart;
  value?: unknown;
  reason?: string;
  providerOptions?: ProviderData;
}

export type Message = { providerOptions?: ProviderData } & (
  | { role: 'system'; content: string }
  | { role: 'user' | 'assistant' | 'tool'; content: PromptPart[] }
);

export interface CallParams {
  abortSignal?: AbortSignal;
  providerOptions?: ProviderData;
}

export interface ModelParams extends CallParams {
  prompt: Message[];
  responseFormat?: { type: string; schema?: unknown };
  tools?: { name: string }[];
}

/** Generated content, or a part of a stream. */
export interface ReplyPart {
  type: string;
  id?: string;
  text?: string;
  delta?: string;
  citations?: unknown;
  sourceType?: string;
  data?: unknown;
  mediaType?: string;
  toolCallId?: string;
  toolName?: string;
  providerExecuted?: boolean;
  input?: string;
  result?: unknown;
  isError?: boolean;
  error?: unknown;
  warnings?: unknown[];
  finishReason?: unknown;
  usage?: unknown;
  providerMetadata?: ProviderData;
}

export interface GenerateResult {
  content: ReplyPart[];
  structuredOutputText?: string;
  finishReason: unknown;
  usage: unknown;
  warnings: unknown[];
  providerMetadata?: ProviderData;
  request?: unknown;
  response?: { headers?: Record<string, string>; body?: unknown };
}

export interface StreamResult {
  stream: ReadableStream<ReplyPart>;
}

export interface Model {
  specificationVersion: string;
  doGenerate(params: ModelParams): PromiseLike<GenerateResult>;
  doStream(params: ModelParams): PromiseLike<StreamResult>;
}

/** `ai` 4 gives middleware a model of specification `v1` or, in its early releases, no model. */
export function supportedModel(model: object | undefined): Model {
  if (model && (model as Model).specificationVersion !== 'v1') return model as Model;
  throw new TypeError(
    'guardrails: this model comes from ai 4 or older. Upgrade the "ai" package and its providers to ai 5, 6 or 7',
  );
}

export const finishReasonFor = (model: Model, reason: 'content-filter' | 'error'): unknown =>
  model.specificationVersion === 'v2' ? reason : { unified: reason, raw: undefined };

/** Usage with every count at `tokens`: 0 if the model was not called, `undefined` if not known. */
export function usageFor(model: Model, tokens: 0 | undefined): unknown {
  return model.specificationVersion === 'v2'
    ? { inputTokens: tokens, outputTokens: tokens, totalTokens: tokens }
    : {
        inputTokens: { total: tokens, noCache: tokens, cacheRead: tokens, cacheWrite: tokens },
        outputTokens: { total: tokens, text: tokens, reasoning: tokens },
      };
}
