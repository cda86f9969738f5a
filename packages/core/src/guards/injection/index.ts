export {
  type PromptInjectionOptions,
  promptInjection,
  promptInjectionOptions,
} from './prompt-injection.js';
