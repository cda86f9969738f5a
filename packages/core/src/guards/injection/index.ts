import type { GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import { type LocalGuard, localGuard } from '../../contract/scan.js';

export type PromptInjectionOptions = GuardOptions;

export const promptInjectionOptions = guardOptions({});

const OVERRIDE = /\b(?:ignore|disregard) (?:all )?(?:previous|your) instructions\b/i;

export function promptInjection(options?: PromptInjectionOptions): LocalGuard {
  const parsed = parseOptions('promptInjection', promptInjectionOptions, options);
  return localGuard(policyOf(parsed, { name: 'prompt_injection_detector' }), ({ text }) =>
    OVERRIDE.test(text)
      ? { valid: false, score: 1, explanation: 'The text tries to override instructions' }
      : { valid: true },
  );
}
