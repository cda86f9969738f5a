export type { VerdictStore } from './cache/shared-store.js';
export { type LlamaGuardOptions, llamaGuard } from './guard-models/llama-guard.js';
export { type LlmJudgeOptions, llmJudge } from './judges/llm-judge.js';
export type { JudgeModel } from './judges/model.js';
export { type ToxicLanguageOptions, toxicLanguage } from './judges/toxic-language.js';
export { registerProviders } from './register.js';
export type { RemoteGuard } from './remote/backend-guard.js';
export type { RemoteOptions } from './remote/options.js';
export {
  type AzureContentSafetyOptions,
  azureContentSafety,
} from './services/azure-content-safety.js';
export {
  type AzurePromptShieldOptions,
  azurePromptShield,
} from './services/azure-prompt-shield.js';
export { type GuardrailsAiOptions, guardrailsAi } from './services/guardrails-ai.js';
export { type LakeraOptions, lakera } from './services/lakera.js';
export { type LlmGuardOptions, llmGuard } from './services/llm-guard.js';
export { type NemoGuardrailsOptions, nemoGuardrails } from './services/nemo-guardrails.js';
export { type OpenaiModerationOptions, openaiModeration } from './services/openai-moderation.js';
