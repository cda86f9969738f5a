export {
  type EmbeddingGuardrailsMiddleware,
  type EmbeddingGuardrailsOptions,
  embeddingGuardrails,
} from './embedding-guardrails.js';
export { type GuardrailsMiddleware, guardrails } from './guardrails.js';
export { type CallContext, callContext, type GuardrailsOptions } from './options.js';
export type { GuardrailsVerdict } from './verdict.js';
