import * as z from 'zod/mini';
import type { GuardOptions } from '../../contract/guard.js';
import { guardOptions, parseOptions, policyOf } from '../../contract/options.js';
import { type LocalGuard, passingEveryNumber, withWriteBack } from '../../contract/scan.js';
import { withDefault } from '../../contract/schema.js';
import { detectorGuard } from '../detector-guard.js';
import { patternsOption, stringOrRegExp } from '../pattern-detector/options.js';
import { patternDetector } from '../pattern-detector.js';
import { denyWriteBack } from '../write-back.js';
import { secretDetector } from './detector.js';
import { numberedPlaceholder, restoreInOwnFile, withKnownSecrets } from './reversible.js';

export interface SecretsOptions extends GuardOptions {
  /** Values to leave alone: the exact string, or an expression that is tested on the value. */
  readonly allow?: readonly (string | RegExp)[];
  /** More to find, by span label. A string is the source of a regular expression. */
  readonly patterns?: Readonly<Record<string, RegExp | string>>;
  /** Numbers the placeholders, and restores them only in a write to the file that they came from. */
  readonly reversible?: boolean;
}

export const secretsOptions = guardOptions({
  allow: withDefault(z.array(stringOrRegExp), [], 'Values to leave alone'),
  patterns: patternsOption,
  reversible: withDefault(z.boolean(), false, 'Restore secrets in the file that they came from'),
});

/**
 * Replaces API keys, tokens, private keys and passwords with `[SECRET]`.
 *
 * @example
 * secrets({ patterns: { ACME_KEY: /\bacme_[a-z0-9]{32}\b/ }, allow: [/^sk_test_/] });
 */
export function secrets(options?: SecretsOptions): LocalGuard {
  const { allow, patterns, reversible, ...rest } = parseOptions('secrets', secretsOptions, options);
  const custom = Object.entries(patterns).map(([label, pattern]) =>
    patternDetector(label, new RegExp(pattern)),
  );
  const isAllowed = (value: string) =>
    allow.some((entry) => (typeof entry === 'string' ? entry === value : value.search(entry) >= 0));
  const policy = policyOf(rest, { name: 'secrets', onFail: 'fix' });
  const detector = secretDetector(custom, isAllowed);
  const guard = detectorGuard(
    reversible ? { ...policy, reversible: { restoreInTools: [] } } : policy,
    {
      detector: reversible ? withKnownSecrets(detector) : detector,
      explanation: 'The text holds a secret',
      replace: (value, _, input) => numberedPlaceholder(value, input) ?? '[SECRET]',
    },
  );
  const deny = denyWriteBack(['SECRET']);
  passingEveryNumber(custom.length === 0 && !reversible, guard);
  return withWriteBack(guard, reversible ? restoreInOwnFile(deny) : deny);
}
