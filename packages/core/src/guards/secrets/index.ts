import type { GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import type { LocalGuard } from '../../contract/scan.js';
import { detectorGuard } from '../detector-guard.js';
import { wordPatternDetector } from '../pattern-detector.js';

export type SecretsOptions = GuardOptions;

export const secretsOptions = guardOptions({});

export function secrets(options?: SecretsOptions): LocalGuard {
  const parsed = parseOptions('secrets', secretsOptions, options);
  return detectorGuard(policyOf(parsed, { name: 'secrets', onFail: 'fix' }), {
    detector: wordPatternDetector('API_KEY', /\b(?:AKIA[A-Z0-9]{16}|ghp_[A-Za-z0-9]{36})\b/g),
    explanation: 'The text holds a secret',
    replace: () => '[SECRET]',
  });
}
