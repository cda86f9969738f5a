export type { VerdictStore } from './cache/shared-store.js';
export { type TextClassifierOptions, textClassifier } from './classifiers/text-classifier.js';
export { type ChatGuardOptions, chatGuard } from './guard-models/chat-guard.js';
export { type GptOssSafeguardOptions, gptOssSafeguard } from './guard-models/gpt-oss-safeguard.js';
export { type GraniteGuardianOptions, graniteGuardian } from './guard-models/granite-guardian.js';
export { type LlamaGuardOptions, llamaGuard } from './guard-models/llama-guard.js';
export { type Qwen3GuardOptions, qwen3Guard } from './guard-models/qwen3-guard.js';
export { type ShieldGemmaOptions, shieldGemma } from './guard-models/shield-gemma.js';
export type { ChatMessage } from './judges/chat.js';
export { type GroundedOptions, grounded } from './judges/grounded.js';
export { type LlmJudgeOptions, llmJudge } from './judges/llm-judge.js';
export type { JudgeModel } from './judges/model.js';
export { type OnTopicOptions, onTopic } from './judges/on-topic.js';
export { type ToxicLanguageOptions, toxicLanguage } from './judges/toxic-language.js';
export {
  type LocalModelGuard,
  type LocalModelOptions,
  localModel,
} from './local-model/local-model.js';
export { registerProviders } from './register.js';
export type { RemoteGuard } from './remote/backend-guard.js';
export type { PackingOptions, RemoteOptions } from './remote/options.js';
export {
  type RemoteClient,
  type RemoteInput,
  type RemoteService,
  remoteGuard,
} from './remote/remote-guard.js';
export {
  type AzureContentSafetyOptions,
  azureContentSafety,
} from './services/azure-content-safety.js';
export {
  type AzurePromptShieldOptions,
  azurePromptShield,
} from './services/azure-prompt-shield.js';
export { type BedrockGuardrailsOptions, bedrockGuardrails } from './services/bedrock-guardrails.js';
export { type GuardrailsAiOptions, guardrailsAi } from './services/guardrails-ai.js';
export { type LakeraOptions, lakera } from './services/lakera.js';
export { type LlmGuardOptions, llmGuard } from './services/llm-guard.js';
export { type ModelArmorOptions, modelArmor } from './services/model-armor.js';
export { type NemoGuardrailsOptions, nemoGuardrails } from './services/nemo-guardrails.js';
export { type OpenaiModerationOptions, openaiModeration } from './services/openai-moderation.js';
export { type PresidioOptions, presidio } from './services/presidio.js';
