import { registerGuard } from '@banister/core';
import { registrationOf } from '@banister/core/internal';
import { llamaGuard, llamaGuardOptions } from './guard-models/llama-guard.js';
import { llmJudge, llmJudgeOptions } from './judges/llm-judge.js';
import { toxicLanguage, toxicLanguageOptions } from './judges/toxic-language.js';
import { azureContentSafety, azureContentSafetyOptions } from './services/azure-content-safety.js';
import { azurePromptShield, azurePromptShieldOptions } from './services/azure-prompt-shield.js';
import { guardrailsAi, guardrailsAiOptions } from './services/guardrails-ai.js';
import { lakera, lakeraOptions } from './services/lakera.js';
import { llmGuard, llmGuardOptions } from './services/llm-guard.js';
import { nemoGuardrails, nemoGuardrailsOptions } from './services/nemo-guardrails.js';
import { openaiModeration, openaiModerationOptions } from './services/openai-moderation.js';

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
