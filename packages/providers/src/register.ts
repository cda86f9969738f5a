import { registerGuard } from '@banister/core';
import { registrationOf } from '@banister/core/internal';
import { textClassifier, textClassifierOptions } from './classifiers/text-classifier.js';
import { chatGuard, chatGuardOptions } from './guard-models/chat-guard.js';
import { gptOssSafeguard, gptOssSafeguardOptions } from './guard-models/gpt-oss-safeguard.js';
import { graniteGuardian, graniteGuardianOptions } from './guard-models/granite-guardian.js';
import { llamaGuard, llamaGuardOptions } from './guard-models/llama-guard.js';
import { qwen3Guard, qwen3GuardOptions } from './guard-models/qwen3-guard.js';
import { shieldGemma, shieldGemmaOptions } from './guard-models/shield-gemma.js';
import { grounded, groundedOptions } from './judges/grounded.js';
import { llmJudge, llmJudgeOptions } from './judges/llm-judge.js';
import { onTopic, onTopicOptions } from './judges/on-topic.js';
import { toxicLanguage, toxicLanguageOptions } from './judges/toxic-language.js';
import { localModel, localModelOptions } from './local-model/local-model.js';
import { azureContentSafety, azureContentSafetyOptions } from './services/azure-content-safety.js';
import { azurePromptShield, azurePromptShieldOptions } from './services/azure-prompt-shield.js';
import { bedrockGuardrails, bedrockGuardrailsOptions } from './services/bedrock-guardrails.js';
import { guardrailsAi, guardrailsAiOptions } from './services/guardrails-ai.js';
import { lakera, lakeraOptions } from './services/lakera.js';
import { llmGuard, llmGuardOptions } from './services/llm-guard.js';
import { modelArmor, modelArmorOptions } from './services/model-armor.js';
import { nemoGuardrails, nemoGuardrailsOptions } from './services/nemo-guardrails.js';
import { openaiModeration, openaiModerationOptions } from './services/openai-moderation.js';
import { presidio, presidioOptions } from './services/presidio.js';

const PROVIDERS = {
  azure_content_safety: {
    factory: azureContentSafety,
    options: azureContentSafetyOptions,
    description: 'Asks Azure AI Content Safety about harmful content and blocklists',
  },
  azure_prompt_shield: {
    factory: azurePromptShield,
    options: azurePromptShieldOptions,
    description: 'Asks Azure Prompt Shields about prompt injection',
  },
  lakera_guard: {
    factory: lakera,
    options: lakeraOptions,
    description: 'Asks Lakera Guard, and masks the personal data it finds',
  },
  llm_guard: {
    factory: llmGuard,
    options: llmGuardOptions,
    description: 'Runs the scanners of an LLM Guard server',
  },
  guardrails_ai: {
    factory: guardrailsAi,
    options: guardrailsAiOptions,
    description: 'Runs a guard on a Guardrails AI server',
  },
  nemo_guardrails: {
    factory: nemoGuardrails,
    options: nemoGuardrailsOptions,
    description: 'Runs the rails of a NeMo Guardrails server',
  },
  openai_moderation: {
    factory: openaiModeration,
    options: openaiModerationOptions,
    description: 'Asks the moderation endpoint of OpenAI',
  },
  toxic_language_llm: {
    factory: toxicLanguage,
    options: toxicLanguageOptions,
    description: 'Has a model score toxic language; only reports unless onFail is set',
  },
  llm_judge: {
    factory: llmJudge,
    options: llmJudgeOptions,
    description: 'Has a model apply a rule written in plain words',
  },
  llama_guard: {
    factory: llamaGuard,
    options: llamaGuardOptions,
    description: 'Asks Llama Guard about its hazard categories',
  },
  text_classifier: {
    factory: textClassifier,
    options: textClassifierOptions,
    description: 'Asks a Hugging Face classifier, such as Prompt Guard 2, on TEI or the hosted API',
  },
  local_model: {
    factory: localModel,
    options: localModelOptions,
    description: 'Runs a Hugging Face classifier or entity finder in this process',
  },
  presidio: {
    factory: presidio,
    options: presidioOptions,
    description: 'Redacts the personal data that a Presidio analyzer finds',
  },
  bedrock_guardrails: {
    factory: bedrockGuardrails,
    options: bedrockGuardrailsOptions,
    description: 'Applies an Amazon Bedrock guardrail; its client must be given in code',
  },
  model_armor: {
    factory: modelArmor,
    options: modelArmorOptions,
    description: 'Applies a template of Google Cloud Model Armor',
  },
  qwen3_guard: {
    factory: qwen3Guard,
    options: qwen3GuardOptions,
    description: 'Asks Qwen3Guard whether text is safe, controversial or unsafe',
  },
  granite_guardian: {
    factory: graniteGuardian,
    options: graniteGuardianOptions,
    description: 'Asks Granite Guardian whether text meets some criteria',
  },
  shield_gemma: {
    factory: shieldGemma,
    options: shieldGemmaOptions,
    description: 'Asks ShieldGemma about its four kinds of harm',
  },
  gpt_oss_safeguard: {
    factory: gptOssSafeguard,
    options: gptOssSafeguardOptions,
    description: 'Has gpt-oss-safeguard apply a policy that you write',
  },
  chat_guard: {
    factory: chatGuard,
    options: chatGuardOptions,
    description: 'Asks any guard model; its prompt and parser must be given in code',
  },
  grounded: {
    factory: grounded,
    options: groundedOptions,
    description: 'Has a model find what tool results and documents do not support in a reply',
  },
  on_topic: {
    factory: onTopic,
    options: onTopicOptions,
    description: 'Has a model decide whether a message stays within what the app is for',
  },
};

/**
 * Makes every guard of this package available by name, to `createGuard` and to policy files. A name
 * that is already registered is left as it is, so calling this twice is harmless.
 *
 * @example
 * registerProviders();
 * createGuard('lakera_guard', { apiKey });
 */
export function registerProviders(): void {
  for (const [name, { factory, ...details }] of Object.entries(PROVIDERS)) {
    if (!registrationOf(name)) registerGuard<never>(name, factory, details);
  }
}
